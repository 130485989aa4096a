// This overlay draws the lines between the control points.

#include "figure/surface/subject.h"

namespace batten {
namespace {

void drawNet(Stage& stage, const Nets& nets, const Net& net, const std::array<IndexRange, 2>& part) {
    const Stroke stroke = stage.pen.stroke(stage.theme.ink.toward(stage.theme.muted, 0.6), 1.5);
    for (const int direction : {0, 1}) {
        const IndexRange along = part[std::size_t(direction)], lines = part[std::size_t(1 - direction)];
        for (std::size_t line = lines.first; line < lines.last; ++line)
            for (std::size_t j = along.first + 1; j < along.last; ++j)
                stage.line(nets.points[net.indexOf(direction, line, j - 1)],
                           nets.points[net.indexOf(direction, line, j)], stroke);
    }
}

void drawControlNets(Stage& stage, const SurfaceStudy& study) {
    constexpr std::size_t reach = 20, mostNets = 200;
    const Nets& nets = study.nets();
    const Place cursor = study.surface()->cursor(stage.scene.viewState);
    // A very large net shows only the part round (u, v).
    const IndexRange shown =
        nets.isGrid() ? IndexRange{0, 1} : rangeRound(cursor.patch, mostNets, nets.patchCount());
    for (std::size_t k = shown.first; k < shown.last; ++k) {
        const Net net = nets.netOf(k);
        const auto part = [&](int way) {
            const std::size_t count = net.along(way).pointCount();
            return count <= 2 * reach
                       ? IndexRange{0, count}
                       : rangeRound(net.along(way).pointsOf(nets.stopsOf(cursor)[std::size_t(way)].piece).first,
                                    reach, count);
        };
        drawNet(stage, nets, net, {part(0), part(1)});
    }
}

} // namespace

extern const Overlay netOverlay{.name = overlay::controls,
                                .title = "Control net",
                                .suits = isSurface,
                                .draw = onSurface<drawControlNets>,
                                .order = 1,
                                .isData = anyObject,
                                .isUsual = true};

} // namespace batten
