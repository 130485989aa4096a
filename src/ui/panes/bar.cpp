#include "ui/panes/bar.h"

#include "figure/sheets/sheet.h"
#include "scene/asking.h"
#include "scene/edits.h"
#include "ui/commands/commands.h"
#include "ui/lesson/authoring.h"
#include "ui/panes/floating.h"
#include "ui/panes/layout.h"
#include "ui/widgets/widgets.h"

namespace batten {
namespace {

void pagesMenu(Ui& ui) {
    if (!beginMenu(ui, "pages"))
        return;
    const Object& object = ui.object();
    const Sheet current = sheetFor(ui.work.shown().outlook.sheet, object);
    for (const SheetName& entry : sheetNames) {
        const std::string name = entry.value == Sheet::None ? "None"
                                 : entry.title.empty()      ? std::string(entry.tab)
                                                            : fmt::format("{}: {}", entry.tab, entry.title);
        if (suits(entry.value, object) && ImGui::MenuItem(name.c_str(), nullptr, entry.value == current,
                                                          !withholds(ui.work.shown(), entry.value))) {
            chooseSheet(ui.scene(), entry.value);
            ui.panelOut = ui.panelOut && hasRoomForBoth(ui);
        }
    }
    endMenu();
}

} // namespace

void drawBar(Ui& ui, const Rect& rect) {
    const Theme& theme = ui.theme();
    const Color faint = theme.muted.toward(theme.bar, 0.6);
    const Document& document = ui.work.document;
    const bool hasSteps = document.isLesson() && !ui.embedded;
    const std::string place = fmt::format("{}/{}", document.index + 1, document.steps.size());
    beginRegion(ui, "Bar", rect, {2, 2}, Region::Inspector, unscrolled);
    const float sign = ui.target(40), controls = ui.pixels(84), second = ui.pixels(72), play = ui.pixels(52),
                reset = ui.pixels(62), count = ImGui::CalcTextSize(place.c_str()).x;
    const bool reveals = ui.work.isAsking() && !hasRoomForBoth(ui);
    const float left = controls + (ui.embedded && !reveals ? 0 : second) + play,
                right = (document.isLesson() || ui.embedded ? reset : 0) + (hasSteps ? 2 * sign + count : 0),
                room = ImGui::GetContentRegionAvail().x, squeeze = squeezeToFit(left + right);
    const auto button = [&](std::string_view label, Color color, float width) {
        const bool pressed = barButton(ui, label, color, std::floor(squeeze * width));
        ImGui::SameLine(0, 0);
        return pressed;
    };

    if (button("Controls", ui.panelOut ? theme.blue : theme.ink, controls))
        ui.panelOut = !ui.panelOut;
    if (reveals) {
        if (button("Reveal", theme.blue, second))
            ui.work.forward();
    } else if (ui.work.presenting) {
        if (button("Leave", theme.ink, second))
            present(ui, false);
    } else if (!ui.embedded) {
        if (button("Inspect", theme.ink, second))
            ImGui::OpenPopup("pages");
        pagesMenu(ui);
    }
    if (button(ui.work.playing() == Animation::None ? "Play" : "Stop", theme.ink, play))
        togglePlay(ui);
    ImGui::SameLine(0, std::max(room - left - right, 0.0F));
    if (right > 0 && button("Reset", resetColor(ui), reset))
        ui.work.resetStep();
    if (hasSteps) {
        if (button("‹", ui.work.canGoBack() ? theme.ink : faint, sign))
            ui.work.back();
        ImGui::AlignTextToFramePadding();
        ImGui::TextUnformatted(place.c_str());
        ImGui::SameLine(0, 0);
        if (button("›", ui.work.canGoForward() ? theme.ink : faint, sign))
            ui.work.forward();
    }
    ImGui::End();
}

} // namespace batten
