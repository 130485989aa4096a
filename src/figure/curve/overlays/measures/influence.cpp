// This overlay lights the part of the curve that the chosen point moves.
#include "curves/methods/cox_de_boor.h"
#include "figure/curve/subject.h"

namespace batten {
namespace {

/// Draws a glow along the curve, wider where weightAt(piece, t) is larger.
template <class WeightAt>
void drawGlow(Stage& stage, const CurveSubject& subject, WeightAt weightAt) {
    const Color color = stage.theme.paper.toward(stage.theme.orange, 0.42);
    const std::vector<std::size_t> pieces = stage.visiblePieces(subject.curve(), 200);
    for (const std::size_t index : pieces) {
        const Piece piece = subject.curve().piece(index);
        const int steps = std::clamp(int(200 / pieces.size()), 4, 24 * std::max(piece.degree(), 1));
        for (int k = 0; k < steps; ++k) {
            const auto timeAt = [&](double step) { return blend(piece.t0, piece.t1, step / steps); };
            const double weight = weightAt(index, timeAt(k + 0.5));
            if (weight > 1e-9)
                stage.line(piece.at(timeAt(k)), piece.at(timeAt(k + 1)),
                           stage.pen.stroke(color, 8 + 16 * std::sqrt(std::min(weight, 1.0))), 1);
        }
    }
}

void drawInfluence(Stage& stage, const CurveSubject& subject) {
    const bool asked =
        stage.scene.shows(overlay::influence) || pageNamed(stage.scene.viewState.page).tab == InspectorTab::Basis;
    const bool pointed = subject.isOnPoint() || subject.focus.kind == Focus::Kind::SplinePoint;
    if (const std::optional<std::size_t> control = subject.chosenControl()) {
        if (asked || pointed)
            drawGlow(stage, subject,
                     [&](std::size_t, double t) { return shareOfPoint(*subject.spline(), *control, t); });
    } else if (const std::optional<std::size_t> node = asked ? subject.chosenNode() : std::nullopt) {
        // A local method that is not linear has no weights, only a reach.
        const Curve* weights = subject.study.weightOf(*node);
        drawGlow(stage, subject, [&](std::size_t piece, double t) {
            return weights ? std::abs(weights->at(t).x) : piece + 2 >= *node && piece <= *node + 1 ? 0.4 : 0;
        });
    }
}

} // namespace

extern const Overlay influenceOverlay{.name = overlay::influence,
                                      .title = "Selected point's influence",
                                      .suits = isCurve,
                                      .draw = onCurve<drawInfluence>,
                                      .pass = Pass::UnderShape,
                                      .order = 11,
                                      .drawsUnasked = true};

} // namespace batten
