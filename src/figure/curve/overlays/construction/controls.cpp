// This overlay draws the polygon of a B-spline's control points.

#include "figure/curve/names.h"

namespace batten {
namespace {

constexpr std::size_t mostPieces = 600;

/// Gives, in rising order, the i of each dᵢ that shapes a piece in sight.
std::vector<long> visibleControls(const Stage& stage, const CurveSubject& subject) {
    const KnotVector& knots = subject.spline()->knots;
    std::vector<long> controls;
    for (const std::size_t piece : stage.visiblePieces(subject.curve(), mostPieces)) {
        const long k = knots.spanOf(piece), last = std::min(k + 1, knots.endIndex() - 1);
        for (long i = std::max(k - knots.degree() - 1, controls.empty() ? 0 : controls.back() + 1); i <= last; ++i)
            controls.push_back(i);
    }
    return controls;
}

void drawControlPolygon(Stage& stage, const CurveSubject& subject) {
    constexpr std::size_t mostNamed = 14;
    const BSpline* spline = subject.spline();
    if (!spline || (!stage.scene.shows(overlay::controls) && !stage.scene.shows(overlay::construction)))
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

} // namespace

extern const Overlay controlsOverlay{.name = overlay::controls,
                                     .title = "Control polygon",
                                     .suits = curveWith<OnKnots>,
                                     .draw = onCurve<drawControlPolygon, 1>,
                                     .pass = Pass::UnderShape,
                                     .order = 22,
                                     .drawsUnasked = true,
                                     .isData = curveWith<ControlPoints>,
                                     .isUsual = true};

} // namespace batten
