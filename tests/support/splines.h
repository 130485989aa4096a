#pragma once

#include "curves/methods/b_spline.h"
#include "support/data.h"

#include <numbers>

namespace batten::test {

inline Settings splineSettings(int degree, std::initializer_list<double> knots, bool closed = false) {
    Settings settings = with({.method = "nurbs", .closed = closed}, {{"degree", degree}});
    settings.set(knotsSetting, NumberList(knots));
    return settings;
}

inline Scene ninePointCircle() {
    constexpr double w = std::numbers::sqrt2 / 2;
    const PointSet points{.positions = {{1, 0, 0},
                                        {1, 1, 0},
                                        {0, 1, 0},
                                        {-1, 1, 0},
                                        {-1, 0, 0},
                                        {-1, -1, 0},
                                        {0, -1, 0},
                                        {1, -1, 0},
                                        {1, 0, 0}},
                          .weights = {1, w, 1, w, 1, w, 1, w, 1}};
    return {.objects =
                Object{.points = points, .settings = splineSettings(2, {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4})}};
}

} // namespace batten::test
