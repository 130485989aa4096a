#include "ui/lesson/guessing.h"

#include "io/text.h"
#include "ui/commands/commands.h"

namespace batten {
namespace {

constexpr std::size_t mostTyped = 18, mostStrokes = 100, mostInStroke = 2000;

} // namespace

bool isSketching(Workspace& work) {
    return work.isAsking() && work.scene().question->takesSketch();
}

void startStroke(Guess& guess, const Camera& camera, const Vec2& pixel) {
    if (guess.strokes.size() == mostStrokes)
        guess.strokes.erase(guess.strokes.begin());
    guess.strokes.push_back({camera.unproject(pixel, camera.centre)});
}

void extendStroke(Guess& guess, const Camera& camera, const Vec2& pixel) {
    const Vec2 held = glm::clamp(pixel, camera.viewport.low, glm::max(camera.viewport.low, camera.viewport.high));
    if (!guess.strokes.empty() && guess.strokes.back().size() < mostInStroke)
        guess.strokes.back().push_back(camera.unproject(held, camera.centre));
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
    const bool touch = ui.host.isTouchScreen(), takesNumber = ui.scene().question->takesNumber();
    const std::string_view typing = touch ? "Tap the card to guess." : "Type your guess.";
    const std::string_view hint = !isSketching(ui.work) ? takesNumber ? typing : ""
                                  : !takesNumber        ? "Sketch your guess."
                                  : touch               ? "Sketch, or tap the card."
                                                        : "Sketch your guess, or type a number.";
    const Group bar = pane(ui.kit, {"question", "Question"}, strip, {ui.kit.compact ? 12 : 28, 5}, Region::Canvas);
    const float right = ImGui::GetCursorPosX() + widthLeft(), width = ui.kit.pixels(92);
    ImGui::AlignTextToFramePadding();
    if (const std::string_view command = commandBehindGuess(ui); !command.empty())
        unwrappedText(ui.kit, fmt::format("That key again: {}", command));
    else if (ui.work.guess().empty())
        unwrappedText(ui.kit, hint);
    else if (button(ui.kit, {"erase", "Erase"}, width))
        ui.work.guess() = {};
    ImGui::SameLine(std::max(right - width, 1.0F));
    if (mainButton(ui.kit, {"reveal", "Reveal"}, width))
        ui.work.forward();
}

void guessDialog(Ui& ui) {
    const TextField field{.hint = "A number", .selectsAll = true, .takesKeyboard = ImGui::IsWindowAppearing()};
    if (std::string typed = ui.work.guess().typed; textField(ui.kit, {"text", "Your guess"}, typed, field))
        ui.work.guess().typed = clipped(typed, mostTyped);
    const bool entered = wasEntered(ui.kit);
    const bool goesOn = ui.kit.isPressed(PageDown), goesBack = ui.kit.isPressed(PageUp);
    if (mainButton(ui.kit, {"done", "Done"}, shareOfRow(1)) || entered || goesOn || goesBack)
        ui.dialogs.open = Dialog::None;
    if (goesOn || goesBack)
        goesOn ? ui.work.forward() : ui.work.back();
}

} // namespace batten
