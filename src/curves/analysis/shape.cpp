#include "curves/analysis/shape.h"

#include "curves/analysis/doubt.h"
#include "curves/geometry/bezier.h"
#include "curves/geometry/rational.h"
#include "curves/geometry/roots.h"

namespace batten {
namespace {

constexpr double tolerance = 1e-8;

/// Along each axis.
Vec extentOf(const Piece& piece) {
    if (piece.isRational()) { // whose speed says little of its size
        Vec extent(0);
        for (int j = 1; j <= piece.degree(); ++j)
            extent = glm::max(extent, glm::abs(piece.offset(j)));
        return extent;
    }
    const double middle = (piece.t0 + piece.t1) / 2;
    return glm::max(glm::abs(piece.end() - piece.start()),
                    glm::max(glm::abs(piece.at(piece.t0, 1, middle - piece.t0)),
                             glm::abs(piece.at(piece.t1, 1, piece.t1 - middle))));
}

/// Where the coordinates have these sizes, a smaller derivative with respect to u may be only rounding.
Vec noiseIn(const Piece& piece, const Vec& sizes) {
    return 8 * epsilon * piece.degree() * piece.degree() * sizes;
}

/// Continuity does not depend on an axis's unit, so each axis is scaled until the curve is about as large along
/// it as along any other. An extent that is small beside its coordinates is not enlarged so far that their
/// rounding would hide the rest.
Vec unitsAround(const Curve& curve, std::size_t piece) {
    const Box& box = curve.blocks()[piece / PieceBlock::capacity]->bounds();
    const Vec size = glm::max(box.size(), 1e-4 * glm::abs(box.centre()));
    Vec units(1);
    for (int axis = 0; axis < 3; ++axis)
        if (size[axis] > 0)
            units[axis] =
                std::ldexp(1, std::min(std::ilogb(largestComponent(size)) - std::ilogb(size[axis]), 1000));
    return units;
}

/// One end of a piece, with its first two derivatives with respect to t / step.
struct End {
    Piece piece;
    double t;
    Vec units;
    double step = (piece.t1 - piece.t0) / paceAt(piece, t == piece.t1), extent = norm(units * extentOf(piece));
    double noise = noiseIn(piece, Vec(largestComponent(units* piece.start()) + extent)).x;
    std::array<Vec, 2> derivatives{derivative(1), derivative(2)};

    Vec derivative(int order) const { return units * piece.at(t, order, step); }
};

/// The shape of a piece at one end, where it may stand still for an instant. Let cⱼ = x⁽ʲ⁾/j!, and let cₖ be the
/// first that is not zero. It gives the heading. The curvature is 2 c₂ₖ⊥ / ‖cₖ‖², where ⊥ is the part across the
/// heading, unless an earlier cⱼ has such a part: then it is infinite.
struct EndShape {
    Vec heading{0};
    std::optional<Vec> curvature;
    /// How far rounding may have moved each.
    double headingDoubt = tolerance, curvatureDoubt = 0;

