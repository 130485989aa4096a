// What is read back of a curve: how far its form strays in float32, and samples of it.

#include "gpu/runs.h"
#include "gpu/strokes.h"

namespace batten {
namespace {

/// A camera under which a whole curve is 2,048 pixels across, and nothing is out of sight.
Camera cameraAround(const Curve& curve) {
    Box box;
    for (const double t : curve.stations(8))
        box.add(curve.at(t));
    const double size = std::max(largestComponent(box.size()), smallestReach(box.centre()));
    return {Rect::around({0, 0}, Vec2(infinity)), {0, 0}, box.centre(), Vec(2048 / size)};
}

} // namespace

double Strokes::measure(const Coefficients& own, const Camera& camera, const PieceBlock& block,
                        std::span<const Span> spans, Path path) {
    constexpr std::size_t count = 192;
    constexpr double uncut = 1e30; // a tolerance at which a patch is one run
    std::vector<Stretch> places;
    for (std::size_t k = 0; k < count; ++k) {
        const double along = (double(k) + 0.5) * double(spans.size()) / count;
        Stretch place = own.stretches[std::size_t(along)];
        place.u0 = place.u1 =
            float(blend(spans[std::size_t(along)].u0, spans[std::size_t(along)].u1, along - std::floor(along)));
        places.push_back(place);
    }
    double worst = 0;
    for (const Probe& probe : shaders_.readBack(Upload(own, places), {path, camera, uncut})) {
        // The comparison is with the u that was meant, so that rounding it to float counts as well.
        const double along = (probe.stretch + 0.5) * double(spans.size()) / count;
        const Span& span = spans[std::size_t(along)];
        const double t = own.timeAt(block, span, blend(span.u0, span.u1, along - std::floor(along)));
        const Vec exact = camera.eye(block[span.piece].at(t));
        const double error = norm(Vec(probe.eye) - exact) / std::max(camera.depth(exact), Camera::nearDepth);
        worst = std::isfinite(error) ? std::max(worst, error) : infinity;
    }
    return worst;
}

std::vector<double> Strokes::formErrors(CurveStroke stroke, std::span<const Form* const> forms, Path path) {
    const PieceBlock& block = *stroke.curve.blocks().front();
    const std::vector<Span>& spans = tracingOf(stroke, stroke.curve.blocks().front()).spans;
    std::vector<double> errors;
    for (std::size_t i = 0; i < forms.size() && !spans.empty(); ++i) {
        stroke.form = forms[i];
        const Coefficients own = ownCoefficients(stroke, block, spans);
        // No path draws so long a scheme, and llvmpipe takes ten times as long to compile it for tessellation.
        const bool isLong = own.form->triangular && own.mostPoints > mostOwnPoints;
        errors.push_back(measure(own, stroke.camera, block, spans, isLong ? Path::Vertex : path));
    }
    return errors;
}

std::vector<CurvePoint> Strokes::sample(const Fit& fit, std::span<const double> times, Path path, bool raw,
                                        bool between) {
    constexpr std::size_t atOnce = 1024;
    const CurveStroke stroke{fit.curve, cameraAround(fit.curve), {}, fit.rule().form, fit.knots, raw};
    std::vector<CurvePoint> points;
    for (std::size_t next = 0; next < times.size();) {
        const std::size_t blockIndex = fit.curve.pieceIndexAt(times[next]) / PieceBlock::capacity;
        const PieceBlock& block = *fit.curve.blocks()[blockIndex];
        const std::vector<Span> spans = visibleSpans(block, stroke.camera, 0);
        StrokeReport report{};
        const Coefficients coefficients = choose(stroke, block, spans, path, report);
        const auto inBlock = [&](std::size_t k) {
            return k < times.size() && fit.curve.pieceIndexAt(times[k]) / PieceBlock::capacity == blockIndex;
        };

        for (std::size_t span = 0; inBlock(next);) {
            std::vector<Stretch> stretches;
            std::vector<std::size_t> owners;
            for (; stretches.size() < atOnce && inBlock(next); ++next) {
                const auto timeAt = [&](double u) { return coefficients.timeAt(block, spans[span], u); };
                while (span + 1 < spans.size() && times[next] >= timeAt(coefficients.own ? spans[span].u1 : 1))
                    ++span;
                const auto uAt = [&](double t) {
                    return timeAt(1) > timeAt(0) ? float((t - timeAt(0)) / (timeAt(1) - timeAt(0))) : 0;
                };
                Stretch stretch = coefficients.stretches[span];
                const float start = uAt(times[next]);
                stretch.u1 = between && next + 1 < times.size()
                                 ? std::clamp(uAt(times[next + 1]), start, std::max(start, stretch.u1))
                                 : start;
                stretch.u0 = start;
                stretches.push_back(stretch);
                owners.push_back(span);
            }
            for (const Probe& probe : shaders_.readBack(Upload(coefficients, stretches),
                                                        {path, stroke.camera, segmentTolerance(coefficients)})) {
                const auto index = std::size_t(probe.stretch);
                if (probe.u < stretches[index].u1 || probe.u == stretches[index].u0)
                    points.push_back({coefficients.timeAt(block, spans[owners[index]], probe.u),
                                      stroke.camera.centre + Vec(probe.eye) / stroke.camera.scale});
            }
        }
    }
    return points;
}

} // namespace batten
