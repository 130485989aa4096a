#include "scene/surface/skin.h"

#include "scene/curve/bundle.h"

namespace batten {

Place Skin::cursor(const Outlook& outlook) const {
    const Vec2 start = surface_.start(), end = surface_.end();
    return surface_.placeOf(
        {valueAtFraction(start.x, end.x, outlook.cursor), valueAtFraction(start.y, end.y, outlook.cursorAcross)},
        outlook.patch);
}

void Skin::moveCursor(Outlook& outlook, const Place& place) const {
    const Vec2 fractions = (surface_.parametersOf(place) - surface_.start()) / (surface_.end() - surface_.start());
    outlook.cursor = std::clamp(fractions.x, 0.0, 1.0);
    outlook.cursorAcross = std::clamp(fractions.y, 0.0, 1.0);
    if (!surface_.isGrid())
        outlook.patch = place.patch;
}

const std::optional<Curve>& Skin::border() const {
    return border_ ? *border_ : border_.emplace(curveOfSides(surface_, surface_.edges().borders()));
}

const std::vector<Seam>& Skin::seams() const {
    if (!seams_)
        seams_ = surface_.patchCount() <= mostMeasured ? seamsOf(surface_) : std::vector<Seam>();
    return *seams_;
}

double Skin::typicalCurvature() const {
    return typicalCurvature_ ? *typicalCurvature_ : typicalCurvature_.emplace(batten::typicalCurvature(surface_));
}

std::optional<Curve> curveOfSides(const Surface& surface, std::span<const PatchSide> sides) {
    Bundle bundle;
    for (const PatchSide& side : sides)
        bundle.add(Curve::fromRational(0, 1, surface.patch(side.patch).side(side.side)));
    return bundle.curve();
}

} // namespace batten
