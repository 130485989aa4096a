// A surface on the canvas.

#include "figure/canvas/layers.h"
#include "figure/numbers.h"
#include "figure/surface/working.h"

#include <fmt/format.h>

namespace batten {
namespace {

/// The point whose basis function is shown: the one that is pointed at, or else nudged, or else selected.
std::optional<std::size_t> rowOfInterest(const Stage& stage) {
    const Scene& scene = stage.scene;
    const Focus& focus = stage.subject.focus;
    if (scene.holdsMeasures())
        return std::nullopt;
    if (focus.kind == Focus::Kind::Point && focus.index < scene.active().points.size())
        return focus.index;
    if (scene.active().nudge())
        return scene.active().nudge()->index;
    return scene.shows(Overlay::Influence) ? scene.outlook.selected : std::nullopt;
}

void drawInfluenceKey(Stage& stage, const SurfaceStudy& study, const Rect& frame) {
    const Object& object = stage.scene.active();
    if (!reportedFill(stage) || !reportedFill(stage)->influence)
        return;
    const std::size_t row = *rowOfInterest(stage);
    const bool nudged = object.nudge() && object.nudge()->index == row && norm(object.nudge()->offset) > 0;
    const double full = study.influenceOf(row)->largest * (nudged ? norm(object.nudge()->offset) : 1);
    // Only a surface through its points has weights below zero.
    const double low = object.method().has(Interpolates) ? -0.1 : 0;
    drawTintKey(stage, frame,
                nudged ? "Moved with the nudge" : "Basis function of " + controlName(object, study, row), low,
                {rounded(low * full, 2), rounded(full, 2)});
}

void drawWeightLabels(Stage& stage, const Nets& nets) {
    constexpr std::size_t mostSearched = 200;
    const auto usual = [&](std::size_t row) { return nets.weights[row] == 1; };
    for (std::size_t row = 0; row < nets.weights.size() && nets.weights.size() <= mostSearched; ++row)
        if (!usual(row))
            stage.note({nets.points[row]}, "w = " + rounded(nets.weights[row]), stage.theme.purple, 6);
}

} // namespace

Box extentOf(const Object& object, const SurfaceStudy& study, const Scene* /*activeIn*/, bool /*graph*/) {
    Box box = study.pointIndex().bounds();
    if (study.hasShape() && object.nudge())
        box.add(study.nets().points[object.nudge()->index]);
    return box;
}

void addSurfaces(Stage& stage, const Object& object, const SurfaceStudy& study, const Look* look) {
    const std::optional<std::size_t> row = look ? std::nullopt : rowOfInterest(stage);
    if (study.skin())
        stage.surface(fillOf(stage, object, *study.skin(), look, row ? study.influenceOf(*row) : nullptr));
}

void drawShape(Stage& stage, const Object& /*object*/, const SurfaceStudy& study, const Look& look) {
    if (study.skin() && !look.bare)
        drawBorder(stage, *study.skin(), &look);
}

std::optional<Hit> hitOn(const SurfaceStudy& study, const Camera& camera, const Vec2& pixel, double /*radius*/) {
    return hitOn(study.skin(), camera, pixel);
}

void drawOnGround(Stage& stage, const SurfaceStudy& /*study*/, double ground) {
    // A net shows where its points are. Without one, drop lines do.
    const Object& object = stage.scene.active();
    for (std::size_t i = 0;
         i < object.points.size() && object.points.size() <= mostDropLines && object.method().has(Interpolates);
         ++i)
        drawDropLine(stage, object.points.positions[i], ground);
}

void drawLayers(Stage& stage, const SurfaceStudy& study) {
    const Scene& scene = stage.scene;
    const bool shown = study.skin() && !scene.holdsBack(Held::Curve);
    if (shown) {
        drawBorder(stage, *study.skin(), nullptr);
        drawSeams(stage, *study.skin());
    }
    if (study.skin())
        drawNets(stage, study);
    if (shown)
        drawAtCursor(stage, study);
    if (study.skin() && scene.shows(Overlay::Weights))
        drawWeightLabels(stage, study.nets());
    drawGridPoints(stage, study.pointsInPlay(scene),
                   [&](std::size_t row) { return controlName(scene.active(), study, row); });
}

void drawCards(Stage& stage, const SurfaceStudy& study, const Rect& frame) {
    std::optional<std::string> notice;
    if (study.skin() && stage.scene.shows(Overlay::Joins) &&
        study.skin()->surface().patchCount() > Skin::mostMeasured)
        notice = fmt::format("Seams are measured for up to {} patches.", Skin::mostMeasured);
    drawSkinCards(stage, frame);
    drawInfluenceKey(stage, study, frame);
    drawNotices(stage, frame, notice);
    if (study.skin() && stage.scene.active().nudge())
        drawNudge(stage, study, frame);
}

} // namespace batten
