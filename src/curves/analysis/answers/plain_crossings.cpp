#include "curves/analysis/answers/plain_crossings.h"

namespace batten {
namespace {

double wedge(const Vec2& a, const Vec2& b) {
    return a.x * b.y - a.y * b.x;
}

double blockLength(const Vec2& v) {
    return std::abs(v.x) + std::abs(v.y);
}

/// This tells whether every edge of one polygon turns clearly the same way from every edge of the other.
bool runAcross(const std::array<Vec2, 4>& p, const std::array<Vec2, 4>& q) {
    const double way = wedge(p[3] - p[0], q[3] - q[0]) > 0 ? 1 : -1;
    const double least = 1e-4 * blockLength(p[3] - p[0]) * blockLength(q[3] - q[0]);
    for (std::size_t i = 0; i < 3; ++i)
        for (std::size_t j = 0; j < 3; ++j)
            if (way * wedge(p[i + 1] - p[i], q[j + 1] - q[j]) <= least)
                return false;
    return true;
}

bool shareAnEnd(const Arc& a, const Arc& b) {
    return a.from.point == b.from.point || a.from.point == b.to.point || a.to.point == b.from.point ||
           a.to.point == b.to.point;
}

} // namespace

PlainCrossings::PlainCrossings(const Track& a, const Arc& arcA, const Track& b, const Arc& arcB, const Vec2& scale,
                               double doubt)
    : a_(a), b_(b), scale_(scale), shift_(a.start() - b.start()), doubt_(doubt),
      isSettled_(a.isCubic() && b.isCubic() && !shareAnEnd(arcA, arcB) &&
                 search(partOf(a, arcA, shift_), partOf(b, arcB, Vec2(0)), 0)) {}

PlainCrossings::Part PlainCrossings::partOf(const Track& track, const Arc& arc, const Vec2& shift) const {
    const Track::Motion from = track.at(arc.from.u), to = track.at(arc.to.u);
    const Vec2 first = scale_ * (shift + from.offset), last = scale_ * (shift + to.offset);
    const Vec2 third = scale_ * ((arc.to.u - arc.from.u) / 3);
    return {{first, first + third * from.velocity, last - third * to.velocity, last}, arc.from.u, arc.to.u};
}

/// This tells whether q is outside the box of p's ends, or outside the strip along p's chord that holds p.
bool PlainCrossings::liesClearOf(const Part& p, const Part& q) const {
    const Vec2 low = glm::min(p.points[0], p.points[3]) - doubt_,
               high = glm::max(p.points[0], p.points[3]) + doubt_;
    if (glm::any(glm::lessThan(glm::max(q.points[0], q.points[3]), low)) ||
        glm::any(glm::greaterThan(glm::min(q.points[0], q.points[3]), high)))
        return true;
    const Vec2 chord = p.points[3] - p.points[0];
    const auto side = [&](const Vec2& point) { return wedge(chord, point - p.points[0]); };
    const double p1 = side(p.points[1]), p2 = side(p.points[2]), slack = doubt_ * blockLength(chord);
    const auto [least, most] =
        std::minmax({side(q.points[0]), side(q.points[1]), side(q.points[2]), side(q.points[3])});
    // The two inner points of a cubic never weigh more than ¾ together.
    return least > 0.75 * std::max({p1, p2, 0.0}) + slack || most < 0.75 * std::min({p1, p2, 0.0}) - slack;
}

/// This keeps the crossing if Newton's method finds one well inside both parts.
bool PlainCrossings::solve(const Part& p, const Part& q) {
    const Vec2 from(p.from, q.from), length = Vec2(p.to, q.to) - from;
    const auto stepFor = [](const Vec2& apart, const Vec2& first, const Vec2& second) {
        return Vec2(wedge(second, apart), wedge(first, apart)) / wedge(first, second);
    };
    Vec2 share = stepFor(p.points[0] - q.points[0], p.points[3] - p.points[0], q.points[3] - q.points[0]);
    for (int round = 0; round < 8 && std::abs(share.x - 0.5) < 0.7 && std::abs(share.y - 0.5) < 0.7; ++round) {
        const Track::Motion own = a_.at(from.x + share.x * length.x), other = b_.at(from.y + share.y * length.y);
        const Vec2 step = stepFor(scale_ * (shift_ + own.offset - other.offset), scale_ * length.x * own.velocity,
                                  scale_ * length.y * other.velocity);
        share += step;
        if (!(blockLength(step) < 1e-9))
            continue;
        // An end is left to the careful search if rounding could carry the crossing to it.
        const double shortest =
            std::min(blockLength(p.points[3] - p.points[0]), blockLength(q.points[3] - q.points[0]));
        if (std::max(std::abs(share.x - 0.5), std::abs(share.y - 0.5)) > 0.5 - 1e-6 - 1e4 * doubt_ / shortest ||
            count_ == places_.size())
            return false;
        places_[count_++] = from + share * length;
        return true;
    }
    return false;
}

bool PlainCrossings::search(const Part& p, const Part& q, int depth) {
    if (liesClearOf(p, q) || liesClearOf(q, p) || (runAcross(p.points, q.points) && solve(p, q)))
        return true;
    if (depth == 8)
        return false;
    const bool halvesFirst = blockLength(p.points[3] - p.points[0]) > blockLength(q.points[3] - q.points[0]);
    const auto& [b, from, to] = halvesFirst ? p : q;
    const Vec2 b01 = 0.5 * (b[0] + b[1]), b12 = 0.5 * (b[1] + b[2]), b23 = 0.5 * (b[2] + b[3]);
    const Vec2 b02 = 0.5 * (b01 + b12), b13 = 0.5 * (b12 + b23), middle = 0.5 * (b02 + b13);
    const Part before{{b[0], b01, b02, middle}, from, (from + to) / 2},
        after{{middle, b13, b23, b[3]}, before.to, to};
    return halvesFirst ? search(before, q, depth + 1) && search(after, q, depth + 1)
                       : search(p, before, depth + 1) && search(p, after, depth + 1);
}

} // namespace batten
