// This overlay is string art: the lines of the construction at many values of t, with the curve as their envelope.
#include "figure/curve/entries.h"

namespace batten {
namespace {

void drawFamily(Stage& stage, const CurveSubject& subject) {
    constexpr std::size_t count = 40;
    for (std::size_t k = 0; k < count && subject.curve().highestDegree() <= Entries::deepestDrawn; ++k) {
        const Entries entries(subject, subject.curve().timeAt((double(k) + 0.5) / count));
        // A deep scheme shows its last columns only: the others would cover the picture.
        for (int column = std::max(2, entries.revealed - 5); column <= entries.revealed; ++column) {
            const std::vector<Vec>& parents = entries.tableau.columns[std::size_t(column - 1)];
            const Stroke stroke = stage.pen.stroke(entries.color(column).toward(stage.theme.paper, 0.45), 1.1);
            for (std::size_t i = 0; i + 1 < parents.size(); ++i)
                stage.line(parents[i], parents[i + 1], stroke, 0);
        }
    }
}

} // namespace

extern const Overlay familyOverlay{
    .name = "family",
    .title = "Construction at 40 values",
    .suits = blendsPoints,
    .draw = onCurve<drawFamily>,
    .pass = Pass::UnderShape,
    .order = 24,
    .isListed = [](const Scene& scene) { return scene.active().method().has(OnePolynomial); }};

} // namespace batten
