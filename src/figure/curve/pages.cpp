#include "figure/sheets/pages.h"
#include "figure/kinds.h"

namespace batten {

void drawPage(Pen& pen, const Subject& subject, const CurveStudy& study, Sheet sheet, const Rect& space) {
    if (!study.hasShape()) {
        drawApology(pen, space, "The working appears here once there is a curve through two points or more.");
        return;
    }
    constexpr auto pages = std::to_array<std::pair<Sheet, void (*)(Pen&, const CurveSubject&, Rect)>>({
        {Sheet::Tableau, drawTableau},
        {Sheet::Matrix, drawMatrix},
        {Sheet::Lebesgue, drawLebesgue},
        {Sheet::Growth, drawGrowth},
        {Sheet::Rounding, drawRounding},
        {Sheet::Degrees, drawDegrees},
        {Sheet::Continuity, drawContinuity},
        {Sheet::Points, drawNumberLine},
        {Sheet::Knots, drawKnots},
        {Sheet::Powers, drawPowers},
        {Sheet::Hodograph, drawHodograph},
        {Sheet::Error, drawError},
        {Sheet::Convergence, drawConvergence},
        {Sheet::Code, drawCode},
        {Sheet::Stages, drawStages},
    });
    const CurveSubject curve(subject);
    if (sheet == Sheet::Tableau && curve.working().scheme->base == Scheme::Base::Differences) {
        drawDifferences(pen, curve, space);
        return;
    }
    if (entryFor(sheetNames, sheet).tab == "Basis" && sheet != Sheet::Knots)
        drawBasis(pen, curve, space, sheet);
    for (const auto& [page, draw] : pages)
        if (page == sheet)
            draw(pen, curve, space);
}

} // namespace batten
