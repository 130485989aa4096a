#include "io/pictures/vector_paths.h"

#include "curves/analysis/surface_shape.h"
#include "figure/cutting/occluder.h"
#include "figure/cutting/tracer.h"
#include "figure/drawing/lighting.h"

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

// A surface becomes flat polygons, since these formats have no shaders.

using Paint = SurfaceFill::Paint;

struct Corner {
    Vec2 pixel;
    /// Whatever is being cut along.
    double value;
};

/// The part of a convex polygon on which `sign` times the value is at least `sign` times the level.
std::vector<Corner> beyondLevel(const std::vector<Corner>& polygon, double level, double sign) {
    std::vector<Corner> kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Corner &a = polygon[i], &b = polygon[(i + 1) % polygon.size()];
        if (sign * (a.value - level) >= 0)
            kept.push_back(a);
        if ((a.value - level) * (b.value - level) < 0)
            kept.push_back({blend(a.pixel, b.pixel, (level - a.value) / (b.value - a.value)), level});
    }
    return kept;
}

/// One square of a cell's grid. Its corners go anticlockwise in (u, v).
struct Square {
    const SurfaceFill& fill;
    const Cell& cell;
    const Patch& patch;
    Vec2 low, high;
    std::array<Vec, 4> eye;

    Vec2 pixel(std::size_t k) const { return fill.mesh->camera.pixel(eye[k]); }
    double z() const { return (eye[0].z + eye[2].z) / 2; }
    /// 1 if x_u × x_v is turned to the viewer, and otherwise −1.
    double side() const {
        const Vec2 a = pixel(2) - pixel(0), b = pixel(3) - pixel(1);
        return a.x * b.y < a.y * b.x ? 1 : -1;
    }

    /// On its two triangles, at fractions of it.
    Vec pointAt(const Vec2& at) const {
        return at.x + at.y <= 1 ? eye[0] + at.x * (eye[1] - eye[0]) + at.y * (eye[3] - eye[0])
                                : eye[2] + (1 - at.x) * (eye[3] - eye[2]) + (1 - at.y) * (eye[1] - eye[2]);
    }
    Square quarter(const Vec2& corner) const {
        return {fill,
                cell,
                patch,
                glm::mix(low, high, corner),
                glm::mix(low, high, corner + 0.5),
                {pointAt(corner), pointAt(corner + Vec2(0.5, 0)), pointAt(corner + 0.5),
                 pointAt(corner + Vec2(0, 0.5))}};
    }
    /// Empty if it reaches the viewer.
    std::optional<Rect> cover() const {
        Rect all{Vec2(infinity), Vec2(-infinity)};
        for (std::size_t k = 0; k < 4; ++k) {
            if (fill.mesh->camera.depth(eye[k]) < Camera::nearDepth)
                return std::nullopt;
            all = all.with({pixel(k), pixel(k)});
        }
        return all;
    }

    Color paintAt(const Jet& middle) const {
        if (fill.paint == Paint::Curvature)
            return lighting::tinted(fill.color,
                                    -side() * middle.meanCurvature() * fill.mesh->camera.scale.x / fill.fullTint);
        if (const double scale = fill.mesh->camera.scale.x; fill.paint == Paint::Gaussian)
            return lighting::tinted(fill.color, middle.gaussianCurvature() * scale * scale / fill.fullTint);
        if (fill.paint == Paint::Influence)
            return lighting::tinted(
                fill.color,
                lighting::emphasised(fill.influence->at(cell.placeAt((low + high) / 2.0)) / fill.fullTint));
        return fill.color;
    }

    void addStripes(std::vector<Facet>& facets, const Vec& facing) const {
        std::vector<Corner> corners;
        for (const Vec2& at : {low, {high.x, low.y}, high, {low.x, high.y}})
            corners.push_back(
                {pixel(corners.size()), lighting::stripePhase(side() * regularJetOf(patch, at).normal())});
        const auto [least, most] =
            std::minmax({corners[0].value, corners[1].value, corners[2].value, corners[3].value});
        for (long band = std::lround(2 * least); band <= std::lround(2 * most); ++band) {
            const Color color = lighting::lit(band % 2 == 0 ? lighting::darkStripe : lighting::lightStripe, facing);
            Facet facet{{}, z(), color, color};
            for (const Corner& corner :
                 beyondLevel(beyondLevel(corners, double(band) / 2 - 0.25, 1), double(band) / 2 + 0.25, -1))
                facet.corners.push_back(corner.pixel);
            if (facet.corners.size() > 2)
                facets.push_back(std::move(facet));
        }
    }

    /// They come after the square's neighbours too, which would cover half of a line on its side.
    void addLines(std::vector<Facet>& facets, Color color) const {
        const auto [farthest, nearest] = std::minmax({eye[0].z, eye[1].z, eye[2].z, eye[3].z});
        const Vec2 from = cell.placeAt(low).at * double(fill.lines),
                   to = cell.placeAt(high).at * double(fill.lines);
        for (const int way : {0, 1}) {
            const std::size_t next = way == 0 ? 1 : 3, across = 4 - next;
            for (int line = int(std::ceil(from[way])); line < to[way]; ++line) {
                const double share = (line - from[way]) / (to[way] - from[way]);
                facets.push_back({{blend(pixel(0), pixel(next), share), blend(pixel(across), pixel(2), share)},
                                  2 * nearest - farthest + 1e-3,
                                  color,
                                  color});
            }
        }
    }

