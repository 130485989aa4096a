#include "curves/analysis/answers/crossings.h"

#include "curves/analysis/answers/contacts.h"

#include <numeric>
#include <set>

namespace batten {
namespace {

struct Bounds {
    Vec2 low, high;

    static Bounds of(const Vec2& a, const Vec2& b, const Vec2& slack) {
        return {glm::min(a, b) - slack, glm::max(a, b) + slack};
    }
    bool meets(const Bounds& o) const {
        return low.x <= o.high.x && o.low.x <= high.x && low.y <= o.high.y && o.low.y <= high.y;
    }
};

/// A Branch is some consecutive arcs. The branches of a curve are numbered depth first.
struct Branch {
    std::size_t index, first, count;

    Branch before() const { return {index + 1, first, count / 2}; }
    Branch after() const { return {index + count / 2 * 2, first + count / 2, count - count / 2}; }
};

/// An ArcTree has the box of a whole curve, of its halves, and so on down to its arcs.
struct ArcTree {
    const std::vector<Arc>& arcs;
    std::vector<Bounds> boxes;

    explicit ArcTree(const std::vector<Arc>& all) : arcs(all), boxes(2 * all.size() - 1) { fill(root()); }
    Branch root() const { return {0, 0, arcs.size()}; }

    Bounds fill(const Branch& branch) {
        if (const Arc& arc = arcs[branch.first]; branch.count == 1)
            return boxes[branch.index] = Bounds::of(arc.from.point, arc.to.point, 4.0 * arc.doubt());
        const Bounds a = fill(branch.before()), b = fill(branch.after());
        return boxes[branch.index] = {glm::min(a.low, b.low), glm::max(a.high, b.high)};
    }
};

/// A curve cannot meet itself while it keeps going one way along an axis.
bool keepsGoing(const Arc& from, const Arc& to) {
    return from.run.x == to.run.x || from.run.y == to.run.y;
}

/// This calls visit(i, j) for the arcs whose boxes meet. Within one curve, i < j.
template <class Visit>
void forEachClosePair(const Arcs& a, const Arcs& b, Effort& effort, Visit visit) {
    const bool isOwn = &a == &b;
    if (a.list.empty() || b.list.empty() || effort.isSpent() ||
        (isOwn && keepsGoing(a.list.front(), a.list.back())))
        return;
    if (!Bounds::of(Vec2(a.box.low), Vec2(a.box.high), 4.0 * (a.doubt + b.doubt))
             .meets({Vec2(b.box.low), Vec2(b.box.high)}))
        return;
    effort.left -= 0.1 * double(a.list.size() + b.list.size());
    const ArcTree treeA(a.list);
    const std::optional<ArcTree> second = isOwn ? std::nullopt : std::optional<ArcTree>(b.list);
    const ArcTree& treeB = second ? *second : treeA;
    const auto descend = [&](const auto& self, const Branch& p, const Branch& q) -> void {
        effort.left -= 0.1;
        if (effort.isSpent() || !treeA.boxes[p.index].meets(treeB.boxes[q.index]) ||
            (isOwn && keepsGoing(a.list[p.first], a.list[q.first + q.count - 1])))
            return;
        if (isOwn && p.index == q.index) {
            self(self, p.before(), p.before());
            self(self, p.before(), p.after());
            self(self, p.after(), p.after());
        } else if (p.count > q.count) {
            self(self, p.before(), q);
            self(self, p.after(), q);
        } else if (q.count > 1) {
            self(self, p, q.before());
            self(self, p, q.after());
        } else {
            visit(p.first, q.first);
        }
    };
    descend(descend, treeA.root(), treeB.root());
}

/// A Gatherer makes one crossing of the contacts that adjoin on both curves, as those on either side of a break do.
class Gatherer {
public:
    Gatherer(const Arcs& a, const Arcs& b, std::vector<Contact> contacts)
        : a_(a), b_(b), contacts_(std::move(contacts)),
          period_(a.isLoop() ? double(a.list.size()) : infinity, b.isLoop() ? double(b.list.size()) : infinity) {
        for (Contact& contact : contacts_)
            if (&a == &b && extentOf(contact).high.y >= period_.y && extentOf(contact).low.y > period_.y - 0.01)
                transpose(contact); // so that the seam is on the first side, from whichever end it is reached
        std::sort(contacts_.begin(), contacts_.end(),
                  [](const Contact& p, const Contact& q) { return extentOf(p).low.x < extentOf(q).low.x; });
    }

    std::vector<Crossing> crossings() const {
        std::vector<Crossing> found;
        for (const std::vector<std::size_t>& group : groups())
            if (const std::optional<Crossing> crossing = crossingOf(group))
                found.push_back(*crossing);
        std::sort(found.begin(), found.end(),
                  [](const Crossing& p, const Crossing& q) { return std::pair(p.t, p.s) < std::pair(q.t, q.s); });
        return found;
    }

private:
    /// A Place is one meeting of a contact.
    struct Place {
        const Contact* contact;
        const Meeting* meeting;

