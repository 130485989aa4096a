#include "curves/analysis/answers/levels.h"

namespace batten {
namespace {

/// A Profile is one coordinate at the ends of the arcs, which are its stops. Between two it keeps going one way.
/// Stop k starts arc k, and the last ends the curve.
struct Profile {
    const Arcs& arcs;
    int axis;
    std::size_t last = arcs.list.size();

    const Arc& arcAt(std::size_t k) const { return arcs.list[std::min(k, last - 1)]; }
    const Arc::End& stop(std::size_t k) const { return k < last ? arcAt(k).from : arcAt(k).to; }
    double value(std::size_t k) const { return stop(k).point[axis]; }
    double doubt(std::size_t k) const {
        return std::max(stop(k).doubt[axis], k > 0 ? arcAt(k - 1).to.doubt[axis] : 0);
    }
    double time(std::size_t k) const { return arcs.trackOf(arcAt(k)).timeAt(stop(k).u); }
    bool isFirm(std::size_t k) const { return k == last || arcAt(k).startsFirm; }
    /// This is with respect to the fraction of the piece.
    double steepness(std::size_t k) const { return std::abs(arcs.trackOf(arcAt(k)).at(stop(k).u).velocity[axis]); }

    /// This gives the side of a level that a stop is on, or 0 if rounding the point or its t could put it there.
    double side(std::size_t k, double level) const {
        const Piece piece = arcs.curve.piece(arcAt(k).piece);
        const double height = value(k) - level;
        const double blur = epsilon * std::abs(time(k)) / (piece.t1 - piece.t0) * steepness(k);
        return std::abs(height) > doubt(k) + blur ? glm::sign(height) : 0;
    }

    /// Rounding scatters a root of order m by its m-th root, but derivative m − 1 has a simple root there. This
    /// moves u to that, if the coordinate stays at its value over more than a speck of the piece.
    double sharpened(const Arc& arc, double u, bool crosses) const {
        const Track track = arcs.trackOf(arc);
        const Piece& piece = track.piece();
        const double own = track.at(u).offset[axis], t = track.timeAt(u);
        const auto stays = [&](double at) {
            return std::abs(track.at(at).offset[axis] - own) <= 8 * arc.doubt()[axis];
        };
        constexpr double speck = 1e-7;
        double reach = speck;
        while (reach < 0.5 && (stays(u - reach) || stays(u + reach)))
            reach *= 1.5;
        const double low = track.timeAt(std::max(u - reach, 0.0)), high = track.timeAt(std::min(u + reach, 1.0));
        const auto derivative = [&](double at, int order) { return piece.at(at, order, high - low)[axis]; };
        double best = t;
        for (int order = crosses ? 0 : 1; reach > speck && order < 32; order += 2) {
            const auto f = [&](double at) {
                return Vec2(derivative(at, order), derivative(at, order + 1) / (high - low));
            };
            if (order > 0 && glm::sign(f(low).x) * glm::sign(f(high).x) >= 0)
                break;
            best = order > 0 ? rootBetween(f, low, high, f(low).x < 0, best) : t;
            if (2 * std::abs(f(best).y) >= std::max(std::abs(f(low).y), std::abs(f(high).y)))
                break;
        }
        return best;
    }

    /// This gives the t that stands for a run of stops which rounding cannot tell apart.
    double timeAmong(std::size_t first, std::size_t end, bool crosses) const {
        std::size_t flattest = first;
        for (std::size_t k = first; k < end; ++k) {
            const double noise = 4 * arcs.curve.piece(arcAt(k).piece).degree() * doubt(k);
            if (isFirm(k) && (end == first + 1 || steepness(k) <= noise))
                return time(k);
            flattest = steepness(k) < steepness(flattest) ? k : flattest;
        }
        return sharpened(arcAt(flattest), stop(flattest).u, crosses);
    }

    double timeOfLevel(const Arc& arc, double level) const {
        const Track track = arcs.trackOf(arc);
        const double wanted = level - track.start()[axis];
        const auto f = [&](double u) {
            const Track::Motion here = track.at(u);
            return Vec2(here.offset[axis] - wanted, here.velocity[axis]);
        };
        const bool rises = arc.to.point[axis] > arc.from.point[axis];
        return sharpened(arc, rootBetween(f, arc.from.u, arc.to.u, rises, -1), true);
    }

    /// This makes one root of a run of stops on the level.
    Root rootAmong(std::size_t first, std::size_t end, bool crosses) const {
        std::size_t from = first, to = end - 1;
        while (from < to && !isFirm(from))
            ++from;
        while (from < to && !isFirm(to))
            --to;
        if (from < to)
            return {time(from), time(to)};
        const double t = first == 0 ? time(0) : end > last ? time(last) : timeAmong(first, end, crosses);
        return {t, t};
    }
};

} // namespace

std::vector<Root> rootsOf(const Arcs& arcs, int axis, double level) {
    const Profile profile{arcs, axis};
    std::vector<Root> roots;
    double before = 0;
    for (std::size_t k = 0; k <= profile.last && profile.last > 0; ++k) {
        const std::size_t first = k;
        double side = 0;
        while (k <= profile.last && (side = profile.side(k, level)) == 0)
            ++k;
        if (k > first) {
            roots.push_back(profile.rootAmong(first, k, side * before < 0));
        } else if (side * before < 0) {
            const double t = profile.timeOfLevel(arcs.list[k - 1], level);
            roots.push_back({t, t});
        }
        before = side;
    }
    if (arcs.curve.closed() && roots.size() > 1 && before == 0 && roots.front().t == profile.time(0)) {
        if (roots.back().isStretch() && roots.front().isStretch())
            roots.back().until = roots.front().until;
        roots.erase(roots.back().isStretch() ? roots.begin() : roots.end() - 1);
    }
    return roots;
}

std::vector<Extremum> extremaOf(const Arcs& arcs) {
    const Profile profile{arcs, 1};
    const std::size_t count = profile.last;
    const bool closed = arcs.curve.closed();
    const auto stop = [&](std::size_t k) { return closed ? k % count : k; };
    // This is the sign of the change from stop j to stop k, or 0 if rounding could account for it.
    const auto change = [&](std::size_t j, std::size_t k) {
        const double rise = profile.value(stop(k)) - profile.value(stop(j));
        return std::abs(rise) > profile.doubt(stop(j)) + profile.doubt(stop(k)) ? glm::sign(rise) : 0;
    };
    // A closed curve is followed from its lowest stop, round to it and on until it has risen again.
    std::size_t start = 0;
    for (std::size_t k = 0; closed && k < count; ++k)
        start = profile.value(k) < profile.value(start) ? k : start;
    std::vector<Extremum> found;
    double way = 0;
    for (std::size_t k = start + 1, best = start; count > 0 && k <= (closed ? start + 2 * count : count); ++k) {
        if (way != 0 && change(best, k) == -way) {
            std::size_t first = best, end = best + 1;
            while (change(first - 1, best) == 0 && first > start + 1)
                --first;
            while (change(best, end) == 0)
                ++end;
            const std::size_t from = stop(first), to = std::min(from + end - first, count + 1);
            const double t = profile.timeAmong(from, to, false);
            found.push_back({closed && t == arcs.curve.end() ? arcs.curve.start() : t, way > 0});
            if (closed && k > start + count)
                break;
            way = -way;
        }
        way = way == 0 ? change(start, k) : way;
        if (way * (profile.value(stop(k)) - profile.value(stop(best))) > 0)
            best = k;
    }
    std::sort(found.begin(), found.end(), [](const Extremum& a, const Extremum& b) { return a.t < b.t; });
    return found;
}

} // namespace batten
