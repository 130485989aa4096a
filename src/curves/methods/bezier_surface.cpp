// The Bézier patch of a whole grid, and a list of Bézier patches, each of its own degree:
//
//     x(u, v) = Σ Σ Bᵢᵐ(v) Bⱼⁿ(u) bᵢⱼ

#include "curves/methods/tensor_product.h"
#include "curves/support/error.h"

namespace batten {
namespace {

Nets makeBezierSurface(const PointSet& points, const Settings& settings) {
    const GridSize grid = filledGrid(points, settings);
    checkPatches(1, {grid.columns - 1, grid.rows - 1}, "One patch on this grid");
    return {points.positions, Net{{Direction::bezier(grid.columns - 1), Direction::bezier(grid.rows - 1)}}};
}

constexpr std::size_t bicubicPoints = 16;

/// Points that did not come as patches are taken for bicubic ones.
Connectivity inPatches(const PointSet& points, const Settings& /*settings*/) {
    return points.patches().empty() ? PatchList{{points.size() / bicubicPoints, {3, 3}}} : points.connectivity;
}

Nets makeBezierPatches(const PointSet& points, const Settings& settings) {
    if (points.patches().empty()) {
        if (points.size() == 0 || points.size() % bicubicPoints != 0)
            fail("Bézier patches need a patch file, or {} points each, and there are {}.", bicubicPoints,
                 points.size());
        checkPatches(points.size() / bicubicPoints, {3, 3}, "These points");
    }
    return {points.positions, std::get<PatchList>(inPatches(points, settings)).degrees};
}

} // namespace

Method bezierSurfaceMethod() {
    Method method = netMethod();
    method.name = "bezier-surface";
    method.title = "Bézier surface";
    method.formula = "x(u, v) = Σ Σ B_{i}^{m}(v) B_{j}^{n}(u) b_{ij}";
    method.summary =
        "One patch, steered by the whole net. Drag a point of the net, or point at one to see its weight.";
    method.makes = SurfaceRule{makeBezierSurface};
    return method;
}

Method bezierPatchesMethod() {
    Method method = bezierSurfaceMethod();
    method.name = patchesMethod;
    method.title = "Bézier patches";
    method.summary =
        "Each patch has its own net. Click a patch to see it. Points that patches share move together.";
    method.makes = SurfaceRule{makeBezierPatches};
    method.settings = {};
    method.connect = inPatches;
    method.handles.set(Handle::Seams, true);
    return method;
}

} // namespace batten
