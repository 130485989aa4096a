#include "gpu/strokes/strokes.h"

#include "curves/methods/de_casteljau.h"
#include "gpu/backlog.h"
#include "gpu/strokes/runs.h"

namespace batten {
namespace {

/// How far outside the viewport a stroke may reach in from.
double reachOf(const CurveStroke& stroke) {
    return (stroke.vertices ? 0.75 : 0.5) * stroke.stroke.width + 1;
}

/// Usual widths share one margin, so that what is measured on the spans does not depend on which came first.
double marginOf(const CurveStroke& stroke) {
    return std::max(reachOf(stroke), 16.0);
}

bool isForOneView(const CurveStroke& stroke) {
    return stroke.raw || stroke.sentAfresh || stroke.occluder ||
           (stroke.stroke.dash.x > 0 && stroke.camera.perspective > 0);
}

/// Blocks with the same pieces have the same hash.
std::size_t hashOf(const PieceBlock& block) {
    std::size_t hash = block.size();
    for (const Vec& corner : {block.bounds().low, block.bounds().high})
        hash = hash * 31 + std::hash<double>()(corner.x + 0.71 * corner.y + 0.43 * corner.z);
    return hash;
}

bool haveSamePieces(const PieceBlock& a, const PieceBlock& b) {
    const auto same = [](const auto& x, const auto& y) {
        return std::equal(x.begin(), x.end(), y.begin(), y.end());
    };
    bool alike = a.breaks() == b.breaks();
    for (std::size_t i = 0; alike && i < a.size(); ++i)
        alike = !a[i].polynomial && !b[i].polynomial && a.isGap(i) == b.isGap(i) &&
                same(a[i].stored, b[i].stored) && same(a[i].weights, b[i].weights);
    return alike;
}

/// Whether cuts that were made without perspective are seen with it.
bool bendsInSpace(const CutView& cutView, const CurveStroke& stroke) {
    return stroke.camera.perspective > 0 && cutView.camera.perspective == 0;
}

/// How much larger an error in the cut view's pixels is in the stroke's.
double enlargement(const CutView& cutView, const CurveStroke& stroke) {
    return bendsInSpace(cutView, stroke) ? cutView.gainIn(stroke.camera, reachOf(stroke))
                                         : stroke.camera.scale.x / cutView.camera.scale.x;
}

} // namespace

Coefficients Strokes::choose(const CurveStroke& stroke, const PieceBlock& block, std::span<const Span> spans,
                             Path path, StrokeReport& report) {
    const bool affordable = block.highestDegree() < mostOwnPoints || !stroke.form->triangular;
    report.avoided = stroke.form != &cubicForm && shaders_.avoids(stroke.form, path);
    if (stroke.raw || (!isCubic(stroke.form) && affordable && !report.avoided &&
                       stroke.curve.pieceCount() <= mostMeasuredPieces)) {
        Coefficients own = ownCoefficients(stroke, block, spans);
        const auto [error, carried] = meter_.read(shaders_, own, stroke, block, spans, path, moving_);
        report.formError = error;
        report.carried = carried;
        const double most = (carried ? RoundingMeter::carriedMargin : 1) * error;
        own.error = std::min(1.5 * most, formTolerance); // it was measured at some places only
        if (stroke.raw || most <= formTolerance)
            return own;
    }
    // A cubic's Bézier points are its Bernstein form, whichever function evaluates them.
    const bool sameForm = stroke.form == &casteljauForm && !report.formError && block.highestDegree() <= 3;
    report.reexpressed = report.avoided || (!isCubic(stroke.form) && !sameForm);
    report.tooManyPieces = affordable && !report.formError;
    return cubicCoefficients(report.avoided ? &cubicForm : stroke.form, spans);
}

const Tracing& Strokes::tracingOf(const CurveStroke& stroke, const Block& block) {
    if (traced_.block.lock() != block || traced_.camera != stroke.camera || traced_.margin < marginOf(stroke))
        traced_ = {block, stroke.camera, marginOf(stroke), traced(*block, stroke.camera, marginOf(stroke))};
    return traced_.tracing;
}

std::span<const Span> Strokes::spansToDraw(const CurveStroke& stroke, const Block& block,
                                           std::vector<Span>& remade) {
    const Tracing& tracing = tracingOf(stroke, block);
    std::span<const Span> spans = tracing.spans;
    if (stroke.curve.blocks().size() > 1 && !stroke.raw) // so many pieces are never drawn in a form of their own
        spans = remade = withSpecksMerged(spans, stroke.camera);
    if (stroke.stroke.dash.x > 0)
        spans = remade = dashed(spans, stroke.camera, stroke.stroke.dash);
    if (stroke.occluder)
        spans = remade = stroke.partsDrawn(spans);
    if (tracing.hasDeepSpans)
        spans = remade = flattened(spans);
    return spans;
}

Strokes::Cut Strokes::cutIn(const CutView& cutView, CurveStroke stroke, const Block& block, Path path) {
    stroke.camera = cutView.camera;
    Cut cut{cutView, {stroke.form}};
    const Tracing& tracing = tracingOf(stroke, block);
    cut.cutView.isWhole = tracing.isWhole;
    cut.cutView.isFlattened = tracing.hasDeepSpans;
    std::vector<Span> remade;
    const std::span<const Span> spans = spansToDraw(stroke, block, remade);
    if (!spans.empty()) {
        Coefficients coefficients = choose(stroke, *block, spans, path, cut.report);
        cut.tolerance = segmentTolerance(coefficients);
        const std::vector<Stretch> stretches = stretchesFor(path, coefficients, spans, stroke);
        cut.upload.emplace(std::move(coefficients), stretches);
    }
    return cut;
}

Strokes::Cut Strokes::cutForView(const CurveStroke& stroke, const Block& block, Path path) {
    const Camera& view = stroke.camera;
    return cutIn(CutView::at(view, Extent::of(block->bounds(), view.centre), marginOf(stroke)), stroke, block,
                 path);
}

std::optional<Strokes::Cut> Strokes::lastingCut(const CurveStroke& stroke, const Block& block, Path path) {
    const Camera& view = stroke.camera;
    const std::optional<CutView> cutView =
        CutView::lasting(view, Extent::of(*block, view), stroke.stroke.dash.x > 0 ? 1 : CutView::headroom);
    if (!cutView)
        return std::nullopt;
    Cut lasting = cutIn(*cutView, stroke, block, path);
    if (!lasting.cutView.serves(view, reachOf(stroke)))
        return std::nullopt;
    if (lasting.report.reexpressed && lasting.report.formError) {
        // A form gives way only for what can be seen of it.
        const StrokeReport seen = cutForView(stroke, block, path).report;
        if (!seen.reexpressed)
            return std::nullopt;
        lasting.report.formError = seen.formError.value() / enlargement(*cutView, stroke);
    }
    return lasting;
}

const Strokes::Cut* Strokes::cutOf(const CurveStroke& stroke, const Block& block, Path path) {
    const Camera& view = stroke.camera;
    const Key key{stroke.form,     path,         stroke.raw, stroke.sentAfresh, reachOf(stroke), stroke.stroke.dash,
                  stroke.occluder, stroke.behind};
    // Some small curves, such as a shadow, are made anew for each frame. They are known by their pieces.
    const bool isSmall = stroke.curve.blocks().size() == 1, byPieces = isSmall && isCubic(stroke.form);
    const Rect cover = view.cover(block->bounds());
    const bool inSight = cover.grown(marginOf(stroke) + 1).overlaps(view.viewport);
    std::optional<ZoomRecord> before;
    for (auto [entry, end] = batches_.equal_range(hashOf(*block)); entry != end; ++entry) {
        Batch& batch = entry->second;
        if (batch.key != key ||
            (batch.block.lock() != block && !(byPieces && batch.held && haveSamePieces(*batch.held, *block))))
            continue;
        if (batch.cut.report.carried && !moving_) // at rest, every number is this curve's own
            continue;
        before = batch.zoom;
        if (!inSight) { // it is kept while a pan could soon bring it back
            batch.used = batch.used || cover.grown(view.viewport.width()).overlaps(view.viewport);
            continue;
        }
        const Camera& own = batch.cut.cutView.camera;
        const bool keepsDashes = key.dash.x == 0 || (view.scale == own.scale && view.rotation == own.rotation &&
                                                     view.perspective == own.perspective);
        if (isForOneView(stroke) ? view == own : keepsDashes && batch.cut.cutView.serves(view, key.reach)) {
            batch.used = true;
            batch.zoom.noteView(view);
            return &batch.cut;
        }
    }
    if (!inSight)
        return nullptr;
    // A small curve is first cut for the view alone, since a drag replaces it with every frame.
    const bool toLast = !isForOneView(stroke) && (before ? before->favoursLasting(view) : !isSmall);
    std::optional<Cut> lasting = toLast ? lastingCut(stroke, block, path) : std::nullopt;
    ZoomRecord zoom = before.value_or(ZoomRecord());
    zoom.noteView(view);
    if (toLast && !lasting)
        zoom.noteRefusal(view);
    Batch batch{block, byPieces ? block : nullptr, key,
                lasting ? std::move(*lasting) : cutForView(stroke, block, path), zoom};
    return &batches_.emplace(hashOf(*block), std::move(batch))->second.cut;
}

StrokeReport Strokes::prepare(const CurveStroke& stroke, Path path) {
    // Blocks that no curve holds any more go first, so that old and new textures are not in memory together.
    // That matters for a large curve only, and for each of many small ones would take quadratic time.
    if (stroke.curve.blocks().size() > 1)
        std::erase_if(batches_, [](const auto& entry) { return entry.second.block.expired(); });
    StrokeReport whole{stroke.form};
    for (const Block& block : stroke.curve.blocks()) {
        const Cut* cut = cutOf(stroke, block, path);
        if (!cut)
            continue;
        whole.reexpressed = whole.reexpressed || cut->report.reexpressed;
        whole.tooManyPieces = whole.tooManyPieces || cut->report.tooManyPieces;
        whole.carried = whole.carried || cut->report.carried;
        whole.avoided = whole.avoided || cut->report.avoided;
        if (const std::optional<double> error = cut->report.formError)
            whole.formError = std::max(whole.formError.value_or(0), *error * enlargement(cut->cutView, stroke));
    }
    return whole;
}

void Strokes::draw(const CurveStroke& stroke, Path path, const Target& target) {
    Backlog backlog;
    using Use = StrokeVariant::Use;
    const auto drawBlocks = [&](Use use, const Stroke& look) {
        for (const Block& block : stroke.curve.blocks()) {
            const Cut* cut = cutOf(stroke, block, path);
            if (!cut || !cut->upload)
                continue;
            shaders_.draw(*cut->upload,
                          {path, stroke.camera, cut->tolerance, use,
                           Reframing::between(cut->cutView.camera, stroke.camera),
                           bendsInSpace(cut->cutView, stroke) ? enlargement(cut->cutView, stroke) : 0},
                          look, target);
            backlog.add(cut->upload->stretchCount);
        }
    };
    drawBlocks(stroke.raw ? Use::Raw : Use::Stroke, stroke.stroke);
    if (stroke.vertices)
        drawBlocks(Use::Vertices, {*stroke.vertices, 1.5 * stroke.stroke.width});
}

} // namespace batten
