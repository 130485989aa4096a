#pragma once

#include "curves/fitting/fit.h"
#include "scene/scene.h"

/// These functions edit and show the weights of an active object that is a rational curve.
namespace batten {

/// Gives the weight that the others are shown against: 1, unless they are all far from that. Only their ratios
/// matter.
double usualWeight(const PointSet& points);

/// Sets the weight of a row. Throws, with the cause, if that would spoil a curve that `fit` says was good.
void setWeight(Scene& scene, const Fit* fit, std::size_t row, double weight);

/// Gives a round weight near this one, or one that makes a parabola or a circle if that is within this ratio.
double tidyWeight(const Fit& fit, std::size_t row, double weight, double within);

/// A Lift takes weighted points into homogeneous space. The picture's plane z = 0 stands for w = 1, and the origin
/// of homogeneous space lies below its middle.
struct Lift {
    Vec origin;
    double unitWeight;

    Lift(const PointSet& points, const Box& bounds);
    /// Gives the place that is w times as far from the origin as the point is.
    Vec operator()(const Weighted& control) const {
        return origin + control.weight / unitWeight * (control.point - origin);
    }
};

} // namespace batten
