// These overlays mark where y is zero, and where it turns back.
#include "figure/curve/overlays/answers/answers.h"

namespace batten {
namespace {

void drawRoots(Stage& stage, const CurveSubject& subject) {
    if (!maySearch(stage, subject))
        return;
    const Curve& curve = subject.curve();
    const auto xAt = [&](double t) { return coordinateText(subject, 0, curve.at(t).x, 5); };
    std::vector<Finding> findings;
    for (const Root& root : subject.study.roots())
        findings.push_back({root.t, root.isStretch() ? std::optional(root.until) : std::nullopt, [&] {
                                return root.isStretch()
                                           ? fmt::format("y = 0 from x = {} to {}", xAt(root.t), xAt(root.until))
                                           : "x = " + xAt(root.t);
                            }});
    const Box& box = subject.study.arcs().box;
    if (findings.empty())
        stage.notify("The curve has no root.");
    else
        stage.line({box.low.x, 0, 0}, {box.high.x, 0, 0}, stage.pen.stroke(stage.theme.vermilion, 1.5, {6, 6}));
    markFindings(stage, curve, findings, stage.theme.vermilion, "roots");
}

void drawExtrema(Stage& stage, const CurveSubject& subject) {
    if (!maySearch(stage, subject))
        return;
    const Curve& curve = subject.curve();
    std::vector<Finding> findings;
    for (const Extremum& extremum : subject.study.extrema())
        findings.push_back({extremum.t, std::nullopt, [&] {
                                return (extremum.isMaximum ? "max " : "min ") +
                                       pointText(subject, curve.at(extremum.t));
                            }});
    if (findings.empty())
        stage.notify("The curve has no extremum between its ends.");
    markFindings(stage, curve, findings, stage.theme.green, "extrema");
}

} // namespace

extern const Overlay rootsOverlay{.name = "roots",
                                  .title = "Roots",
                                  .suits = isFlatCurve,
                                  .draw = onCurve<drawRoots>,
                                  .pass = Pass::UnderShape,
                                  .reveals = Reveals::Measures,
                                  .sections = {Section::Answers}};

extern const Overlay extremaOverlay{.name = "extrema",
                                    .title = "Extrema",
                                    .suits = isFlatCurve,
                                    .draw = onCurve<drawExtrema>,
                                    .reveals = Reveals::Measures,
                                    .sections = {Section::Answers}};

} // namespace batten
