#pragma once

#include "ui/ui.h"

namespace batten {

/// The foot of a compact layout: the panel, the inspector's pages, play, and the steps.
void drawBar(Ui& ui, const Rect& rect);

} // namespace batten
