#include "ui/lesson/guessing.h"

#include "io/text.h"
#include "ui/commands/keyboard.h"
#include "ui/dialogs/dialogs.h"
#include "ui/widgets/widgets.h"

namespace batten {
namespace {

constexpr std::size_t mostTyped = 18, mostStrokes = 100, mostInStroke = 2000;

bool isTyping(Ui& ui) {
    return ui.work.isAsking() && ui.scene().question->takesNumber();
}

} // namespace

bool isSketching(Ui& ui) {
    return ui.work.isAsking() && ui.scene().question->takesSketch();
}

void startStroke(Ui& ui, const Vec2& pixel) {
    std::vector<std::vector<Vec>>& strokes = ui.work.guess().strokes;
    if (strokes.size() == mostStrokes)
        strokes.erase(strokes.begin());
    strokes.push_back({ui.canvas.camera.unproject(pixel, ui.canvas.camera.centre)});
}

void extendStroke(Ui& ui, const Vec2& pixel) {
    std::vector<std::vector<Vec>>& strokes = ui.work.guess().strokes;
    const Camera& camera = ui.canvas.camera;
    if (!strokes.empty() && strokes.back().size() < mostInStroke)
        strokes.back().push_back(camera.unproject(
            glm::clamp(pixel, camera.viewport.low, glm::max(camera.viewport.low, camera.viewport.high)),
            camera.centre));
}

void typeGuess(Guess& guess, std::string_view text) {
    guess.typed = clipped(guess.typed + std::string(text), mostTyped);
}

void eraseLast(Guess& guess) {
    if (!guess.typed.empty())
        guess.typed = clipped(guess.typed, guess.typed.size() - 1);
    else if (!guess.strokes.empty())
        guess.strokes.pop_back();
}

void drawQuestionControls(Ui& ui, const Rect& strip) {
    if (!ui.work.isAsking())
        return;
    const bool touch = ui.host.isTouchScreen();
    const std::string_view typing = touch ? "Tap the card to guess." : "Type your guess.";
    const std::string_view hint = !isSketching(ui) ? isTyping(ui) ? typing : ""
                                  : !isTyping(ui)  ? "Sketch your guess."
                                  : touch          ? "Sketch, or tap the card."
                                                   : "Sketch your guess, or type a number.";
    beginRegion(ui, "Question", strip, {ui.compact ? 12 : 28, 5}, Region::Canvas, pointerOnly);
    const float right = ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x, width = ui.pixels(92);
    ImGui::AlignTextToFramePadding();
    if (const std::string_view command = commandBehindGuess(ui); !command.empty())
        ImGui::TextUnformatted(fmt::format("That key again: {}", command).c_str());
    else if (ui.work.guess().empty())
        ImGui::TextUnformatted(std::string(hint).c_str());
    else if (choice(ui, "Erase", false, width))
        ui.work.guess() = {};
    ImGui::SameLine(std::max(right - width, 1.0F));
    if (choice(ui, "Reveal", true, width))
        ui.work.forward();
    ImGui::End();
}

void guessDialog(Ui& ui) {
    if (!beginDialog(ui, "Your guess", 340))
        return;
    if (ImGui::IsWindowAppearing())
        ImGui::SetKeyboardFocusHere();
    if (std::string typed = ui.work.guess().typed;
        textField(ui, "guess", "A number", typed, -1, ImGuiInputTextFlags_AutoSelectAll))
        ui.work.guess().typed = clipped(typed, mostTyped);
    const bool entered = ImGui::IsItemDeactivated() && ui.input.pressed == Chord{Enter};
    const bool goesOn = ui.input.pressed == Chord{PageDown}, goesBack = ui.input.pressed == Chord{PageUp};
    if (choice(ui, "Done", true, shareOfRow(1)) || entered || goesOn || goesBack)
        ui.dialog = Dialog::None;
    if (goesOn || goesBack)
        goesOn ? ui.work.forward() : ui.work.back();
    endDialog(ui);
}

} // namespace batten
