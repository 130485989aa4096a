// This is the table of overlays, in the panel's order. Each row is written out in the file that draws it.

#include "figure/overlay.h"

// The one list both declares the rows and gathers them.
// clang-format off
#define BATTEN_OVERLAYS \
    constructionOverlay, lowerCurvesOverlay, familyOverlay, controlsOverlay, \
    polygonOverlay, bezierPiecesOverlay, blossomsOverlay, weightsOverlay, conicOverlay, \
    projectionOverlay, tangentsOverlay, residualsOverlay, hullOverlay, boxOverlay, \
    combOverlay, inflectionsOverlay, joinsOverlay, vectorsOverlay, influenceOverlay, \
    rowsFirstOverlay, columnsFirstOverlay, netOverlay, patchNetOverlay, netWeightsOverlay, \
    seamsOverlay, normalOverlay, surfaceInfluenceOverlay, borderOverlay, coonsOverlay, \
    threeStepsOverlay, latticeOverlay, sliceOverlay, insideOverlay, \
    circleOverlay, wireframeOverlay, stripesOverlay, curvatureOverlay, gaussianOverlay, curvaturesOverlay, \
    gripsOverlay, gripsAllOverlay, carriedOverlay, labelsOverlay, gridOverlay, \
    undisturbedOverlay, undisturbedSurfaceOverlay, bandOverlay, \
    verticesOverlay, trianglesOverlay, volumeTrianglesOverlay, cracksOverlay, rawOverlay, \
    marksOverlay, rideOverlay, \
    valuesOverlay, rootsOverlay, extremaOverlay, integralOverlay, crossingsOverlay, crossingBoxesOverlay, \
    nearestOverlay, osculatingCircleOverlay, frenetOverlay
// clang-format on

namespace batten {

extern const Overlay BATTEN_OVERLAYS;

std::span<const Overlay> overlays() {
    static const std::array table{BATTEN_OVERLAYS};
    return table;
}

} // namespace batten
