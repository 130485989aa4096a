// This overlay draws the lines between the points of a volume.

#include "figure/volume/subject.h"

namespace batten {
namespace {

void drawLattice(Stage& stage, const Volume& volume, const Stroke& stroke) {
    // A large lattice shows only its twelve edges.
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

void drawActiveLattice(Stage& stage, const Volume& volume) {
    drawLattice(stage, volume, stage.pen.stroke(stage.theme.muted.toward(stage.theme.paper, 0.35), 1.3));
}

} // namespace

void drawShape(Stage& stage, const Object& /*object*/, const VolumeStudy& study, const Look& look) {
    if (study.volume())
        drawLattice(stage, *study.volume(), stage.pen.stroke(look.line, 1.2));
}

extern const Overlay latticeOverlay{.name = overlay::controls,
                                    .title = "Lattice",
                                    .suits = isVolume,
                                    .draw = onVolume<drawActiveLattice>,
                                    .pass = Pass::UnderShape,
                                    .isData = anyObject,
                                    .isUsual = true};

} // namespace batten
