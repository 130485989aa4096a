#include "curves/geometry/b_spline.h"

namespace batten {
namespace {

/// What differs between two splines of one degree and size.
struct Edit {
    const BSpline &before, &now;
    std::array<IndexRange, 2> moved{now.points.difference(before.points), now.weights.difference(before.weights)};
    bool sameKnots = now.knots == before.knots;

    bool reaches(IndexRange pieces) const {
        const KnotVector& knots = now.knots;
        const long p = knots.degree(), count = long(knots.pointCount());
        const long first = knots.spanOf(pieces.first), last = knots.spanOf(pieces.last - 1);
        // The last spans of a closed spline read its first points again.
        for (const IndexRange& range : moved)
            if (!range.empty() &&
                ((long(range.first) <= last && first - p < long(range.last)) || long(range.first) + count <= last))
                return true;
        for (long i = first - p; !sameKnots && i <= last + p; ++i)
            if (knots[i] != before.knots[i])
                return true;
        return before.knots.spanOf(pieces.first) != first;
    }
};

} // namespace

void SplineSpan::toBezier(double t0, double t1) {
    assert(knots.size() + 2 == 2 * points.size());
    const std::size_t p = points.size() - 1;

    // The knots before the span are traded for t₀, and then those after it for t₁.
    for (std::size_t r = 1; r <= p; ++r)
        for (std::size_t j = 0; j + r <= p; ++j)
            points[j] =
                blend(points[j], points[j + 1], (t0 - knots[j + r - 1]) / (knots[j + p] - knots[j + r - 1]));
    for (std::size_t r = 1; r <= p; ++r)
        for (std::size_t j = p; j >= r; --j)
            points[j] = blend(points[j - 1], points[j], (t1 - t0) / (knots[p + j - r] - t0));
}

void BSpline::fill(SplineSpan& span, long k) const {
    span.points.clear();
    span.knots.clear();
    for (long i = k - degree(); i <= k; ++i)
        span.points.push_back(control(i));
    for (long i = k - degree() + 1; i <= k + degree(); ++i)
        span.knots.push_back(knots[i]);
}

SplineSpan BSpline::span(long k) const {
    SplineSpan made;
    fill(made, k);
    return made;
}

Curve curveOf(BSpline spline, const Curve* previous) {
    assert(spline.points.size() == spline.knots.pointCount());
    const KnotVector& knots = spline.knots;
    std::optional<Edit> edit;
    if (const BSpline* before = previous ? previous->spline() : nullptr;
        before && before->degree() == spline.degree() && before->points.size() == spline.points.size() &&
        before->knots.closed() == knots.closed())
        edit.emplace(Edit{*before, spline});

    Curve::Blocks blocks;
    SplineSpan span;
    for (std::size_t first = 0; first < knots.pieceCount(); first += PieceBlock::capacity) {
        const std::size_t last = std::min(first + PieceBlock::capacity, knots.pieceCount());
        if (edit && last <= previous->pieceCount() && previous->blocks()[blocks.size()]->size() == last - first &&
            !edit->reaches({first, last})) {
            blocks.push_back(previous->blocks()[blocks.size()]);
            continue;
        }
        auto block = std::make_shared<PieceBlock>();
        block->reserve(last - first);
        for (std::size_t piece = first; piece < last; ++piece) {
            const long k = knots.spanOf(piece);
            spline.fill(span, k);
            span.toBezier(knots[k], knots[k + 1]);
            block->addRational(knots[k], knots[k + 1], span.points);
        }
        blocks.push_back(std::move(block));
    }
    const bool closed = knots.closed();
    return Curve(std::move(blocks), closed, std::make_shared<const BSpline>(std::move(spline)));
}

} // namespace batten
