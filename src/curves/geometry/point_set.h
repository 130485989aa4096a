#pragma once

#include "curves/geometry/connectivity.h"
#include "curves/geometry/weighted.h"
#include "curves/support/named.h"

#include <array>

namespace batten {

/// A Link says how the two handles at a point move together.
enum class Link : unsigned char { Linked, Aligned, Free };

inline constexpr auto linkNames = std::to_array<Named<Link>>({
    {Link::Linked, "linked", "Linked (C¹)"},
    {Link::Aligned, "aligned", "Aligned (G¹)"},
    {Link::Free, "free", "Free"},
});

/// A PointKind is a point's part in an outline. Pieces run from anchor to anchor, and the handles between those
/// steer.
enum class PointKind : unsigned char { Anchor, Handle };

inline constexpr auto pointKindNames = std::to_array<Named<PointKind>>({
    {PointKind::Anchor, "anchor", "Anchor"},
    {PointKind::Handle, "handle", "Handle"},
});

/// A PointSet is the user's data, by column. Every column but `positions` is either empty or as long as it.
struct PointSet {
    SharedArray<Vec> positions;
    SharedArray<double> times;
    /// These are d/dt on leaving each point, and on arriving too unless `arrivals` says otherwise.
    SharedArray<Vec> tangents;
    SharedArray<Vec> arrivals;
    SharedArray<Vec> accelerations;
    /// Each point adds this tension, continuity and bias to the curve's own.
    SharedArray<Vec> tcb;
    SharedArray<Link> links;
    /// Only the rational methods read these.
    SharedArray<double> weights;
    /// Only Bézier curves of mixed degree, end to end, have kinds.
    SharedArray<PointKind> kinds;
    /// This says how the data came connected. It is not a column. A method may connect the points otherwise, and
    /// that leaves this as it is, so that switching back loses nothing.
    Connectivity connectivity;
    bool spatial = false;
    /// These are what the data calls x, y and z, such as "Year". They are empty where it does not say.
    std::array<std::string, 3> names;

    std::size_t size() const { return positions.size(); }
    /// Gives the degrees of the patches, which are none unless the data is a list of them.
    SharedArray<glm::ivec2> patches() const {
        const auto* list = std::get_if<PatchList>(&connectivity);
        return list ? list->degrees : SharedArray<glm::ivec2>();
    }
    int dimensions() const { return spatial ? 3 : 2; }
    /// Takes away a vector's z, unless the points have one.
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

/// Removes a point from every column. What is left is only a sequence.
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
