// An arc that rises both ways is the graph of a function over the diagonal x + y, and one that falls is one over
// x − y. So each point of one arc has a signed height above the other, and the arcs meet where that is zero.

#include "curves/analysis/answers/contacts.h"

#include "curves/analysis/answers/plain_crossings.h"

#include <numbers>

namespace batten {
namespace {

constexpr double margin = 4;
constexpr std::size_t modelDegree = 8;
using Chebyshev = std::array<double, modelDegree + 1>;

/// Row k holds the weights that take values at the points −cos(jπ/n) to the coefficient of Tₖ.
struct ChebyshevRule {
    Chebyshev fractions{};
    std::array<Chebyshev, modelDegree + 1> weights{};

    ChebyshevRule() {
        const auto halved = [](std::size_t j) { return j % modelDegree == 0 ? 0.5 : 1; };
        for (std::size_t j = 0; j <= modelDegree; ++j) {
            const double angle = std::numbers::pi * double(modelDegree - j) / modelDegree;
            fractions[j] = (1 + std::cos(angle)) / 2;
            for (std::size_t k = 0; k <= modelDegree; ++k)
                weights[k][j] = 2 * halved(j) * halved(k) * std::cos(double(k) * angle) / modelDegree;
        }
    }
};

/// A Sounding is the height of one place on the first arc above the second.
struct Sounding {
    double u = 0, v = 0, height = 0, slope = 0;
    /// These are the height that rounding could account for, and how far the place is beyond the second arc's ends.
    double doubt = 0, beyond = 0;

    double gap() const { return std::max(std::abs(height) / doubt, beyond); }
};

class ArcPair {
public:
    ArcPair(const Arcs& a, std::size_t i, const Arcs& b, std::size_t j, std::vector<Contact>& contacts)
        : i_(i), j_(j), arcA_(a.list[i]), arcB_(b.list[j]), a_(a.trackOf(arcA_)), b_(b.trackOf(arcB_)),
          shift_(a_.start() - b_.start()), contacts_(contacts) {
        const Vec2 doubt = arcA_.doubt() + arcB_.doubt(), wayA = arcA_.way(), wayB = arcB_.way();
        const Vec2 size = glm::abs(arcA_.to.point - arcA_.from.point) + glm::abs(arcB_.to.point - arcB_.from.point);
        // Each axis is measured against its own size, so that its unit does not matter. But one along which the
        // arcs hardly move is not enlarged so far that its rounding would hide the other.
        const Vec2 digits = size / glm::max(doubt, 1e-300);
        const Vec2 unit =
            glm::max(glm::max(size, std::clamp(std::max(digits.x, digits.y), 1e3, 1e11) * doubt), 1e-300);
        const double tiltA = wayA.x * wayA.y, tiltB = wayB.x * wayB.y;
        const double tilt = tiltB != 0 ? tiltB : tiltA != 0 ? tiltA : 1;
        runAlike_ = tiltA * tiltB >= 0;
        forward_ = Vec2(1, tilt) / unit;
        upward_ = Vec2(1, -tilt) / unit;
        doubt_ = 2.0 * doubt / unit + 4 * epsilon;
        lengths_ = 1.0 / glm::max(glm::max(Vec2(a.box.size() + b.box.size()), 1e6 * (a.doubt + b.doubt)), 1e-300);
        slack_ = 2 * margin *
                 std::max(glm::dot(lengths_, doubt), std::max(doubt_.x, doubt_.y) * glm::dot(lengths_, size) / 2);
        endsB_ = {progress(b_, arcB_.from.u), progress(b_, arcB_.to.u)};
    }

