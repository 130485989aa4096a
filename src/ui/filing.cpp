#include "ui/filing.h"

#include "io/csv.h"
#include "io/scene_file.h"
#include "scene/edits.h"
#include "ui/ui.h"

namespace batten {

void adopt(Ui& ui, Document document) {
    ui.noteEdits();
    ui.work.stop();
    ui.work.document = std::move(document);
    ui.work.document.markKept();
    ui.work.history.settle(ui.work.document); // so that it does not count as unsaved work
    ui.editingLesson = false;
}

void makeWayForPoints(Ui& ui) {
    ui.noteEdits();
    Document& document = ui.work.document;
    if (document.origin->builtIn)
        document = Document(Scene{.curve = ui.scene().curve});
    else if (!document.isLesson())
        document.origin = std::make_shared<Origin>();
}

void restoreWork(Ui& ui, const KeptWork& work) {
    ui.job = {"Restoring", [&ui, work](const Progress& progress) {
                  adopt(ui, readDocument(readFile(work.path), textOf(work.path), progress));
                  *ui.work.document.origin = {.restoredFrom = textOf(work.path), .builtIn = work.played};
              }};
}

void saveTo(Ui& ui, const std::filesystem::path& path) {
    ui.job = {"Saving", [&ui, path](const Progress& progress) {
                  Document& document = ui.work.document;
                  ui.noteEdits();
                  saveDocument(document, path, progress);
                  if (!document.isLesson() && !document.steps[0].caveats)
                      document.steps[0].start = document.scene();
                  document.origin->path = fullName(path);
                  document.origin->builtIn = false;
                  document.markKept();
                  ui.autosave.noteSaved(document);
                  ui.work.preferences.remember(fullName(path));
                  ui.work.tell("Saved " + fullName(path));
              }};
}

void exportTo(Ui& ui, const std::filesystem::path& path) {
    ui.job = {"Exporting " + textOf(path.filename()), [&ui, path](const Progress& progress) {
                  ui.work.stop();
                  const Scene scene = ui.work.worded();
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
