#include "curves/analysis/answers/frenet.h"

#include "curves/analysis/doubt.h"
#include "curves/geometry/knot_vector.h"

namespace batten {
namespace {

/// This bounds each coordinate of the cross product of two vectors whose coordinates have these sizes.
Vec largestCross(const Vec& a, const Vec& b) {
    return {a.y * b.z + a.z * b.y, a.z * b.x + a.x * b.z, a.x * b.y + a.y * b.x};
}

} // namespace

Frenet frenetAt(const Fit& fit, double t, const Formula* formula) {
    const Curve& curve = fit.curve;
    t = curve.closed() ? wrappedInto(t, curve.start(), curve.end()) : t;
    const std::size_t index = curve.pieceIndexAt(t);
    const Piece piece = curve.piece(index);
    const double step = piece.t1 - piece.t0;
    Frenet at{.point = piece.at(t)};
    if (fit.nodes.size() < 2 || !(step > 0))
        return at;
    at.velocity = piece.at(t, 1);
    at.acceleration = piece.at(t, 2);
    const Doubt doubt(fit, formula, {index, index + 1});
    const std::array<Vec, 2> doubts = doubt.ofDerivatives(index, t);
    at.doubts = {doubt.ofPoint(index, t), doubts[0] / step, doubts[1] / step / step};

    // The rest does not depend on the pace, so t is scaled to the piece and lengths to the speed. Nothing
    // overflows.
    const Vec velocity = piece.at(t, 1, step);
    if (glm::all(glm::lessThanEqual(glm::abs(velocity), doubts[0])))
        return at;
    const double speed = norm(velocity);
    at.tangent = velocity / speed;
    const Vec bend = piece.at(t, 2, step) / speed, across = glm::cross(at.tangent, bend);
    const Vec noise = largestCross(glm::abs(at.tangent), doubts[1] / speed) +
                      largestCross(doubts[0] / speed + 4 * epsilon * glm::abs(at.tangent), glm::abs(bend));
    at.curvature = 0;
    if (glm::all(glm::lessThanEqual(glm::abs(across), noise)))
        return at;
    at.curvature = (fit.nodes.points.spatial ? norm(across) : across.z) / speed;
    at.binormal = unit(across);
    at.normal = glm::cross(at.binormal, at.tangent);
    const Vec jerk = piece.at(t, 3, step) / speed;
    const double twist = glm::dot(at.binormal, jerk);
    const double twistNoise = 2 * piece.degree() * glm::dot(glm::abs(at.binormal), doubts[1]) / speed +
                              glm::dot(noise, glm::abs(jerk)) / norm(across);
    at.torsion = std::abs(twist) > twistNoise ? twist / norm(across) / speed : 0;
    return at;
}

} // namespace batten
