// The ground, drop lines, the curve's shadow and the axes make a picture in space readable.

#include "figure/canvas/layers.h"
#include "figure/drawing/ticks.h"
#include "figure/kinds.h"
#include "scene/editing/handles.h"

#include <fmt/format.h>

namespace batten {
namespace {

Color axisColor(const Theme& theme, int axis) {
    return std::array{theme.vermilion, theme.green, theme.purple}[std::size_t(axis)];
}

/// Shows, in the corner, which way x, y and z point.
void drawCompass(Stage& stage) {
    constexpr Font font{16, true};
    Pen& pen = stage.pen;
    const Vec2 origin(stage.camera.viewport.low.x + pen.pixels(62), stage.camera.viewport.high.y - pen.pixels(52));
    stage.labels.reserve(pen.square(origin, 46));
    std::vector<Vec2> letters;
    for (int axis = 0; axis < 3; ++axis) {
        const Vec2 way(stage.camera.rotation[axis].x, -stage.camera.rotation[axis].y);
        if (glm::length(way) < 0.15)
            continue;
        pen.line(origin, origin + pen.pixels(30) * way, pen.stroke(axisColor(stage.theme, axis), 2.2));
        const Color color = stage.theme.lettering(axisColor(stage.theme, axis));
        const std::string letter(1, "xyz"[axis]), &name = stage.scene.active().points.names[std::size_t(axis)];
        // Where two axes point the same way, the later letter steps aside.
        Vec2 at = origin + pen.pixels(30) * way + pen.pixels(10) * glm::normalize(way);
        for (const Vec2& other : letters)
            if (Rect::around(other, {pen.pixels(12), pen.pixels(15)}).contains(at))
                at.x = other.x + pen.pixels(at.x < other.x ? -13 : 13);
        pen.text(letters.emplace_back(at), letter, font, color, align::centre);
        if (!name.empty())
            stage.labels.reserve(stage.cardPen.text(
                origin + pen.pixels(60, 22 * axis - 16),
                pen.shortened(fmt::format("{}: {}", letter, name), font, stage.camera.viewport.width() / 3), font,
                color));
    }
}

Box boxOnGround(const Study& study) {
    const Box data = study.bounds();
    return data.empty() ? Box{Vec(-1, -1, 0), Vec(1)} : data;
}

} // namespace

void drawGround(Stage& stage) {
    const Box box = boxOnGround(stage.subject.study);
    const double ground = groundHeight(box), margin = std::max(largestComponent(box.size()), 1e-290) / 4;
    const Ticks wide(0, std::max(box.size().x, box.size().y) + 2 * margin, 14);
    if (wide.step == 0)
        return;
    const Vec2 low = glm::floor(Vec2(box.low - margin) / wide.step + 0.5),
               high = glm::floor(Vec2(box.high + margin) / wide.step + 0.5);
    for (int axis = 0; axis < 2; ++axis) {
        for (int k = 0; k <= std::min(high[axis] - low[axis], 40.0); ++k) {
            Vec from(low * wide.step, ground), to(high * wide.step, ground);
            from[axis] = to[axis] = (low[axis] + k) * wide.step;
            stage.line(
                from, to,
                stage.pen.stroke(stage.theme.grid.toward(stage.theme.rule, low[axis] + k == 0 ? 1 : 0.7), 1.2), 0);
        }
    }
}

void drawCastOnGround(Stage& stage) {
    const Study& study = stage.subject.study;
    if (!stage.scene.active().hidden)
        study.visit([&](const auto& own) { drawOnGround(stage, own, groundHeight(boxOnGround(study))); });
}

void drawDropLine(Stage& stage, const Vec& point, double ground) {
    const Vec foot(point.x, point.y, ground);
    stage.line(point, foot, stage.pen.stroke(stage.theme.muted.toward(stage.theme.paper, 0.4), 1.3, {2, 5}), 0);
    if (const std::optional<Vec2> pixel = stage.camera.project(foot); pixel && !stage.hides(foot))
        stage.pen.dot(*pixel, 3, stage.theme.rule);
}

double groundHeight(const Box& data) {
    const double size = largestComponent(data.size());
    if (data.low.z >= 0 && data.low.z <= size)
        return 0;
    const double step = Ticks(0, size, 5).step;
    return step > 0 ? step * std::floor(data.low.z / step) : data.low.z;
}

void drawAxes(Stage& stage) {
    drawCompass(stage);
    const std::optional<std::size_t> row = stage.scene.viewState.selected;
    const Object& object = stage.scene.active();
    if (!row || object.hidden || !pointsAreHandles(object))
        return;
    const Vec at = object.points.positions[*row];
    for (int axis = 0; axis < object.points.dimensions(); ++axis) {
        if (std::abs(stage.camera.rotation[axis].z) > 0.95)
            continue; // it points at the viewer
        const Vec tip =
            at + glm::dmat3(1)[axis] *
                     (stage.pen.pixels(64) * stage.camera.depth(stage.camera.eye(at)) / stage.camera.scale.x);
        stage.line(at, tip, stage.pen.stroke(axisColor(stage.theme, axis), 2.2));
        stage.marker(tip, Marker::Disc, 5.5, axisColor(stage.theme, axis), {Focus::Kind::Axis, *row, axis});
    }
}

} // namespace batten
