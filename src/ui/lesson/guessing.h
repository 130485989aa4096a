#pragma once

#include "ui/ui.h"

namespace batten {

/// How a class answers a question before its reveal.

/// Whether a drag on the canvas draws, in place of all that it usually does.
bool isSketching(Ui& ui);
void startStroke(Ui& ui, const Vec2& pixel);
void extendStroke(Ui& ui, const Vec2& pixel);

void typeGuess(Guess& guess, std::string_view text);
/// A character, or else a stroke.
void eraseLast(Guess& guess);

/// What to do, and the buttons that erase and reveal.
void drawQuestionControls(Ui& ui, const Rect& strip);
/// For a touch screen, whose keyboard needs a field.
void guessDialog(Ui& ui);

} // namespace batten
