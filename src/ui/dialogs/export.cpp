// Choosing the form of a figure that goes out.

#include "curves/support/limits.h"
#include "figure/sheets/sheet.h"
#include "ui/dialogs/dialogs.h"

namespace batten {
namespace {

/// A figure for paper starts at a size of its own.
void chooseKind(ExportRequest& request, ExportRequest::Kind kind) {
    if (const bool onPaper = kind == ExportRequest::Kind::Tikz;
        onPaper != (request.kind == ExportRequest::Kind::Tikz)) {
        request.figure.size = onPaper ? paperSize : ExportRequest().figure.size;
        request.ofInspector = false;
    }
    request.kind = kind;
}

void wholeField(Ui& ui, const char* label, int& value, int most) {
    ImGui::AlignTextToFramePadding();
    text(label, ui.theme().muted);
    ImGui::SameLine();
    ImGui::SetNextItemWidth(ui.pixels(100));
    ImGui::InputInt(fmt::format("##{}", label).c_str(), &value, 0);
    value = std::clamp(value, 1, most);
}

} // namespace

void exportDialog(Ui& ui) {
    using Kind = ExportRequest::Kind;
    constexpr std::array titles{"PNG", "SVG", "GIF", "TikZ", "OBJ", "Points", "Samples"};
    constexpr std::array remarks{"A picture of any size.",
                                 "Bézier paths and real text, for editing or for print.",
                                 "One loop of what Space plays.",
                                 "A picture to \\input in LaTeX. A pixel is half a point.",
                                 "Every surface in sight as triangles with normals, for a modeller.",
                                 "The active object's data as CSV, with its parameter values and tangents.",
                                 "Evenly spaced points on the active object, as CSV."};
    ExportRequest& request = ui.exportRequest;
    if (!beginDialog(ui, "Export", 655))
        return;
    const int across = ImGui::GetContentRegionAvail().x < ui.pixels(500) ? 4 : int(titles.size());
    const float width = shareOfRow(across);
    for (std::size_t i = 0; i < titles.size(); ++i) {
        if (int(i) % across > 0)
            ImGui::SameLine();
        if (choice(ui, titles[i], request.kind == Kind(i), width))
            chooseKind(request, Kind(i));
    }
    text(remarks[std::size_t(request.kind)], ui.theme().muted);
    if (request.kind == Kind::Samples)
        wholeField(ui, "Samples", request.samples, int(limits::samples));
    if (request.kind < Kind::Obj) {
        glm::ivec2& size = request.figure.size;
        wholeField(ui, "Width", size.x, limits::imageSide);
        ImGui::SameLine();
        wholeField(ui, "Height", size.y, limits::imageSide);
        const glm::ivec2 usual = request.kind == Kind::Tikz ? paperSize : glm::ivec2(16, 9);
        if (sheetFor(ui.scene().outlook.sheet, ui.object()) == Sheet::None)
            request.ofInspector = false;
        else if (checkbox(ui, "The inspector's page, in place of the canvas", request.ofInspector))
            size.y = std::max(1, !request.ofInspector ? size.x * usual.y / usual.x
                                 : entryFor(sheetNames, ui.scene().outlook.sheet).isTall ? size.x * 2 / 5
                                                                                         : size.x / 4);
        if (!request.ofInspector)
            checkbox(ui, "Title and caption", request.figure.heading);
    }
    const bool proceeds = choice(ui, ui.host.page() ? "Download" : "Choose a file…", true);
    if (proceeds)
        ui.dialog = Dialog::None;
    endDialog(ui);
    if (proceeds && ui.host.page())
        exportTo(ui, pathFromText(suggestedName(ui, request.extension())));
    else if (proceeds)
        browse(ui, "Export", request.extension(), exportTo);
}

void handoutDialog(Ui& ui) {
    if (!beginDialog(ui, "Handout", 480))
        return;
    text("Every step, with its words, its figure and its page of the inspector, as one HTML file. Print it from "
         "any browser.",
         ui.theme().muted);
    checkbox(ui, "With the answers to its questions", ui.withAnswers);
    tooltip(ui, "Without them, steps that could give one away are left out");
    const bool proceeds = choice(ui, ui.host.page() ? "Download" : "Choose a file…", true);
    if (proceeds)
        ui.dialog = Dialog::None;
    endDialog(ui);
    const std::string name = textOf(pathFromText(suggestedName(ui, ".html")).stem()) +
                             (ui.withAnswers ? "-answers.html" : "-handout.html");
    if (proceeds && ui.host.page()) {
        saveHandout(ui, pathFromText(name));
    } else if (proceeds) {
        browse(ui, "Handout", ".html", saveHandout);
        ui.browser.name = name;
    }
}

} // namespace batten
