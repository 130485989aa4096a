#include "io/vector_shapes.h"

#include "figure/patches.h"
#include "figure/tracer.h"

#include <fmt/format.h>

namespace batten {
namespace {

/// In perspective a cubic's picture is not a cubic, so it is halved until one stands for it.
void appendCubic(std::vector<FlatCubic>& path, const Cubic& cubic, const Camera& camera, bool continues,
                 int level = 0) {
    Cubic flat;
    std::transform(cubic.begin(), cubic.end(), flat.begin(),
                   [&](const Vec& point) { return Vec(camera.pixel(point), 0); });
    const auto strays = [&](double u) {
        return glm::distance(camera.pixel(bezierAt(cubic, u)), Vec2(bezierAt(flat, u))) > 0.05;
    };
    if (camera.perspective > 0 && level < 8 && (strays(0.25) || strays(0.5) || strays(0.75))) {
        appendCubic(path, halves(cubic).first, camera, continues, level + 1);
        appendCubic(path, halves(cubic).second, camera, true, level + 1);
        return;
    }
    path.push_back({{flat[0], flat[1], flat[2], flat[3]}, continues});
}

void appendPatch(std::vector<Facet>& facets, const Patch& patch, const SurfaceFill& fill, int steps) {
    for (int k = 0; k < steps * steps; ++k) {
        const Vec2 cell(glm::ivec2(k % steps, k / steps));
        const auto corner = [&](double u, double v) {
            return patchAt(patch, (cell.x + u) / steps, (cell.y + v) / steps);
        };
        const std::array p{corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)};
        Facet facet{{},
                    (p[0] + p[2]).z,
                    Color().toward(fill.color, brightnessOf(glm::cross(unit(p[2] - p[0]), unit(p[3] - p[1]))))};
        facet.outline = facet.color.toward(Color(), fill.wireframe || fill.triangles ? 0.45 : 0);
        std::transform(p.begin(), p.end(), facet.corners.begin(),
                       [&](const Vec& point) { return fill.camera.pixel(point); });
        if (std::all_of(p.begin(), p.end(),
                        [&](const Vec& point) { return fill.camera.depth(point) >= Camera::nearDepth; }))
            facets.push_back(facet);
    }
}

} // namespace

std::vector<FlatCubic> flatCubicsOf(const CurveStroke& stroke, const PieceBlock& block) {
    std::vector<FlatCubic> path;
    for (const Span& span : visibleSpans(block, stroke.camera, stroke.stroke.width / 2 + 1))
        appendCubic(path, span.cubic, stroke.camera, span.continues);
    return path;
}

void appendFacets(std::vector<Facet>& facets, const SurfaceFill& fill, const Progress& progress) {
    forVisiblePatches(fill.surface, fill.camera, 0.5, 32, [&](std::span<const EyePatch> patches, int steps) {
        progress(patches[0].low.y / fill.surface.extent().y);
        for (const EyePatch& patch : patches)
            appendPatch(facets, patch.points, fill, steps);
    });
}

std::vector<Facet> backToFront(std::vector<Facet> facets) {
    std::stable_sort(facets.begin(), facets.end(), [](const Facet& a, const Facet& b) { return a.z < b.z; });
    return facets;
}

std::string shortNumber(double value) {
    std::string text = fmt::format("{:.3f}", value);
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.')
        text.pop_back();
    return text;
}

} // namespace batten
