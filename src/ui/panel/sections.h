#pragma once

#include "ui/widgets.h"

/// The sections of the panel. Each shows only what the current method uses.
namespace batten {

void lessonEditor(Ui& ui);
void methodSection(Ui& ui);
void shapeSection(Ui& ui);
void constructionSection(Ui& ui);
void showSection(Ui& ui);
void perturbationSection(Ui& ui);
void motionSection(Ui& ui);
void spaceSection(Ui& ui);
void axesSection(Ui& ui);
void compareSection(Ui& ui);
void dataSection(Ui& ui);
void renderingSection(Ui& ui);

/// The slider for the number of generated points, if they are generated.
void sampleCountSlider(Ui& ui);

void overlayCheckbox(Ui& ui, Overlay overlay);

void drawPanel(Ui& ui, Rect rect);

} // namespace batten
