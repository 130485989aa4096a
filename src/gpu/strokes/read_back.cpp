// What is read back of a curve: how far its form strays in float32, and samples of it.

#include "gpu/strokes/runs.h"
#include "gpu/strokes/strokes.h"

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

FormErrors Strokes::formErrors(CurveStroke stroke, std::span<const Form* const> forms, Path path) {
    const PieceBlock& block = *stroke.curve.blocks().front();
    const std::vector<Span>& spans = tracingOf(stroke, stroke.curve.blocks().front()).spans;
    FormErrors errors;
    for (std::size_t i = 0; i < forms.size() && !spans.empty(); ++i) {
        stroke.form = forms[i];
        const Coefficients own = ownCoefficients(stroke, block, spans);
        // No path draws so long a scheme, and llvmpipe takes ten times as long to compile it for tessellation.
        const Path taken = own.form->triangular && own.mostPoints > mostOwnPoints ? Path::Vertex : path;
        if (!shaders_.avoids(own.form, taken))
            errors[own.form] = meter_.read(shaders_, own, stroke, block, spans, taken, moving_).error;
    }
    return errors;
}

std::vector<CurvePoint> Strokes::sample(const Fit& fit, std::span<const double> times, Path path, bool raw,
                                        bool between) {
    assert(std::is_sorted(times.begin(), times.end()));
    constexpr std::size_t atOnce = 1024;
    const CurveStroke stroke{fit.curve, cameraAround(fit.curve), {}, fit.rule().form, fit.nodes, raw};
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
