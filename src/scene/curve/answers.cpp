#include "scene/curve/answers.h"

#include "scene/study.h"

namespace batten {
namespace {

const CurveStudy& studyOf(const Partner& partner, const Study& study) {
    return *studyAs<CurveStudy>(study[partner.object]);
}

const Curve& curveOf(const Partner& partner, const Study& study) {
    return studyOf(partner, study).fitOf(partner.pin).curve;
}

const Arcs& arcsOf(const Partner& partner, const Study& study) {
    return studyOf(partner, study).arcs(partner.pin);
}

/// This is about the work of cutting a curve into arcs, in cubic pieces.
double searchCost(const Curve& curve) {
    const double ratio = std::max(curve.highestDegree(), 3) / 3.0;
    const double each = curve.piece(0).polynomial ? 2 * ratio * ratio * ratio
                        : curve.isRational()      ? 2 * ratio * ratio
                                                  : ratio * ratio;
    return double(curve.pieceCount()) * each;
}

constexpr double mostSearchCost = 100'000;

} // namespace

std::vector<Partner> partnersOf(const ObjectList& objects, const Study& study) {
    const std::size_t active = objects.activeIndex();
    std::vector<Partner> partners{{active, std::nullopt}};
    for (std::size_t i = 0; i < study.curve()->pinned().size(); ++i)
        if (study.curve()->pinned()[i].fit)
            partners.push_back({active, i});
    for (std::size_t k = 0; k < objects.size(); ++k)
        if (k != active && !objects[k].hidden && !objects[k].points.spatial && study.fitOf(k))
            partners.push_back({k, std::nullopt});
    return partners;
}

Crossings findCrossings(const ObjectList& objects, const Study& study, Effort effort) {
    Crossings found;
    for (const Partner& partner : partnersOf(objects, study))
        for (const Crossing& crossing : crossingsOf(study.curve()->arcs(), arcsOf(partner, study), effort))
            found.list.push_back({crossing, partner});
    std::stable_sort(found.list.begin(), found.list.end(),
                     [](const Crossing& a, const Crossing& b) { return a.t < b.t; });
    found.isComplete = !effort.isSpent();
    return found;
}

std::optional<Subdivision> findSubdivision(const ObjectList& objects, const Study& study, std::size_t most) {
    Subdivision all;
    for (const Partner& partner : partnersOf(objects, study)) {
        const std::optional<Subdivision> one =
            subdivisionOf(study.curve()->arcs(), arcsOf(partner, study), objects.active().properties.depth, most);
        if (!one || (all.pairs += one->pairs) > most)
            return std::nullopt;
        all.own.insert(all.own.end(), one->own.begin(), one->own.end());
        all.other.insert(all.other.end(), one->other.begin(), one->other.end());
    }
    return all;
}

bool isSearchable(const Curve& curve) {
    return searchCost(curve) <= mostSearchCost;
}

bool canFindCrossings(const ObjectList& objects, const Study& study) {
    double cost = 0;
    for (const Partner& partner : partnersOf(objects, study))
        cost += searchCost(curveOf(partner, study));
    return cost <= 2 * mostSearchCost;
}

double timeAtX(const CurveStudy& study, double x, std::optional<std::size_t> pin) {
    const Fit& fit = study.fitOf(pin);
    if (x >= fit.curve.start() && x <= fit.curve.end() && isGraph(fit, x))
        return x;
    const std::vector<Root> places = rootsOf(study.arcs(pin), 0, x);
    if (places.empty()) {
        const Box& box = study.arcs(pin).box;
        fail("The curve does not reach x = {:.12g}. Its x runs from {:.12g} to {:.12g}.", x, box.low.x, box.high.x);
    }
    if (places.size() > 1)
        fail("The curve has x = {:.12g} at {} places, the first at t = {:.6g}. Type t to choose one.", x,
             places.size(), places[0].t);
    if (places[0].isStretch())
        fail("The curve has x = {:.12g} all the way from t = {:.6g} to {:.6g}. Type t to choose a place.", x,
             places[0].t, places[0].until);
    return places[0].t;
}

std::optional<double> pinnedTime(const CurveStudy& study, std::size_t pin, double t, bool byX) {
    const Curve &live = study.fit()->curve, &own = study.fitOf(pin).curve;
    if (!byX)
        return own.start() == live.start() && own.end() == live.end() ? t : own.cursorAt(live.fractionAt(t));
    const double x = isGraph(*study.fit(), t) ? t : live.at(t).x;
    try {
        return isSearchable(own) || isGraph(study.fitOf(pin), x) ? std::optional(timeAtX(study, x, pin))
                                                                 : std::nullopt;
    } catch (const Error&) { // its column stays blank
        return std::nullopt;
    }
}

Vec2 integralLimits(const Object& object, const Curve& curve) {
    // A limit that was typed for other data may lie outside this, and then gives way to its end.
    const auto within = [&](std::optional<double> limit, double end) {
        return limit && *limit >= curve.start() && *limit <= curve.end() ? *limit : end;
    };
    return {within(object.properties.integralFrom, curve.start()),
            within(object.properties.integralTo, curve.end())};
}

Vec freePointOf(const Object& object, const CurveStudy& study) {
    if (object.properties.freePoint)
        return object.points.confined(*object.properties.freePoint);
    const Box box = study.pointIndex().bounds();
    const Vec size = box.size();
    Vec point = box.centre() + Vec(0.1 * size.x, size.y > 0 ? 0.4 * size.y : 0.1 * size.x, 0.4 * size.z);
    for (int axis = 0; axis < 3; ++axis)
        point[axis] = shortestWithin(point[axis], size[axis] / 50);
    return point;
}

} // namespace batten
