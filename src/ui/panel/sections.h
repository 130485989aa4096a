#pragma once

#include "ui/widgets.h"

/// The sections of the panel. Each shows only what the current method uses.
namespace batten {

void methodSection(Ui& ui);
void constructionSection(Ui& ui);
void showSection(Ui& ui);
void perturbationSection(Ui& ui);
void renderingSection(Ui& ui);

void overlayCheckbox(Ui& ui, Overlay overlay);

void drawPanel(Ui& ui, const Rect& rect);

} // namespace batten
