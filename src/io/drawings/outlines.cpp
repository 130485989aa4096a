#include "io/drawings/outlines.h"

#include "curves/analysis/extremes.h"
#include "curves/fitting/fit.h"
#include "curves/support/error.h"

#include <cassert>

namespace batten {

void Outlines::moveTo(const Vec2& start) {
    endStroke();
    stroke_[0].at = position_ = start;
}

void Outlines::curveTo(std::span<const Vec2> points) {
    if (std::all_of(points.begin(), points.end(), [&](const Vec2& point) { return point == position_; }))
        return;
    if (scene_.objects.pointCount() + stroke_.size() + points.size() > limits::points + 1)
        fail("It has more than the limit of {} points.", limits::points);
    for (const Vec2& point : points)
        stroke_.push_back({point, 1, PointKind::Handle});
    stroke_.back().kind = PointKind::Anchor;
    position_ = points.back();
}

void Outlines::conicTo(const Vec2& corner, double weight, const Vec2& end) {
    const std::size_t before = stroke_.size();
    curveTo({corner, end});
    if (stroke_.size() > before)
        stroke_[before].weight = weight;
}

void Outlines::close() {
    const Vec2 start = stroke_[0].at;
    double size = 0;
    for (const PenPoint& point : stroke_)
        size = std::max(size, largestComponent({point.at, 0}));
    // Relative steps that add up to nothing on paper leave some rounding, which is no line.
    if (largestComponent({position_ - start, 0}) > 4 * epsilon * double(stroke_.size()) * size)
        curveTo({start});
    if (stroke_.size() > 1)
        stroke_.pop_back();
    addObject(true);
    stroke_.resize(1);
    position_ = start;
}

void Outlines::endStroke() {
    addObject(false);
    stroke_ = {{position_, 1, PointKind::Anchor}};
}

void Outlines::addObject(bool closed) {
    Object object{.settings = {.method = "outline", .closed = closed},
                  .overlays = {overlay::polygon, overlay::joins},
                  .hidden = hidden};
    PointSet& points = object.points;
    const bool weighted =
        std::any_of(stroke_.begin(), stroke_.end(), [](const PenPoint& point) { return point.weight != 1; });
    bool hasLength = false;
    for (const PenPoint& point : stroke_) {
        const Vec at(Vec2(transform * Vec(point.at, 1)) + 0.0, 0); // adding 0 turns −0 into 0
        if (stroke_.size() > 1 && !(isFinite(at) && largestComponent(at) <= limits::magnitude))
            fail("An outline reaches beyond the limit of {:g}.", limits::magnitude);
        points.positions.append(at);
        points.kinds.append(point.kind);
        if (weighted)
            points.weights.append(point.weight);
        hasLength = hasLength || at != points.positions[0];
    }
    if (stroke_.size() == 1 || !hasLength)
        return;
    if (count_ == limits::objects)
        fail("It has more than the limit of {} outlines.", limits::objects);
    if (count_++ == 0)
        scene_.objects = std::move(object);
    else
        scene_.objects.append(object);
}

Box Outlines::bounds() const {
    Box box;
    for (std::size_t k = 0; k < count_; ++k)
        if (const Object& object = scene_.objects[k]; !object.hidden)
            box.add(Extremes(fitCurve(object.points, object.settings).curve).box);
    return box;
}

Scene Outlines::scene() && {
    assert(count_ > 0);
    std::size_t shown = 0;
    while (shown < count_ && scene_.objects[shown].hidden)
        ++shown;
    if (shown == limits::objects)
        fail("All of its outlines are hidden.");
    if (shown == count_)
        scene_.objects.append({});
    scene_.objects.activate(shown);
    scene_.viewState.page = page::none;
    return std::move(scene_);
}

} // namespace batten
