#include "scene/editing/links.h"

#include "curves/methods/bezier_spline.h"
#include "scene/curve/edits.h"

namespace batten {
namespace {

bool isJoined(const Object& object) {
    return object.method().handles.has(Handle::Joins);
}

bool isAnchorRow(const Object& object, std::size_t row) {
    return isAnchor(object.points, object.settings, row % object.points.size());
}

/// Below degree 3 a handle belongs to two joins, so it follows neither.
bool followsJoin(const Object& object, std::size_t row) {
    if (object.points.kinds.empty())
        return pieceDegreeOf(object.settings) >= 3;
    return !isAnchorRow(object, row) && !(isAnchorRow(object, row - 1) && isAnchorRow(object, row + 1));
}

/// Gives the rows of the two handles at a join of a Bézier spline, or nothing for another row.
std::optional<std::array<std::size_t, 2>> handlesAround(const Object& object, std::size_t row) {
    const std::size_t count = object.points.size(), before = (row + count - 1) % count;
    const bool atSeam = row == 0 && object.settings.closed && count > 2;
    if (!isAnchorRow(object, row) || row + 1 >= count || (row == 0 && !atSeam) || !followsJoin(object, before) ||
        !followsJoin(object, row + 1))
        return std::nullopt;
    return {{before, row + 1}};
}

Link linkBetween(const Vec& a, const Vec& b) {
    constexpr double tolerance = 1e-9;
    if (norm(a - b) <= tolerance * norm(a))
        return Link::Linked;
    return norm(unit(a) - unit(b)) <= tolerance ? Link::Aligned : Link::Free;
}

/// Gives the two sides of a row as vectors along the curve.
std::array<Vec, 2> sidesAt(const Object& object, std::size_t row) {
    const PointSet& points = object.points;
    if (!isJoined(object))
        return points.tangents.empty() ? std::array{Vec(0), Vec(0)}
                                       : std::array{points.arrival(row), points.tangents[row]};
    const auto handles = handlesAround(object, row);
    const SharedArray<Vec>& p = points.positions;
    return handles ? std::array{p[row] - p[(*handles)[0]], p[(*handles)[1]] - p[row]} : std::array{Vec(0), Vec(0)};
}

} // namespace

bool hasLinks(const Method& method) {
    return !(method.handles & Handles{Handle::Tangents, Handle::Joins}).empty() && !method.has(OnePolynomial);
}

bool hasLink(const Object& object, std::size_t row) {
    if (isJoined(object))
        return handlesAround(object, row).has_value();
    return hasLinks(object.method()) && (object.settings.closed || (row > 0 && row + 1 < object.points.size()));
}

Link linkAt(const Object& object, std::size_t row) {
    if (!hasLinks(object.method()))
        return Link::Linked;
    const auto [arriving, leaving] = sidesAt(object, row);
    // Links are ordered from tight to loose. Handles that stand apart are never snapped together unasked.
    return std::max(object.points.links.valueOr(row, Link::Linked), linkBetween(arriving, leaving));
}

void setLink(Scene& scene, const Fit& fit, std::size_t row, Link link) {
    Object& object = scene.active();
    PointSet& points = object.points;
    const bool joined = isJoined(object);
    if (!joined)
        adoptTangents(scene, fit);
    if (points.links.empty())
        points.links = SharedArray<Link>(points.size(), Link::Linked);
    points.links.set(row, link);
    object.sample.reset();
    const auto [arriving, leaving] = sidesAt(object, row);
    const Vec arrival = following(link, leaving, arriving);
    checkMagnitude(arrival);
    if (const auto handles = handlesAround(object, row); handles && joined)
        placePoint(object, (*handles)[0], points.positions[row] - arrival);
    else if (!joined && !points.arrivals.empty())
        points.arrivals.set(row, arrival);
}

Vec following(Link link, const Vec& leader, const Vec& follower) {
    if (link == Link::Linked)
        return leader;
    return link == Link::Aligned && norm(leader) > 0 ? norm(follower) * unit(leader) : follower;
}

std::vector<std::pair<std::size_t, Vec>> followersOf(const Object& object, std::size_t row, const Vec& position) {
    const SharedArray<Vec>& p = object.points.positions;
    std::vector<std::pair<std::size_t, Vec>> moves;
    for (const std::size_t other : rowsMovingAsOne(object, row))
        if (other != row)
            moves.emplace_back(other, position);
    if (!isJoined(object))
        return moves;
    if (isAnchorRow(object, row)) {
        for (const std::size_t handle : {row > 0 ? row - 1 : object.settings.closed ? p.size() - 1 : row, row + 1})
            if (handle < p.size() && handle != row && followsJoin(object, handle))
                moves.emplace_back(handle, p[handle] + (position - p[row]));
        return moves;
    }
    const std::size_t join = isAnchorRow(object, row - 1) ? row - 1 : (row + 1) % p.size();
    if (const auto handles = handlesAround(object, join)) {
        const std::size_t other = (*handles)[(*handles)[0] == row ? 1 : 0];
        if (const Link link = linkAt(object, join); link != Link::Free)
            moves.emplace_back(other, p[join] + following(link, p[join] - position, p[other] - p[join]));
    }
    return moves;
}

std::vector<std::size_t> rowsMovingAsOne(const Object& object, std::size_t row) {
    if (!object.method().handles.has(Handle::Seams))
        return {row};
    const SharedArray<Vec>& points = object.points.positions;
    const Vec place = points[row];
    std::vector<std::size_t> rows;
    for (std::size_t k = 0; k < points.leafCount(); ++k)
        for (std::size_t i = 0; i < points.leaf(k).size(); ++i)
            if (points.leaf(k)[i] == place)
                rows.push_back(points.leafRange(k).first + i);
    return rows;
}

} // namespace batten