    std::size_t search() {
        if (const PlainCrossings plain(a_, arcA_, b_, arcB_, glm::abs(forward_),
                                       margin * std::max(doubt_.x, doubt_.y));
            plain.isSettled()) {
            for (const Vec2& place : plain.places()) {
                last_.reset();
                note({.u = place.x, .v = place.y, .doubt = 1});
            }
            return 1;
        }
        Vec2 range(arcA_.from.u, arcA_.to.u);
        if (runAlike_) { // only the part that lies over the second arc matters
            const Vec2 ends(progress(a_, range.x), progress(a_, range.y)),
                wanted = endsB_ - glm::dot(forward_, shift_);
            range = {placeOf(a_, arcA_, forward_, ends, wanted.x), placeOf(a_, arcA_, forward_, ends, wanted.y)};
            range = {std::min(range.x, range.y), std::max(range.x, range.y)};
        }
        const Sounding first = sound(range.x), last = range.y > range.x ? sound(range.y) : first;
        pass(first);
        if (!runAlike_)
            passEndsOfSecond();
        else if (range.y > range.x)
            explore(first, last, 0);
        pass(last);
        return work_;
    }

private:
    double progress(const Track& track, double u) const { return glm::dot(forward_, track.at(u).offset); }

    /// This finds the place on an arc that is so far along a diagonal, or else the nearer end.
    static double placeOf(const Track& track, const Arc& arc, const Vec2& way, const Vec2& ends, double wanted,
                          double enough = 0) {
        const double share = (wanted - ends.x) / (ends.y - ends.x);
        if (!(share > 0 && share < 1))
            return share >= 1 ? arc.to.u : arc.from.u;
        const auto f = [&](double u) {
            const Track::Motion here = track.at(u);
            return Vec2(glm::dot(way, here.offset) - wanted, glm::dot(way, here.velocity));
        };
        return rootBetween(f, arc.from.u, arc.to.u, ends.y > ends.x, blend(arc.from.u, arc.to.u, share),
                           std::max(enough * (arc.to.u - arc.from.u), epsilon));
    }

    Sounding sound(double u) {
        ++work_;
        const Track::Motion own = a_.at(u);
        const double wanted = glm::dot(forward_, shift_ + own.offset);
        const double v = placeOf(b_, arcB_, forward_, endsB_, wanted, 1e-9);
        const Track::Motion other = b_.at(v);
        const Vec2 apart = shift_ + own.offset - other.offset, pace = glm::abs(forward_ * other.velocity);
        const double widest = std::max(doubt_.x, doubt_.y);
        const double beyond =
            std::max({std::min(endsB_.x, endsB_.y) - wanted, wanted - std::max(endsB_.x, endsB_.y), 0.0});
        // The tangent makes up what is left of the way. Beyond its ends, the arc goes on along the diagonal.
        const bool isOver = beyond <= margin * widest && pace.x + pace.y > 0;
        const double rise = glm::dot(upward_, other.velocity) / glm::dot(forward_, other.velocity);
        const Vec2 above = upward_ - (isOver && std::abs(rise) < 2 ? rise : 0) * forward_;
        // An error along the curve does not move it, so each axis counts as much as the normal points along it.
        const double doubt = isOver ? blend(doubt_.y, doubt_.x, pace.y / (pace.x + pace.y)) : widest;
        const double rest = glm::dot(forward_, apart) / glm::dot(forward_, other.velocity);
        const bool isInside = v > arcB_.from.u && v < arcB_.to.u && std::abs(rest) < 1e-8;
        return {u,
                isInside ? std::clamp(v + rest, arcB_.from.u, arcB_.to.u) : v,
                glm::dot(above, apart),
                glm::dot(above, own.velocity),
                doubt,
                beyond / widest};
    }

    /// If one arc rises and the other falls, the height keeps going one way. They can still touch where one ends,
    /// and that contact must reach the end, to join the next arc's.
    void passEndsOfSecond() {
        const auto across = [&](const Vec2& offset) { return glm::dot(upward_, offset); };
        const Vec2 ends(across(a_.at(arcA_.from.u).offset), across(a_.at(arcA_.to.u).offset));
        const auto placeBeside = [&](double v) {
            return placeOf(a_, arcA_, upward_, ends, across(b_.at(v).offset - shift_));
        };
        const Vec2 places(placeBeside(arcB_.from.u), placeBeside(arcB_.to.u));
        for (const double u : {std::min(places.x, places.y), std::max(places.x, places.y)})
            if (u > arcA_.from.u && u < arcA_.to.u)
                pass(sound(u));
    }

