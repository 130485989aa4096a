// This file sets the order in which a surface's layers go on the canvas.

#include "figure/canvas/layers.h"
#include "figure/surface/subject.h"

#include <fmt/format.h>

namespace batten {
namespace {

/// Gives the point whose basis function is shown: the one that is pointed at, or else nudged, or else selected.
std::optional<std::size_t> rowOfInterest(const Stage& stage) {
    const Scene& scene = stage.scene;
    const Focus& focus = stage.subject.focus;
    if (scene.holdsMeasures())
        return std::nullopt;
    if (focus.kind == Focus::Kind::Point && focus.index < scene.active().points.size())
        return focus.index;
    if (scene.active().nudge())
        return scene.active().nudge()->index;
    return scene.shows(overlay::influence) ? scene.viewState.selected : std::nullopt;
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

void drawPointAtCursor(Stage& stage, const SurfaceStudy& study) {
    const Place cursor = study.surface()->cursor(stage.scene.viewState);
    const Patch patch = study.surface()->patch(cursor.patch);
    const Vec point = pointOf(patch, cursor.at);
    stage.marker(point, Marker::Disc, 9, stage.theme.vermilion, {Focus::Kind::Cursor});
    // The two orders are computed apart, and may differ by rounding.
    const bool agree = stage.scene.shows(overlay::construction) && stage.scene.shows(overlay::columnsFirst) &&
                       norm(construct(study.nets(), cursor, 0).point - construct(study.nets(), cursor, 1).point) <=
                           1e-12 * patch.bounds().magnitude();
    stage.name(point, agree ? "x(u, v), both ways" : "x(u, v)", stage.theme.vermilion, Labels::essential);
}

} // namespace

Box extentOf(const Object& object, const SurfaceStudy& study, const Scene* activeIn, bool /*graph*/) {
    Box box = study.pointIndex().bounds();
    if (study.hasShape() && object.nudge())
        box.add(study.nets().points[object.nudge()->index]);
    if (activeIn && study.hasShape() && activeIn->shows(overlay::coons))
        for (const StudiedSurface& part : study.coonsParts())
            box.add(part.bounds());
    return box;
}

void addSurfaces(Stage& stage, const Object& object, const SurfaceStudy& study, const Look* look) {
    const std::optional<std::size_t> row = look ? std::nullopt : rowOfInterest(stage);
    if (study.surface())
        stage.surface(fillOf(stage, object, *study.surface(), look, row ? study.influenceOf(*row) : nullptr));
    if (study.surface() && !look && stage.scene.shows(overlay::coons))
        addCoonsParts(stage, study);
}

void drawShape(Stage& stage, const Object& /*object*/, const SurfaceStudy& study, const Look& look) {
    if (study.surface() && !look.bare)
        drawBorder(stage, *study.surface(), &look);
}

std::optional<Hit> hitOn(const SurfaceStudy& study, const Camera& camera, const Vec2& pixel, double /*radius*/) {
    return hitOn(study.surface(), camera, pixel);
}

void drawOnGround(Stage& stage, const SurfaceStudy& /*study*/, double ground) {
    // A net shows where its points are. Without one, drop lines do.
    const Object& object = stage.scene.active();
    if (object.points.size() <= mostDropLines && object.method().has(Interpolates))
        for (const Vec& point : object.points.positions.toVector())
            drawDropLine(stage, point, ground);
}

void drawLayers(Stage& stage, const SurfaceStudy& study) {
    const Scene& scene = stage.scene;
    const bool shown = study.surface() && !scene.holdsBack(Held::Curve);
    if (shown)
        drawBorder(stage, *study.surface(), nullptr);
    drawOverlays(stage, Pass::OverShape);
    if (shown && canvasFollowsCursor(scene))
        drawPointAtCursor(stage, study);
    drawGridPoints(stage, study.pointsInPlay(scene),
                   [&](std::size_t row) { return controlName(scene.active(), study, row); });
}

void drawCards(Stage& stage, const SurfaceStudy& study, const Rect& frame) {
    std::optional<std::string> notice;
    if (study.surface() && stage.scene.shows(overlay::joins) &&
        study.surface()->patchCount() > StudiedSurface::mostMeasured)
        notice = fmt::format("Seams are measured for up to {} patches.", StudiedSurface::mostMeasured);
    if (study.surface() && stage.scene.shows(overlay::coons) && study.coonsParts().empty())
        notice = fmt::format("The parts of a Coons patch are shown for one net of up to {} points.",
                             SurfaceStudy::mostInParts);
    drawSurfaceCards(stage, frame);
    drawInfluenceKey(stage, study, frame);
    drawNotices(stage, frame, notice);
    drawLegend(stage, frame);
    if (study.surface() && stage.scene.active().nudge())
        drawNudge(stage, study, frame);
}

std::string rowName(const Object& object, const SurfaceStudy& study, std::size_t row) {
    const bool inList = study.hasShape() && !study.nets().isGrid() && study.nets().patchCount() > 1;
    return (inList ? fmt::format("{}: ", study.nets().patchesOf(std::array{row})[0]) : "") +
           controlName(object, study, row);
}

std::string controlName(const Object& object, const SurfaceStudy& study, std::size_t row) {
    const char letter = object.method().derivation.letter;
    if (!study.hasShape())
        return indexedName(letter, {row});
    const Net net = study.nets().netOf(study.nets().isGrid() ? 0 : study.nets().patchesOf(std::array{row})[0]);
    return indexedName(letter, {(row - net.first) / net.columns(), (row - net.first) % net.columns()});
}

extern const Overlay surfaceInfluenceOverlay{
    .name = overlay::influence, .title = "Selected point's influence", .suits = isSurface};

} // namespace batten
