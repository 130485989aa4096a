// Any curve of pieces is a B-spline. A Cᵏ join becomes a knot of multiplicity p − k, and the control point dᵢ is
// the blossom b[uᵢ₊₁, …, uᵢ₊ₚ] of any piece under it, since all of those agree there.

#include "curves/methods/spline_form.h"

#include "curves/analysis/shape.h"
#include "curves/geometry/bezier.h"

namespace batten {
namespace {

KnotVector knotsOfJoins(const Curve& curve, int mostSmooth) {
    const int p = curve.highestDegree();
    const auto multiplicityAfter = [&](std::size_t piece) {
        return std::size_t(p - (mostSmooth > 0 ? std::min(joinAfter(curve, piece).parametric, mostSmooth) : 0));
    };
    const std::size_t last = curve.pieceCount() - 1, atEnds = std::size_t(p) + 1;
    std::vector<double> values(curve.closed() ? multiplicityAfter(last) : atEnds, curve.start());
    for (std::size_t piece = 0; piece < last; ++piece)
        values.insert(values.end(), multiplicityAfter(piece), curve.piece(piece).t1);
    values.insert(values.end(), curve.closed() ? 1 : atEnds, curve.end());
    return KnotVector::ofFreeValues(values, p, curve.closed());
}

/// Finds control point i from the longest piece under it, whose blossom reaches least far outside it.
Weighted controlPoint(const Curve& curve, const KnotVector& knots, long i) {
    const long p = knots.degree();
    const auto lengthOf = [&](long k) { return knots[k + 1] - knots[k]; };
    long k = i;
    for (long other = i + 1; other <= i + p; ++other)
        k = lengthOf(other) > lengthOf(k) ? other : k;
    const long inRange = knots.closed() ? p + long(knots.pointAt(k - p)) : k;
    std::vector<Weighted> points = raisedTo(curve.piece(curve.pieceIndexAt(knots[inRange])), int(p));
    for (long r = 1; r <= p; ++r)
        for (std::size_t j = 0; long(j) + r <= p; ++j)
            points[j] = blend(points[j], points[j + 1], (knots[i + r] - knots[k]) / lengthOf(k));
    return points[0];
}

BSpline splineOn(const Curve& curve, const KnotVector& knots) {
    BSpline spline{knots, {}, {}};
    for (long i = 0; i < long(knots.pointCount()); ++i) {
        const Weighted control = controlPoint(curve, knots, i);
        spline.points.append(control.point);
        if (curve.isRational())
            spline.weights.append(control.weight);
    }
    return spline;
}

bool isSameCurve(const Curve& a, const Curve& b) {
    for (std::size_t i = 0; i < a.pieceCount(); ++i) {
        const Box& box = a.blocks()[i / PieceBlock::capacity]->bounds();
        const std::vector<Weighted> controls = raisedTo(a.piece(i), b.piece(i).degree());
        for (std::size_t j = 0; j < controls.size(); ++j)
            if (norm(controls[j].point - b.piece(i).control(int(j))) >
                1e-12 * norm(box.size()) + 64 * epsilon * box.magnitude())
                return false;
    }
    return true;
}

} // namespace

std::vector<Weighted> raisedTo(const Piece& piece, int degree) {
    std::vector<Weighted> controls = piece.weightedControls();
    while (int(controls.size()) <= degree)
        controls = raiseDegree(controls);
    return controls;
}

BSpline splineFormOf(const Curve& curve) {
    assert(hasSplineForm(curve));
    // A join that is smooth in the picture need not be so in homogeneous form, or to the last digit.
    if (!curve.isRational()) {
        BSpline spline = splineOn(curve, knotsOfJoins(curve, curve.highestDegree() - 1));
        if (isSameCurve(curve, curveOf(spline)))
            return spline;
    }
    return splineOn(curve, knotsOfJoins(curve, 0));
}

} // namespace batten
