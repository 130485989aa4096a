// This overlay puts marks at equal times, which bunch where the point travels slowly.

#include "figure/curve/subject.h"

namespace batten {
namespace {

void drawMarks(Stage& stage, const CurveSubject& subject) {
    const Study& study = stage.subject.study;
    const Curve& curve = subject.curve();
    const auto count = std::clamp<std::size_t>(10 * curve.pieceCount(), 30, 120);
    const double now = travelPhase(stage.scene, study);
    for (std::size_t k = 0; k <= count && double(k) <= now * double(count) + 1e-9; ++k)
        stage.marker(curve.at(curve.timeAt(cursorAtPhase(stage.scene, study, double(k) / double(count)))),
                     Marker::Disc, 4.2, stage.theme.orange);
}

} // namespace

extern const Overlay marksOverlay{.name = overlay::marks,
                                  .title = "Marks at equal times",
                                  .suits = isCurve,
                                  .draw = onCurve<drawMarks, 1>,
                                  .order = 14,
                                  .followsCursor = true,
                                  .reveals = Reveals::PointAtCursor,
                                  .sections = {Section::Motion}};

} // namespace batten
