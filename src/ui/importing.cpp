#include "ui/importing.h"

#include "io/source.h"
#include "scene/edits.h"
#include "ui/ui.h"

#include <fmt/ranges.h>

namespace batten {
namespace {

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
bool take(Ui& ui, std::string bytes, const std::string& name, const TableChoice& choice, const Progress& progress) {
    Source source = readSource(bytes, name, choice, progress);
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

} // namespace

void openFile(Ui& ui, const std::filesystem::path& path) {
    ui.job = {"Opening " + textOf(path.filename()), [&ui, path](const Progress& progress) {
                  if (take(ui, readFile(path), textOf(path.filename()), {}, progress))
                      ui.work.document.origin->path = fullName(path);
                  ui.work.preferences.remember(fullName(path));
              }};
}

void openText(Ui& ui, std::string bytes, std::string name, TableChoice choice) {
    ui.job = {"Reading",
              [&ui, text = std::move(bytes), called = std::move(name), chosen = std::move(choice)](
                  const Progress& progress) mutable { take(ui, std::move(text), called, chosen, progress); }};
}

} // namespace batten