    void addTo(std::vector<Facet>& facets) const {
        const Jet middle = regularJetOf(patch, (low + high) / 2.0);
        const Vec facing = side() * middle.normal();
        const Color color = lighting::lit(paintAt(middle), facing), edge = Color().toward(fill.color, 0.3);
        if (fill.paint == Paint::Stripes)
            addStripes(facets, facing);
        else if (!fill.triangles)
            facets.push_back({{pixel(0), pixel(1), pixel(2), pixel(3)}, z(), color, color});
        for (const std::size_t apex : {0, 2})
            if (fill.triangles)
                facets.push_back({{pixel(apex), pixel(1), pixel(3)},
                                  z(),
                                  color.withAlpha(fill.paint == Paint::Stripes ? 0 : 1),
                                  edge});
        if (!fill.triangles)
            addLines(facets, Color().toward(color, lighting::lineShade(fill.lines)));
    }
};

/// Painting from the back to the front goes wrong for a large facet, and where two surfaces cross. So what is
/// hidden is painted first, and a square that is large, or passes through a surface, is cut smaller.
class FacetSorter {
public:
    explicit FacetSorter(Occluder occluder) : occluder_(std::move(occluder)) {}

    void add(const Square& square, int depth = 0) {
        constexpr double largest = 48, smallest = 2.5;
        constexpr int deepest = 8;
        const std::optional<Rect> cover = square.cover();
        if (!cover || !cover->overlaps(square.fill.mesh->camera.viewport))
            return;
        const double size = std::max(cover->width(), cover->height());
        int hidden = 0;
        bool crosses = false;
        for (const Vec& corner : square.eye) {
            if (occluder_.hides(corner)) {
                ++hidden;
                // Behind an outline it is far behind, and the order by depth is right.
                crosses = crosses || !occluder_.hides(corner + Vec(0, 0, 2 * size));
            }
        }
        if (square.fill.triangles || depth == deepest || size <= (crosses && hidden < 4 ? smallest : largest)) {
            square.addTo(layers_[hidden == 4 ? 0 : 1]);
            return;
        }
        for (const Vec2& corner : {Vec2(0), Vec2(0.5, 0), Vec2(0, 0.5), Vec2(0.5)})
            add(square.quarter(corner), depth + 1);
    }

    std::vector<Facet> inOrder() {
        for (std::vector<Facet>& layer : layers_)
            std::stable_sort(layer.begin(), layer.end(), [](const Facet& a, const Facet& b) { return a.z < b.z; });
        std::move(layers_[1].begin(), layers_[1].end(), std::back_inserter(layers_[0]));
        return std::move(layers_[0]);
    }

private:
    Occluder occluder_;
    std::array<std::vector<Facet>, 2> layers_;
};

void addCell(FacetSorter& sorter, const SurfaceFill& fill, const Cell& cell) {
    const Patch patch = fill.mesh->inEye(cell);
    const std::vector<Vec> grid = gridOf(patch, cell.steps);
    const std::size_t across = std::size_t(cell.steps.x) + 1;
    for (int k = 0; k < cell.steps.x * cell.steps.y; ++k) {
        const glm::ivec2 at(k % cell.steps.x, k / cell.steps.x);
        const std::size_t first = std::size_t(at.y) * across + std::size_t(at.x);
        sorter.add({fill,
                    cell,
                    patch,
                    Vec2(at) / Vec2(cell.steps),
                    Vec2(at + 1) / Vec2(cell.steps),
                    {grid[first], grid[first + 1], grid[first + across + 1], grid[first + across]}});
    }
}

} // namespace

std::vector<FlatCubic> flatCubicsOf(const CurveStroke& stroke, const PieceBlock& block) {
    std::vector<FlatCubic> path;
    const std::vector<Span> spans = visibleSpans(block, stroke.camera, stroke.stroke.width / 2 + 1);
    for (const Span& span : stroke.occluder ? stroke.partsDrawn(spans) : spans)
        appendCubic(path, span.cubic, stroke.camera, span.continues);
    return path;
}

std::string shortNumber(double value) {
    std::string text = fmt::format("{:.3f}", value);
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.')
        text.pop_back();
    return text;
}

std::vector<Facet> facetsOf(std::span<const SurfaceFill> fills, const Progress& progress) {
    if (fills.empty())
        return {};
    std::vector<std::shared_ptr<const Tessellation>> meshes;
    for (const SurfaceFill& fill : fills)
        meshes.push_back(fill.mesh);
    FacetSorter sorter(Occluder(meshes[0]->camera, meshes));
    for (const SurfaceFill& fill : fills) {
        for (std::size_t c = 0; c < fill.mesh->cells.size(); ++c) {
            progress(double(c) / double(fill.mesh->cells.size()));
            addCell(sorter, fill, fill.mesh->cells[c]);
        }
    }
    return sorter.inOrder();
}

} // namespace batten
