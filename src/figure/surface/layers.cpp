// A surface on the canvas, and its construction: four row curves, then one curve across them.

#include "figure/canvas/layers.h"
#include "figure/kinds.h"
#include "figure/sheets/pages.h"

#include <fmt/format.h>

namespace batten {
namespace {

/// The patch that holds (u, v): its edges, and its sixteen Bézier points in their net.
void drawNet(Stage& stage, const Surface& surface, const Vec2& at) {
    const glm::ivec2 place = glm::min(glm::ivec2(at), surface.extent() - 1);
    const Patch patch = surface.patch(place.x, place.y);
    const Stroke net = stage.pen.stroke(stage.theme.ink, 1.6), edge = stage.pen.stroke(stage.theme.orange, 3.4);
    for (const std::size_t k : {0, 3})
        for (const Cubic& side : {patch[k], Cubic{patch[0][k], patch[1][k], patch[2][k], patch[3][k]}})
            stage.curve({Curve::fromBezier(0, 1, side), stage.camera, edge}, 0);
    for (std::size_t i = 0; i < 4; ++i) {
        for (std::size_t j = 0; j < 4; ++j) {
            if (j > 0) {
                stage.line(patch[i][j - 1], patch[i][j], net);
                stage.line(patch[j - 1][i], patch[j][i], net);
            }
            // A corner is a point of the data too, whose dot goes on top.
            stage.marker(patch[i][j], Marker::Square, i % 3 == 0 && j % 3 == 0 ? 10 : 6, stage.theme.vermilion);
        }
    }
}

void drawSurface(Stage& stage, const Surface& surface) {
    const Theme& theme = stage.theme;
    stage.surface({surface, stage.camera, Color::hex(0xA8D8F5), stage.scene.shows(Overlay::Wireframe),
                   stage.scene.shows(Overlay::Vertices)});
    const glm::ivec2 extent = surface.extent();
    for (const Curve& edge :
         {surface.rowCurve(0), surface.rowCurve(extent.y), surface.curveAcross(0), surface.curveAcross(extent.x)})
        stage.curve({edge, stage.camera, stage.pen.stroke(theme.blue, 2)}, 0);
    const Vec2 at = Vec2(extent) * Vec2(stage.scene.outlook.cursor, stage.scene.outlook.cursorAcross);
    if (stage.scene.shows(Overlay::Polygon))
        drawNet(stage, surface, at);
    if (!stage.scene.shows(Overlay::Construction))
        return;

    const int first = std::max(std::min(int(at.y) - 1, extent.y - 3), 0);
    for (int row = first; row <= std::min(first + 3, extent.y); ++row) {
        stage.curve({surface.rowCurve(row), stage.camera, stage.pen.stroke(theme.orange, 3.4)});
        stage.marker(surface.at(at.x, row), Marker::Disc, 6, theme.orange);
    }
    stage.curve({surface.curveAcross(at.x), stage.camera, stage.pen.stroke(theme.green, 4.2)}, 2);
    stage.marker(surface.at(at.x, at.y), Marker::Disc, 9, theme.vermilion, {Focus::Kind::Cursor});
    stage.name(surface.at(at.x, at.y), "x(u, v)", theme.vermilion, Labels::essential);
}

void drawGridPoints(Stage& stage) {
    const Focus& focus = stage.subject.focus;
    Dots dots(stage);
    dots.keep(stage.scene.outlook.selected);
    dots.keep(focus.kind == Focus::Kind::Point ? std::optional(focus.index) : std::nullopt);
    for (const std::size_t row : dots.rows) {
        const Vec& at = stage.scene.active().points.positions[row];
        const bool singled = row == stage.scene.outlook.selected || focus.is(Focus::Kind::Point, row);
        stage.marker(at, Marker::Disc, singled ? std::max(dots.radius, 6.5) : dots.radius, stage.theme.ink,
                     {Focus::Kind::Point, row}, singled);
        if (singled)
            stage.name(at, fmt::format("p_{{{}}}", row), stage.theme.ink, 8);
    }
}

} // namespace

Box extentOf(const Object& /*object*/, const SurfaceStudy& study, const Scene* /*activeIn*/, bool /*graph*/) {
    return study.pointIndex().bounds();
}

void drawShape(Stage& stage, const Object& object, const SurfaceStudy& study, const Look& look) {
    if (study.surface())
        stage.surface({*study.surface(), stage.camera, look.fill, object.overlays.has(Overlay::Wireframe)});
}

std::optional<Rect> drawBackdrop(Pen& /*pen*/, const Subject& /*subject*/, const SurfaceStudy& /*study*/,
                                 const Rect& /*frame*/) {
    return std::nullopt;
}

void drawOnGround(Stage& stage, const SurfaceStudy& /*study*/, double ground) {
    const SharedArray<Vec>& points = stage.scene.active().points.positions;
    for (std::size_t i = 0; i < points.size() && points.size() <= mostDropLines; ++i)
        drawDropLine(stage, points[i], ground);
}

void drawLayers(Stage& stage, const SurfaceStudy& study) {
    if (study.surface() && !stage.scene.holdsBack(Held::Curve))
        drawSurface(stage, *study.surface());
    drawGridPoints(stage);
}

void drawCards(Stage& stage, const SurfaceStudy& /*study*/, const Rect& frame) {
    drawNotices(stage, frame);
}

void drawPage(Pen& pen, const Subject& /*subject*/, const SurfaceStudy& /*study*/, Sheet sheet, const Rect& space) {
    drawApology(pen, space,
                sheet == Sheet::None ? "Pick a curve to see its working here."
                                     : "On a surface, u is the column and v is the row.");
}

} // namespace batten
