#pragma once

#include "curves/fitting/fit.h"
#include "scene/scene.h"

/// The weights of an active object that is a rational curve.
namespace batten {

/// What the others are shown against: 1, unless the weights are all far from that. Only their ratios matter.
double usualWeight(const PointSet& points);

/// Throws, with the cause, if that would spoil a curve that `fit` says was good.
void setWeight(Scene& scene, const Fit* fit, std::size_t row, double weight);

/// A weight near this one that is round; or, if it is within this ratio, one that makes a parabola or a circle.
double tidyWeight(const Fit& fit, std::size_t row, double weight, double within);

/// The picture's plane z = 0 stands for w = 1, and the origin of homogeneous space lies below its middle.
struct Lift {
    Vec origin;
    double unitWeight;

    Lift(const PointSet& points, const Box& bounds);
    /// w times as far from the origin as the point is.
    Vec operator()(const Weighted& control) const {
        return origin + control.weight / unitWeight * (control.point - origin);
    }
};

} // namespace batten
