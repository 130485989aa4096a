#include "gpu/strokes/runs.h"

#include "figure/cutting/cut_view.h"

namespace batten {
namespace {

/// A span's Bézier points, less the first.
using Shape = std::array<glm::vec3, 4>;

constexpr int segmentsPerRun = 4;

/// Where errors are measured. Without perspective that is in space, so that the cuts hold from every side.
Vec measured(const Vec& inEye, const Camera& camera) {
    return camera.perspective > 0 ? Vec(camera.pixel(inEye), 0) : inEye;
}

/// Wang's bound: a cubic strays at most ¾ max‖Δ²b‖ / n² from n equal segments.
double wangsSegments(const Cubic& b, double tolerance) {
    const Vec first = b[0] - 2.0 * b[1] + b[2], second = b[1] - 2.0 * b[2] + b[3];
    return std::sqrt(0.75 * std::sqrt(std::max(glm::dot(first, first), glm::dot(second, second))) / tolerance);
}

/// Whether so many equal segments do. Wang's bound also counts error along the curve, which nobody sees. This
/// uses the distances d₁ and d₂ of each part's inner Bézier points from its segment: the part strays at most
/// B₁d₁ + B₂d₂, which is under ¾ of the larger and 4/9 of the sum.
bool suffices(const Shape& b, int segments, float tolerance) {
    const glm::vec3 c1 = 3.0F * (b[1] - b[0]), c2 = 3.0F * (b[0] - 2.0F * b[1] + b[2]), c3 = b[3] - b[0] - c1 - c2;
    const float step = 1.0F / float(segments);
    glm::vec3 start(0), leaving = c1 * (step / 3);
    for (int k = 1; k <= segments; ++k) {
        const float u = float(k) * step;
        const glm::vec3 end = ((c3 * u + c2) * u + c1) * u,
                        arriving = ((3 * u * c3 + 2.0F * c2) * u + c1) * (step / 3);
        const glm::vec3 chord = end - start, scaled = chord / std::max(glm::dot(chord, chord), 1e-12F);
        const auto distance = [&](const glm::vec3& p) {
            return glm::length(p - chord * std::clamp(glm::dot(p, scaled), 0.0F, 1.0F));
        };
        const float d1 = distance(leaving), d2 = distance(chord - arriving);
        if (std::min(0.75F * std::max(d1, d2), 4.0F / 9 * (d1 + d2)) > tolerance)
            return false;
        start = end;
        leaving = arriving;
    }
    return true;
}

int runCount(const Span& span, const CurveStroke& stroke, float tolerance) {
    Cubic b;
    std::transform(span.cubic.begin(), span.cubic.end(), b.begin(),
                   [&](const Vec& point) { return measured(point, stroke.camera); });
    const int perRun = stroke.raw ? 1 : segmentsPerRun, surely = 1 + int(wangsSegments(b, tolerance) / perRun);
    // In perspective the picture of a span is only nearly the cubic of these points, so Wang's slack is kept.
    if (surely == 1 || stroke.raw || stroke.camera.perspective > 0)
        return surely;
    const Shape shape{Vec(0), b[1] - b[0], b[2] - b[0], b[3] - b[0]};
    int count = (surely + 1) / 2;
    while (count < surely && !suffices(shape, count * perRun, tolerance))
        ++count;
    return count;
}

} // namespace

double segmentTolerance(const Coefficients& coefficients) {
    return 0.25 - spanTolerance - std::max(coefficients.error, CutView::roundingAllowance);
}

std::vector<Span> withSpecksMerged(std::span<const Span> spans, const Camera& camera) {
    constexpr double speck = 0.21; // under the segments' tolerance
    std::vector<Span> merged;
    merged.reserve(spans.size());
    Box group{Vec(-infinity), Vec(infinity)};
    for (const Span& span : spans) {
        Box own;
        for (const Vec& point : span.cubic)
            own.add(measured(point, camera));
        group.add(own);
        if (span.continues && glm::dot(group.size(), group.size()) <= speck * speck) {
            const Vec start = merged.back().cubic[0], end = span.cubic[3];
            merged.back().cubic = {start, blend(start, end, 1.0 / 3), blend(start, end, 2.0 / 3), end};
        } else {
            merged.push_back(span);
            group = own;
        }
    }
    return merged;
}

std::vector<Span> flattened(std::span<const Span> spans) {
    std::vector<Span> flat(spans.begin(), spans.end());
    for (Span& span : flat)
        for (Vec& point : span.cubic)
            point.z = 0;
    return flat;
}

std::vector<Stretch> stretchesFor(Path path, const Coefficients& coefficients, std::span<const Span> spans,
                                  const CurveStroke& stroke) {
    assert(coefficients.stretches.size() == spans.size());
    // A patch's thirteen runs do for the most bent span that the tracer makes. Perspective bends it further, and a
    // raw run is one segment, so those take more patches.
    const int patches = (stroke.raw ? segmentsPerRun : 1) * (stroke.camera.perspective > 0 ? 2 : 1);
    // A patch of one run is two triangles, and one of more is thirty for each; see stroke.tese. So on a long curve,
    // a span of a few runs is sent as so many patches.
    constexpr std::size_t mostInShortCurve = 64;
    constexpr int mostLoneRuns = 3;
    const bool isLong = stroke.curve.pieceCount() > mostInShortCurve;
    const auto tolerance = float(segmentTolerance(coefficients));
    std::vector<Stretch> stretches;
    stretches.reserve(2 * spans.size());
    for (std::size_t i = 0; i < spans.size(); ++i) {
        const Stretch whole = coefficients.stretches[i];
        const int runs = path == Path::Vertex || isLong ? runCount(spans[i], stroke, tolerance) : patches;
        const int count = path == Path::Vertex || runs <= mostLoneRuns ? runs : patches;
        const auto at = [&](int k) { return float(blend<double>(whole.u0, whole.u1, double(k) / count)); };
        for (int k = 0; k < count; ++k)
            stretches.push_back({whole.first, k == 0 ? whole.count : std::abs(whole.count), at(k), at(k + 1)});
    }
    return stretches;
}

} // namespace batten
