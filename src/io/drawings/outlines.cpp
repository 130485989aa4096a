#include "io/drawings/outlines.h"

#include "curves/analysis/extremes.h"
#include "curves/fitting/fit.h"
#include "curves/support/error.h"

namespace batten {

void Outlines::moveTo(const Vec2& start) {
    endStroke();
    marks_[0].at = position_ = start;
}

void Outlines::curveTo(std::span<const Vec2> points) {
    if (std::all_of(points.begin(), points.end(), [&](const Vec2& point) { return point == position_; }))
        return;
    if (scene_.objects.pointCount() + marks_.size() + points.size() > limits::points + 1)
        fail("It has more than the limit of {} points.", limits::points);
    for (const Vec2& point : points)
        marks_.push_back({point, 1, PointKind::Handle});
    marks_.back().kind = PointKind::Anchor;
    position_ = points.back();
}

void Outlines::conicTo(const Vec2& corner, double weight, const Vec2& end) {
    const std::size_t before = marks_.size();
    curveTo({corner, end});
    if (marks_.size() > before)
        marks_[before].weight = weight;
}

void Outlines::close() {
    const Vec2 start = marks_[0].at;
    double size = 0;
    for (const Mark& mark : marks_)
        size = std::max(size, largestComponent({mark.at, 0}));
    // Relative steps that add up to nothing on paper leave some rounding, which is no line.
    if (largestComponent({position_ - start, 0}) > 4 * epsilon * double(marks_.size()) * size)
        curveTo({start});
    if (marks_.size() > 1)
        marks_.pop_back();
    addObject(true);
    marks_.resize(1);
    position_ = start;
}

void Outlines::endStroke() {
    addObject(false);
    marks_ = {{position_, 1, PointKind::Anchor}};
}

void Outlines::addObject(bool closed) {
    Object object{.settings = {.method = "outline", .closed = closed},
                  .overlays = {overlay::polygon, overlay::joins},
                  .hidden = hidden};
    PointSet& points = object.points;
    const bool weighted =
        std::any_of(marks_.begin(), marks_.end(), [](const Mark& mark) { return mark.weight != 1; });
    bool hasLength = false;
    for (const Mark& mark : marks_) {
        const Vec at(Vec2(transform * Vec(mark.at, 1)) + 0.0, 0); // adding 0 turns −0 into 0
        if (marks_.size() > 1 && !(isFinite(at) && largestComponent(at) <= limits::magnitude))
            fail("An outline reaches beyond the limit of {:g}.", limits::magnitude);
        points.positions.append(at);
        points.kinds.append(mark.kind);
        if (weighted)
            points.weights.append(mark.weight);
        hasLength = hasLength || at != points.positions[0];
    }
    if (marks_.size() == 1 || !hasLength)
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
    std::size_t shown = 0;
    while (shown < count_ && scene_.objects[shown].hidden)
        ++shown;
    if (shown == limits::objects)
        fail("All of its outlines are hidden.");
    if (shown == count_)
        scene_.objects.append({});
    scene_.objects.activate(shown);
    scene_.outlook.page = page::none;
    return std::move(scene_);
}

} // namespace batten
