#pragma once

#include "ui/widgets/slider.h"

/// The sections of the panel that every kind of object has. Each shows only what the method's row lists.
namespace batten {

void objectsSection(Ui& ui);
void methodSection(Ui& ui);
void showSection(Ui& ui);
void perturbationSection(Ui& ui);
void spaceSection(Ui& ui);
void axesSection(Ui& ui);
void dataSection(Ui& ui);
void renderingSection(Ui& ui);

/// Draws the heading of the Shape section and the method's settings, and returns whether more may follow.
bool shapeSettings(Ui& ui, bool hasMore = false, bool openAtFirst = false);
/// Nothing, while the other settings rule it out.
void settingControl(Ui& ui, const Setting& setting);

/// The slider for the number of generated points, if they are generated.
void sampleCountSlider(Ui& ui);

/// The slider for the weight of a point. Returns the new weight. One that was dragged to goes through `tidy`.
std::optional<double> weightSlider(Ui& ui, std::size_t row, const std::string& label,
                                   const std::function<double(double)>& tidy);

/// Nothing, for one that means nothing to the method.
void overlayCheckbox(Ui& ui, Overlay overlay);

void drawPanel(Ui& ui, Rect rect);
/// The lesson's editor, in the current window or in a column of its own.
void lessonEditor(Ui& ui);
void drawEditor(Ui& ui, const Rect& rect);

} // namespace batten
