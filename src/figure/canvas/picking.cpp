#include "figure/canvas/picking.h"

#include "figure/canvas/layers.h"
#include "figure/kinds.h"
#include "scene/editing/handles.h"

namespace batten {
namespace {

/// Says whether a ray from the pixel crosses a closed curve an odd number of times.
bool encloses(const Curve& curve, const Camera& camera, const Vec2& pixel) {
    bool inside = false;
    Vec2 last = camera.project(curve.at(curve.end())).value_or(pixel);
    for (const double t : curve.stations(8, 4000)) {
        const Vec2 at = camera.project(curve.at(t)).value_or(last);
        if ((at.y > pixel.y) != (last.y > pixel.y) &&
            blend(last.x, at.x, (pixel.y - last.y) / (at.y - last.y)) > pixel.x)
            inside = !inside;
        last = at;
    }
    return inside;
}

} // namespace

std::optional<std::size_t> nearestPoint(const Object& object, const StudyBase& study, const Camera& camera,
                                        const Vec2& pixel, double radius, IndexRange among) {
    const SharedArray<Vec>& points = object.points.positions;
    const auto isNear = [&](const Box& box) { return camera.cover(box).grown(radius).contains(pixel); };
    std::optional<std::size_t> best;
    if (!pointsAreHandles(object))
        return best;
    for (const IndexRange& run : study.pointIndex().runs(isNear)) {
        for (std::size_t row = std::max(run.first, among.first); row < std::min(run.last, among.last); ++row) {
            if (const auto at = camera.project(points[row]); at && glm::distance(*at, pixel) <= radius) {
                radius = glm::distance(*at, pixel);
                best = row;
            }
        }
    }
    return best;
}

std::optional<std::size_t> restingPointAt(const Subject& subject, std::size_t k, const Camera& camera,
                                          const Vec2& pixel, double radius) {
    if (!showsRestingPoints(subject.scene))
        return std::nullopt;
    return nearestPoint(subject.scene.objects[k], subject.study.pointsOf(k), camera, pixel, radius);
}

std::optional<std::pair<std::size_t, std::size_t>> shownPointAt(const Subject& subject, const Camera& camera,
                                                                const Vec2& pixel, double radius) {
    std::optional<std::pair<std::size_t, std::size_t>> found;
    subject.forEachShown([&](std::size_t k, const Object& object, const auto& study) {
        const bool isActive = k == subject.scene.objects.activeIndex();
        const auto row = isActive
                             ? nearestPoint(object, study, camera, pixel, radius, study.pointsInPlay(subject.scene))
                             : restingPointAt(subject, k, camera, pixel, radius);
        if (row && (isActive || !found))
            found = {k, *row};
    });
    return found;
}

std::optional<std::size_t> objectAt(const Subject& subject, const Camera& camera, const Vec2& pixel,
                                    double radius) {
    std::optional<std::pair<Hit, std::size_t>> best;
    const auto consider = [&](const std::optional<Hit>& hit, std::size_t k) {
        if (hit && !(best && best->first < *hit)) // of two at one place, the later is on top
            best = {*hit, k};
    };
    subject.forEachShown([&](std::size_t k, const Object& object, const auto& study) {
        consider(hitOn(study, camera, pixel, radius), k);
        if (const auto row = restingPointAt(subject, k, camera, pixel, radius))
            consider(Hit{false, glm::distance(*camera.project(object.points.positions[*row]), pixel)}, k);
    });
    return best ? std::optional(best->second) : std::nullopt;
}

std::optional<std::size_t> outlineAround(const Subject& subject, const Camera& camera, const Vec2& pixel) {
    std::optional<std::pair<double, std::size_t>> smallest;
    for (std::size_t k = 0; k < subject.scene.objects.size(); ++k) {
        const Object& object = subject.scene.objects[k];
        const Fit* fit = subject.study.fitOf(k);
        if (object.hidden || object.points.kinds.empty() || !object.settings.closed || !fit)
            continue;
        const Rect cover = camera.cover(subject.study.pointsOf(k).pointIndex().bounds());
        const std::pair own(cover.width() * cover.height(), k);
        if (cover.contains(pixel) && (!smallest || own < smallest) && encloses(fit->curve, camera, pixel))
            smallest = own;
    }
    return smallest ? std::optional(smallest->second) : std::nullopt;
}

} // namespace batten