        Vec2 along() const { return Vec2(contact->first, contact->second) + meeting->along; }
    };

    /// This gives what a contact covers of each curve, counted in arcs.
    static Bounds extentOf(const Contact& contact) {
        const Bounds within = Bounds::of(contact.from.along, contact.to.along, contact.slack);
        const Vec2 arcs(contact.first, contact.second);
        return {arcs + glm::max(within.low, 0.0), arcs + glm::min(within.high, 1.0)};
    }

    static void transpose(Contact& contact) {
        std::swap(contact.first, contact.second);
        for (Vec2* pair : {&contact.from.u, &contact.from.along, &contact.closest.u, &contact.closest.along,
                           &contact.to.u, &contact.to.along, &contact.slack})
            std::swap(pair->x, pair->y);
    }

    /// This tells whether two stretches of a curve meet, perhaps across its seam.
    static bool adjoin(const Vec2& p, const Vec2& q, double period) {
        return (p.x <= q.y && q.x <= p.y) || p.x + period <= q.y || q.x + period <= p.y;
    }

    std::vector<std::vector<std::size_t>> groups() const {
        const std::size_t count = contacts_.size();
        std::vector<Bounds> extents(count);
        std::transform(contacts_.begin(), contacts_.end(), extents.begin(), extentOf);
        std::vector<std::size_t> leaders(count);
        std::iota(leaders.begin(), leaders.end(), 0);
        const auto leaderOf = [&](std::size_t k) {
            while (leaders[k] != k)
                k = leaders[k] = leaders[leaders[k]];
            return k;
        };
        for (std::size_t i = 0; i < count; ++i) {
            const Bounds& own = extents[i];
            const auto link = [&](std::size_t j) {
                if (adjoin({own.low.y, own.high.y}, {extents[j].low.y, extents[j].high.y}, period_.y))
                    leaders[leaderOf(j)] = leaderOf(i);
            };
            for (std::size_t j = i + 1; j < count && extents[j].low.x <= own.high.x; ++j)
                link(j);
            for (std::size_t j = 0; j < count && extents[j].low.x + period_.x <= own.high.x; ++j)
                link(j);
        }
        std::vector<std::vector<std::size_t>> all(count);
        for (std::size_t i = 0; i < count; ++i)
            all[leaderOf(i)].push_back(i);
        std::erase_if(all, [](const auto& group) { return group.empty(); });
        return all;
    }

    /// This lists the meetings of a group in order along the first curve, carrying on across its seam.
    std::vector<Place> placesOf(std::vector<std::size_t> group) const {
        double reached = extentOf(contacts_[group[0]]).high.x;
        const auto afterHole = std::find_if(group.begin(), group.end(), [&](std::size_t k) {
            const Bounds extent = extentOf(contacts_[k]);
            return extent.low.x > std::exchange(reached, std::max(reached, extent.high.x));
        });
        std::vector<Place> places;
        const auto add = [&](auto from, auto to) {
            const auto first = std::ptrdiff_t(places.size());
            for (; from != to; ++from)
                for (const Meeting Contact::*meeting : {&Contact::from, &Contact::closest, &Contact::to})
                    places.push_back({&contacts_[*from], &(contacts_[*from].*meeting)});
            std::sort(places.begin() + first, places.end(),
                      [](const Place& p, const Place& q) { return p.along().x < q.along().x; });
        };
        add(afterHole, group.end());
        add(group.begin(), afterHole);
        return places;
    }

    Crossing crossingAt(const Place& place, bool mayBeTouch) const {
        const Arc &arcA = a_.list[place.contact->first], &arcB = b_.list[place.contact->second];
        const Track a = a_.trackOf(arcA), b = b_.trackOf(arcB);
        const Vec2 u =
            mayBeTouch ? middleOfTouch(a, b, place.meeting->u, arcA.doubt() + arcB.doubt()) : place.meeting->u;
        return {a.timeAt(u.x), b.timeAt(u.y), Vec(a.pointAt(u.x), 0), std::nullopt};
    }

    /// Curves that only touch stay within rounding for about its square root. An overlap is far longer.
    bool overlaps(const Place& from, const Place& to) const {
        const Vec2 length = glm::abs(to.along() - from.along());
        const Vec2 least = glm::min(10.0 * glm::sqrt(glm::max(from.contact->slack, to.contact->slack)), 0.9);
        const Vec2 roundabout = glm::abs(period_ - length);
        return (length.x > least.x && roundabout.x > least.x) || (length.y > least.y && roundabout.y > least.y);
    }

