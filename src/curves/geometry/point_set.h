#pragma once

#include "curves/geometry/connectivity.h"
#include "curves/geometry/weighted.h"
#include "curves/support/named.h"

#include <array>

namespace batten {

/// How the two handles at a point move together.
enum class Link : unsigned char { Linked, Aligned, Free };

inline constexpr auto linkNames = std::to_array<Named<Link>>({
    {Link::Linked, "linked", "Linked (C¹)"},
    {Link::Aligned, "aligned", "Aligned (G¹)"},
    {Link::Free, "free", "Free"},
});

/// In a spline of Bézier curves, pieces run from anchor to anchor, and the handles between those steer.
enum class PointKind : unsigned char { Anchor, Handle };

inline constexpr auto pointKindNames = std::to_array<Named<PointKind>>({
    {PointKind::Anchor, "anchor", "Anchor"},
    {PointKind::Handle, "handle", "Handle"},
});

/// The user's data, by column. Every column but `positions` is either empty or as long as it.
struct PointSet {
    SharedArray<Vec> positions;
    SharedArray<double> times;
    /// d/dt on leaving each point, and on arriving too unless `arrivals` says otherwise.
    SharedArray<Vec> tangents;
    SharedArray<Vec> arrivals;
    SharedArray<Vec> accelerations;
    /// Tension, continuity and bias, added at each point to the curve's own.
    SharedArray<Vec> tcb;
    SharedArray<Link> links;
    /// Only the rational methods read these.
    SharedArray<double> weights;
    /// For Bézier curves of mixed degree, end to end.
    SharedArray<PointKind> kinds;
    /// How the data came connected. This is not a column. A method may connect the points otherwise, and that
    /// leaves this as it is, so that switching back loses nothing.
    Connectivity connectivity;
    bool spatial = false;
    /// What the data calls x, y and z, such as "Year". Empty where it does not say.
    std::array<std::string, 3> names;

    std::size_t size() const { return positions.size(); }
    /// The degrees of the patches, which are none unless the data is a list of them.
    SharedArray<glm::ivec2> patches() const {
        const auto* list = std::get_if<PatchList>(&connectivity);
        return list ? list->degrees : SharedArray<glm::ivec2>();
    }
    int dimensions() const { return spatial ? 3 : 2; }
    /// With no z, unless the points have one.
    Vec confined(const Vec& v) const { return {v.x, v.y, spatial ? v.z : 0}; }
    Vec arrival(std::size_t i) const { return arrivals.valueOr(i, tangents[i]); }
    Weighted weighted(std::size_t i) const { return {positions[i], weights.valueOr(i, 1)}; }
    bool operator==(const PointSet&) const = default;
};

/// Calls `visit` once for each column, with that column of every set given.
template <class Visit, class... Sets>
void forEachColumn(Visit visit, Sets&... sets) {
    visit(sets.positions...);
    visit(sets.times...);
    visit(sets.tangents...);
    visit(sets.arrivals...);
    visit(sets.accelerations...);
    visit(sets.tcb...);
    visit(sets.links...);
    visit(sets.weights...);
    visit(sets.kinds...);
}

inline void eraseRow(PointSet& points, std::size_t row) {
    points.connectivity = Sequence();
    forEachColumn(
        [&](auto& column) {
            if (!column.empty())
                column.erase(row);
        },
        points);
}

} // namespace batten
