#pragma once

#include "ui/ui.h"

/// The panel is a column of sections. Each shows only what the method's row lists.
namespace batten {

void drawPanel(Ui& ui, const Rect& rect);

/// Draws a section's heading, unless the step leaves it out, and returns whether its contents should follow. The
/// section is the parent of the controls from here to the end of the function that draws it.
bool section(Ui& ui, Section which, bool openAtFirst);

// Every kind of object has these sections.

void objectsSection(Ui& ui);
void transformSection(Ui& ui);
void methodSection(Ui& ui);
void showSection(Ui& ui);
void perturbationSection(Ui& ui);
void spaceSection(Ui& ui);
void axesSection(Ui& ui);
void dataSection(Ui& ui);
void renderingSection(Ui& ui);

/// Draws the heading of the Shape section and the method's settings, and returns whether more may follow.
bool shapeSettings(Ui& ui, bool hasMore = false, bool openAtFirst = false);
/// Draws a setting's control, unless the other settings rule it out.
void settingControl(Ui& ui, const Setting& setting);
/// Draws the slider for the number of generated points, if they are generated.
void sampleCountSlider(Toolkit& kit, Workspace& work);
/// Draws the slider for the weight of a point, and returns a new weight. One that was dragged to goes through
/// `tidy`.
std::optional<double> weightSlider(Toolkit& kit, const ControlSpec& spec, const PointSet& points, std::size_t row,
                                   const std::function<double(double)>& tidy);
/// Draws a checkbox for each overlay that the section lists.
void overlayCheckboxes(Ui& ui, Section section);
/// Returns what a slider needs to play an animation.
Playback playbackOf(Workspace& work, Animation animation);

} // namespace batten
