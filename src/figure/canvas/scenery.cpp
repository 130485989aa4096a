// The scenery is all that lies under the active object's layers.

#include "figure/canvas/layers.h"
#include "figure/kinds.h"
#include "figure/overlay.h"
#include "scene/editing/handles.h"

namespace batten {
namespace {

Look restingLook(const Stage& stage, const Object& object, bool isPointed) {
    const Theme& theme = stage.theme;
    const double width = 0.75 * stage.curveWidth;
    if (object.hue)
        return {theme.of(*object.hue), theme.surfaceOf(*object.hue), isPointed ? stage.curveWidth : width};
    if (isPointed)
        return {theme.blue, theme.plainSurface.toward(theme.surface, 0.6), width};
    return {restingColor(theme, object), theme.plainSurface, width};
}

void drawRestingObjects(Stage& stage) {
    const Look resting = restingLook(stage, Object(), false);
    const Study::MergedCurves* merged = mergedCurvesOf(stage.subject);
    if (merged)
        stage.curve(*merged->curve, stage.pen.stroke(resting.line, stage.thinned(*merged->curve, resting.width)),
                    0);
    const bool withPoints = showsRestingPoints(stage.scene);
    stage.subject.forEachShown([&](std::size_t k, const Object& object, const auto& study) {
        if (k == stage.scene.objects.activeIndex())
            return;
        const bool isPointed = stage.subject.focus.is(Focus::Kind::Object, k);
        const Look look = restingLook(stage, object, isPointed);
        if (isPointed || !merged || !merged->holds[k])
            drawShape(stage, object, study, look);
        if (withPoints && pointsAreHandles(object))
            for (const Vec& point : object.points.positions.toVector())
                stage.marker(point, Marker::Disc, 4.5, look.line);
    });
}

} // namespace

Color restingColor(const Theme& theme, const Object& object) {
    return object.hue ? theme.of(*object.hue) : theme.muted.toward(theme.paper, 0.2);
}

bool showsRestingPoints(const Scene& scene) {
    // The handles of a drawing would be only stray dots beside its outlines.
    return scene.objects.pointCount() - scene.active().points.size() <= (scene.isDrawing() ? 0 : 200);
}

const Study::MergedCurves* mergedCurvesOf(const Subject& subject) {
    constexpr std::size_t mostAlone = 24;
    return subject.scene.objects.size() > mostAlone && subject.study.mergedCurves().curve
               ? &subject.study.mergedCurves()
               : nullptr;
}

void addAllSurfaces(Stage& stage) {
    const std::size_t active = stage.scene.objects.activeIndex();
    stage.subject.forEachShown([&](std::size_t k, const Object& object, const auto& study) {
        if (const Look look = restingLook(stage, object, stage.subject.focus.is(Focus::Kind::Object, k));
            k != active)
            addSurfaces(stage, object, study, &look);
    });
    // Where two surfaces coincide, the later is seen, so the active one comes last.
    stage.subject.forEachShown([&](std::size_t k, const Object& object, const auto& study) {
        if (k == active && !stage.scene.holdsBack(Held::Curve))
            addSurfaces(stage, object, study, nullptr);
    });
}

void drawScenery(Stage& stage, bool withGrid) {
    // Seen from above, the ground is behind every surface, and need not be tested against them.
    const bool fromBelow = stage.inSpace && stage.camera.rotation[2].z < 0;
    addAllSurfaces(stage);
    stage.drawsHidden = false;
    if (fromBelow)
        stage.drawSurfaces();
    if (withGrid)
        (stage.inSpace ? drawGround : drawFlatGrid)(stage);
    if (!fromBelow)
        stage.drawSurfaces();
    if (withGrid && stage.inSpace)
        drawCastOnGround(stage);
    stage.drawsHidden = true;
    drawRestingObjects(stage);
}

extern const Overlay labelsOverlay{.name = overlay::labels, .title = "Labels", .suits = anyObject};

extern const Overlay gridOverlay{.name = overlay::grid, .title = "Grid", .suits = anyObject};

} // namespace batten
