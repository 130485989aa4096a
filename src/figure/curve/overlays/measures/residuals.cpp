// This overlay joins each point to the curve's point at the same t.

#include "figure/curve/subject.h"

namespace batten {
namespace {

void drawResiduals(Stage& stage, const CurveSubject& subject) {
    const Fit& fit = subject.fit();
    const std::optional<std::size_t> chosen = subject.chosenNode();
    const double width = fit.nodes.size() > 100 ? 1.2 : 2.2;
    for (std::size_t i = 0; i < fit.nodes.size(); i += 1 + fit.nodes.size() / 1000)
        stage.line(fit.nodes.point(i), fit.curve.at(fit.nodes.t[i]),
                   stage.pen.stroke(stage.theme.orange, i == chosen ? 4 : width), 0);
}

} // namespace

extern const Overlay residualsOverlay{.name = overlay::residuals,
                                      .title = "Residuals",
                                      .suits = curveWith<Approximates>,
                                      .draw = onCurve<drawResiduals>,
                                      .pass = Pass::UnderShape,
                                      .order = 13,
                                      .isUsual = true};

} // namespace batten
