// The bicubic surface, and its construction: four row curves, then one curve across them.

#include "figure/canvas/layers.h"

namespace batten {

void drawSurface(Stage& stage) {
    const Surface& surface = *stage.subject.study.surface();
    const Theme& theme = stage.theme;
    stage.pen.add(SurfaceFill{surface, stage.camera, Color::hex(0xA8D8F5), stage.scene.shows(Overlay::Wireframe),
                              stage.scene.shows(Overlay::Vertices)});
    const glm::ivec2 extent = surface.extent();
    for (const Curve& edge :
         {surface.rowCurve(0), surface.rowCurve(extent.y), surface.curveAcross(0), surface.curveAcross(extent.x)})
        stage.curve({edge, stage.camera, stage.pen.stroke(theme.blue, 2)}, 0);
    if (!stage.scene.shows(Overlay::Construction))
        return;

    const Vec2 at = Vec2(extent) * Vec2(stage.scene.outlook.cursor, stage.scene.outlook.cursorAcross);
    const int band = std::min(int(at.y), extent.y - 1);
    for (int row = std::max(band - 1, 0); row <= std::min(band + 2, extent.y); ++row) {
        stage.curve({surface.rowCurve(row), stage.camera, stage.pen.stroke(theme.orange, 3.4)});
        stage.marker(surface.at(at.x, row), Marker::Disc, 6, theme.orange);
    }
    stage.curve({surface.curveAcross(at.x), stage.camera, stage.pen.stroke(theme.green, 4.2)}, 2);
    stage.marker(surface.at(at.x, at.y), Marker::Disc, 9, theme.vermilion, {Focus::Kind::Cursor});
    stage.name(surface.at(at.x, at.y), "x(u, v)", theme.vermilion, Labels::essential);
}

} // namespace batten
