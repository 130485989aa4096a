#include "scene/surface/studied_surface.h"

#include "scene/curve/merger.h"

namespace batten {

Place StudiedSurface::cursor(const ViewState& viewState) const {
    return placeOf({valueAtFraction(start().x, end().x, viewState.cursor),
                    valueAtFraction(start().y, end().y, viewState.cursorAcross)},
                   viewState.patch);
}

void StudiedSurface::moveCursor(ViewState& viewState, const Place& place) const {
    const Vec2 fractions = (parametersOf(place) - start()) / (end() - start());
    viewState.cursor = std::clamp(fractions.x, 0.0, 1.0);
    viewState.cursorAcross = std::clamp(fractions.y, 0.0, 1.0);
    if (!isGrid())
        viewState.patch = place.patch;
}

const std::optional<Curve>& StudiedSurface::border() const {
    return border_ ? *border_ : border_.emplace(curveOfSides(*this, edges().borders()));
}

const std::vector<Seam>& StudiedSurface::seams() const {
    return seams_ ? *seams_ : seams_.emplace(patchCount() <= mostMeasured ? seamsOf(*this) : std::vector<Seam>());
}

const Curvatures& StudiedSurface::typicalCurvatures() const {
    return typicalCurvatures_ ? *typicalCurvatures_ : typicalCurvatures_.emplace(batten::typicalCurvatures(*this));
}

std::optional<Curve> curveOfSides(const Surface& surface, std::span<const PatchSide> sides) {
    CurveMerger merger;
    for (const PatchSide& side : sides)
        merger.add(Curve::fromRational(0, 1, surface.patch(side.patch).side(side.side)));
    return merger.curve();
}

} // namespace batten
