#include "ui/filing.h"

#include "io/csv.h"
#include "io/scene_file.h"
#include "scene/edits.h"
#include "ui/ui.h"

#include <fmt/ranges.h>

namespace batten {
namespace {

namespace fs = std::filesystem;

void usePoints(Ui& ui, const PointFile& file) {
    leaveBuiltInLesson(ui);
    // Other points are another scene, which Ctrl+S must not write over this one's file.
    if (!ui.work.document.isLesson())
        ui.work.document.origin = std::make_shared<Origin>();
    replacePoints(ui.scene(), file.points);
    std::vector<std::string> lines{
        fmt::format("Read {} point{}.", file.points.size(), file.points.size() == 1 ? "" : "s")};
    std::copy_if(file.notes.begin(), file.notes.end(), std::back_inserter(lines),
                 [](const std::string& note) { return note.find("--columns") == std::string::npos; });
    ui.work.tell(fmt::format("{}", fmt::join(lines, "\n")));
}

/// Returns whether it was a scene.
bool take(Ui& ui, std::string bytes, const std::string& name, const std::vector<std::string>& columns,
          const Progress& progress) {
    Source source = readSource(bytes, name, columns, progress);
    if (Document* document = std::get_if<Document>(&source)) {
        adopt(ui, std::move(*document));
        return true;
    }
    if (auto& file = std::get<PointFile>(source); file.ambiguous) {
        ui.columnQuestion = {std::move(bytes), name, std::move(file)};
        ui.dialog = Dialog::Columns;
    } else {
        usePoints(ui, file);
    }
    return false;
}

std::string fullName(const fs::path& path) {
    std::error_code ignored;
    return textOf(fs::absolute(path, ignored).lexically_normal());
}

} // namespace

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

void openFile(Ui& ui, const fs::path& path) {
    ui.job = {"Opening " + textOf(path.filename()), [&ui, path](const Progress& progress) {
                  if (take(ui, readFile(path), textOf(path.filename()), {}, progress))
                      ui.work.document.origin->path = fullName(path);
                  ui.work.preferences.remember(fullName(path));
              }};
}

void restoreWork(Ui& ui, const fs::path& path) {
    ui.job = {"Restoring", [&ui, path](const Progress& progress) {
                  adopt(ui, readDocument(readFile(path), textOf(path), progress));
                  ui.autosave.noteEdit(ui.work.document, ui.host.seconds());
              }};
}

void openText(Ui& ui, std::string bytes, std::string name, std::vector<std::string> columns) {
    ui.job = {"Reading",
              [&ui, text = std::move(bytes), called = std::move(name), chosen = std::move(columns)](
                  const Progress& progress) mutable { take(ui, std::move(text), called, chosen, progress); }};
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
