#include "ui/filing.h"

#include "io/csv.h"
#include "io/scene_file.h"
#include "scene/edits.h"
#include "ui/ui.h"

namespace batten {

namespace fs = std::filesystem;

void adopt(Ui& ui, Document document) {
    ui.noteEdits();
    ui.work.stop();
    ui.work.document = std::move(document);
    ui.work.history.settle(ui.work.document); // so that it does not count as unsaved work
    ui.editingLesson = false;
}

void leaveBuiltInLesson(Ui& ui) {
    if (ui.work.document.origin->builtIn)
        ui.work.document = Document(Scene{.curve = ui.scene().curve});
}

void restoreWork(Ui& ui, const fs::path& path) {
    ui.job = {"Restoring", [&ui, path](const Progress& progress) {
                  adopt(ui, readDocument(readFile(path), textOf(path), progress));
                  ui.autosave.noteEdit(ui.work.document, ui.host.seconds());
              }};
}

void saveTo(Ui& ui, const fs::path& path) {
    ui.job = {"Saving", [&ui, path](const Progress& progress) {
                  Document& document = ui.work.document;
                  ui.noteEdits();
                  saveDocument(document, path, progress);
                  if (!document.isLesson())
                      document.steps[0].start = document.scene();
                  document.origin->path = fullName(path);
                  document.origin->builtIn = false;
                  ui.autosave.noteSaved(document);
                  ui.work.preferences.remember(fullName(path));
                  ui.work.tell("Saved " + fullName(path));
              }};
}

void exportTo(Ui& ui, const fs::path& path) {
    ui.job = {"Exporting " + textOf(path.filename()), [&ui, path](const Progress& progress) {
                  ui.work.stop();
                  const Scene scene = ui.work.shown();
                  ExportRequest request = ui.exportRequest;
                  request.figure.dark = ui.work.preferences.dark;
                  request.figure.sheet = request.ofInspector ? scene.outlook.sheet : Sheet::None;
                  if (request.extension() != ".csv") {
                      exportFigure(
                          scene, request.figure, path, ui.typeface, [&]() -> Renderer& { return ui.renderer; },
                          progress);
                  } else {
                      AtomicFile file(path);
                      const TextSink sink = [&](std::string_view text) { file.write(text); };
                      if (request.kind == ExportRequest::Kind::Points)
                          writePoints(scene.points, sink, progress);
                      else
                          writeSamples(ui.work.study(), std::size_t(request.samples), scene.points.dimensions(),
                                       sink, progress);
                      file.commit();
                  }
                  ui.work.tell("Wrote " + fullName(path));
              }};
}

} // namespace batten
