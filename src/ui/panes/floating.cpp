#include "ui/panes/floating.h"

#include "ui/widgets/widgets.h"

namespace batten {

double stepControlsWidth(const Ui& ui) {
    return ui.work.document.isLesson() && !ui.compact ? ui.pixels(ui.work.presenting ? 262 : 230) : 0;
}

Color resetColor(const Ui& ui) {
    return ui.work.document.step().isPlayed() && !ui.isAuthoring() ? ui.theme().blue : ui.theme().muted;
}

void drawStepControls(Ui& ui, const Rect& canvas) {
    Document& document = ui.work.document;
    if (stepControlsWidth(ui) == 0)
        return;
    const Theme& theme = ui.theme();
    const std::string place = fmt::format("{} of {}", document.index + 1, document.steps.size());
    const float width = ImGui::CalcTextSize(("Reset‹›" + place).c_str()).x + ui.pixels(82) +
                        (ui.work.presenting ? quietWidth(ui, "Controls") : 0);
    const Vec2 corner(canvas.high.x - ui.pixels(14), canvas.low.y + ui.pixels(14));
    beginRegion(ui, "Steps", {corner - Vec2(width, 0), corner + Vec2(0, ui.pixels(34))}, {0, 0}, Region::Canvas,
                pointerOnly);
    if (ui.work.presenting) { // a caption may ask for a control that is tucked away
        if (quietButton(ui, "Controls", theme.muted))
            ui.panelOut = !ui.panelOut;
        ImGui::SameLine(0, 0);
    }
    if (ui.work.editingLesson) // which leaves nothing to reset
        ImGui::Dummy({quietWidth(ui, "Reset"), ImGui::GetFrameHeight()});
    else if (quietButton(ui, "Reset", resetColor(ui)))
        ui.work.resetStep();
    ImGui::SameLine(0, ui.pixels(8));
    if (quietButton(ui, "‹", ui.work.canGoBack() ? theme.ink : theme.rule))
        ui.work.back();
    ImGui::SameLine(0, ui.pixels(4));
    ImGui::TextUnformatted(place.c_str());
    ImGui::SameLine(0, ui.pixels(4));
    if (quietButton(ui, "›", ui.work.canGoForward() ? theme.ink : theme.rule))
        ui.work.forward();
    ImGui::End();
}

void drawWorkOffer(Ui& ui, const Rect& canvas) {
    if (!ui.offeredWork || ui.work.presenting || ui.work.isAsking())
        return;
    ImGui::SetNextWindowPos({float(canvas.high.x) - ui.pixels(16), float(canvas.high.y) - ui.pixels(52)},
                            ImGuiCond_Always, {1, 1});
    ImGui::Begin("Offer", nullptr,
                 pointerOnly | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_AlwaysAutoResize |
                     ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoFocusOnAppearing);
    ImGui::AlignTextToFramePadding();
    ImGui::TextUnformatted("Your last work was kept.");
    if (!ui.compact)
        ImGui::SameLine();
    const bool taken = choice(ui, "Restore it", true);
    ImGui::SameLine();
    if (taken)
        restoreWork(ui, *ui.offeredWork);
    if (quietButton(ui, "Not now", ui.theme().muted) && !taken)
        ui.work.preferences.offeredWork = textOf(std::exchange(ui.offeredWork, std::nullopt)->path.filename());
    ImGui::End();
}

void drawPresenterAids(Ui& ui, const Rect& canvas) {
    if (!ui.work.presenting)
        return;
    if (!ui.panelOut && !ui.compact && ui.input.pointer.x < canvas.low.x + ui.pixels(140)) {
        const Vec2 corner(canvas.low.x + ui.pixels(4), canvas.centre().y);
        beginRegion(ui, "Tuck", {corner, corner + Vec2(ui.pixels(116), ui.pixels(36))}, {0, 0}, Region::Canvas,
                    pointerOnly);
        if (choice(ui, "Controls ›", false))
            ui.panelOut = true;
        ImGui::End();
    }
    if (ui.input.byFinger && ui.input.buttons.none())
        return;
    ImDrawList* list = ImGui::GetForegroundDrawList();
    const ImVec2 at = toImGui(ui.input.pointer);
    list->AddCircleFilled(at, ui.pixels(20), packed(ui.theme().vermilion.withAlpha(0.16)));
    list->AddCircle(at, ui.pixels(20), packed(ui.theme().vermilion), 0, ui.pixels(2.5));
    list->AddCircleFilled(at, ui.pixels(3), packed(ui.theme().vermilion));
}

bool drawProgress(Ui& ui, const std::string& label, double fraction) {
    const Vec2 screen(ui.host.size()), half(std::min<double>(ui.pixels(220), 0.45 * screen.x), ui.pixels(70));
    beginRegion(ui, "Progress", Rect::around(screen / 2.0, half), {0, 0}, Region::Canvas, pointerOnly);
    text(label, ui.theme().ink);
    ImGui::ProgressBar(float(fraction), {-1, ui.pixels(12)}, "");
    const bool cancelled = choice(ui, "Cancel", false) || ui.input.pressed == Chord{Escape};
    ImGui::End();
    return cancelled;
}

} // namespace batten
