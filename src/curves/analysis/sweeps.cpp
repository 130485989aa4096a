#include "curves/analysis/sweeps.h"

#include "curves/analysis/frames.h"

#include <glm/gtc/quaternion.hpp>

#include <numbers>

namespace batten {
namespace {

constexpr std::size_t quarters = 4;

/// Control point j of the nine-point circle.
Weighted onCircle(std::size_t j) {
    constexpr std::array<double, 8> x{1, 1, 0, -1, -1, -1, 0, 1};
    return {{x[j % 8], x[(j + 6) % 8], 0}, j % 2 == 0 ? 1 : std::numbers::sqrt2 / 2};
}

/// A circle in space: its centre, and two radii at right angles.
struct Ring {
    Vec centre;
    glm::dquat turn;

    Vec radius(int which) const { return turn * (which == 0 ? Vec(1, 0, 0) : Vec(0, 1, 0)); }
};

Ring ringOf(const Frame& frame, const Vec& centre) {
    return {centre, glm::quat_cast(glm::dmat3(frame.up, glm::cross(frame.up, frame.forward), -frame.forward))};
}

double angleBetween(const Ring& a, const Ring& b) {
    const glm::dquat turn = glm::conjugate(a.turn) * b.turn;
    return 2 * std::atan2(norm({turn.x, turn.y, turn.z}), std::abs(turn.w));
}

/// Cuts a tube into lengths, in each of which the centre and the two radii are cubics through four rings.
class TubeCutter {
public:
    struct Length {
        ControlList centre;
        std::array<ControlList, 2> radii;
    };
    std::vector<Length> lengths;
    std::vector<double> breaks;

    TubeCutter(const Curve& path, double radius) : breaks{path.start()}, frames_(path), radius_(radius) {
        const Ring first = ringAt(path.piece(0), path.start());
        last_ = first;
        for (std::size_t i = 0; i < path.pieceCount(); ++i) {
            const Piece piece = path.piece(i);
            turnTo(ringAt(piece, piece.t0), piece.t0);
            const std::vector<double> spans = spanBreaks(piece);
            for (std::size_t k = 1; k < spans.size(); ++k)
                if (spans[k] > breaks.back())
                    follow(piece, breaks.back(), spans[k], 0);
        }
        if (path.closed()) {
            turnTo(first, path.end());
            lengths.back().centre.back() = lengths[0].centre[0];
            for (const std::size_t which : {0, 1})
                lengths.back().radii[which].back() = lengths[0].radii[which][0];
        }
    }

private:
    /// At the end of a piece, the frame is the one with which it arrives.
    Ring ringAt(const Piece& piece, double t) const {
        const double justBefore = std::min(blend(piece.t1, piece.t0, 1e-9), std::nextafter(piece.t1, piece.t0));
        return ringOf(frames_.at(std::min(t, justBefore)), piece.at(t));
    }

    static Length through(const std::array<Ring, 4>& rings) {
        Length length;
        for (const Ring& ring : rings) {
            length.centre.push_back({ring.centre, 1});
            for (const int which : {0, 1})
                length.radii[std::size_t(which)].push_back({ring.radius(which), 1});
        }
        return {cubicThrough(length.centre), {cubicThrough(length.radii[0]), cubicThrough(length.radii[1])}};
    }

    void add(Length length, const Ring& end, double t) {
        checkPatches(quarters * (lengths.size() + 1), {3, 2}, "This tube");
        lengths.push_back(std::move(length));
        breaks.push_back(t);
        last_ = end;
    }

    void turnTo(const Ring& to, double t) {
        constexpr double noCorner = 1e-5, widestTurn = 0.4;
        const Ring from = last_;
        const double angle = angleBetween(from, to);
        const int count = angle > noCorner ? int(std::ceil(angle / widestTurn)) : t > breaks.back() ? 1 : 0;
        for (int k = 0; k < count; ++k) {
            const auto at = [&](double third) {
                const double share = (k + third / 3) / count;
                return Ring{blend(from.centre, to.centre, share),
                            glm::normalize(glm::slerp(from.turn, to.turn, share))};
            };
            add(through({last_, at(1), at(2), at(3)}), at(3), t);
        }
    }

