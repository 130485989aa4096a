// These switches change how `fillOf` paints a surface, or cuts it into triangles, or add a card.

#include "figure/surface/subject.h"

namespace batten {
namespace {

bool hasOwnSurface(const Object& object) {
    return isSurface(object) || object.sweepInForce() != Sweep::None;
}

/// Makes the row of a paint. The panel lists it under SHOW, or in the section of a swept curve's surface.
constexpr Overlay paintRow(OverlayName name, std::string_view title, bool (*suits)(const Object&)) {
    return {.name = name,
            .title = title,
            .suits = suits,
            .sections = {Section::Show, Section::Surface},
            .isUsual = true};
}

} // namespace

extern const Overlay wireframeOverlay = paintRow(overlay::wireframe, "Wireframe", [](const Object& object) {
    return hasOwnSurface(object) || !object.method().makesCurve();
});
extern const Overlay stripesOverlay = paintRow(overlay::stripes, "Reflection stripes", hasOwnSurface);
extern const Overlay curvatureOverlay = paintRow(overlay::curvature, "Mean curvature colours", hasOwnSurface);
extern const Overlay gaussianOverlay = paintRow(overlay::gaussian, "Gaussian curvature colours", hasOwnSurface);
extern const Overlay curvaturesOverlay{.name = overlay::curvatures,
                                       .title = "Curvatures at (u, v)",
                                       .suits = hasOwnSurface,
                                       .followsCursor = true,
                                       .reveals = Reveals::Number,
                                       .sections = {Section::Show, Section::Surface},
                                       .isUsual = true};
extern const Overlay trianglesOverlay{
    .name = overlay::vertices, .title = "Triangles", .suits = hasOwnSurface, .sections = {Section::Triangles}};

extern const Overlay cracksOverlay{
    .name = overlay::cracks, .title = "Unequal levels", .suits = hasOwnSurface, .sections = {Section::Triangles}};

} // namespace batten
