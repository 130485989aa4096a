#include "gpu/strokes.h"

#include "curves/methods/de_casteljau.h"
#include "gpu/backlog.h"
#include "gpu/runs.h"

namespace batten {
namespace {

/// Joins neighbouring spans that together fit within the tolerance into one straight span.
std::vector<Span> withSpecksMerged(std::span<const Span> spans, const Camera& camera) {
    constexpr double speck = 0.15; // a box this wide has a diagonal under the segments' tolerance
    std::vector<Span> merged;
    merged.reserve(spans.size());
    Rect group{Vec2(-infinity), Vec2(infinity)};
    for (const Span& span : spans) {
        Rect own{Vec2(infinity), Vec2(-infinity)};
        for (const Vec& point : span.cubic)
            own = {glm::min(own.low, camera.pixel(point)), glm::max(own.high, camera.pixel(point))};
        group = {glm::min(group.low, own.low), glm::max(group.high, own.high)};
        if (span.continues && std::max(group.width(), group.height()) <= speck) {
            const Vec start = merged.back().cubic[0], end = span.cubic[3];
            merged.back().cubic = {start, blend(start, end, 1.0 / 3), blend(start, end, 2.0 / 3), end};
        } else {
            merged.push_back(span);
            group = own;
        }
    }
    return merged;
}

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

Coefficients Strokes::choose(const CurveStroke& stroke, const PieceBlock& block, std::span<const Span> spans,
                             Path path, StrokeReport& report) {

    const bool affordable = block.highestDegree() < mostOwnPoints || !stroke.form->triangular;
    if (stroke.raw || (!isCubic(stroke.form) && affordable && stroke.curve.pieceCount() <= mostMeasuredPieces)) {
        Coefficients own = ownCoefficients(stroke, block, spans);
        report.formError = measure(own, stroke.camera, block, spans, path);
        own.error = std::min(1.5 * *report.formError, formTolerance); // it was measured at some places only
        if (stroke.raw || report.formError <= formTolerance)
            return own;
    }
    // A cubic's Bézier points are its Bernstein form, whichever function evaluates them.
    const bool sameForm = stroke.form == &casteljauForm && !report.formError && block.highestDegree() <= 3;
    report.reexpressed = !isCubic(stroke.form) && !sameForm;
    report.tooManyPieces = affordable && !report.formError;
    return cubicCoefficients(stroke.form, spans);
}

const std::vector<Span>& Strokes::spansOf(const CurveStroke& stroke,
                                          const std::shared_ptr<const PieceBlock>& block) {
    // Usual widths share one margin, so that what is measured on the spans does not depend on which came first.
    const double margin = std::max(stroke.stroke.width / 2 + 1, 16.0);
    if (traced_.block.lock() != block || traced_.camera != stroke.camera || traced_.margin < margin)
        traced_ = {block, stroke.camera, margin, visibleSpans(*block, stroke.camera, margin)};
    return traced_.spans;
}

std::span<const Span> Strokes::spansToDraw(const CurveStroke& stroke,
                                           const std::shared_ptr<const PieceBlock>& block,
                                           std::vector<Span>& remade) {
    std::span<const Span> spans = spansOf(stroke, block);
    if (stroke.curve.blocks().size() > 1 && !stroke.raw) // so many pieces are never drawn in a form of their own
        spans = remade = withSpecksMerged(spans, stroke.camera);
    if (stroke.stroke.dash.x > 0)
        spans = remade = dashed(spans, stroke.camera, stroke.stroke.dash);
    if (stroke.occluder)
        spans = remade = stroke.partsDrawn(spans);
    return spans;
}

Strokes::Batch& Strokes::batchFor(const CurveStroke& stroke, const std::shared_ptr<const PieceBlock>& block,
                                  Path path) {
    const Key key{stroke.camera,      stroke.form,     path,         stroke.raw, stroke.stroke.width,
                  stroke.stroke.dash, stroke.occluder, stroke.behind};
    for (auto [entry, end] = batches_.equal_range(block.get()); entry != end; ++entry) {
        if (entry->second.key == key && !entry->second.block.expired()) {
            entry->second.used = true;
            return entry->second;
        }
    }
    Batch batch{block, key};
    batch.report.form = stroke.form;
    std::vector<Span> remade;
    const std::span<const Span> spans = spansToDraw(stroke, block, remade);
    if (!spans.empty()) {
        Coefficients coefficients = choose(stroke, *block, spans, path, batch.report);
        batch.tolerance = segmentTolerance(coefficients);
        const std::vector<Stretch> stretches = stretchesFor(path, coefficients, spans, stroke);
        batch.upload.emplace(std::move(coefficients), stretches);
    }
    return batches_.emplace(block.get(), std::move(batch))->second;
}

StrokeReport Strokes::prepare(const CurveStroke& stroke, Path path) {
    // Blocks that no curve holds any more go first, so that old and new textures are not in memory together.
    // That matters for a large curve only, and for each of many small ones would take quadratic time.
    if (stroke.curve.blocks().size() > 1 && !batches_.contains(stroke.curve.blocks().back().get()))
        std::erase_if(batches_, [](const auto& entry) { return entry.second.block.expired(); });
    StrokeReport whole{stroke.form};
    for (const auto& block : stroke.curve.blocks()) {
        const StrokeReport& part = batchFor(stroke, block, path).report;
        whole.reexpressed = whole.reexpressed || part.reexpressed;
        whole.tooManyPieces = whole.tooManyPieces || part.tooManyPieces;
        whole.formError = std::max(whole.formError, part.formError);
    }
    return whole;
}

void Strokes::draw(const CurveStroke& stroke, Path path, const Target& target) {
    Backlog backlog;
    for (const bool verticesOnly : {false, true}) {
        for (const auto& block : stroke.curve.blocks()) {
            const Batch& batch = batchFor(stroke, block, path);
            if (!batch.upload)
                continue;
            const Stroke look = verticesOnly ? Stroke{*stroke.vertices, 1.5 * stroke.stroke.width} : stroke.stroke;
            shaders_.draw(*batch.upload, {path, stroke.camera, batch.tolerance, stroke.raw, verticesOnly}, look,
                          target);
            backlog.add(batch.upload->stretchCount);
        }
        if (!stroke.vertices)
            return;
    }
}

void Strokes::forgetUnused() {
    std::erase_if(batches_, [](const auto& entry) { return !entry.second.used; });
    for (auto& entry : batches_)
        entry.second.used = false;
}

std::vector<double> Strokes::formErrors(CurveStroke stroke, std::span<const Form* const> forms, Path path) {
    const PieceBlock& block = *stroke.curve.blocks().front();
    const std::vector<Span>& spans = spansOf(stroke, stroke.curve.blocks().front());
    std::vector<double> errors;
    for (std::size_t i = 0; i < forms.size() && !spans.empty(); ++i) {
        stroke.form = forms[i];
        errors.push_back(measure(ownCoefficients(stroke, block, spans), stroke.camera, block, spans, path));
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
            std::vector<Probe> probes = shaders_.readBack(Upload(coefficients, stretches),
                                                          {path, stroke.camera, segmentTolerance(coefficients)});
            const auto order = [](const Probe& probe) { return std::pair(probe.stretch, probe.u); };
            std::sort(probes.begin(), probes.end(),
                      [&](const Probe& a, const Probe& b) { return order(a) < order(b); });
            for (std::size_t i = 0; i < probes.size(); ++i) {
                const auto index = std::size_t(probes[i].stretch);
                const bool repeats = i > 0 && order(probes[i]) == order(probes[i - 1]);
                if (!repeats && (probes[i].u < stretches[index].u1 || probes[i].u == stretches[index].u0))
                    points.push_back({coefficients.timeAt(block, spans[owners[index]], probes[i].u),
                                      stroke.camera.centre + Vec(probes[i].eye) / stroke.camera.scale});
            }
        }
    }
    return points;
}

} // namespace batten