    explicit EndShape(const End& end) {
        constexpr int longestStop = 16;
        const int degree = end.piece.degree();
        const auto term = [&](int j) {
            return j <= 2 ? end.derivatives[std::size_t(j - 1)] / double(j)
                          : end.derivative(j) / std::tgamma(j + 1);
        };
        const auto noise = [&](int j) {
            return j <= 2 ? end.noise : end.noise * std::pow(2 * degree, j - 2) / std::tgamma(j + 1);
        };
        int k = 1;
        while (norm(term(k)) <= noise(k))
            if (++k > std::min(degree, longestStop))
                return;

        const double size = norm(term(k));
        heading = unit(term(k)) * (end.t == end.piece.t1 && k % 2 == 0 ? -1.0 : 1.0);
        headingDoubt = tolerance + noise(k) / size;
        const auto across = [&](int j) { return term(j) - glm::dot(term(j), heading) * heading; };
        for (int j = k + 1; j < 2 * k; ++j)
            if (norm(across(j)) > headingDoubt * norm(term(j)) + noise(j))
                return;
        curvature = 2.0 * across(2 * k) / size / size;
        curvatureDoubt = 4 * headingDoubt * (end.extent + 2 * norm(term(2 * k))) / size / size;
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

int geometricOrder(const EndShape& a, const EndShape& b) {
    if (norm(a.heading) == 0 || norm(a.heading - b.heading) > a.headingDoubt + b.headingDoubt)
        return 0;
    return a.curvature && b.curvature && norm(*a.curvature - *b.curvature) <= a.curvatureDoubt + b.curvatureDoubt
               ? 2
               : 1;
}

double cross(const Vec& a, const Vec& b) {
    return a.x * b.y - a.y * b.x;
}

/// A stretch of a piece that turns one way: 1 for left, and −1 for right.
struct Turn {
    double end, way;
};

/// Which way a piece turns at t, or 0 where rounding cannot tell.
double wayAt(const Piece& piece, double t, const std::array<Vec, 2>& doubts) {
    const double step = piece.t1 - piece.t0;
    const Vec velocity = piece.at(t, 1, step), acceleration = piece.at(t, 2, step);
    // A polynomial that swings far away near its ends is still known well in the middle.
    const Vec noise =
        noiseIn(piece, piece.polynomial ? glm::abs(velocity) : glm::abs(piece.start()) + extentOf(piece));
    // Each axis is measured against its own size, so that its unit does not matter.
    const Vec size = glm::max(glm::abs(velocity) + glm::abs(acceleration), std::numeric_limits<double>::min());
    const Vec v = velocity / size, a = acceleration / size, dv = doubts[0] / size, da = doubts[1] / size;
    const auto mostCross = [](const Vec& p, const Vec& q) { return std::abs(p.x * q.y) + std::abs(p.y * q.x); };
    const double doubt = noise.x / size.x + noise.y / size.y + mostCross(glm::abs(v) + dv, da) + mostCross(dv, a);
    return std::abs(cross(v, a)) > doubt ? glm::sign(cross(v, a)) : 0;
}

std::vector<Turn> turnsOf(const Piece& piece, std::size_t index, const Doubt& doubt) {
    std::vector<double> cuts = signChanges(piece, cross);
    cuts.push_back(1);
    // The curvature may touch zero at any one place, and one polynomial may be known well in only part of a turn.
    constexpr std::array shares{0.5, 0.3, 0.7, 0.1, 0.9, 0.02, 0.98};
    std::vector<Turn> turns;
    for (double start = piece.t0; const double u : cuts) {
        const double end = u == 1 ? piece.t1 : piece.t0 + u * (piece.t1 - piece.t0);
        double way = 0;
        for (std::size_t k = 0; way == 0 && k < (piece.polynomial ? shares.size() : 2); ++k) {
            const double t = blend(start, end, shares[k]);
            way = wayAt(piece, t, doubt.ofDerivatives(index, t));
        }
        // A piece is straight everywhere or nowhere. So a doubtful stretch after a turn is a root that rounding
        // has split, and that lies in its middle.
        if (way != 0 && !turns.empty())
            turns.back().end = blend(turns.back().end, start, 0.5);
        if (way != 0)
            turns.push_back({end, way});
        start = end;
    }
    if (!turns.empty())
        turns.back().end = piece.t1;
    return turns;
}

/// With x = a u³ + b u² + c u, x(r) = x(s) asks that a (r² + r s + s²) + b (r + s) + c = 0. Both must lie in
/// [0, 1], or within `slack` of it.
bool crossesItself(const std::vector<Vec>& controls, double slack) {
    const std::vector<Vec> powers = toPowers(controls);
    const Vec &a = powers[3], &b = powers[2], &c = powers[1];
    const double sum = -cross(a, c) / cross(a, b), product = sum * sum - cross(b, c) / cross(a, b);
    const double gap = std::sqrt(sum * sum - 4 * product);
    return gap > 0 && sum - gap >= -2 * slack && sum + gap <= 2 + 2 * slack;
}

/// The loop must survive a move of any one of the eight coordinates by the doubt of them all.
bool hasLoop(const Piece& cubic, const Vec& doubt) {
    const Vec size = glm::max(extentOf(cubic), std::numeric_limits<double>::min());
    const std::vector<Vec> controls{Vec(0), cubic.offset(1) / size, cubic.offset(2) / size, cubic.offset(3) / size};
    if (!crossesItself(controls, 0))
        return false;
    for (int k = 0; k < 16; ++k) {
        const int axis = k % 2;
        std::vector<Vec> moved = controls;
        moved[std::size_t(k / 4)][axis] += (k % 4 < 2 ? 8 : -8) * (doubt[axis] / size[axis] + epsilon);
        if (!crossesItself(moved, 1e-3))
            return false;
    }
    return true;
}

} // namespace

std::size_t joinCount(const Curve& curve) {
    return curve.pieceCount() - (curve.closed() ? 0 : 1);
}

Join joinAfter(const Curve& curve, std::size_t piece) {
    assert(piece < joinCount(curve));
    const Piece before = curve.piece(piece), after = curve.piece((piece + 1) % curve.pieceCount());
    const Vec units = unitsAround(curve, piece);
    const End arriving{before, before.t1, units}, leaving{after, after.t0, units};
    return {before.t1, parametricOrder(arriving, leaving), geometricOrder(EndShape(arriving), EndShape(leaving))};
}

Vec curvatureOf(const Vec& velocity, const Vec& acceleration) {
    const Vec heading = unit(velocity);
    const double speed = norm(velocity);
    return speed > 0 ? (acceleration - glm::dot(acceleration, heading) * heading) / speed / speed : Vec(0);
}

std::vector<double> inflections(const Fit& fit, IndexRange pieces, const Formula* formula) {
    const Curve& curve = fit.curve;
    if (curve.highestDegree() < 2)
        return {};
    const Doubt doubt(fit, formula, pieces);
    const std::size_t count = curve.pieceCount();
    // A closed curve is followed past its seam, as far as its first turn.
    const bool round = curve.closed() && pieces.first == 0 && pieces.last == count;
    std::vector<double> found;
    Turn last{0, 0};
    for (std::size_t i = pieces.first; i < pieces.last || (round && i < 2 * count && last.way != 0); ++i) {
        if (i > pieces.first && joinAfter(curve, (i - 1) % count).geometric == 0)
            last.way = 0; // a corner is no inflection
        for (const Turn& turn : turnsOf(curve.piece(i % count), i % count, doubt)) {
            if (turn.way * last.way < 0)
                found.push_back(last.end == curve.end() ? curve.start() : last.end);
            last = i < count ? turn : Turn{0, 0};
            if (i >= count)
                break;
        }
    }
    std::sort(found.begin(), found.end());
    return found;
}

std::size_t loopCount(const Fit& fit, const Formula* formula) {
    const Curve& curve = fit.curve;
    if (curve.highestDegree() < 3)
        return 0;
    const Doubt doubt(fit, formula, {0, curve.pieceCount()});
    std::size_t count = 0;
    for (std::size_t i = 0; i < curve.pieceCount(); ++i)
        if (const Piece piece = curve.piece(i); piece.degree() == 3 && !piece.isRational())
            count += hasLoop(piece, doubt.ofControls(i)) ? 1 : 0;
    return count;
}

} // namespace batten