    std::optional<Crossing> crossingOf(const std::vector<std::size_t>& group) const {
        const std::vector<Place> places = placesOf(group);
        const auto isFirm = [](const Place& place) { return place.meeting->isFirm; };
        const Place& closest = *std::min_element(places.begin(), places.end(), [](const Place& p, const Place& q) {
            return p.meeting->gap < q.meeting->gap;
        });
        if (closest.meeting->gap > 1)
            return std::nullopt;
        const auto first = std::find_if(places.begin(), places.end(), isFirm);
        const auto last = std::find_if(places.rbegin(), places.rend(), isFirm);
        if (first != places.end() && (overlaps(*first, *last) || isWholeLoop(places))) {
            Crossing overlap = crossingAt(*first, false);
            const Crossing end = crossingAt(*last, false);
            overlap.until = Vec2(end.t, end.s);
            return overlap;
        }
        if (&a_ == &b_ && std::any_of(group.begin(), group.end(), [&](std::size_t k) {
                const Bounds extent = extentOf(contacts_[k]);
                return adjoin({extent.low.x, extent.high.x}, {extent.low.y, extent.high.y}, period_.x);
            }))
            return std::nullopt;
        // A break or an end is exact. Of a seam's two values, the first is given.
        const Place* best = &closest;
        for (const Place& place : places)
            if (isFirm(place) && place.meeting->gap <= 1 &&
                (!isFirm(*best) || place.along().x + place.along().y < best->along().x + best->along().y - 0.5))
                best = &place;
        Crossing crossing = crossingAt(*best, !isFirm(*best));
        if (&a_ == &b_ && crossing.s < crossing.t)
            std::swap(crossing.t, crossing.s);
        return crossing;
    }

    /// This tells whether an overlap goes all the way round the first curve, and so ends where it starts.
    bool isWholeLoop(const std::vector<Place>& places) const {
        return places.back().along().x - places.front().along().x > period_.x - 0.5;
    }

    const Arcs &a_, &b_;
    std::vector<Contact> contacts_;
    /// This is the number of arcs of each curve that is a loop, and otherwise infinite.
    Vec2 period_;
};

/// A Sliver is the part of an arc between two fractions of its piece.
struct Sliver {
    std::size_t arc;
    double from, to;

    Box boxIn(const Arcs& arcs) const {
        const Track track = arcs.trackOf(arcs.list[arc]);
        Box box;
        for (const double u : {from, to})
            box.add(Vec(track.pointAt(u), 0));
        return box;
    }
    Sliver half(bool second) const { return {arc, second ? (from + to) / 2 : from, second ? to : (from + to) / 2}; }
};

} // namespace

std::vector<Crossing> crossingsOf(const Arcs& a, const Arcs& b, Effort& effort) {
    const int degree = a.curve.highestDegree() + b.curve.highestDegree();
    const bool isPrecise = a.curve.piece(0).polynomial || b.curve.piece(0).polynomial;
    const double cost = std::max(degree / 6.0, 1.0) * (isPrecise ? 8 : 1);
    std::vector<Contact> contacts;
    forEachClosePair(a, b, effort, [&](std::size_t i, std::size_t j) {
        const std::size_t before = contacts.size();
        effort.left -= cost * double(2 + addContacts(a, i, b, j, contacts));
        effort.left -= 10 * double(contacts.size() - before);
    });
    return Gatherer(a, b, std::move(contacts)).crossings();
}

std::optional<Subdivision> subdivisionOf(const Arcs& a, const Arcs& b, int level, std::size_t most) {
    using Pairs = std::vector<std::pair<Sliver, Sliver>>;
    Pairs pairs;
    Effort effort{100 * double(most) + double(a.list.size() + b.list.size())};
    forEachClosePair(a, b, effort, [&](std::size_t i, std::size_t j) {
        pairs.push_back({{i, a.list[i].from.u, a.list[i].to.u}, {j, b.list[j].from.u, b.list[j].to.u}});
    });
    const auto boundsOf = [](const Sliver& sliver, const Arcs& arcs) {
        const Box box = sliver.boxIn(arcs);
        return Bounds::of(Vec2(box.low), Vec2(box.high), 4.0 * arcs.list[sliver.arc].doubt());
    };
    for (int k = 0; k < level && pairs.size() <= most; ++k)
        for (const auto& [p, q] : std::exchange(pairs, {}))
            for (const int which : {0, 1, 2, 3})
                if (const Sliver own = p.half(which >= 2), other = q.half(which % 2 == 1);
                    boundsOf(own, a).meets(boundsOf(other, b)))
                    pairs.emplace_back(own, other);
    if (pairs.size() > most || effort.isSpent())
        return std::nullopt;
    Subdivision found{.pairs = pairs.size()};
    std::set<std::pair<std::size_t, double>> seenOwn, seenOther;
    for (const auto& [p, q] : pairs) {
        if (seenOwn.emplace(p.arc, p.from).second)
            found.own.push_back(p.boxIn(a));
        if (seenOther.emplace(q.arc, q.from).second)
            found.other.push_back(q.boxIn(b));
    }
    return found;
}

} // namespace batten
