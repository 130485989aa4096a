#include "curves/geometry/edges.h"

namespace batten {
namespace {

/// A side, known by five of its points.
struct Trace {
    PatchSide side;
    std::array<Vec, 5> points;
    /// The same from either end, and nearly the same for sides that meet.
    double key = 0;

    Trace(const Surface& surface, const PatchSide& traced) : side(traced) {
        constexpr Vec oblique(0.1309, 0.0577, 0.0113);
        const ControlList controls = surface.patch(side.patch).side(side.side);
        for (std::size_t i = 0; i < points.size(); ++i) {
            points[i] = pointOf(controls, double(i) / 4).point;
            key += glm::dot(points[i] - surface.bounds().low, oblique);
        }
    }

    bool follows(const Trace& other, bool reversed, double tolerance) const {
        for (std::size_t i = 0; i < points.size(); ++i)
            if (largestComponent(points[i] - other.points[reversed ? points.size() - 1 - i : i]) > tolerance)
                return false;
        return true;
    }

    bool isPoint(double tolerance) const {
        return std::all_of(points.begin(), points.end(),
                           [&](const Vec& point) { return largestComponent(point - points[0]) <= tolerance; });
    }
};

} // namespace

Edges::Edges(const Surface& surface)
    : isGrid_(surface.isGrid()), columns_(std::size_t(surface.layout().x)), rows_(std::size_t(surface.layout().y)) {
    constexpr std::size_t mostCompared = 256;
    const double tolerance =
        1e-10 * largestComponent(surface.bounds().size()) + 8 * epsilon * surface.bounds().magnitude();
    std::vector<Trace> traces;
    for (const PatchSide& side : outerSides(surface.patchCount())) {
        const Trace trace(surface, side);
        const bool isPoint = trace.isPoint(tolerance);
        outer_.push_back({side, false, !isPoint, isPoint});
        if (!isPoint)
            traces.push_back(trace);
    }
    std::stable_sort(traces.begin(), traces.end(), [](const Trace& a, const Trace& b) { return a.key < b.key; });
    std::vector<const Trace*> firsts;
    const auto joinsEarlier = [&](const Trace& trace) {
        for (std::size_t back = 1; back <= std::min(firsts.size(), mostCompared); ++back) {
            const Trace& other = *firsts[firsts.size() - back];
            if (trace.key - other.key > tolerance)
                return false;
            for (const bool reversed : {false, true}) {
                if (trace.follows(other, reversed, tolerance)) {
                    outer_[*slotOf(trace.side)] = {other.side, reversed};
                    outer_[*slotOf(other.side)].isBorder = false;
                    return true;
                }
            }
        }
        return false;
    };
    for (const Trace& trace : traces)
        if (!joinsEarlier(trace))
            firsts.push_back(&trace);
    for (const Meeting& meeting : outer_)
        if (meeting.isBorder)
            borders_.push_back(meeting.first);
}

std::vector<PatchSide> Edges::outerSides(std::size_t patchCount) const {
    std::vector<PatchSide> sides;
    for (std::size_t k = 0; !isGrid_ && k < 4 * patchCount; ++k)
        sides.push_back({k / 4, int(k % 4)});
    for (std::size_t k = 0; isGrid_ && k < 2 * columns_; ++k)
        sides.push_back({k / columns_ * (rows_ - 1) * columns_ + k % columns_, int(k / columns_)});
    for (std::size_t k = 0; isGrid_ && k < 2 * rows_; ++k)
        sides.push_back({k % rows_ * columns_ + k / rows_ * (columns_ - 1), 2 + int(k / rows_)});
    return sides;
}

std::optional<std::size_t> Edges::slotOf(const PatchSide& side) const {
    if (!isGrid_)
        return side.number();
    const std::size_t column = side.patch % columns_, row = side.patch / columns_, end = std::size_t(side.side % 2);
    if (side.side < 2)
        return row == end * (rows_ - 1) ? std::optional(end * columns_ + column) : std::nullopt;
    return column == end * (columns_ - 1) ? std::optional(2 * columns_ + end * rows_ + row) : std::nullopt;
}

Edges::Meeting Edges::at(const PatchSide& side) const {
    if (const std::optional<std::size_t> slot = slotOf(side))
        return outer_[*slot];
    if (side.side % 2 == 1)
        return {side};
    return {{side.patch - (side.side == 0 ? columns_ : 1), side.side + 1}};
}

} // namespace batten
