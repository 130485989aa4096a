#include "ui/files/importing.h"

#include "io/source.h"
#include "scene/edits.h"
#include "scene/objects.h"
#include "ui/files/own_lessons.h"

#include <fmt/ranges.h>

#include <cstdint>

namespace batten {
namespace {

bool couldBeGraph(const PointSet& points) {
    if (points.spatial || points.size() < 2)
        return false;
    for (std::size_t i = 1; i < points.size(); ++i)
        if (!(points.positions[i].x > points.positions[i - 1].x))
            return false;
    return true;
}

std::string reportOn(const ColumnQuestion& question, const Scene& scene) {
    const PointFile& file = question.reading;
    const bool arePatches = !file.points.patches.empty();
    const std::size_t count = arePatches ? file.points.patches.size() : file.points.size();
    std::vector<std::string> lines{fmt::format(
        "Read {} {}{}.", count,
        arePatches   ? count == 1 ? "patch" : "patches"
        : count == 1 ? "point"
                     : "points",
        scene.objects.size() > 1 ? fmt::format(" into object {}", scene.objects.activeIndex() + 1) : "")};
    bool hasAlternative = false;
    for (const std::string& note : file.notes) {
        lines.emplace_back(question.brief(note));
        hasAlternative = hasAlternative || withoutFlags(note) != note;
    }
    if (file.degree)
        lines.push_back(fmt::format("They are the control points of a {} of degree {}.",
                                    scene.active().method().title, *file.degree));
    if (!file.weightsUnused.empty() && !scene.active().method().has(Rational))
        lines.emplace_back(question.brief(file.weightsUnused));
    if (hasAlternative)
        lines.emplace_back("Choose columns, in the Edit menu, reads it another way.");
    if (scene.active().settings.spacing != Spacing::X && !file.degree && couldBeGraph(file.points))
        lines.emplace_back("Their x rises. To draw them as a graph, set Parameters to t = x.");
    return fmt::format("{}", fmt::join(lines, "\n"));
}

/// Reads into `question`, unless it is a scene or a drawing. A refusal that no choice could mend is thrown.
std::optional<Source> readInto(ColumnQuestion& question, const TableChoice& choice, const Progress& progress) {
    question.choice = choice;
    try {
        Source source = readSource(*question.bytes, question.name, choice, progress);
        if (!std::holds_alternative<PointFile>(source))
            return source;
        question.reading = std::get<PointFile>(std::move(source));
        question.refusal.clear();
    } catch (const ChoiceError& error) {
        question.reading = {.preview = error.preview()};
        question.refusal = withoutFlags(error.what());
    }
    return std::nullopt;
}

/// Returns whether it was a scene.
bool take(Ui& ui, std::string bytes, const std::string& name, const Progress& progress) {
    ColumnQuestion question{std::make_shared<const std::string>(std::move(bytes)), name};
    if (std::optional<Source> source = readInto(question, {}, progress)) {
        if (Document* document = std::get_if<Document>(&*source)) {
            adopt(ui, std::move(*document));
            return true;
        }
        ui.requireFreeHand();
        adoptDrawing(ui, std::get<DrawingFile>(*source));
        return false;
    }
    ui.requireFreeHand();
    ui.columnQuestion = std::move(question);
    if (ui.columnQuestion.reading.ambiguous || !ui.columnQuestion.refusal.empty())
        chooseColumns(ui);
    else
        acceptPreview(ui);
    return false;
}

} // namespace

std::string_view ColumnQuestion::brief(std::string_view message) const {
    return withoutFlags(message.substr(message.starts_with(name + ": ") ? name.size() + 2 : 0));
}

void adoptDrawing(Ui& ui, const DrawingFile& drawing) {
    const Document& document = ui.work.document;
    if (ui.work.editingLesson || ui.embedded ||
        (document.isLesson() && (!document.isBuiltIn() || ui.scene().isDrawing())))
        replaceByOutlines(ui.scene(), drawing.scene.objects);
    else
        adopt(ui, Document(drawing.scene));
    const std::size_t count = drawing.scene.objects.size();
    ui.work.tell(fmt::format(
        "{}{}{}", count == 1 ? "Read 1 outline." : fmt::format("Read {} outlines. Click one to work on it.", count),
        drawing.note.empty() ? "" : "\n", drawing.note));
}

void openFile(Ui& ui, const std::filesystem::path& path) {
    ui.job = {"Opening " + textOf(path.filename()), [&ui, path](const Progress& progress) {
                  std::string bytes = readFile(path);
                  const std::uint64_t digest = digestOf(bytes);
                  if (take(ui, std::move(bytes), textOf(path.filename()), progress)) {
                      ui.work.document.origin->path = fullName(path);
                      ui.work.document.origin->digest = digest;
                      keepInGallery(ui, path);
                  }
                  if (!ui.host.page()) // which cannot open a file by its name
                      ui.work.preferences.remember(fullName(path));
              }};
}

void openLesson(Ui& ui, const std::filesystem::path& path) {
    openFile(ui, path);
    ui.job->run = [&ui, open = ui.job->run](const Progress& progress) {
        open(progress);
        ui.work.document.index = 0;
    };
}

void pastePoints(Ui& ui) {
    ui.job = {"Reading", [&ui, text = ui.host.clipboard()](const Progress& progress) mutable {
                  take(ui, std::move(text), "the clipboard", progress);
              }};
}

void chooseColumns(Ui& ui) {
    if (canChooseColumns(ui))
        ui.dialog = Dialog::Columns;
}

bool canChooseColumns(const Ui& ui) {
    return ui.columnQuestion.bytes != nullptr && ui.columnQuestion.reading.points.patches.empty();
}

void previewChoice(Ui& ui, TableChoice choice) {
    ui.job = {"Reading", [&ui, chosen = std::move(choice)](const Progress& progress) {
                  readInto(ui.columnQuestion, chosen, progress);
              }};
}

void acceptPreview(Ui& ui) {
    const PointFile& file = ui.columnQuestion.reading;
    makeWayForPoints(ui);
    adoptPoints(ui.scene(), file);
    ui.work.tell(reportOn(ui.columnQuestion, ui.scene()));
}

} // namespace batten
