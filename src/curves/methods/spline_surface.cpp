// The tensor product of two B-splines of one degree and one rule for their knots, and the same with weights:
//
//     x(u, v) = Σ Σ Nᵢᵖ(v) Nⱼᵖ(u) wᵢⱼ dᵢⱼ / Σ Σ Nᵢᵖ(v) Nⱼᵖ(u) wᵢⱼ

#include "curves/fitting/fit.h"
#include "curves/methods/b_spline.h"
#include "curves/methods/tensor_product.h"

namespace batten {
namespace {

std::size_t shorterSide(const Settings& settings) {
    const auto grid = std::get<GridSize>(settings.get(gridSetting));
    return std::size_t(std::min(grid.rows, grid.columns));
}

std::string gridShortfall(const Settings& settings) {
    return shorterSide(settings) < 2 ? "" : degreeShortfall(settings, shorterSide(settings), "points each way");
}

std::optional<int> highestSurfaceDegree(const PointSet& /*points*/, const Settings& settings, const Fit* /*fit*/) {
    return std::clamp(int(shorterSide(settings)) - 1, 1, limits::splineDegree);
}

Nets makeSplineSurface(const PointSet& points, const Settings& settings) {
    const GridSize grid = filledGrid(points, settings);
    const int degree = splineDegreeFor(settings, shorterSide(settings));
    const KnotVector::Rule rule = knotRuleOf(settings);
    Nets nets(points.positions, Net{{Direction::spline(rule, std::size_t(grid.columns), degree),
                                     Direction::spline(rule, std::size_t(grid.rows), degree)}});
    checkPatches(nets.patchCount(), glm::ivec2(degree), "This surface");
    return nets;
}

Nets makeNurbsSurface(const PointSet& points, const Settings& settings) {
    Nets nets = makeSplineSurface(points, settings);
    nets.weights = points.weights;
    checkWeights(points.weights, {0, points.size()});
    return nets;
}

} // namespace

Method bSplineSurfaceMethod() {
    Setting rule = knotsSetting;
    std::get<ChoiceRange>(rule.range).orList = false;
    Method method = netMethod();
    method.name = "b-spline-surface";
    method.title = "B-spline surface";
    method.formula = "x(u, v) = Σ Σ N_{i}^{p}(v) N_{j}^{p}(u) d_{ij}";
    method.summary = "Each point steers only the patches near it. Drag one, or point at it to see which.";
    method.makes = SurfaceRule{makeSplineSurface, gridShortfall};
    method.settings = {gridSetting, degreeSetting("Degree", 1, highestSurfaceDegree), rule};
    method.working.names = {'d', 'd'};
    return method;
}

Method nurbsSurfaceMethod() {
    Method method = bSplineSurfaceMethod();
    method.name = "nurbs-surface";
    method.title = "NURBS surface";
    method.formula =
        "x(u, v) = Σ Σ N_{i}^{p}(v) N_{j}^{p}(u) w_{ij} d_{ij} / (Σ Σ N_{i}^{p}(v) N_{j}^{p}(u) w_{ij})";
    method.summary =
        "A B-spline surface whose points have weights. Select a point, and raise its weight in the panel.";
    method.makes = SurfaceRule{makeNurbsSurface, gridShortfall};
    method.traits |= Rational;
    method.handles.set(Handle::Weights, true);
    method.working.shown.push_back({Overlay::Weights, When::Always});
    method.working.offered = {Overlay::Weights};
    return method;
}

} // namespace batten
