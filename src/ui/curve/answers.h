#pragma once

#include "ui/ui.h"

namespace batten {

/// Draws the section in which a class's questions about a curve are asked. The answers go on the canvas.
void answersSection(Ui& ui);

} // namespace batten
