#include "gpu/strokes/rounding_meter.h"

namespace batten {
namespace {

double measure(StrokeShaders& shaders, const Coefficients& own, const Camera& camera, const PieceBlock& block,
               std::span<const Span> spans, Path path) {
    constexpr std::size_t count = 192;
    constexpr double uncut = 1e30; // a tolerance at which a patch is one run
    // Place k, of `count` that are spread evenly over the spans: its span's number, and its u.
    const auto placeOf = [&](double k) {
        const double along = (k + 0.5) * double(spans.size()) / count;
        const auto i = std::size_t(along);
        return std::pair(i, blend(spans[i].u0, spans[i].u1, along - std::floor(along)));
    };
    std::vector<Stretch> places;
    for (std::size_t k = 0; k < count; ++k) {
        const auto [i, u] = placeOf(double(k));
        places.push_back({own.stretches[i].first, own.stretches[i].count, float(u), float(u)});
    }
    double worst = 0;
    for (const Probe& probe : shaders.readBack(Upload(own, places), {path, camera, uncut})) {
        // The comparison is with the u that was meant, so that rounding it to float counts as well.
        const auto [i, u] = placeOf(probe.stretch);
        const Vec exact = camera.eye(block[spans[i].piece].at(own.timeAt(block, spans[i], u)));
        const double error = norm(Vec(probe.eye) - exact) / std::max(camera.depth(exact), Camera::nearDepth);
        worst = std::isfinite(error) ? std::max(worst, error) : infinity;
    }
    return worst;
}

bool isWithinFactor(double a, double b, double factor) {
    return a <= factor * b && b <= factor * a;
}

} // namespace

RoundingMeter::Conditions::Conditions(const Coefficients& own, const CurveStroke& stroke, const PieceBlock& block,
                                      std::span<const Span> spans) {
    double nearest = infinity;
    for (const Span& span : spans)
        nearest = std::min(nearest, stroke.camera.depth(span.cubic[0]));
    for (const glm::vec4& texel : own.texels)
        size = std::max(size, largestComponent(glm::abs(Vec(texel))));
    size /= std::max(nearest, Camera::nearDepth);

    const Curve& curve = stroke.curve;
    const double range = curve.end() - curve.start(), steps = own.mostPoints * double(curve.pieceCount());
    if (stroke.nodes.size() <= limits::polynomialPoints) // more are only ever fitted, and are no form's nodes
        for (std::size_t i = 0; i + 1 < stroke.nodes.t.size(); ++i)
            closest = std::min(closest, stroke.nodes.step(i) / range);
    const auto stepsTo = [&](const Span& span, double u) {
        return steps * (own.timeAt(block, span, u) - curve.start()) / range;
    };
    from = stepsTo(spans.front(), spans.front().u0);
    to = stepsTo(spans.back(), spans.back().u1);
}

bool RoundingMeter::Conditions::areLike(const Conditions& measured) const {
    constexpr double factor = 1.5, steps = 0.25;
    return isWithinFactor(size, measured.size, factor) && isWithinFactor(closest, measured.closest, factor) &&
           std::abs(from - measured.from) <= steps && std::abs(to - measured.to) <= steps;
}

RoundingMeter::Reading RoundingMeter::read(StrokeShaders& shaders, const Coefficients& own,
                                           const CurveStroke& stroke, const PieceBlock& block,
                                           std::span<const Span> spans, Path path, bool moving) {
    assert(own.own && !spans.empty());
    constexpr std::size_t mostRemembered = 128;
    const Conditions conditions(own, stroke, block, spans);
    std::optional<double> alike;
    for (const Measurement& earlier : remembered_) {
        const Coefficients& sent = earlier.coefficients;
        if (sent.form != own.form || earlier.path != path || sent.mostPoints != own.mostPoints)
            continue;
        if (sent.texels == own.texels && sent.stretches == own.stretches &&
            earlier.perspective == stroke.camera.perspective)
            return {earlier.error, false};
        if (moving && !alike && conditions.areLike(earlier.conditions))
            alike = earlier.error;
    }
    if (alike)
        return {*alike, true};
    const double error = measure(shaders, own, stroke.camera, block, spans, path);
    remembered_.push_front({own, path, stroke.camera.perspective, conditions, error});
    if (remembered_.size() > mostRemembered)
        remembered_.pop_back();
    return {error, false};
}

} // namespace batten
