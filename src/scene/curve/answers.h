#pragma once

#include "curves/analysis/answers/crossings.h"
#include "scene/scene.h"

/// These functions answer what a class asks of the active curve, where that takes more than the one curve.
namespace batten {

class Study;
class CurveStudy;

/// A Partner is a curve that the active one may cross: that of an object, which may be the active one itself, or
/// one that is pinned beside it.
struct Partner {
    std::size_t object;
    std::optional<std::size_t> pin;

    bool operator==(const Partner&) const = default;
};

/// Lists the active curve, which must be flat, its pinned curves, and the other flat curves that are not hidden.
std::vector<Partner> partnersOf(const ObjectList& objects, const Study& study);

/// Crossings are those of the active curve with all its partners, in order of t.
struct Crossings {
    struct Entry : Crossing {
        Partner with;
    };
    std::vector<Entry> list;
    /// This is false if the search was given up, so that some may be missing.
    bool isComplete = true;
};
Crossings findCrossings(const ObjectList& objects, const Study& study, Effort effort);
/// Gives the boxes that find them, at the active object's depth, unless more than `most` pairs meet.
std::optional<Subdivision> findSubdivision(const ObjectList& objects, const Study& study, std::size_t most);

/// Tells whether a curve is small enough to be searched again in every frame of a drag.
bool isSearchable(const Curve& curve);
/// Tells that of the active curve and all its partners together.
bool canFindCrossings(const ObjectList& objects, const Study& study);

/// Gives the one t at which a flat curve has this x. Throws an Error that says why, if there is no such t or
/// several.
double timeAtX(const CurveStudy& study, double x, std::optional<std::size_t> pin = std::nullopt);

/// Gives the t of a pinned curve that is compared with the live curve's t. By x, that is where it has the same x,
/// if there is one such place. Otherwise it is the same share of its range. The curve must have a fit.
std::optional<double> pinnedTime(const CurveStudy& study, std::size_t pin, double t, bool byX);

/// Gives the limits of the integral, as values of t within the curve's range.
Vec2 integralLimits(const Object& object, const Curve& curve);

/// Gives the point whose nearest point is sought. Until it has been placed, it stands above the middle of the data.
Vec freePointOf(const Object& object, const CurveStudy& study);

} // namespace batten
