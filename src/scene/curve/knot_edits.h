#pragma once

#include "curves/geometry/b_spline.h"
#include "scene/scene.h"

/// These functions edit the knots of an active object that is a B-spline. One that would leave no curve throws,
/// with the cause, and changes nothing.
namespace batten {

/// The spline's own points, weights and knots become the object's, in place of whatever it had.
void adoptSpline(Scene& scene, const BSpline& spline);

/// Gives a curve, or one direction of a surface, a list of knots.
void setKnots(Scene& scene, const Setting& which, const NumberList& knots);
/// Tells whether uᵢ may move. A closed spline keeps its period.
bool canMoveKnot(const KnotVector& knots, long i);
/// Gives the object the knots `from`, with uᵢ moved. It may pass others.
void moveKnot(Scene& scene, const KnotVector& from, long i, double to);

/// Both change the polygon and keep the curve. A fit becomes a B-spline on its control points.
void insertKnots(Scene& scene, const BSpline& spline, std::vector<double> times);
void refineKnots(Scene& scene, BSpline spline, int rounds);

/// Listed knots gain a span or lose a knot near this row, after a point has come or gone there.
void matchKnotsToPoints(Object& object, std::size_t row, std::size_t countBefore);
/// Listed knots go back to the usual rule.
void forgetListedKnots(Settings& settings);
/// Drops those that no longer suit, or that a rule replaces, once this setting has been chosen.
void forgetOutdatedKnots(Settings& settings, const Setting& changed);

} // namespace batten
