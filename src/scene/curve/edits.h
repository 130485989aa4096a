#pragma once

#include "curves/fitting/fit.h"
#include "scene/curve/study.h"
#include "scene/editing/edits.h"

/// These functions edit an active object that is a curve.
namespace batten {

/// Chooses uniform parameters, with centripetal and chord pinned beside them.
void compareSpacings(Scene& scene);
/// Pins the curve that another method makes of the same points, with the live curve's settings. It does nothing if
/// that is pinned already, and throws an Error unless both methods make curves.
void pinMethod(Scene& scene, std::string_view name);
/// Moves the cursor to a value of t, or of x, and shows the values there. Throws an Error if that is no one place.
void readCurveAt(Scene& scene, const CurveStudy& study, double value, bool isX);
/// Throws an Error unless t is in the curve's range. `variable` is what the user calls t.
void requireInRange(const Curve& curve, double t, char variable);
/// These choose a parameter rule, and ends. `fit` is the curve as it is, if there is one: rules and ends that read
/// the data start from its values.
void chooseSpacing(Scene& scene, const Fit* fit, Spacing spacing);
void chooseEnds(Scene& scene, const Fit* fit, Ends ends);
/// Changes any setting, with what those two bring with them.
void chooseSetting(Scene& scene, const Fit* fit, const Setting& setting, const SettingValue& value);

/// Applies a nudge, and shows what it does.
void startPerturbation(Scene& scene, const Perturbation& perturbation);
/// Shows sixteen points on a semicircle, one moved by 0.002.
void startPerturbationDemo(Scene& scene);

/// Adds the curve's own point at t, between the neighbours that it lies between, and selects it. A B-spline gains a
/// knot there instead, and an outline an anchor. Both keep their shape.
void insertPoint(Scene& scene, const Fit& fit, double t);

/// Writes the fit's parameter values, or its tangents, into the data, so that they can be edited.
void adoptTimes(Scene& scene, const Fit& fit);
void adoptTangents(Scene& scene, const Fit& fit);
void adoptAccelerations(Scene& scene, const Fit& fit);
/// Writes into the data whatever the method had to supply, which would otherwise change under the edit that
/// follows.
void adoptSupplied(Scene& scene, const Fit& fit);

} // namespace batten
