// These overlays mark where a flat curve crosses itself or another, and show the boxes that close in on the places.
#include "figure/curve/overlays/answers/answers.h"

namespace batten {
namespace {

bool maySeekCrossings(Stage& stage) {
    const bool may = canFindCrossings(stage.scene.objects, stage.subject.study);
    if (!may)
        stage.notify("These curves are too large to search as they are drawn. The command batten explain lists "
                     "their crossings.");
    return may;
}

void drawCrossings(Stage& stage, const CurveSubject& subject) {
    if (!maySeekCrossings(stage))
        return;
    const Crossings& crossings = stage.subject.study.crossings();
    std::vector<Finding> findings;
    findings.reserve(crossings.list.size());
    for (const Crossing& crossing : crossings.list)
        findings.push_back({crossing.t, crossing.until ? std::optional(crossing.until->x) : std::nullopt,
                            [&] { return crossing.until ? "overlap" : pointText(subject, crossing.point); }});
    if (!crossings.isComplete)
        stage.notify("There are too many crossings to find as the curve is drawn, so only some are marked.");
    else if (findings.empty())
        stage.notify("The curve has no crossing.");
    markFindings(stage, subject.curve(), findings, stage.theme.purple, "crossings");
}

void drawBoxes(Stage& stage, std::span<const Box> boxes, Color color) {
    for (const Box& box : boxes) {
        if (norm(stage.camera.eyeDirection(box.size())) < stage.pen.pixels(12)) // it would be lost in the curve
            stage.marker(box.centre(), Marker::Square, 4, color);
        const std::vector corners{box.corner(0), box.corner(1), box.corner(3), box.corner(2)};
        stage.polygon(corners, color.withAlpha(0.14));
        for (std::size_t k = 0; k < 4; ++k)
            stage.line(corners[k], corners[(k + 1) % 4], stage.pen.stroke(color, 2.2));
    }
}

void drawSubdivision(Stage& stage, const CurveSubject& subject) {
    if (!maySeekCrossings(stage))
        return;
    const std::optional<Subdivision>& boxes = stage.subject.study.subdivision();
    if (!boxes)
        return stage.notify("There are too many boxes to draw. Curves that run together keep all of theirs.");
    drawBoxes(stage, boxes->other, stage.theme.orange);
    drawBoxes(stage, boxes->own, stage.theme.blue);
    stage.announce(boxes->pairs == 1 ? "1 pair of boxes meets"
                                     : fmt::format("{} pairs of boxes meet", boxes->pairs),
                   fmt::format("at depth {}", subject.object.properties.depth), stage.theme.ink);
}

} // namespace

extern const Overlay crossingsOverlay{.name = overlay::crossings,
                                      .title = "Crossings",
                                      .suits = isFlatCurve,
                                      .draw = onCurve<drawCrossings>,
                                      .pass = Pass::UnderShape,
                                      .reveals = Reveals::Measures,
                                      .sections = {Section::Answers}};

extern const Overlay crossingBoxesOverlay{.name = overlay::crossingBoxes,
                                          .title = "Boxes that find crossings",
                                          .suits = isFlatCurve,
                                          .draw = onCurve<drawSubdivision>,
                                          .pass = Pass::UnderShape,
                                          .reveals = Reveals::Measures,
                                          .sections = {Section::Answers},
                                          .isListed = [](const Scene& scene) {
                                              return scene.shows(overlay::crossings) ||
                                                     scene.shows(overlay::crossingBoxes);
                                          }};

} // namespace batten
