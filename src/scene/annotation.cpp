#include "scene/annotation.h"

#include "curves/support/error.h"
#include "curves/support/limits.h"

namespace batten {
namespace {

/// Finds the point at a place. Of several, it takes the one whose row is nearest to `usual`.
std::optional<std::size_t> rowAt(const SharedArray<Vec>& points, const Vec& place, std::size_t usual) {
    for (std::size_t away = 0; away <= usual || usual + away < points.size(); ++away)
        for (const std::size_t row : {usual + away, usual - away}) // a row below 0 wraps, and is too large
            if (row < points.size() && points[row] == place)
                return row;
    return std::nullopt;
}

} // namespace

Spot Spot::on(const ObjectList& objects, std::size_t object, std::size_t row) {
    const PointSet& points = objects[object].points;
    return {points.positions[row], Tie{object, row, objects.size(), points.size()}};
}

Spot Spot::following(const ObjectList& objects) const {
    if (!tie)
        return *this;
    if (tie->objectCount == objects.size() && tie->pointCount == objects[tie->object].points.size())
        return on(objects, tie->object, tie->row);
    // An object that is deleted moves the later ones down by a place.
    const std::size_t lowest = tie->object - (objects.size() < tie->objectCount && tie->object > 0 ? 1 : 0);
    for (std::size_t k = lowest; k <= tie->object && k < objects.size(); ++k)
        if (const auto row = rowAt(objects[k].points.positions, at, tie->row);
            row && (objects.size() == tie->objectCount || objects[k].points.size() == tie->pointCount))
            return on(objects, k, *row);
    return {at};
}

void addAnnotation(Annotations& annotations, const Annotation& added) {
    if (annotations.size() >= limits::annotations)
        fail("A step holds at most {} strokes, arrows and labels.", limits::annotations);
    annotations.append(added);
}

void followPoints(Annotations& annotations, const ObjectList& objects) {
    for (std::size_t i = 0; i < annotations.size(); ++i) {
        const Spot spot = annotations[i].spot.following(objects), head = annotations[i].head.following(objects);
        if (spot == annotations[i].spot && head == annotations[i].head)
            continue;
        Annotation moved = annotations[i];
        moved.spot = spot;
        moved.head = head;
        annotations.set(i, std::move(moved));
    }
}

} // namespace batten
