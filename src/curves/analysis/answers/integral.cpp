#include "curves/analysis/answers/integral.h"

#include "curves/analysis/answers/arcs.h"

#include <numbers>

namespace batten {
namespace {

/// This gives Gauss's n points on [0, 1] as x, with their weights as y. They integrate degree 2n − 1 exactly.
std::vector<Vec2> gaussPoints(int n) {
    std::vector<Vec2> points;
    for (int i = 0; i < n; ++i) {
        double x = std::cos(std::numbers::pi * (i + 0.75) / (n + 0.5)), slope = 1;
        for (int round = 0; round < 6; ++round) { // Newton's method on Legendre's polynomial
            double value = x, lower = 1;
            for (int k = 2; k <= n; ++k)
                lower = std::exchange(value, ((2 * k - 1) * x * value - (k - 1) * lower) / k);
            slope = n * (x * value - lower) / (x * x - 1);
            x -= value / slope;
        }
        points.emplace_back((1 - x) / 2, 1 / ((1 - x * x) * slope * slope));
    }
    return points;
}

/// The integral is x, and its size y.
Vec2 gaussSum(const Track& track, std::span<const Vec2> points, double from, double to) {
    Vec2 sum(0);
    for (const Vec2& point : points) {
        const Track::Motion here = track.at(from + point.x * (to - from));
        const double term = point.y * (to - from) * (track.start().y + here.offset.y) * here.velocity.x;
        sum += Vec2(term, std::abs(term));
    }
    return sum;
}

/// No rule is exact on a rational piece, so it is halved until that changes nothing.
Vec2 settledSum(const Track& track, std::span<const Vec2> points, double from, double to, const Vec2& whole,
                int depth) {
    const double middle = (from + to) / 2;
    const Vec2 before = gaussSum(track, points, from, middle), after = gaussSum(track, points, middle, to);
    if (depth == 0 || !(std::abs(before.x + after.x - whole.x) > 1e-13 * whole.y))
        return before + after;
    return settledSum(track, points, from, middle, before, depth - 1) +
           settledSum(track, points, middle, to, after, depth - 1);
}

} // namespace

Integral integralOf(const Curve& curve, double from, double to) {
    const std::vector<Vec2> points = gaussPoints(std::max(curve.highestDegree(), curve.isRational() ? 8 : 1));
    const double low = std::min(from, to), high = std::max(from, to);
    Vec2 sum(0);
    for (std::size_t i = curve.pieceIndexAt(low), last = curve.pieceIndexAt(high); i <= last; ++i) {
        const Track track(curve.piece(i));
        const Piece& piece = track.piece();
        const auto fraction = [&](double t) {
            return std::clamp(piece.fractionAt(std::clamp(t, low, high)), 0.0, 1.0);
        };
        if (!piece.isRational()) {
            sum += gaussSum(track, points, fraction(piece.t0), fraction(piece.t1));
            continue;
        }
        const std::vector<double> breaks = spanBreaks(piece);
        for (std::size_t k = 1; k < breaks.size(); ++k) {
            const double u0 = fraction(breaks[k - 1]), u1 = fraction(breaks[k]);
            sum += settledSum(track, points, u0, u1, gaussSum(track, points, u0, u1), 6);
        }
    }
    return {from <= to ? sum.x : -sum.x, sum.y};
}

} // namespace batten
