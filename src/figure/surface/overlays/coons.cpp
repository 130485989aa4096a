// These overlays show a surface's border, and the three surfaces of which the Coons patch of that border is made.

#include "figure/surface/subject.h"

namespace batten {
namespace {

Color colorOfPart(const Theme& theme, std::size_t part) {
    return std::array{theme.orange, theme.green, theme.purple}.at(part);
}

void drawThickBorder(Stage& stage, const SurfaceStudy& study) {
    if (const std::optional<Curve>& border = study.surface()->border())
        stage.curve(*border, stage.pen.stroke(stage.theme.blue, stage.curveWidth));
}

/// Each part has the surface's own border round it, so that one sees which sides it meets.
void drawCoonsParts(Stage& stage, const SurfaceStudy& study) {
    constexpr std::array names{"ruled in u", "+ ruled in v", "− bilinear"};
    const std::vector<StudiedSurface>& parts = study.coonsParts();
    for (std::size_t k = 0; k < parts.size() && !stage.scene.holdsBack(Held::Curve); ++k) {
        for (const PatchSide& side : study.surface()->edges().borders()) {
            ControlList controls = study.surface()->patch(side.patch).side(side.side);
            for (Weighted& control : controls)
                control.point += study.coonsShift(k);
            stage.curve(Curve::fromRational(0, 1, controls), stage.pen.stroke(stage.theme.blue, 3));
        }
        const Box& box = parts[k].bounds();
        stage.badge({box.centre().x, box.low.y, box.low.z}, names.at(k), colorOfPart(stage.theme, k), true);
    }
}

} // namespace

void addCoonsParts(Stage& stage, const SurfaceStudy& study) {
    const std::vector<StudiedSurface>& parts = study.coonsParts();
    for (std::size_t k = 0; k < parts.size(); ++k) {
        const Look look{.fill = colorOfPart(stage.theme, k).toward(stage.theme.plainSurface, 0.5)};
        SurfaceFill fill = fillOf(stage, Object(), parts[k], &look);
        fill.lines = parts[k].patchCount() == 1 ? 8 : 2;
        stage.surface(std::move(fill));
    }
}

extern const Overlay borderOverlay{.name = "border",
                                   .title = "Border",
                                   .suits = isSurface,
                                   .draw = onSurface<drawThickBorder>,
                                   .order = 0,
                                   .isData = anyObject};

extern const Overlay coonsOverlay{.name = overlay::coons,
                                  .title = "Parts of the Coons patch",
                                  .suits = isSurface,
                                  .draw = onSurface<drawCoonsParts>,
                                  .order = 0,
                                  .reveals = Reveals::Number};

} // namespace batten
