// This file draws a volume: its points, and the surfaces that are shown inside it.

#include "figure/canvas/layers.h"
#include "figure/volume/subject.h"

namespace batten {

Box extentOf(const Object& /*object*/, const VolumeStudy& study, const Scene* /*activeIn*/, bool /*graph*/) {
    return study.pointIndex().bounds();
}

void addSurfaces(Stage& stage, const Object& object, const VolumeStudy& study, const Look* look) {
    for (const StudiedSurface* surface : study.surfacesShown(object, stage.scene.viewState)) {
        SurfaceFill fill = fillOf(stage, object, *surface, look);
        if (!look && object.overlays.contains(overlay::inside) && surface != &study.ball())
            fill.color = stage.theme.plainSurface.toward(stage.theme.orange, 0.25);
        stage.surface(fill);
    }
}

std::optional<Hit> hitOn(const VolumeStudy& study, const Camera& camera, const Vec2& pixel, double /*radius*/) {
    return hitOn(study.volume() ? &study.ball() : nullptr, camera, pixel);
}

void drawLayers(Stage& stage, const VolumeStudy& study) {
    const Scene& scene = stage.scene;
    drawOverlays(stage, Pass::UnderShape);
    if (!scene.holdsBack(Held::Curve))
        for (const StudiedSurface* surface : study.surfacesShown(scene.active(), scene.viewState))
            drawBorder(stage, *surface, nullptr);
    drawOverlays(stage, Pass::OverShape);
    drawGridPoints(stage, {0, scene.active().points.size()},
                   [&](std::size_t row) { return rowName(scene.active(), study, row); });
}

std::string rowName(const Object& /*object*/, const VolumeStudy& study, std::size_t row) {
    if (!study.volume())
        return indexedName('p', {row});
    const std::size_t inRow = study.volume()->indexOf(0, 1, 0), inLayer = study.volume()->indexOf(0, 0, 1);
    return indexedName('p', {row / inLayer, row % inLayer / inRow, row % inRow});
}

void drawCards(Stage& stage, const VolumeStudy& /*study*/, const Rect& frame) {
    drawSurfaceCards(stage, frame);
    drawNotices(stage, frame);
    drawLegend(stage, frame);
}

extern const Overlay sliceOverlay{
    .name = overlay::slice, .title = "Slice at w", .suits = isVolume, .followsCursor = true, .isUsual = true};

extern const Overlay insideOverlay{
    .name = overlay::inside, .title = "Ball inside", .suits = isVolume, .isUsual = true};

extern const Overlay volumeTrianglesOverlay{
    .name = overlay::vertices, .title = "Triangles", .suits = isVolume, .sections = {Section::Rendering}};

} // namespace batten
