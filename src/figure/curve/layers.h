#pragma once

#include "figure/canvas/layers.h"
#include "figure/curve/subject.h"

/// These are the layers of an active curve that are not overlays.
namespace batten {

void drawPoints(Stage& stage, const CurveSubject& subject);

/// Draws the function that the points are samples of.
void drawFunction(Stage& stage, const CurveSubject& subject);
Stroke functionStroke(const Stage& stage);
/// Gives a box round the function, which leaves out its poles.
Box extentOf(const Sampling& function);

/// The live curve's stroke is wide and pale where the raw result, a thin dark line, is to be seen on top.
Stroke liveStroke(const Stage& stage, const CurveSubject& subject, double width);
Stroke rawStroke(const Stage& stage);
void drawPinned(Stage& stage, const CurveSubject& subject);
/// Lists the live curve, the pinned ones and the function, or nothing if the live curve is alone.
std::vector<LegendRow> legendRows(const Stage& stage, const CurveSubject& subject);

// The rest need a curve.

/// Draws the live curve. The status line speaks of the one that is `reported`.
void drawCurve(Stage& stage, const CurveSubject& subject, bool reported);
void drawComb(Stage& stage, const CurveStudy& study);
/// Draws what the nudge does to the curve, if there is a nudge.
void drawPerturbation(Stage& stage, const CurveSubject& subject, const Rect& frame);

} // namespace batten