    /// Halves until the cubics stray a quarter of the tolerance, where they are tried. At a cusp that never
    /// happens.
    void follow(const Piece& piece, double t0, double t1, int depth) {
        constexpr int deepest = 24;
        const auto at = [&](double share) { return ringAt(piece, blend(t0, t1, share)); };
        const Ring end = at(1);
        const Length length = through({last_, at(1.0 / 3), at(2.0 / 3), end});
        const auto strays = [&](double share) {
            const Ring exact = at(share);
            double error = norm(pointOf(length.centre, share).point - exact.centre);
            for (const int which : {0, 1})
                error +=
                    radius_ * norm(pointOf(length.radii[std::size_t(which)], share).point - exact.radius(which));
            return error > radius_ / 4000 + 64 * epsilon * largestComponent(exact.centre);
        };
        const double middle = blend(t0, t1, 0.5);
        if (!(strays(0.13) || strays(0.5) || strays(0.87))) {
            add(length, end, t1);
        } else if (depth == deepest || !(t0 < middle && middle < t1)) {
            turnTo(end, t1);
        } else {
            follow(piece, t0, middle, depth + 1);
            follow(piece, middle, t1, depth + 1);
        }
    }

    Frames frames_;
    double radius_;
    Ring last_{};
};

} // namespace

Surface revolved(const Curve& profile, const Curve* before, const Surface* made) {
    const std::size_t pieces = profile.pieceCount();
    checkPatches(quarters * pieces, {profile.highestDegree(), 2}, "This surface of revolution");
    Surface::Recipe recipe{
        quarters * pieces, {{{profile.start()}, {0, 1, 2, 3, 4}}}, [profile, pieces](std::size_t k) {
            const ControlList row = profile.piece(k % pieces).weightedControls();
            Patch patch{{row.size() - 1, 2}};
            for (std::size_t i = 0; i < 3; ++i) {
                const Weighted way = onCircle(k / pieces * 2 + i);
                for (const auto& [point, weight] : row)
                    patch.points.push_back({point.x * way.point + Vec(0, 0, point.y), weight * way.weight});
            }
            return raisedTo(patch, 1);
        }};
    const bool alike = before && made && before->pieceCount() == pieces;
    std::vector<std::size_t> reached;
    for (std::size_t i = 0; i < pieces; ++i) {
        recipe.breaks[0].push_back(profile.piece(i).t1);
        const std::size_t block = i / PieceBlock::capacity;
        if (alike && profile.blocks()[block] != before->blocks()[block] &&
            profile.piece(i).weightedControls() != before->piece(i).weightedControls())
            for (std::size_t quarter = 0; quarter < quarters; ++quarter)
                reached.push_back(quarter * pieces + i);
    }
    return Surface(std::move(recipe), alike ? made : nullptr, reached);
}

Surface tubeAlong(const Curve& path, double radius) {
    checkPatches(quarters * path.pieceCount(), {3, 2}, "This tube");
    const auto cut = std::make_shared<const TubeCutter>(path, radius);
    const std::size_t count = cut->lengths.size();
    return Surface({quarters * count, {{cut->breaks, {0, 1, 2, 3, 4}}}, [cut, count, radius](std::size_t k) {
                        const TubeCutter::Length& length = cut->lengths[k % count];
                        Patch patch{{3, 2}};
                        for (std::size_t i = 0; i < 12; ++i) {
                            const Weighted way = onCircle(k / count * 2 + i / 4);
                            const Vec outward = way.point.x * length.radii[0][i % 4].point +
                                                way.point.y * length.radii[1][i % 4].point;
                            patch.points.push_back({length.centre[i % 4].point + radius * outward, way.weight});
                        }
                        return patch;
                    }});
}

} // namespace batten
