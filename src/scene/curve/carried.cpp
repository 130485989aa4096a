#include "scene/curve/carried.h"

#include "curves/analysis/answers/nearest.h"
#include "curves/support/calculus.h"
#include "curves/support/error.h"
#include "scene/editing/edits.h"
#include "scene/editing/transform.h"

namespace batten {

std::optional<Curve> carriedCurve(const Object& object) {
    constexpr std::size_t mostPoints = 200;
    constexpr int highestDegree = 25; // beyond which Bézier points no longer hold a polynomial truly
    if (object.points.size() < 2 || object.points.size() > mostPoints)
        return std::nullopt;
    const Affine forth{object.carriedBy, object.points.positions[0]},
        back{glm::inverse(forth.linear), forth.centre};
    try {
        const Curve before =
            fitCurve(mapped(object.points, usableSettings(object.settings), back), object.settings).curve;
        if (before.highestDegree() > highestDegree)
            return std::nullopt;
        auto block = std::make_shared<PieceBlock>();
        for (std::size_t i = 0; i < before.pieceCount(); ++i) {
            std::vector<Weighted> controls = before.piece(i).weightedControls();
            for (Weighted& control : controls) {
                control.point = forth(control.point);
                checkMagnitude(control.point);
            }
            block->addRational(before.piece(i).t0, before.piece(i).t1, controls);
        }
        return Curve({block}, before.closed());
    } catch (const Error&) {
        return std::nullopt;
    }
}

std::optional<double> carriedGap(const Object& object, const Curve& live) {
    const std::optional<Curve> carried = carriedCurve(object);
    if (!carried)
        return std::nullopt;
    const auto furthest = [](const Curve& from, const Curve& to) {
        return findPeak([&](double t) { return nearestOn(to, from.at(t)).distance; }, from.stations(6, 64)).value;
    };
    const Box& box = carried->blocks()[0]->bounds();
    const double rounding = 1e-9 * norm(box.size()) + 1e3 * epsilon * box.magnitude();
    // Curves that agree at equal shares of their ranges need no search.
    for (const double t : live.stations(6))
        if (norm(live.at(t) - carried->at(carried->timeAt(live.fractionAt(t)))) > rounding) {
            const double gap = std::max(furthest(live, *carried), furthest(*carried, live));
            return gap > rounding ? gap : 0;
        }
    return 0;
}

} // namespace batten
