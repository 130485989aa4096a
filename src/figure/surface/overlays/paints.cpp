// These switches change how `fillOf` paints a surface, or cuts it into triangles.

#include "figure/surface/subject.h"

namespace batten {
namespace {

bool hasOwnSurface(const Object& object) {
    return isSurface(object) || object.sweepInForce() != Sweep::None;
}

} // namespace

extern const Overlay wireframeOverlay{
    .name = overlay::wireframe,
    .title = "Wireframe",
    .suits = [](const Object& object) { return hasOwnSurface(object) || !object.method().makesCurve(); },
    .sections = {Section::Show, Section::Surface},
    .isUsual = true};

extern const Overlay stripesOverlay{.name = overlay::stripes,
                                    .title = "Reflection stripes",
                                    .suits = hasOwnSurface,
                                    .sections = {Section::Show, Section::Surface},
                                    .isUsual = true};

extern const Overlay curvatureOverlay{.name = overlay::curvature,
                                      .title = "Curvature colours",
                                      .suits = hasOwnSurface,
                                      .sections = {Section::Show, Section::Surface},
                                      .isUsual = true};

extern const Overlay trianglesOverlay{
    .name = overlay::vertices, .title = "Triangles", .suits = hasOwnSurface, .sections = {Section::Triangles}};

extern const Overlay cracksOverlay{
    .name = overlay::cracks, .title = "Unequal levels", .suits = hasOwnSurface, .sections = {Section::Triangles}};

} // namespace batten
