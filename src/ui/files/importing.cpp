#include "ui/files/importing.h"

#include "io/source.h"
#include "scene/editing/edits.h"
#include "scene/editing/objects.h"
#include "ui/dialogs/dialogs.h"

#include <fmt/ranges.h>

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

std::string reportOn(const TableImport& incoming, const Scene& scene) {
    const PointFile& file = incoming.reading;
    const bool arePatches = !file.points.patches().empty();
    const std::size_t count = arePatches ? file.points.patches().size() : file.points.size();
    const char* unit = arePatches ? count == 1 ? "patch" : "patches" : count == 1 ? "point" : "points";
    const std::string into =
        scene.objects.size() > 1 ? fmt::format(" into object {}", scene.objects.activeIndex() + 1) : "";
    std::vector<std::string> lines{fmt::format("Read {} {}{}.", count, unit, into)};
    bool hasAlternative = false;
    for (const std::string& note : file.notes) {
        lines.emplace_back(incoming.brief(note));
        hasAlternative = hasAlternative || withoutFlags(note) != note;
    }
    if (file.degree)
        lines.push_back(fmt::format("They are the control points of a {} of degree {}.",
                                    scene.active().method().title, *file.degree));
    if (!file.weightsUnused.empty() && !scene.active().method().has(Rational))
        lines.emplace_back(incoming.brief(file.weightsUnused));
    if (hasAlternative)
        lines.emplace_back("Choose columns, in the Edit menu, reads it another way.");
    if (scene.active().settings.spacing != Spacing::X && !file.degree && couldBeGraph(file.points))
        lines.emplace_back("Their x rises. To draw them as a graph, set Parameters to t = x.");
    return fmt::format("{}", fmt::join(lines, "\n"));
}

/// Reads into `incoming`, unless it is a scene or a drawing. A refusal that no choice could mend is thrown.
std::optional<Source> readInto(TableImport& incoming, const TableChoice& choice, const Progress& progress) {
    incoming.choice = choice;
    try {
        Source source = readSource(*incoming.bytes, incoming.name, choice, progress);
        if (!std::holds_alternative<PointFile>(source))
            return source;
        incoming.reading = std::get<PointFile>(std::move(source));
        incoming.refusal.clear();
    } catch (const ChoiceError& error) {
        incoming.reading = {.preview = error.preview()};
        incoming.refusal = withoutFlags(error.what());
    }
    return std::nullopt;
}

/// Returns whether it was a scene.
bool takeFile(Ui& ui, std::string bytes, const std::string& name, const Progress& progress) {
    TableImport incoming{std::make_shared<const std::string>(std::move(bytes)), name};
    if (std::optional<Source> source = readInto(incoming, {}, progress)) {
        if (Document* document = std::get_if<Document>(&*source)) {
            adopt(ui, std::move(*document));
            return true;
        }
        ui.guard.requireFreeHand();
        adoptDrawing(ui, std::get<DrawingFile>(*source));
        return false;
    }
    ui.guard.requireFreeHand();
    ui.dialogs.tableImport = std::move(incoming);
    if (ui.dialogs.tableImport.reading.ambiguous || !ui.dialogs.tableImport.refusal.empty())
        chooseColumns(ui);
    else
        acceptPreview(ui);
    return false;
}

} // namespace

std::string_view TableImport::brief(std::string_view message) const {
    return withoutFlags(message.substr(message.starts_with(name + ": ") ? name.size() + 2 : 0));
}

void adoptDrawing(Ui& ui, const DrawingFile& drawing) {
    const Document& document = ui.work.document;
    if (ui.work.editingLesson || ui.work.embedded ||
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
    ui.startJob("Opening " + textOf(path.filename()), [&ui, path](const Progress& progress) {
        std::string bytes = readFile(path);
        const std::uint64_t digest = digestOf(bytes);
        if (takeFile(ui, std::move(bytes), textOf(path.filename()), progress)) {
            ui.work.document.origin->path = fullName(path);
            ui.work.document.origin->digest = digest;
            keepInGallery(ui, path);
        }
        if (!ui.host.browser()) // which cannot open a file by its name
            ui.work.preferences.remember(fullName(path));
    });
}

void openLesson(Ui& ui, const std::filesystem::path& path) {
    openFile(ui, path);
    ui.job->run = [&ui, open = ui.job->run](const Progress& progress) {
        open(progress);
        ui.work.document.index = 0;
    };
}

void pastePoints(Ui& ui) {
    ui.startJob("Reading", [&ui, text = ui.host.clipboard()](const Progress& progress) mutable {
        takeFile(ui, std::move(text), "the clipboard", progress);
    });
}

void chooseColumns(Ui& ui) {
    if (ui.dialogs.tableImport.hasColumns())
        ui.dialogs.open = Dialog::Columns;
}

void previewChoice(Ui& ui, TableChoice choice) {
    ui.startJob("Reading", [&ui, chosen = std::move(choice)](const Progress& progress) {
        readInto(ui.dialogs.tableImport, chosen, progress);
    });
}

void acceptPreview(Ui& ui) {
    const PointFile& file = ui.dialogs.tableImport.reading;
    makeWayForPoints(ui);
    adoptPoints(ui.scene(), file);
    ui.work.tell(reportOn(ui.dialogs.tableImport, ui.scene()));
}

} // namespace batten