    /// This passes, in order, enough places between two that the height has at most one zero between neighbours.
    /// It judges by the height's Chebyshev series, whose last terms stand for all that follow. Unlike a test of
    /// boxes, that settles curves which run close together as quickly as any others.
    void explore(const Sounding& from, const Sounding& to, int depth) {
        static const ChebyshevRule rule;
        std::array<Sounding, modelDegree + 1> at;
        bool isClose = true;
        for (std::size_t j = 0; j <= modelDegree; ++j) {
            at[j] = j == 0 ? from : j == modelDegree ? to : sound(from.u + rule.fractions[j] * (to.u - from.u));
            isClose = isClose && at[j].gap() <= margin;
        }
        // These sums bound what the higher terms add to the height and its first two derivatives.
        Chebyshev c{};
        Vec rest(0);
        Vec2 slopeErrors = Vec2(from.slope, to.slope) * (to.u - from.u) / 2.0;
        for (std::size_t k = 0; k <= modelDegree; ++k) {
            for (std::size_t j = 0; j <= modelDegree; ++j)
                c[k] += rule.weights[k][j] * at[j].height;
            const double size = std::abs(c[k]) * (k + 2 > modelDegree ? 3 : 1), square = double(k * k);
            rest += size * Vec(k > 0 ? 1 : 0, k > 1 ? square : 0, k > 2 ? square * (square - 1) / 3 : 0);
            slopeErrors -= c[k] * square * Vec2(k % 2 == 0 ? -1 : 1, 1);
        }
        // A tight turn at an end can hide before the next place, but it shows in the slope there.
        rest += (std::abs(slopeErrors.x) + std::abs(slopeErrors.y)) * Vec(0.1, 1, 20);
        const Sounding& middle = at[modelDegree / 2];
        if (isClose || rest.x <= middle.doubt || depth == 48 || work_ > 20'000)
            return pass(*std::min_element(at.begin(), at.end(),
                                          [](const Sounding& a, const Sounding& b) { return a.gap() < b.gap(); }));
        if (std::abs(c[0]) > rest.x + margin * middle.doubt || std::abs(c[1]) > rest.y)
            return;
        if (4 * std::abs(c[2]) > rest.z) { // it bends one way, and so turns once at most
            if (from.slope * to.slope >= 0)
                return;
            const double bend = (to.slope - from.slope) / (to.u - from.u);
            const auto f = [&](double u) { return Vec2(sound(u).slope, bend); };
            return pass(sound(rootBetween(f, from.u, to.u, bend > 0, from.u - from.slope / bend, 1e-13)));
        }
        explore(from, middle, depth + 1);
        pass(middle);
        explore(middle, to, depth + 1);
    }

    /// This takes the next place along the first arc, and any zero before it.
    void pass(const Sounding& next) {
        if (last_ && last_->height * next.height < 0 && std::min(last_->gap(), next.gap()) > 1) {
            const auto f = [&](double u) {
                const Sounding here = sound(u);
                return Vec2(here.height, here.slope);
            };
            const double guess = blend(last_->u, next.u, last_->height / (last_->height - next.height));
            Sounding zero = sound(rootBetween(f, last_->u, next.u, next.height > 0, guess, epsilon));
            zero.height = 0;
            note(zero);
        }
        note(next);
    }

    void note(const Sounding& here) {
        const bool continues = last_ && last_->gap() <= margin;
        last_ = here;
        if (!(here.gap() <= margin))
            return;
        const Vec2 onA = alongArc(a_, arcA_, here.u), onB = alongArc(b_, arcB_, here.v);
        const auto isFirm = [](const Arc& arc, const Vec2& on) {
            return (arc.startsFirm && on.x <= on.y) || (arc.endsFirm && 1 - on.x <= on.y);
        };
        const Meeting meeting{
            {here.u, here.v}, {onA.x, onB.x}, here.gap(), isFirm(arcA_, onA) || isFirm(arcB_, onB)};
        if (!continues)
            contacts_.push_back({i_, j_, meeting, meeting, meeting, {onA.y, onB.y}});
        Contact& contact = contacts_.back();
        contact.to = meeting;
        if (meeting.gap < contact.closest.gap)
            contact.closest = meeting;
    }

    /// This gives how far along its arc a place is, by distance, and the slack in that. Unlike u, it is well
    /// conditioned where the curve stops for an instant.
    Vec2 alongArc(const Track& track, const Arc& arc, double u) const {
        const auto distanceTo = [&](const Vec2& point) {
            return glm::dot(lengths_, glm::abs(point - arc.from.point));
        };
        const Vec2 found(distanceTo(track.pointAt(u)), slack_);
        return glm::min(found / distanceTo(arc.to.point), 1.0);
    }

    std::size_t i_, j_;
    const Arc &arcA_, &arcB_;
    Track a_, b_;
    Vec2 shift_;
    std::vector<Contact>& contacts_;
    /// The first two measure along the diagonal and across it. The doubt is in their units, for each axis.
    Vec2 forward_, upward_, doubt_, endsB_;
    /// These measure along an arc, in the same way for every pair of the two curves.
    Vec2 lengths_;
    double slack_;
    bool runAlike_;
    std::optional<Sounding> last_;
    std::size_t work_ = 0;
};

} // namespace

std::size_t addContacts(const Arcs& a, std::size_t i, const Arcs& b, std::size_t j,
                        std::vector<Contact>& contacts) {
    return ArcPair(a, i, b, j, contacts).search();
}

Vec2 middleOfTouch(const Track& a, const Track& b, const Vec2& u, const Vec2& doubt) {
    const Vec2 unit = glm::max(doubt, 1e-300), shift = a.start() - b.start();
    // This gives the distance from a place on the first curve to the second, in doubts, and the nearest place
    // there.
    const auto footOf = [&](double own) {
        const Vec2 point = shift + a.at(own).offset;
        Vec2 foot(infinity, u.y);
        for (int round = 0; round < 12; ++round) {
            const Track::Motion other = b.at(foot.y);
            const Vec2 apart = (point - other.offset) / unit, pace = other.velocity / unit;
            const double step = glm::dot(apart, pace) / glm::dot(pace, pace);
            foot = {glm::length(apart - step * pace), foot.y + step};
            if (!(std::abs(step) > 1e-10))
                break;
        }
        return foot;
    };
    // At a plain crossing the curves part at once.
    constexpr double level = 16;
    const double speck = std::clamp(1e5 * level / glm::length(a.at(u.x).velocity / unit), 1e-12, 1e-6);
    if (!(footOf(u.x + speck).x < level) && !(footOf(u.x - speck).x < level))
        return u;
    Vec2 edges, angles;
    for (const int k : {0, 1}) {
        const double side = k == 0 ? -1 : 1;
        double inside = 0, outside = speck;
        while (outside < 1 && footOf(u.x + side * outside).x < level)
            inside = std::exchange(outside, 2 * outside);
        for (int round = 0; round < 20; ++round)
            (footOf(u.x + side * (inside + outside) / 2).x < level ? inside : outside) = (inside + outside) / 2;
        edges[k] = u.x + side * inside;
        angles[k] =
            glm::cross(Vec(a.at(edges[k]).velocity / unit, 0), Vec(b.at(footOf(edges[k]).y).velocity / unit, 0)).z;
    }
    // Curves that do not change sides are parallel at the touch, and that fixes it far more sharply.
    const double middle = blend(edges.x, edges.y, angles.x * angles.y < 0 ? angles.x / (angles.x - angles.y) : 0.5);
    const Vec2 foot = footOf(middle), found(middle, foot.y);
    return foot.x <= 2 && found == glm::clamp(found, 0.0, 1.0) ? found : u;
}

} // namespace batten
