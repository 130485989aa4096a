#include "figure/camera.h"

#include "curves/support/limits.h"
#include "curves/support/rounding.h"

namespace batten {

Camera Camera::of(const View& view, bool spatial, const Rect& viewport) {
    const Vec2 half = glm::max(0.5 * viewport.size(), Vec2(0.5));
    const double pixels = std::min(half.x / view.reach.x, half.y / view.reach.y);
    Camera camera{viewport, viewport.centre(), view.centre, Vec(pixels)};
    if (!spatial) {
        for (int axis = 0; axis < 2 && view.fill > 0; ++axis)
            camera.scale[axis] =
                std::pow(pixels, 1 - view.fill) * std::pow(half[axis] / view.reach[axis], view.fill);
        camera.scale.y *= view.stretch;
        camera.centre.z = 0;
        return camera;
    }
    const double yaw = glm::radians(view.yaw), pitch = glm::radians(view.pitch);
    const Vec right(std::cos(yaw), std::sin(yaw), 0);
    const Vec toViewer(std::sin(yaw) * std::cos(pitch), -std::cos(yaw) * std::cos(pitch), std::sin(pitch));
    camera.rotation = glm::transpose(glm::dmat3(right, glm::cross(toViewer, right), toViewer));
    camera.perspective = view.perspective ? 1 / (4.5 * pixels * std::max(view.reach.x, view.reach.y)) : 0;
    return camera;
}

std::optional<Vec2> Camera::project(const Vec& point) const {
    const Vec inEye = eye(point);
    if (!isFinite(inEye) || depth(inEye) < nearDepth)
        return std::nullopt;
    return pixel(inEye);
}

std::optional<std::pair<Vec2, Vec2>> Camera::project(const Vec& a, const Vec& b) const {
    Vec from = eye(a), to = eye(b);
    const double fromGap = depth(from) - nearDepth, toGap = depth(to) - nearDepth;
    if (!isFinite(from) || !isFinite(to) || (fromGap < 0 && toGap < 0))
        return std::nullopt;
    if (fromGap < 0 || toGap < 0)
        (fromGap < 0 ? from : to) = blend(from, to, fromGap / (fromGap - toGap));
    return {{pixel(from), pixel(to)}};
}

Vec Camera::unproject(const Vec2& at, const Vec& reference) const {
    const Vec inEye = eye(reference);
    const Vec2 offset = (at - middle) * depth(inEye);
    return centre + glm::transpose(rotation) * (Vec(offset.x, -offset.y, inEye.z) / scale);
}

Vec Camera::tidied(Vec point, const Vec& from) const {
    const Vec tolerance = 0.25 * depth(eye(point)) / scale;
    for (int axis = 0; axis < 3; ++axis)
        point[axis] = point[axis] == from[axis] ? point[axis] : shortestWithin(point[axis], tolerance[axis]);
    return point;
}

std::optional<Vec> Camera::onPlane(const Vec2& at) const {
    const Vec from = unproject(at, centre);
    const Vec ray = unproject(at, centre - glm::transpose(rotation)[2] * (1000 / scale.z)) - from;
    const Vec hit = from - ray * (from.z / ray.z);
    if (!(std::abs(unit(ray).z) > 0.02) || !project(hit))
        return std::nullopt;
    return Vec(hit.x, hit.y, 0);
}

Box Camera::limits() const {
    return {unproject({viewport.low.x, viewport.high.y}, centre),
            unproject({viewport.high.x, viewport.low.y}, centre)};
}

Rect Camera::cover(const Box& box) const {
    Rect covered{Vec2(infinity), Vec2(-infinity)};
    for (int k = 0; k < (box.low.z == box.high.z ? 4 : 8); ++k) {
        const std::optional<Vec2> corner = project(box.corner(k));
        if (!corner)
            return {Vec2(-infinity), Vec2(infinity)};
        covered = {glm::min(covered.low, *corner), glm::max(covered.high, *corner)};
    }
    return covered;
}

double smallestReach(const Vec& centre) {
    // At this reach one step of a double is 0.02 px in a picture 4,000 px wide.
    return std::max(1e5 * epsilon * largestComponent(centre), 1 / limits::magnitude);
}

View zoomed(View view, const Camera& camera, const Vec2& about, double factor) {
    const Vec fixed = camera.unproject(about, camera.centre);
    const double closest = std::min(view.reach.x / smallestReach({fixed.x, 0, fixed.z}),
                                    view.reach.y / view.stretch / smallestReach({0, fixed.y, fixed.z}));
    const double farthest = std::max({view.reach.x, view.reach.y, view.reach.y / view.stretch}) / limits::magnitude;
    factor = factor > 1 ? std::min(factor, std::max(closest, 1.0)) : std::max(factor, std::min(farthest, 1.0));
    view.centre = fixed + (camera.centre - fixed) / factor;
    view.reach /= factor;
    return view;
}

bool isDrawable(double low, double high) {
    return std::max(-low, high) <= 10 * limits::magnitude &&
           (high - low) / 2 >= smallestReach({blend(low, high, 0.5), 0, 0});
}

View withLimits(View view, const Box& limits) {
    view.centre = limits.centre();
    view.reach = glm::max(Vec2(limits.size() / 2.0),
                          Vec2(smallestReach({view.centre.x, 0, 0}), smallestReach({0, view.centre.y, 0})));
    view.stretch = view.fill = 1;
    return view;
}

View zoomedAlong(const View& view, const Camera& camera, int axis, const Vec2& about, double factor) {
    const double fixed = camera.unproject(about, camera.centre)[axis];
    Box limits = camera.limits();
    for (Vec* corner : {&limits.low, &limits.high})
        (*corner)[axis] = fixed + ((*corner)[axis] - fixed) / factor;
    return isDrawable(limits.low[axis], limits.high[axis]) ? withLimits(view, limits) : view;
}

View panned(View view, const Camera& camera, const Vec2& by) {
    view.centre = camera.unproject(camera.middle - by, camera.centre);
    return view;
}

View orbited(View view, const Vec2& degrees) {
    view.yaw = std::remainder(view.yaw - degrees.x, 360);
    view.pitch = std::clamp(view.pitch + degrees.y, -90.0, 90.0);
    return view;
}

View between(const View& from, const View& to, double w) {
    const auto evenly = [w](double a, double b) { return std::exp(blend(std::log(a), std::log(b), w)); };
    View view = to;
    view.reach = {evenly(from.reach.x, to.reach.x), evenly(from.reach.y, to.reach.y)};
    view.stretch = evenly(from.stretch, to.stretch);
    view.fill = std::clamp(blend(from.fill, to.fill, w), 0.0, 1.0);
    // The centre moves in step with the reach, so that the target stays in sight during a long zoom.
    const double change = to.reach.x - from.reach.x;
    const bool zooms = std::abs(change) > 0.01 * to.reach.x;
    view.centre = blend(from.centre, to.centre, zooms ? (view.reach.x - from.reach.x) / change : w);
    view.yaw = std::remainder(from.yaw + w * std::remainder(to.yaw - from.yaw, 360), 360);
    view.pitch = std::clamp(blend(from.pitch, to.pitch, w), -90.0, 90.0);
    return view;
}

} // namespace batten
