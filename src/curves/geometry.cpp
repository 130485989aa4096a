#include "curves/geometry.h"

namespace batten {
namespace {

constexpr double tolerance = 1e-8;

double extentOf(const Piece& piece) {
    const double middle = (piece.t0 + piece.t1) / 2;
    return std::max({norm(piece.end() - piece.start()), norm(piece.at(piece.t0, 1, middle - piece.t0)),
                     norm(piece.at(piece.t1, 1, piece.t1 - middle))});
}

/// A derivative with respect to the piece's own u that is smaller than this may be only rounding.
double noiseIn(const Piece& piece) {
    return 8 * epsilon * piece.degree() * piece.degree() * (largestComponent(piece.start()) + extentOf(piece));
}

/// One end of a piece, with its first two derivatives with respect to u.
struct End {
    Piece piece;
    double t, step = piece.t1 - piece.t0, noise = noiseIn(piece), extent = extentOf(piece);
    std::array<Vec, 2> derivatives{piece.at(t, 1, step), piece.at(t, 2, step)};

    double speed() const { return norm(derivatives[0]); }
    bool isRegular() const { return speed() > noise; }

    /// Where the curve stops for an instant, the first derivative that does not vanish gives its heading.
    Vec heading() const {
        for (int order = 1; order <= std::min(piece.degree(), 3); ++order)
            if (const Vec derivative = piece.at(t, order, step); norm(derivative) > noise)
                return unit(derivative) * (t == piece.t1 && order == 2 ? -1.0 : 1.0);
        return Vec(0);
    }
};

int parametricOrder(const End& a, const End& b) {
    const double step = std::min(a.step, b.step);
    for (int k = 0; k < 2; ++k) {
        const double toA = std::pow(step / a.step, k + 1), toB = std::pow(step / b.step, k + 1);
        const Vec fromA = toA * a.derivatives[std::size_t(k)], fromB = toB * b.derivatives[std::size_t(k)];
        if (norm(fromA - fromB) > toA * (tolerance * a.extent + a.noise) + toB * (tolerance * b.extent + b.noise))
            return k;
    }
    return 2;
}

int geometricOrder(const End& a, const End& b) {
    const auto doubt = [](const End& end) {
        return tolerance + end.noise / (end.isRegular() ? end.speed() : std::max(end.extent, 1e-300));
    };
    if (norm(a.heading()) == 0 || norm(a.heading() - b.heading()) > doubt(a) + doubt(b))
        return 0;
    if (!a.isRegular() || !b.isRegular())
        return 1;
    const auto slack = [&](const End& end) {
        return 4 * doubt(end) * (end.extent + norm(end.derivatives[1])) / end.speed() / end.speed();
    };
    return norm(curvatureAt(a.piece, a.t) - curvatureAt(b.piece, b.t)) <= slack(a) + slack(b) ? 2 : 1;
}

/// 1 for a left turn, −1 for a right one, and 0 where the curve is straight.
double turnAt(const Curve& curve, double t) {
    const Piece piece = curve.piece(curve.pieceIndexAt(t));
    const double step = piece.t1 - piece.t0,
                 sideways = glm::cross(unit(piece.at(t, 1, step)), piece.at(t, 2, step)).z;
    return std::abs(sideways) > 8 * noiseIn(piece) ? glm::sign(sideways) : 0;
}

} // namespace

std::size_t joinCount(const Curve& curve) {
    return curve.pieceCount() - (curve.closed() ? 0 : 1);
}

Join joinAfter(const Curve& curve, std::size_t piece) {
    const Piece before = curve.piece(piece), after = curve.piece((piece + 1) % curve.pieceCount());
    const End arriving{before, before.t1}, leaving{after, after.t0};
    return {before.t1, parametricOrder(arriving, leaving), geometricOrder(arriving, leaving)};
}

Vec curvatureAt(const Piece& piece, double t) {
    const double step = piece.t1 - piece.t0;
    const Vec velocity = piece.at(t, 1, step), acceleration = piece.at(t, 2, step), heading = unit(velocity);
    const double speed = norm(velocity);
    return speed > 0 ? (acceleration - glm::dot(acceleration, heading) * heading) / speed / speed : Vec(0);
}

std::vector<double> inflections(const Curve& curve, IndexRange pieces) {
    std::vector<double> found;
    double lastT = 0, lastTurn = 0;
    for (std::size_t i = pieces.first; i < pieces.last; ++i) {
        const Piece piece = curve.piece(i);
        if (i > pieces.first && joinAfter(curve, i - 1).geometric == 0)
            lastTurn = 0; // a corner is no inflection
        const int steps = 8 * std::max(piece.degree(), 1);
        for (int k = 0; k <= steps; ++k) {
            const double t = blend(piece.t0, piece.t1, std::clamp(double(k) / steps, 1e-6, 1 - 1e-6)),
                         turn = turnAt(curve, t);
            if (turn * lastTurn < 0) {
                double low = lastT, high = t;
                for (int halving = 0; halving < 40; ++halving)
                    (turnAt(curve, (low + high) / 2) == lastTurn ? low : high) = (low + high) / 2;
                found.push_back(high);
            }
            if (turn != 0) {
                lastT = t;
                lastTurn = turn;
            }
        }
    }
    return found;
}

} // namespace batten
