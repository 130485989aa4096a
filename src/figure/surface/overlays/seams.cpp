// This overlay shows how smoothly the patches meet.

#include "figure/surface/subject.h"

namespace batten {
namespace {

void drawSeams(Stage& stage, const SurfaceStudy& study) {
    constexpr std::size_t mostBadges = 40;
    if (stage.scene.holdsMeasures())
        return;
    const StudiedSurface& surface = *study.surface();
    std::array<std::vector<PatchSide>, 3> byOrder;
    std::vector<std::pair<const Seam*, Vec>> inSight;
    for (const Seam& seam : surface.seams()) {
        byOrder[std::size_t(seam.geometric)].push_back(seam.side);
        const Vec middle = surface.at(seam.side.placeAt(0.5));
        if (const auto pixel = stage.camera.project(middle);
            pixel && stage.camera.viewport.contains(*pixel) && !stage.hides(middle))
            inSight.emplace_back(&seam, middle);
    }
    // Under stripes or colours, a line would cover just what is to be seen.
    const bool painted = isPainted(stage.scene.active());
    stage.drawsHidden = false;
    for (int order = 0; order < 3 && !painted; ++order)
        if (const auto curve = curveOfSides(surface, byOrder[std::size_t(order)]))
            stage.curve(*curve, stage.pen.stroke(stage.theme.smoothness(order), 3), 0);
    stage.drawsHidden = true;
    for (std::size_t i = 0; i < inSight.size() && inSight.size() <= mostBadges; ++i) {
        const Seam& seam = *inSight[i].first;
        const bool atEnd = painted && surface.seams().size() == 1;
        const std::string angle = seam.crease > 0 ? fmt::format(", {}°", rounded(seam.crease, 2)) : "";
        stage.badge(atEnd ? surface.at(seam.side.placeAt(0)) : inSight[i].second,
                    fmt::format("C^{{{}}} G^{{{}}}{}", seam.parametric, seam.geometric, angle),
                    stage.theme.smoothness(seam.geometric), atEnd);
    }
}

} // namespace

extern const Overlay seamsOverlay{.name = overlay::joins,
                                  .title = "Continuity at seams",
                                  .suits = isSurface,
                                  .draw = onSurface<drawSeams>,
                                  .order = 0,
                                  .reveals = Reveals::Number,
                                  .isUsual = true};

} // namespace batten
