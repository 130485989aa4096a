#pragma once

#include "curves/fitting/fit.h"
#include "curves/support/formula.h"

namespace batten {

/// A Frenet is the shape of a curve at one t. At a break, it is that of the piece which starts there.
struct Frenet {
    Vec point{0}, velocity{0}, acceleration{0};
    /// Rounding the data may have changed each coordinate of those three by this much.
    std::array<Vec, 3> doubts{};
    /// The curvature is ‖x′ × x″‖/‖x′‖³, and in the plane it is positive for a left turn. It is 0 where rounding
    /// could account for the bend, and there is none where the curve stands still.
    std::optional<double> curvature;
    /// The torsion is (x′ × x″) · x‴/‖x′ × x″‖². There is none unless the curve bends.
    std::optional<double> torsion;
    /// These have length 1, or 0 where the curve does not move or does not bend.
    Vec tangent{0}, normal{0}, binormal{0};

    bool bends() const { return curvature.value_or(0) != 0; }
    /// These belong to the osculating circle, and need a bend.
    double radius() const { return 1 / std::abs(*curvature); }
    Vec centre() const { return point + radius() * normal; }
};

/// `formula` is what the points are samples of, or null.
Frenet frenetAt(const Fit& fit, double t, const Formula* formula = nullptr);

} // namespace batten
