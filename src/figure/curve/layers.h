#pragma once

#include "figure/canvas/layers.h"
#include "figure/curve/subject.h"

/// The layers of an active curve. Each draws only what the scene asks it to show.
namespace batten {

void drawPoints(Stage& stage, const CurveSubject& subject);

/// The function that the points are samples of, behind all else; and a box round it, which leaves out its poles.
void drawFunction(Stage& stage, const CurveSubject& subject);
Stroke functionStroke(const Stage& stage);
Box extentOf(const Sampling& function);

// The rest need a curve, but for the pinned ones and their legend.

void drawPolygon(Stage& stage, const CurveSubject& subject);
/// Of a B-spline: the polygon of its control points, and a mark at each join.
void drawControlPolygon(Stage& stage, const CurveSubject& subject);
void drawKnotMarks(Stage& stage, const CurveSubject& subject);
/// Of a rational curve: the weights' stems, the conic of the piece at t, and the curve in space that casts it.
void drawWeights(Stage& stage, const CurveSubject& subject);
void drawConic(Stage& stage, const CurveSubject& subject);
void drawProjection(Stage& stage, const CurveSubject& subject);
void drawVectorHandles(Stage& stage, const CurveSubject& subject);
void drawConstruction(Stage& stage, const CurveSubject& subject);
/// While the Error page is open.
void drawLargestError(Stage& stage, const CurveSubject& subject);
/// The hull, the selected point's influence, the comb and the residuals, which all go under the curve.
void drawShapeAids(Stage& stage, const CurveSubject& subject);
void drawComb(Stage& stage, const CurveStudy& study);
/// Joins, inflections, the bounding box, velocity and acceleration.
void drawShapeMarks(Stage& stage, const CurveSubject& subject);
void drawMarks(Stage& stage, const CurveSubject& subject);
void drawLandmarks(Stage& stage, const CurveSubject& subject);
/// The frame that the ride's camera sits on, seen from outside.
void drawRider(Stage& stage, const CurveSubject& subject);
Camera rideCamera(const CurveSubject& subject, const Rect& viewport);
/// The live curve's stroke. It is wide and pale where the raw result, a thin dark line, is to be seen on top.
Stroke liveStroke(const Stage& stage, const CurveSubject& subject, double width);
Stroke rawStroke(const Stage& stage);
void drawPinned(Stage& stage, const CurveSubject& subject);
void drawLegend(Stage& stage, const CurveSubject& subject, const Rect& frame);
/// What goes under the curve, and what goes over it.
void drawUndisturbed(Stage& stage, const CurveSubject& subject);
void drawPerturbation(Stage& stage, const CurveSubject& subject, const Rect& frame);

} // namespace batten
