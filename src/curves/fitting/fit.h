#pragma once

#include "curves/fitting/method.h"

namespace batten {

/// A curve together with the knots and settings that it came from.
struct Fit {
    const Method* method;
    /// As usableSettings gives them.
    CurveSettings settings;
    Knots knots;
    Curve curve;
    std::vector<std::string> warnings;

    /// The column that the curve responds to, and that a perturbation moves.
    const SharedArray<Vec>& inputs() const {
        return method->has(UsesAccelerations) ? knots.points.accelerations : knots.points.positions;
    }
    /// Where the curve is at knot i.
    Vec joint(std::size_t i) const {
        return method->has(UsesAccelerations) ? curve.at(knots.t[i]) : knots.point(i);
    }
    /// d/dt on either side of knot i.
    Vec tangentLeaving(std::size_t i) const { return curve.at(knots.t[i], 1); }
    Vec tangentArriving(std::size_t i) const;
};

/// Throws an Error that names the cause when the data allows no curve. Given the fit from before an edit, a
/// local method does only local work.
Fit fitCurve(const PointSet& data, const CurveSettings& settings, const Fit* previous = nullptr);

/// The same method and parameter values, with one input moved.
Fit perturbed(const Fit& fit, const Perturbation& perturbation);

/// The same method and parameter values on other inputs, with any given tangents held at zero. For a linear
/// method, inputs that are 1 at knot j and 0 elsewhere give the cardinal function φⱼ.
Curve responseTo(const Fit& fit, const SharedArray<Vec>& inputs);

/// ‖pᵢ − x(tᵢ)‖, as a root mean square.
double rootMeanSquare(const Fit& fit);

} // namespace batten
