// A volume on the canvas: its lattice, what is shown inside it, and the construction of one point.

#include "figure/canvas/layers.h"
#include "figure/surface/skin.h"

namespace batten {
namespace {

void drawLattice(Stage& stage, const Volume& volume, const Stroke& stroke) {
    // Of a large lattice, only the twelve edges.
    constexpr std::size_t mostPoints = 1000;
    std::size_t stride = 1;
    for (std::size_t way = 0; way < 3; stride *= volume.directions[way++].pointCount()) {
        const std::size_t count = volume.directions[way].pointCount();
        const auto drawLine = [&](std::size_t first) {
            for (std::size_t j = 1; j < count; ++j)
                stage.line(volume.points[first + (j - 1) * stride], volume.points[first + j * stride], stroke, 0);
        };
        for (std::size_t i = 0; i < volume.points.size() && volume.points.size() <= mostPoints; ++i)
            if (i / stride % count == 0)
                drawLine(i);
        for (std::size_t corner = 0; corner < 8 && volume.points.size() > mostPoints; ++corner) {
            const auto end = [&](std::size_t k) {
                return (corner >> k & 1) * (volume.directions[k].pointCount() - 1);
            };
            if (end(way) == 0)
                drawLine(volume.indexOf(end(0), end(1), end(2)));
        }
    }
}

/// Sixteen curves, then four, then one; or fewer, near a face.
void drawStages(Stage& stage, const Volume& volume) {
    constexpr std::size_t reach = 32;
    const Theme& theme = stage.theme;
    const Vec at = volumeCursor(stage.scene.outlook);
    const std::array blends{volume.blendAt(0, at.x), volume.blendAt(1, at.y), volume.blendAt(2, at.z)};
    const int stages = stage.scene.active().columns.value_or(3);
    const auto draw = [&](std::size_t way, Color color, double width,
                          const std::function<Vec(std::size_t)>& pointAt) {
        const Direction::PointAt points = [&](std::size_t i) { return Weighted{pointAt(i), 1}; };
        // Earlier stages step back as later ones come.
        const bool isLatest = int(way) + 1 >= std::min(stages, 3);
        const Curve curve = volume.directions[way].curveRound(blends[way].stop.piece, reach, points);
        stage.curve({curve, stage.camera, stage.pen.stroke(color, isLatest ? width : 0.6 * width)}, 0);
        if (way < 2)
            stage.marker(volume.directions[way].pointAt(blends[way].stop, points).point, Marker::Disc,
                         way == 0 ? 5 : 7, color);
    };
    for (std::size_t layer = blends[2].first; layer < blends[2].first + blends[2].weights.size() && stages >= 1;
         ++layer)
        for (std::size_t row = blends[1].first; row < blends[1].first + blends[1].weights.size(); ++row)
            draw(0, theme.orange, 2.8,
                 [&](std::size_t column) { return volume.points[volume.indexOf(column, row, layer)]; });
    for (std::size_t layer = blends[2].first; layer < blends[2].first + blends[2].weights.size() && stages >= 2;
         ++layer)
        draw(1, theme.green, 4.4, [&](std::size_t row) { return volume.onRow(blends[0], row, layer); });
    if (stages < 3)
        return;
    draw(2, theme.blue, 5, [&](std::size_t layer) { return volume.onLayer(blends[0], blends[1], layer); });
    const Vec point = volume.at(blends[0], blends[1], blends[2]);
    stage.marker(point, Marker::Disc, 9, theme.vermilion, {Focus::Kind::Cursor});
    stage.name(point, "x(u, v, w)", theme.vermilion, Labels::essential);
}

} // namespace

Box extentOf(const Object& /*object*/, const VolumeStudy& study, const Scene* /*activeIn*/, bool /*graph*/) {
    return study.pointIndex().bounds();
}

void addSurfaces(Stage& stage, const Object& object, const VolumeStudy& study, const Look* look) {
    for (const Skin* skin : study.skinsShown(object, stage.scene.outlook)) {
        SurfaceFill fill = fillOf(stage, object, *skin, look);
        if (!look && object.overlays.has(Overlay::Inside) && skin != &study.ball())
            fill.color = stage.theme.plainSurface.toward(stage.theme.orange, 0.25);
        stage.surface(fill);
    }
}

void drawShape(Stage& stage, const Object& /*object*/, const VolumeStudy& study, const Look& look) {
    if (study.volume())
        drawLattice(stage, *study.volume(), stage.pen.stroke(look.line, 1.2));
}

std::optional<Hit> hitOn(const VolumeStudy& study, const Camera& camera, const Vec2& pixel, double /*radius*/) {
    return hitOn(study.volume() ? &study.ball() : nullptr, camera, pixel);
}

void drawLayers(Stage& stage, const VolumeStudy& study) {
    const Scene& scene = stage.scene;
    const Volume* volume = study.volume();
    if (volume && scene.shows(Overlay::Controls))
        drawLattice(stage, *volume, stage.pen.stroke(stage.theme.muted.toward(stage.theme.paper, 0.35), 1.3));
    if (volume && !scene.holdsBack(Held::Curve)) {
        for (const Skin* skin : study.skinsShown(scene.active(), scene.outlook))
            drawBorder(stage, *skin, nullptr);
        if (scene.shows(Overlay::Construction))
            drawStages(stage, *volume);
    }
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
    drawSkinCards(stage, frame);
    drawNotices(stage, frame);
}

} // namespace batten
