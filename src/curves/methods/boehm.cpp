// Boehm's knot insertion. A new knot t in span k makes column 1 of de Boor's tableau part of the polygon:
//
//     d′ᵢ = (1 − α) dᵢ₋₁ + α dᵢ,   α = (t − uᵢ) / (uᵢ₊ₚ − uᵢ),   i = k − p + 1 … k
//
// These p points take the place of p − 1. Knots go in from left to right, so that each costs only those p blends.

#include "curves/methods/boehm.h"

#include "curves/support/error.h"

namespace batten {
namespace {

/// A Refinement is the new spline as far as it is known. What lies to the right of it is still the old one's.
class Refinement {
public:
    Refinement(const BSpline& old, long first) : old_(old), next_(first) {}

    void takeUpTo(long k) {
        for (; next_ <= k; ++next_) {
            points.push_back(old_.control(next_));
            knots_.push_back(old_.knots[next_]);
        }
    }

    /// Inserts the knot t, which lies in the old span k.
    void insert(double t, long k) {
        takeUpTo(k);
        const std::size_t last = points.size() - 1;
        points.push_back(points.back());
        for (long back = 0; back < old_.degree(); ++back) {
            const std::size_t i = last - std::size_t(back);
            const double width = old_.knots[k + old_.degree() - back] - knots_[i];
            // In an earlier period of a closed spline, rounding may have closed a tiny span.
            points[i] = blend(points[i - 1], points[i], width > 0 ? (t - knots_[i]) / width : 0);
        }
        knots_.push_back(t);
    }

    std::vector<Weighted> points;

private:
    const BSpline& old_;
    long next_;
    std::vector<double> knots_;
};

KnotVector merged(const KnotVector& knots, std::span<const double> times) {
    const std::vector<double> old = knots.freeValues();
    std::vector<double> values(old.size() + times.size());
    std::merge(old.begin(), old.end(), times.begin(), times.end(), values.begin());
    return KnotVector::ofFreeValues(values, knots.degree(), knots.closed());
}

} // namespace

BSpline withKnots(const BSpline& spline, std::vector<double> times) {
    const KnotVector& knots = spline.knots;
    for (double& t : times) {
        if (!(t >= knots.start() && t <= knots.end()))
            fail("A knot cannot be inserted at {}: t runs from {} to {}.", t, knots.start(), knots.end());
        t = knots.closed() && t == knots.end() ? knots.start() : t;
    }
    std::sort(times.begin(), times.end());
    BSpline made{merged(knots, times), {}, {}};

    // The first points of a closed spline depend on the knots before its range, which are those of earlier periods.
    const long count = long(knots.pointCount()), earlier = knots.closed() ? knots.degree() / count + 2 : 0;
    Refinement refinement(spline, -earlier * count);
    for (long period = -earlier; period <= 0; ++period) {
        for (const double t : times) {
            const long k = knots.spanAt(t), copy = k + period * count;
            refinement.insert(period == 0 ? t : knots[copy] + (t - knots[k]), copy);
        }
    }
    refinement.takeUpTo(knots.endIndex() - 1);

    const std::size_t total = made.knots.pointCount(), first = std::size_t(earlier) * total;
    for (const auto& [point, weight] : std::span(refinement.points).subspan(first, total)) {
        made.points.append(point);
        if (!spline.weights.empty())
            made.weights.append(weight);
    }
    return made;
}

BSpline refined(const BSpline& spline) {
    const KnotVector& knots = spline.knots;
    std::vector<double> middles;
    for (std::size_t piece = 0; piece < knots.pieceCount(); ++piece) {
        const double low = knots[knots.spanOf(piece)], high = knots[knots.spanOf(piece) + 1];
        if (const double middle = (low + high) / 2; middle > low && middle < high)
            middles.push_back(middle);
    }
    return withKnots(spline, std::move(middles));
}

} // namespace batten
