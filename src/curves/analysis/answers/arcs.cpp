#include "curves/analysis/answers/arcs.h"

#include "curves/analysis/doubt.h"
#include "curves/geometry/roots.h"

namespace batten {
namespace {

/// This adds the places in (0, 1) at which a u² + b u + c changes sign.
void addQuadraticRoots(double a, double b, double c, std::vector<double>& found) {
    const double size = std::max({std::abs(a), std::abs(b), std::abs(c)});
    a /= size, b /= size, c /= size;
    const double discriminant = b * b - 4 * a * c;
    if (!(discriminant > 0))
        return;
    const double q = -(b + std::copysign(std::sqrt(discriminant), b)) / 2;
    for (const double u : {q / a, c / q})
        if (u > 0 && u < 1)
            found.push_back(u);
}

bool coincide(const Arc::End& a, const Arc::End& b) {
    return glm::all(glm::lessThanEqual(glm::abs(a.point - b.point), 2.0 * glm::min(a.doubt, b.doubt)));
}

/// This bounds the error of evaluating a piece, which is in proportion to the numbers that are summed.
Vec2 arithmeticDoubt(const Piece& piece) {
    Vec2 size(0);
    for (int j = 1; j <= piece.degree() && !piece.polynomial; ++j)
        size = glm::max(size, glm::abs(Vec2(piece.offset(j))));
    return epsilon * (glm::abs(Vec2(piece.start())) + (8.0 + piece.degree()) * size);
}

void numberRuns(std::vector<Arc>& arcs) {
    Vec2 last(0);
    for (std::size_t i = 0; i < arcs.size(); ++i) {
        Arc& arc = arcs[i];
        const Vec2 way = arc.way();
        const glm::bvec2 turns = glm::lessThanEqual(way * std::exchange(last, way), Vec2(0));
        arc.startsFirm = arc.from.u == 0 || glm::all(turns);
        arc.endsFirm = arc.to.u == 1;
        if (i > 0) {
            arc.run = arcs[i - 1].run + glm::uvec2(turns);
            arcs[i - 1].endsFirm = arc.startsFirm;
        }
    }
}

} // namespace

Track::Track(const Piece& piece)
    : piece_(piece), isCubic_(piece.degree() <= 3 && !piece.polynomial && !piece.isRational()) {
    const int n = piece.degree();
    if (!isCubic_ || n == 0)
        return;
    const Vec2 b1(piece.offset(1)), b2(piece.offset(std::min(n, 2))), b3(piece.offset(n));
    c_[0] = double(n) * b1;
    c_[1] = n * (n - 1) / 2.0 * (b2 - 2.0 * b1);
    c_[2] = n == 3 ? b3 - 3.0 * (b2 - b1) : Vec2(0);
}

Track::Motion Track::slowlyAt(double u) const {
    if (const Polynomial* polynomial = piece_.polynomial) {
        // A timestamp is too coarse to say every u, so the slope makes up the rest of the way.
        const double t = timeAt(u);
        const Vec2 velocity(piece_.velocityAt(u));
        return {Vec2((polynomial->precise(t) - piece_.start()).rounded()) + (u - piece_.fractionAt(t)) * velocity,
                velocity};
    }
    // These are the two points that de Casteljau's scheme blends last, with their weights as z.
    const int n = piece_.degree();
    const auto control = [&](int j) {
        return piece_.weight(j) / piece_.weight(0) * Vec(Vec2(piece_.offset(j)), 1);
    };
    Vec before = control(0), next = control(1), after = next;
    double share = 1;
    for (int j = 1; j < n; ++j) {
        share = share * u * (n - j) / j;
        before = before * (1 - u) + share * next;
        next = control(j + 1);
        after = after * (1 - u) + share * next;
    }
    const Vec whole = blend(before, after, u);
    return {Vec2(whole) / whole.z,
            n * (before.z / whole.z) * (after.z / whole.z) * (Vec2(after) / after.z - Vec2(before) / before.z)};
}

void Track::findTurns(std::vector<double>& found) const {
    found.clear();
    for (int axis = 0; axis < 2; ++axis) {
        if (isCubic_)
            addQuadraticRoots(3 * c_[2][axis], 2 * c_[1][axis], c_[0][axis], found);
        else
            for (const double u : turningPoints(piece_, axis))
                found.push_back(u);
    }
    // Short arcs follow the doubt of an interpolant, and the haste of a rational piece, which both vary widely.
    if (piece_.polynomial || piece_.isRational())
        for (const double t : spanBreaks(piece_))
            if (t > piece_.t0 && t < piece_.t1)
                found.push_back(piece_.fractionAt(t));
    std::sort(found.begin(), found.end());
}

Vec2 Arc::way() const {
    const Vec2 change = to.point - from.point;
    return glm::sign(change) * Vec2(glm::greaterThan(glm::abs(change), 2.0 * glm::min(from.doubt, to.doubt)));
}

Arcs::Arcs(const Fit& fit, const Formula* formula) : curve(fit.curve) {
    box.add(curve.piece(0).start());
    if (fit.nodes.size() < 2)
        return;
    const Doubt ofData(fit, formula, {0, curve.pieceCount()});
    list.reserve(2 * curve.pieceCount());
    std::vector<double> cuts;
    for (std::size_t i = 0; i < curve.pieceCount(); ++i) {
        const Track track(curve.piece(i));
        const Vec2 arithmetic = arithmeticDoubt(track.piece());
        const auto endAt = [&](double u) {
            const Vec2 point = track.pointAt(u);
            return Arc::End{
                u, point, 2.0 * Vec2(ofData.ofPoint(i, track.timeAt(u))) + arithmetic + epsilon * glm::abs(point)};
        };
        track.findTurns(cuts);
        cuts.push_back(1);
        for (Arc::End last = endAt(0); const double u : cuts) {
            if (const Arc::End end = endAt(u); !coincide(last, end))
                list.push_back({i, std::exchange(last, end), end});
            else if (u == 1 && last.u > 0)
                list.back().to = end;
        }
    }
    numberRuns(list);
    for (const Arc& arc : list) {
        box.add(Vec(arc.to.point, 0));
        doubt = glm::max(doubt, arc.doubt());
    }
}

bool Arcs::isLoop() const {
    return curve.closed() || (!list.empty() && coincide(list.front().from, list.back().to));
}

} // namespace batten
