// A B-spline on the canvas: its control polygon, and where its spans meet.

#include "figure/curve/layers.h"
#include "figure/curve/names.h"

namespace batten {
namespace {

constexpr std::size_t mostPieces = 600;

/// The i of each dᵢ that shapes a piece in sight, rising.
std::vector<long> visibleControls(const Stage& stage, const CurveSubject& subject) {
    const KnotVector& knots = subject.spline()->knots;
    std::vector<long> controls;
    for (const std::size_t piece : stage.visiblePieces(subject.fit().curve, mostPieces)) {
        const long k = knots.spanOf(piece), last = std::min(k + 1, knots.endIndex() - 1);
        for (long i = std::max(k - knots.degree() - 1, controls.empty() ? 0 : controls.back() + 1); i <= last; ++i)
            controls.push_back(i);
    }
    return controls;
}

} // namespace

void drawControlPolygon(Stage& stage, const CurveSubject& subject) {
    constexpr std::size_t mostNamed = 14;
    const BSpline* spline = subject.spline();
    if (!spline || (!stage.scene.shows(Overlay::Controls) && !stage.scene.shows(Overlay::Construction)))
        return;
    const std::vector<long> controls = visibleControls(stage, subject);
    const Color color = stage.theme.muted;
    for (std::size_t place = 0; place < controls.size(); ++place) {
        const long i = controls[place];
        const Vec at = spline->control(i).point;
        if (place > 0 && controls[place - 1] == i - 1)
            stage.line(spline->control(i - 1).point, at, stage.pen.stroke(color, 1.7));
        if (subject.fit().ownSpline()) // whose points are drawn as the data
            continue;
        const Focus focus = subject.splineFocus(i);
        stage.marker(at, Marker::Square, 5.5, color, focus);
        if (subject.focus == focus || controls.size() <= mostNamed)
            stage.name(at, controlName(subject, i), color, subject.focus == focus ? Labels::essential : 3);
    }
}

void drawKnotMarks(Stage& stage, const CurveSubject& subject) {
    constexpr std::size_t mostMarked = 20;
    const Curve& curve = subject.fit().curve;
    const Scene& scene = stage.scene;
    const bool wanted = scene.outlook.sheet == Sheet::Knots || scene.shows(Overlay::Controls) ||
                        scene.shows(Overlay::Joins) || scene.shows(Overlay::Polygon);
    if (!subject.spline() || !wanted)
        return;
    for (const std::size_t piece : stage.visiblePieces(curve, mostMarked))
        if (piece + 1 < curve.pieceCount() || curve.closed())
            stage.marker(curve.piece(piece).end(), Marker::Ring, 5, subject.curveColor());
}

} // namespace batten
