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

Nets makeBezierPatches(const PointSet& points, const Settings& /*settings*/) {
    constexpr std::size_t bicubic = 16;
    if (!points.patches.empty())
        return {points.positions, points.patches};
    if (points.size() == 0 || points.size() % bicubic != 0)
        fail("Bézier patches need a patch file, or {} points each, and there are {}.", bicubic, points.size());
    checkPatches(points.size() / bicubic, {3, 3}, "These points");
    return {points.positions, SharedArray<glm::ivec2>(points.size() / bicubic, {3, 3})};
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
    method.handles.set(Handle::Seams, true);
    method.working.shown = {{Overlay::Polygon, When::Always}};
    return method;
}

} // namespace batten
