#include "io/vector_shapes.h"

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

} // namespace batten
