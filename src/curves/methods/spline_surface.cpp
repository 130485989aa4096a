// The tensor product of two B-splines, each with its degree and its knots, and the same with weights:
//
//     x(u, v) = Σ Σ Nᵢ(v) Nⱼ(u) wᵢⱼ dᵢⱼ / Σ Σ Nᵢ(v) Nⱼ(u) wᵢⱼ

#include "curves/methods/spline_surface.h"

#include "curves/fitting/fit.h"
#include "curves/methods/b_spline.h"
#include "curves/methods/tensor_product.h"
#include "curves/support/error.h"

namespace batten {
namespace {

/// A Side is what one direction asks for, as a curve's settings, and how many points it has for that.
struct Side {
    Settings settings;
    std::size_t count;
    /// This many points limit its degree. While the directions have nothing of their own, they keep one degree.
    std::size_t spare;
    std::string_view name;

    Side(const Settings& surface, std::size_t direction) : settings(surface) {
        const auto grid = std::get<GridSize>(surface.get(gridSetting));
        const auto hasOwn = [&](const Setting& setting) { return surface.get(setting) != setting.usual(); };
        const bool alike = !hasOwn(degreeInVSetting) &&
                           std::none_of(directionKnotsSettings.begin(), directionKnotsSettings.end(), hasOwn);
        count = std::size_t(direction == 0 ? grid.columns : grid.rows);
        spare = alike ? std::size_t(std::min(grid.rows, grid.columns)) : count;
        name = alike ? "points each way" : direction == 0 ? "points in u" : "points in v";
        if (direction == 1 && hasOwn(degreeInVSetting))
            settings.set(splineDegreeSetting(), surface.get(degreeInVSetting));
        if (hasOwn(directionKnotsSettings[direction]))
            settings.set(knotsSetting, surface.get(directionKnotsSettings[direction]));
    }

    std::string shortfall() const { return spare < 2 ? "" : degreeShortfall(settings, spare, name); }
};

std::string gridShortfall(const Settings& settings) {
    const std::string inU = Side(settings, 0).shortfall();
    return inU.empty() ? Side(settings, 1).shortfall() : inU;
}

template <std::size_t Axis>
std::optional<int> highestSurfaceDegree(const PointSet& /*points*/, const Settings& settings, const Fit* /*fit*/) {
    const Side side(usableSettings(settings), Axis);
    return std::clamp(int(Axis == 0 ? side.spare : side.count) - 1, 1, limits::splineDegree);
}

Direction directionOf(const Settings& settings, std::size_t direction) {
    const Side side(settings, direction);
    const int degree = splineDegreeFor(side.settings, side.spare);
    if (!std::holds_alternative<NumberList>(side.settings.get(knotsSetting)))
        return Direction::spline({knotRuleOf(side.settings), side.count, degree, false});
    try {
        if (!side.shortfall().empty()) // a list is for one degree, so nothing less will do
            throw Error(side.shortfall());
        return Direction::spline({listedKnots(side.settings), side.count, degree, false});
    } catch (const Error& error) {
        fail("In {}: {}", "uv"[direction], error.what());
    }
}

Nets makeSplineSurface(const PointSet& points, const Settings& settings) {
    filledGrid(points, settings);
    const Net net{{directionOf(settings, 0), directionOf(settings, 1)}};
    Nets nets(points.positions, net);
    checkPatches(nets.patchCount(), {net.along(0).degree(), net.along(1).degree()}, "This surface");
    return nets;
}

Nets makeNurbsSurface(const PointSet& points, const Settings& settings) {
    Nets nets = makeSplineSurface(points, settings);
    nets.weights = points.weights;
    checkWeights(points.weights, {0, points.size()});
    return nets;
}

constexpr Setting knotsOfDirection(std::string_view name, std::string_view label, std::string_view help) {
    return {name, label, help, ChoiceRange{knotRules, {}, true}, {}, Offered::AsOption};
}

} // namespace

constinit const Setting degreeInVSetting{
    .name = "degree-v",
    .label = "Degree in v",
    .help = "The degree across the rows, or 0 for that along them",
    .range = NumberRange{.low = 0,
                         .high = 1e6,
                         .whole = true,
                         .slide = {0, limits::splineDegree, 1},
                         .highest = highestSurfaceDegree<1>,
                         .atZero = "the same",
                         .isCapped = true},
    .initial = 0.0,
};

constinit const std::array<Setting, 2> directionKnotsSettings{
    knotsOfDirection("knots-u", "Knots in u", "The knots along a row"),
    knotsOfDirection("knots-v", "Knots in v", "The knots across the rows"),
};

Method bSplineSurfaceMethod() {
    Setting rule = knotsSetting;
    std::get<ChoiceRange>(rule.range).orList = false;
    Method method = netMethod();
    method.name = "b-spline-surface";
    method.title = "B-spline surface";
    method.formula = "x(u, v) = Σ Σ N_{i}^{q}(v) N_{j}^{p}(u) d_{ij}";
    method.summary = "Each point steers only the patches near it. Drag one, or point at it to see which.";
    method.makes = SurfaceRule{makeSplineSurface, gridShortfall};
    Setting degree = degreeSetting("Degree", 1, highestSurfaceDegree<0>);
    std::get<NumberRange>(degree.range).isCapped = true;
    method.settings = {
        gridSetting, degree, degreeInVSetting, rule, directionKnotsSettings[0], directionKnotsSettings[1]};
    method.derivation.letter = 'd';
    return method;
}

Method nurbsSurfaceMethod() {
    Method method = bSplineSurfaceMethod();
    method.name = "nurbs-surface";
    method.title = "NURBS surface";
    method.formula =
        "x(u, v) = Σ Σ N_{i}^{q}(v) N_{j}^{p}(u) w_{ij} d_{ij} / (Σ Σ N_{i}^{q}(v) N_{j}^{p}(u) w_{ij})";
    method.summary =
        "A B-spline surface whose points have weights. Select a point, and raise its weight in the panel.";
    method.makes = SurfaceRule{makeNurbsSurface, gridShortfall};
    method.traits |= Rational;
    method.handles.set(Handle::Weights, true);
    return method;
}

} // namespace batten
