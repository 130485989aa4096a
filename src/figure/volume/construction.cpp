// This overlay shows how the point at (u, v, w) is found in three steps, one for each direction.
#include "figure/volume/subject.h"

namespace batten {
namespace {

/// Draws sixteen curves, then four, then one; or fewer, near a face.
void drawThreeSteps(Stage& stage, const Volume& volume) {
    constexpr std::size_t reach = 32;
    const Theme& theme = stage.theme;
    const Vec at = volumeCursor(stage.scene.viewState);
    const std::array blends{volume.blendAt(0, at.x), volume.blendAt(1, at.y), volume.blendAt(2, at.z)};
    const int stages = stage.scene.active().properties.columns.value_or(3);
    const auto draw = [&](std::size_t way, Color color, double width,
                          const std::function<Vec(std::size_t)>& pointAt) {
        const Direction::PointAt points = [&](std::size_t i) { return Weighted{pointAt(i), 1}; };
        // Earlier stages step back as later ones come.
        const bool isLatest = int(way) + 1 >= std::min(stages, 3);
        const Curve curve = volume.directions[way].curveRound(blends[way].stop.piece, reach, points);
        stage.curve(curve, stage.pen.stroke(color, isLatest ? width : 0.6 * width), 0);
        if (way < 2)
            stage.marker(volume.directions[way].pointAt(blends[way].stop, points).point, Marker::Disc,
                         way == 0 ? 5 : 7, color);
    };
    const auto endOf = [&](std::size_t way) { return blends[way].first + blends[way].weights.size(); };
    for (std::size_t layer = blends[2].first; layer < endOf(2) && stages >= 1; ++layer)
        for (std::size_t row = blends[1].first; row < endOf(1); ++row)
            draw(0, theme.orange, 2.8,
                 [&](std::size_t column) { return volume.points[volume.indexOf(column, row, layer)]; });
    for (std::size_t layer = blends[2].first; layer < endOf(2) && stages >= 2; ++layer)
        draw(1, theme.green, 4.4, [&](std::size_t row) { return volume.onRow(blends[0], row, layer); });
    if (stages < 3)
        return;
    draw(2, theme.blue, 5, [&](std::size_t layer) { return volume.onLayer(blends[0], blends[1], layer); });
    const Vec point = volume.at(blends[0], blends[1], blends[2]);
    stage.marker(point, Marker::Disc, 9, theme.vermilion, {Focus::Kind::Cursor});
    stage.name(point, "x(u, v, w)", theme.vermilion, Labels::essential);
}

} // namespace

extern const Overlay threeStepsOverlay{.name = overlay::construction,
                                       .title = "Construction",
                                       .suits = isVolume,
                                       .draw = onVolume<drawThreeSteps>,
                                       .followsCursor = true,
                                       .isUsual = true};

} // namespace batten
