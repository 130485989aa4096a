// This overlay writes each weight that is not 1 beside its point.

#include "figure/surface/subject.h"

namespace batten {
namespace {

void drawWeightLabels(Stage& stage, const SurfaceStudy& study) {
    constexpr std::size_t mostSearched = 200;
    const Nets& nets = study.nets();
    for (std::size_t row = 0; row < nets.weights.size() && nets.weights.size() <= mostSearched; ++row)
        if (nets.weights[row] != 1)
            stage.note({nets.points[row]}, "w = " + rounded(nets.weights[row]), stage.theme.purple, 6);
}

} // namespace

extern const Overlay netWeightsOverlay{
    .name = overlay::weights,
    .title = "Weights",
    .suits = [](const Object& object) { return isSurface(object) && object.method().has(Rational); },
    .draw = onSurface<drawWeightLabels>,
    .order = 6,
    .isData = anyObject,
    .isUsual = true};

} // namespace batten
