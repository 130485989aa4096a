// This overlay rings the points at which a flat curve changes the side that it bends to.
#include "curves/analysis/shape.h"
#include "figure/curve/subject.h"

namespace batten {
namespace {

void drawInflections(Stage& stage, const CurveSubject& subject) {
    const Curve& curve = subject.curve();
    const std::vector<std::size_t> pieces = stage.visiblePieces(curve, 100);
    for (std::size_t first = 0, last = 0; first < pieces.size(); first = ++last) {
        while (last + 1 < pieces.size() && pieces[last + 1] == pieces[last] + 1)
            ++last;
        for (const double t :
             inflections(subject.fit(), {pieces[first], pieces[last] + 1}, subject.object.formula())) {
            stage.marker(curve.at(t), Marker::Halo, 13, stage.theme.purple);
            if (pieces.size() == 1 && curve.highestDegree() <= 3)
                stage.note({curve.at(t)}, "inflection", stage.theme.purple, 2);
        }
    }
}

} // namespace

extern const Overlay inflectionsOverlay{
    .name = "inflections",
    .title = "Inflection points",
    .suits = [](const Object& object) { return isCurve(object) && !object.points.spatial; },
    .draw = onCurve<drawInflections>,
    .order = 11,
    .reveals = Reveals::Number};

} // namespace batten
