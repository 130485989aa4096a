#include "curves/analysis/arc_length.h"
#include "curves/analysis/frames.h"
#include "curves/geometry/surface.h"
#include "support/data.h"

using namespace batten;
using namespace batten::test;

TEST_CASE("arc length matches closed forms, through a cusp and at timestamps") {
    // y = x² on [0, 2].
    const double parabola = std::sqrt(17.0) + std::asinh(4.0) / 4;
    for (const char* method : {"aitken", "cubic-spline"}) {
        const PointSet points{{{0, 0, 0}, {1, 1, 0}, {2, 4, 0}}, {1.7e12, 1.7e12 + 1, 1.7e12 + 2}};
        CHECK(std::abs(
                  ArcLength(
                      fitCurve(points, {.method = method, .spacing = Spacing::Given, .ends = Ends::NotAKnot}).curve)
                          .total() /
                      parabola -
                  1) < 1e-12);
    }
    // (s², s³) from s = −a to 1, with its cusp anywhere, even just inside an end.
    const auto semicubic = [](double s) { return (std::pow(4 + 9 * s * s, 1.5) - 8) / 27; };
    for (const double a : {1.0, 0.37, 0.01, 1e-4}) {
        const double h = 1 + a;
        const PointSet points{.positions = {{a * a, -a * a * a, 0}, {1, 1, 0}},
                              .tangents = {{-2 * a * h, 3 * a * a * h, 0}, {2 * h, 3 * h, 0}}};
        CHECK(std::abs(ArcLength(fitCurve(points, {"hermite"}).curve).total() / (semicubic(a) + semicubic(1)) - 1) <
              1e-10);
    }
}

TEST_CASE("length and time invert each other, in every method") {
    for (const std::string& method : curveMethods()) {
        const ArcLength length(fitCurve(Random(1).walk(8, true), with({.method = method}, {{"tension", 1}})).curve);
        for (const double fraction : {0.0, 1e-6, 0.3, 0.77, 1.0})
            CHECK(std::abs(length.lengthAt(length.timeAt(fraction * length.total())) / length.total() - fraction) <
                  1e-11);
    }
}

TEST_CASE("the frame stays upright along a flat curve, through inflections and corners") {
    for (const std::string& method : curveMethods()) {
        const Curve curve =
            fitCurve(Random(2).walk(8),
                     with({.method = method}, {{"degree", method == "piecewise" ? 1 : 3}, {"tension", 1}}))
                .curve;
        const Frames frames(curve);
        for (const double t : curve.stations(7))
            CHECK(norm(frames.at(t).up - Vec(0, 0, 1)) < 1e-9);
    }
}

TEST_CASE("in space the frame does not twist, and on a closed curve it closes") {
    const PointSet points = Random(3).walk(8, true);
    const Frames open(fitCurve(points, {"cubic-spline"}).curve),
        closed(fitCurve(points, {.method = "cubic-spline", .closed = true}).curve);
    for (int k = 0; k < 69; ++k) {
        constexpr double step = 1e-5;
        const Frame a = open.at(0.1 * k + 0.01), b = open.at(0.1 * k + 0.01 + step);
        CHECK(std::abs(glm::dot(a.up, a.forward)) < 1e-12);
        CHECK(std::abs(glm::dot(b.up - a.up, glm::cross(a.forward, a.up))) / step < 0.02);
    }
    CHECK(norm(closed.at(8).up - closed.at(0).up) < 1e-9);
}

TEST_CASE("a piece that goes out, stops and comes back has a length, and a time for its turning point") {
    const ArcLength length(fitCurve({{{0, 0, 0}, {0.6, 0.8, 0}, {0.6, 0.8, 0}, {0, 0, 0}}}, {"bezier"}).curve);
    CHECK(std::abs(length.total() - 1.5) < 1e-12);
    CHECK(std::abs(length.timeAt(0.75 - 3e-12) - (0.5 - 1e-6)) < 1e-7);
}
