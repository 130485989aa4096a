#include "curves/analysis/arc_length.h"

#include "curves/geometry/roots.h"

namespace batten {
namespace {

/// Seven-point Gauss-Lobatto. Unlike Gauss-Legendre it looks at the ends, so a cusp just inside one is noticed.
double lobatto(const Piece& piece, double u0, double u1) {
    constexpr std::array nodes{0.4688487934707142, 0.8302238962785670, 1.0};
    constexpr std::array weights{0.4317453812098626, 0.2768260473615659, 2.0 / 42};
    const double middle = (u0 + u1) / 2, half = (u1 - u0) / 2;
    double sum = 256.0 / 525 * norm(piece.velocityAt(middle));
    for (std::size_t k = 0; k < nodes.size(); ++k)
        sum += weights[k] * (norm(piece.velocityAt(middle - half * nodes[k])) +
                             norm(piece.velocityAt(middle + half * nodes[k])));
    return half * sum;
}

/// A cusp takes some fifty halvings. `halvingsLeft` stops the search where the speed is only rounding noise.
double refined(const Piece& piece, double u0, double u1, double whole, double tolerance, int& halvingsLeft) {
    const double middle = (u0 + u1) / 2, left = lobatto(piece, u0, middle), right = lobatto(piece, middle, u1);
    if (!(std::abs(left + right - whole) > tolerance) || --halvingsLeft < 0)
        return left + right;
    const double first = refined(piece, u0, middle, left, tolerance, halvingsLeft);
    return first + refined(piece, middle, u1, right, tolerance, halvingsLeft);
}

double lengthOf(const Piece& piece, double u0, double u1) {
    // The speed's own rounding, which no halving would get below.
    double noise = 0;
    for (int j = 1; j <= piece.degree() && !piece.polynomial; ++j)
        noise = std::max(noise, 8 * epsilon * piece.degree() * largestComponent(piece.offset(j)));
    const double rough = lobatto(piece, u0, u1);
    int halvingsLeft = 300;
    return refined(piece, u0, u1, rough, 1e-12 * rough + (u1 - u0) * noise, halvingsLeft);
}

/// Cuts a piece where its speed is least or greatest. A reversal can be so short that no sample falls in it.
std::vector<double> smoothSpans(const Piece& piece) {
    std::vector<double> breaks = spanBreaks(piece);
    for (const double u : signChanges(piece, [](const Vec&v, const Vec&a) { return glm::dot(v, a); }))
        breaks.push_back(std::min(piece.t0 + u * (piece.t1 - piece.t0), piece.t1));
    std::sort(breaks.begin(), breaks.end());
    return breaks;
}

} // namespace

ArcLength::ArcLength(Curve curve) : curve_(std::move(curve)), marks_{{curve_.start(), 0}} {
    DoubleDouble length;
    for (std::size_t i = 0; i < curve_.pieceCount(); ++i) {
        const Piece piece = curve_.piece(i);
        for (const double t : smoothSpans(piece)) {
            if (t == marks_.back().t)
                continue;
            length = length + lengthOf(piece, piece.fractionAt(marks_.back().t), piece.fractionAt(t));
            marks_.push_back({t, length.high});
        }
    }
}

double ArcLength::lengthAt(double t) const {
    const auto isLater = [](double value, const Mark& mark) { return value < mark.t; };
    const Mark& before = std::upper_bound(marks_.begin() + 1, marks_.end(), t, isLater)[-1];
    const Piece piece = curve_.piece(curve_.pieceIndexAt(t));
    return t <= before.t ? before.length
                         : before.length + lengthOf(piece, piece.fractionAt(before.t), piece.fractionAt(t));
}

double ArcLength::timeAt(double length) const {
    if (length <= 0 || length >= total())
        return length <= 0 ? curve_.start() : curve_.end();
    const auto after = std::upper_bound(marks_.begin(), marks_.end(), length,
                                        [](double value, const Mark& mark) { return value < mark.length; });
    const Mark& before = after[-1];
    const Piece piece = curve_.piece(curve_.pieceIndexAt(before.t));
    // Newton's method, kept within a bracket for where the curve slows to a stop.
    double low = piece.fractionAt(before.t), high = piece.fractionAt(after->t), u = low,
           excess = before.length - length;
    for (int round = 0; round < 64 && std::abs(excess) > 1e-13 * (after->length - before.length); ++round) {
        (excess < 0 ? low : high) = u;
        const double newton = u - excess / norm(piece.velocityAt(u)),
                     next = newton > low && newton < high ? newton : (low + high) / 2;
        excess += next > u ? lengthOf(piece, u, next) : -lengthOf(piece, next, u);
        u = next;
    }
    return piece.t0 + u * (piece.t1 - piece.t0);
}

} // namespace batten
