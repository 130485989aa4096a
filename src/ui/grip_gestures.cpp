#include "ui/grip_gestures.h"

#include "curves/support/rounding.h"
#include "scene/editing/transform.h"

#include <numbers>

namespace batten {
namespace {

/// Makes a drag that applies one map to the objects as they were at the press, so that no rounding builds up.
Drag mappingDrag(Ui& ui, const std::function<Affine(Ui&, const Vec& centre)>& mapAt) {
    return
        [before = ui.scene().objects, centre = centreOfGripped(ui.scene()), mapAt](Ui& now, const Vec2& /*moved*/) {
            now.scene().objects = before;
            if (const Affine map = mapAt(now, centre); map.linear != glm::dmat3(1) || map.shift != Vec(0))
                transformGripped(now.scene(), map);
            return Focus();
        };
}

/// The message may stand over the grip that turns, so it must soon go.
void tellBriefly(Workspace& work, std::string text) {
    work.message = {std::move(text), false, 1};
}

/// A turn is by whole degrees, and catches at multiples of 15°.
Affine turnBetween(Ui& ui, const Vec& centre, const Vec2& start) {
    const Camera& camera = ui.canvas.camera;
    const Vec a = unit(camera.unproject(start, centre) - centre),
              b = unit(camera.unproject(ui.pointer(), centre) - centre);
    double degrees = ui.scene().isSpatial()
                         ? (ui.pointer().x - start.x) / (2 * ui.kit.scale)
                         : std::atan2(glm::cross(a, b).z, glm::dot(a, b)) * 180 / std::numbers::pi;
    if (ui.work.preferences.snaps && std::abs(std::remainder(degrees, 15)) < 2)
        degrees -= std::remainder(degrees, 15);
    tellBriefly(ui.work, fmt::format("Turned by {}°", std::lround(degrees)));
    return {rotationAbout(2, std::round(degrees)), centre};
}

/// A grip that is pulled through the centre mirrors the objects.
Affine scalingBetween(Ui& ui, const Vec& centre, const Vec2& start, const Vec& axes) {
    constexpr double least = 0.05;
    const Vec2 middle = ui.canvas.camera.project(centre).value_or(start), along = (start - middle) * Vec2(axes);
    if (glm::length(along) < 1)
        return {};
    const double pulled = std::round(100 * glm::dot(ui.pointer() - middle, along) / glm::dot(along, along)) / 100;
    const double factor = std::copysign(std::max(std::abs(pulled), least), pulled);
    tellBriefly(ui.work, fmt::format("Scaled by {}", factor));
    return {scalingBy(axes * factor + (1.0 - axes)), centre};
}

} // namespace

Drag dragOfGrip(Ui& ui) {
    if (!ui.canvas.grips)
        return {};
    const Vec2 start = ui.pointer();
    for (const GripBox::Grip& grip : ui.canvas.grips->grips)
        if (glm::distance(grip.at, start) <= ui.kit.pixels(12) + slackOf(ui.kit))
            return mappingDrag(ui, [start, axes = grip.scales](Ui& now, const Vec& centre) {
                return axes == Vec(0) ? turnBetween(now, centre, start) : scalingBetween(now, centre, start, axes);
            });
    return {};
}

Drag dragOfGripBox(Ui& ui, const Vec2& start) {
    if (!ui.canvas.grips || !ui.canvas.grips->rect.contains(start))
        return {};
    return mappingDrag(ui, [start](Ui& now, const Vec& centre) {
        const std::optional<Vec> from = now.placeAt(start, centre), to = now.placeAt(now.pointer(), centre);
        Vec shift = from && to ? now.canvas.camera.tidied(*to - *from) : Vec(0);
        for (int axis = 0; axis < 3; ++axis)
            if (now.kit.input.held[std::size_t("xyz"[axis])])
                shift *= glm::dmat3(1)[axis];
        return Affine{.shift = now.object().points.confined(shift)};
    });
}

} // namespace batten
