// The picture of a rational patch is the quotient X / W of polynomials, where W is weight times depth, and a
// triangle is the quotient of their linear interpolants. So a triangle strays from a point s by the error of
// interpolating X − s W, divided by W (Zheng and Sederberg, 2000). z is measured too, so that surfaces hide each
// other as truly.
//
// That error is a blend of second derivatives along the triangle's sides (Waldron, 1998). If A, B and C bound them
// along a step in u, a step in v and a diagonal, it is at most max(A + B, C) / 8.

#include "figure/cutting/flatness.h"

namespace batten {
namespace {

/// This is a Bézier coefficient of X − s W: its value for s in the middle of the cell, and the most that another s
/// adds.
struct Lifted {
    Vec offset{0};
    Vec2 slack{0};

    double slackLength() const { return std::abs(slack.x) + std::abs(slack.y); }
    double length() const { return norm(offset) + slackLength(); }
};
using LiftedNet = std::vector<Lifted>;

/// Gives a net's derivative, raised to the same degree again, so that the coefficients of all derivatives
/// correspond.
LiftedNet derivativeOf(const LiftedNet& net, const Patch& patch, int direction) {
    const int n = patch.degree[direction];
    LiftedNet derivative(net.size());
    for (int line = 0; line <= patch.degree[1 - direction]; ++line) {
        for (int j = 0; j < n; ++j) {
            const std::size_t from = patch.indexOf(direction, line, j), to = patch.indexOf(direction, line, j + 1);
            for (const auto& [k, share] : {std::pair<std::size_t, double>(from, n - j), {to, j + 1}}) {
                derivative[k].offset += share * (net[to].offset - net[from].offset);
                derivative[k].slack += share * (net[to].slack - net[from].slack);
            }
        }
    }
    return derivative;
}

double longestOf(const LiftedNet& net) {
    double longest = 0;
    for (const Lifted& coefficient : net)
        longest = std::max(longest, coefficient.length());
    return longest;
}

/// Gives a bound on ‖uu h² ± 2 uv h k + vv k²‖ that never grows as h or k shrinks.
double alongDiagonal(const Lifted& uu, const Lifted& uv, const Lifted& vv, const Vec2& step) {
    const Vec a = step.x * step.x * uu.offset, b = 2 * step.x * step.y * uv.offset, c = step.y * step.y * vv.offset;
    const double straight = norm(a) + norm(c);
    return std::sqrt(straight * straight + glm::dot(b, b) +
                     2 * (std::abs(glm::dot(a, b)) + std::abs(glm::dot(c, b)))) +
           step.x * step.x * uu.slackLength() + 2 * step.x * step.y * uv.slackLength() +
           step.y * step.y * vv.slackLength();
}

} // namespace

Vec2 stepsNeeded(const Cell& cell, const Patch& patch, const Camera& camera, double tolerance) {
    const Vec2 centre = (cell.cover.centre() - camera.middle) * Vec2(1, -1);
    const Vec2 radii(glm::length(cell.cover.size()) / 2, (cell.nearest - cell.farthest) / 2);
    LiftedNet net;
    net.reserve(patch.points.size());
    double lightest = infinity, least = infinity;
    for (const auto& [point, weight] : patch.points) {
        const double depth = camera.depth(point);
        net.push_back(
            {weight * (point - Vec(centre * depth, cell.farthest + radii.y)), weight * Vec2(depth, 1) * radii});
        lightest = std::min(lightest, weight);
        least = std::min(least, weight * depth);
    }
    const LiftedNet byU = derivativeOf(net, patch, 0), byUU = derivativeOf(byU, patch, 0),
                    byUV = derivativeOf(byU, patch, 1), byVV = derivativeOf(derivativeOf(net, patch, 1), patch, 1);
    const double uu = longestOf(byUU), uv = longestOf(byUV), vv = longestOf(byVV);

    // C is at most uu h² + 2 uv h k + vv k², and 2 h k ≤ λ h² + k² / λ for any λ. That sets the proportions of a
    // step.
    const double balance = uv > 0 ? std::sqrt((uu + uv) / (vv + uv)) : 1;
    const Vec2 aspect = glm::sqrt(Vec2(uu + balance * uv, vv + uv / balance));
    double bound = 2;
    if (uv > 0) {
        const Vec2 step = 1.0 / aspect;
        bound = uu * step.x * step.x + vv * step.y * step.y;
        for (std::size_t k = 0; k < net.size(); ++k)
            bound = std::max(bound, alongDiagonal(byUU[k], byUV[k], byVV[k], step));
    }
    return aspect * std::sqrt(bound / (8 * tolerance * std::max(least, lightest * Camera::nearDepth)));
}

} // namespace batten
