#pragma once

#include "figure/stage.h"

/// The layers of the canvas. Each draws only what the scene asks it to show.
namespace batten {

void drawGrid(Stage& stage);
void drawPoints(Stage& stage);

/// For points in space.
void drawGround(Stage& stage);
void drawAxes(Stage& stage);
double groundHeight(const Box& data);

/// Needs a surface.
void drawSurface(Stage& stage);

// The rest need a curve.

void drawPolygon(Stage& stage);
void drawVectorHandles(Stage& stage);
void drawConstruction(Stage& stage);
/// The hull, the selected point's influence, the comb and the residuals, which all go under the curve.
void drawShapeAids(Stage& stage);
/// Joins, inflections, velocity and acceleration.
void drawShapeMarks(Stage& stage);
void drawMarks(Stage& stage);
void drawLandmarks(Stage& stage);
/// The frame that the ride's camera sits on, seen from outside.
void drawRider(Stage& stage);
Camera rideCamera(const Subject& subject, const Rect& viewport);
/// The live curve's stroke. It is wide and pale where the raw result, a thin dark line, is to be seen on top.
Stroke liveStroke(const Stage& stage, double width);
Stroke rawStroke(const Stage& stage);
void drawPinned(Stage& stage);
void drawLegend(Stage& stage, const Rect& frame);
/// What goes under the curve, and what goes over it.
void drawUndisturbed(Stage& stage);
void drawPerturbation(Stage& stage, const Rect& frame);

} // namespace batten
