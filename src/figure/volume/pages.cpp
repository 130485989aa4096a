// A volume has the pages of a surface, with one more direction.

#include "figure/surface/pages.h"
#include "figure/volume/subject.h"

namespace batten {
namespace {

void drawVolumeBasis(Pen& pen, const Subject& subject, Rect space) {
    const std::array<Direction, 3>& directions = subject.study.as<VolumeStudy>()->volume()->directions;
    const Vec at = volumeCursor(subject.scene.viewState);
    drawDirections(pen, subject, space, directions,
                   std::array{directions[0].stopAt(at.x), directions[1].stopAt(at.y), directions[2].stopAt(at.z)});
}

void explainLattice(Pen& pen, const Subject& /*subject*/, Rect space) {
    drawApology(pen, space, "The points go row by row, and layer by layer. w runs across the layers.");
}

} // namespace

extern const InspectorPage volumeBasisPage{
    .name = "tensor", .tab = InspectorTab::Basis, .suits = isVolume, .draw = ofFilledGrid<drawVolumeBasis>};

extern const InspectorPage volumePointsPage{
    .name = page::points, .tab = InspectorTab::Points, .suits = isVolume, .draw = explainLattice};

} // namespace batten
