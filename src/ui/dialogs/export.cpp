// Choosing the form of a figure that goes out.

#include "curves/support/limits.h"
#include "curves/support/number.h"
#include "figure/inspector/page.h"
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

/// A table gets room for its rows, up to half its width.
int pageHeight(Ui& ui, int width) {
    const PageName page = ui.work.shown().outlook.page;
    const int rows = page == page::points ? int(std::min<std::size_t>(ui.object().points.size(), 26)) : 0;
    return std::max(pageNamed(page).isTall ? width * 2 / 5 : width / 4, width * (rows + 2) / 57);
}

void wholeField(Ui& ui, const char* label, int& value, int most) {
    ImGui::AlignTextToFramePadding();
    text(label, ui.theme().muted);
    ImGui::SameLine();
    entryField(ui, {label, std::to_string(value), "", ui.pixels(100)}, [&](const std::string& typed) {
        const double wanted = requireNumber(typed);
        if (wanted != std::floor(wanted) || wanted < 1 || wanted > most)
            fail("{} takes whole numbers from 1 to {}.", label, most);
        value = int(wanted);
    });
    value = std::clamp(value, 1, most);
}

std::string firstLines(Ui& ui) {
    constexpr int mostLines = 9;
    struct Enough {};
    std::string words;
    int lines = 0;
    const TextSink sink = [&](std::string_view line) {
        if (++lines > mostLines)
            throw Enough();
        words += line;
    };
    try {
        writeTable(ui, sink, ignoreProgress);
    } catch (const Enough&) {
        words += "…";
    }
    return words;
}

void makePreview(Ui& ui, const glm::ivec2& room) {
    const ExportRequest& request = ui.exportRequest;
    ExportPreview& preview = ui.exportPreview;
    const std::tuple wanted(request.kind, request.figure.size, request.figure.heading, request.ofInspector,
                            request.forDarkPage, request.samples, room);
    if (preview.request == wanted)
        return;
    preview = {wanted};
    ui.work.stop();
    try {
        if (request.extension() == ".csv") {
            preview.words = firstLines(ui);
            return;
        }
        const Drawing drawing = previewFigure(ui.work.worded(), figureOptions(ui), request.extension(), room,
                                              ui.typeface, [&]() -> Renderer& { return ui.renderer; });
        preview.size = drawing.rect.size();
        preview.picture = makeTexture(GL_RGBA8, preview.size, GL_RGBA, GL_UNSIGNED_BYTE,
                                      renderRows(ui.renderer, drawing, 0, preview.size.y).data(), GL_LINEAR);
    } catch (const Error& error) {
        preview.words = error.what();
    }
}

/// Its room is the same whatever it shows, so that the buttons hold still.
void drawPreview(Ui& ui) {
    const Vec2 room(std::max(ImGui::GetContentRegionAvail().x, 8.0F),
                    std::clamp(0.36F * ImGui::GetIO().DisplaySize.y, 8.0F, ui.pixels(330)));
    if (ImGui::IsWindowAppearing())
        ui.exportPreview = {};
    makePreview(ui, glm::ivec2(room) - 2);
    ImGui::Dummy(toImGui(room));
    const ExportPreview& preview = ui.exportPreview;
    const ImVec2 low = ImGui::GetItemRectMin(), high = ImGui::GetItemRectMax();
    ImDrawList* list = ImGui::GetWindowDrawList();
    if (preview.picture) {
        const Vec2 corner = glm::floor(Vec2(low.x, low.y) + (room - Vec2(preview.size)) / 2.0),
                   end = corner + Vec2(preview.size);
        list->AddImage(compat::textureId(*preview.picture), toImGui(corner), toImGui(end));
        list->AddRect(toImGui(corner - 1.0), toImGui(end + 1.0), packed(ui.theme().rule));
        return;
    }
    const bool isTable = ui.exportRequest.extension() == ".csv";
    list->AddRect(low, high, packed(ui.theme().rule));
    list->PushClipRect(low, high, true);
    list->AddText(ImGui::GetFont(), ImGui::GetFontSize(), {low.x + ui.pixels(10), low.y + ui.pixels(8)},
                  packed(ui.theme().ink), compat::narrowed(preview.words).c_str(), nullptr,
                  isTable ? 0 : float(room.x) - ui.pixels(20));
    list->PopClipRect();
}

} // namespace

void exportDialog(Ui& ui) {
    using Kind = ExportRequest::Kind;
    constexpr std::array titles{"PNG", "SVG", "GIF", "TikZ", "OBJ", "Points", "Samples"};
    constexpr std::array remarks{"A picture of any size.",
                                 "Bézier paths and real text, for editing or for print.",
                                 "One loop of what Space plays.",
                                 "A picture to \\input in LaTeX, with no background. A pixel is half a point.",
                                 "Every surface in sight as triangles with normals, for a modeller.",
                                 "The table of the Points page, as CSV.",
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
    // Every kind gets the room of the one with most choices, so that the dialog holds still.
    const float foot = ImGui::GetCursorPosY() + 5 * ImGui::GetFrameHeightWithSpacing() - ui.pixels(20);
    text(remarks[std::size_t(request.kind)], ui.theme().muted);
    if (request.kind == Kind::Samples)
        wholeField(ui, "Samples", request.samples, int(limits::samples));
    if (request.kind < Kind::Obj) {
        glm::ivec2& size = request.figure.size;
        wholeField(ui, "Width", size.x, limits::imageSide);
        ImGui::SameLine();
        wholeField(ui, "Height", size.y, limits::imageSide);
        const glm::ivec2 usual = request.kind == Kind::Tikz ? paperSize : glm::ivec2(16, 9);
        if (pageFor(ui.work.shown().outlook.page, ui.object()).name == page::none)
            request.ofInspector = false;
        else if (checkbox(ui, "The inspector's page, in place of the canvas", request.ofInspector))
            size.y = std::max(1, request.ofInspector ? pageHeight(ui, size.x) : size.x * usual.y / usual.x);
        if (!request.ofInspector)
            checkbox(ui, "Title and caption", request.figure.heading);
        if (request.kind == Kind::Tikz)
            checkbox(ui, "For a dark page", request.forDarkPage);
    }
    ImGui::SetCursorPosY(std::max(ImGui::GetCursorPosY(), foot));
    drawPreview(ui);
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
