#include "figure/canvas/grips.h"

#include "figure/overlay.h"
#include "scene/editing/transform.h"

namespace batten {
namespace {

void drawGrips(Stage& stage) {
    const std::optional<GripBox> gripBox = gripBoxOf(stage.subject, stage.camera);
    if (!gripBox)
        return;
    Pen& pen = stage.pen;
    const Rect& rect = gripBox->rect;
    const Stroke line = pen.stroke(stage.theme.muted, 1.3, {6, 6});
    const std::array corners{rect.low, Vec2(rect.high.x, rect.low.y), rect.high, Vec2(rect.low.x, rect.high.y),
                             rect.low};
    pen.polyline(corners, line);
    for (std::size_t i = 1; i < corners.size(); ++i)
        stage.labels.avoid(corners[i - 1], corners[i], 2);
    if (const std::optional<Vec2> pivot = stage.camera.project(centreOfGripped(stage.scene)))
        for (const Vec2& arm : {pen.pixels(7, 0), pen.pixels(0, 7)})
            pen.line(*pivot - arm, *pivot + arm, pen.stroke(stage.theme.muted, 1.7));
    for (const GripBox::Grip& grip : gripBox->grips) {
        const bool turns = grip.scales == Vec(0);
        if (turns)
            pen.line({grip.at.x, rect.low.y}, grip.at, line);
        pen.box(pen.square(grip.at, turns ? 9 : 6.5), stage.theme.muted, turns ? 9 : 2);
        pen.box(pen.square(grip.at, turns ? 7 : 4.5), stage.theme.card, turns ? 7 : 1);
        stage.labels.avoid(pen.square(grip.at, 9), 12);
    }
}

} // namespace

std::optional<GripBox> gripBoxOf(const Subject& subject, const Camera& camera) {
    const Scene& scene = subject.scene;
    if (!scene.shows(overlay::grips) || scene.active().hidden)
        return std::nullopt;
    Box box;
    for (const std::size_t k : grippedObjects(scene))
        box.add(subject.study.pointsOf(k).pointIndex().bounds());
    const double margin = 20 * subject.style.scale, stem = 26 * subject.style.scale;
    Rect room = camera.viewport.grown(-margin / 2);
    room.low.y += stem;
    if (box.empty() || camera.cover(box).grown(margin).within(room).empty())
        return std::nullopt;
    const Rect rect = camera.cover(box).grown(margin).within(room);
    GripBox gripBox{rect, {{{rect.centre().x, rect.low.y - stem}, Vec(0)}}};
    for (const double x : {0.0, 0.5, 1.0})
        for (const double y : {0.0, 0.5, 1.0})
            if (const Vec2 at = rect.low + Vec2(x, y) * rect.size(); x != 0.5 && y != 0.5)
                gripBox.grips.push_back({at, Vec(1)});
            else if (x != y && !scene.isSpatial()) // in space, the sides of the picture are not the axes
                gripBox.grips.push_back({at, y == 0.5 ? Vec(1, 0, 0) : Vec(0, 1, 0)});
    return gripBox;
}

extern const Overlay gripsOverlay{.name = overlay::grips,
                                  .title = "Grips, to move it whole",
                                  .suits = anyObject,
                                  .draw = drawGrips,
                                  .pass = Pass::UnderShape,
                                  .isData = anyObject};

extern const Overlay gripsAllOverlay{.name = overlay::gripsAll,
                                     .title = "All objects together",
                                     .suits = anyObject,
                                     .isData = anyObject,
                                     .sections = {Section::Transform},
                                     .isListed = [](const Scene& scene) { return scene.objects.size() > 1; }};

} // namespace batten
