// The bicubic surface, and its construction: four row curves, then one curve across them.

#include "figure/canvas/layers.h"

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

} // namespace

void drawSurface(Stage& stage) {
    const Surface& surface = *stage.subject.study.surface();
    const Theme& theme = stage.theme;
    stage.pen.add(SurfaceFill{surface, stage.camera, Color::hex(0xA8D8F5), stage.scene.shows(Overlay::Wireframe),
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

} // namespace batten
