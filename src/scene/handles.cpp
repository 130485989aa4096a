#include "scene/handles.h"

#include "curves/geometry/bezier.h"
#include "curves/support/limits.h"
#include "scene/edits.h"

namespace batten {
namespace {

bool isBezierSpline(const Scene& scene) {
    const Method& method = methodNamed(scene.curve.method);
    return method.has(ControlPoints) && !method.has(OnePolynomial);
}

/// The rows of the two handles at a join of a Bézier spline; none for another row.
std::optional<std::array<std::size_t, 2>> handlesAround(const Scene& scene, std::size_t row) {
    const std::size_t count = scene.points.size();
    const bool atSeam = row == 0 && scene.curve.closed && count > 2;
    const auto degree = std::size_t(scene.curve.pieceDegree);
    if (degree < 3 || row % degree != 0 || row + 1 >= count || (row == 0 && !atSeam))
        return std::nullopt;
    return {{(row + count - 1) % count, row + 1}};
}

/// Where `follower` goes when `leader`, which points the same way, has moved.
Vec following(Link link, const Vec& leader, const Vec& follower) {
    if (link == Link::Linked)
        return leader;
    return link == Link::Aligned && norm(leader) > 0 ? norm(follower) * unit(leader) : follower;
}

Link linkBetween(const Vec& a, const Vec& b) {
    constexpr double tolerance = 1e-9;
    if (norm(a - b) <= tolerance * norm(a))
        return Link::Linked;
    return norm(unit(a) - unit(b)) <= tolerance ? Link::Aligned : Link::Free;
}

void place(Scene& scene, std::size_t row, const Vec& position) {
    if (isFinite(position) && largestComponent(position) <= limits::magnitude)
        scene.points.positions.set(row, position);
    scene.sample.reset();
}

/// The two sides of a row as vectors along the curve.
std::array<Vec, 2> sidesAt(const Scene& scene, std::size_t row) {
    const PointSet& points = scene.points;
    if (!isBezierSpline(scene))
        return points.tangents.empty() ? std::array{Vec(0), Vec(0)}
                                       : std::array{points.arrival(row), points.tangents[row]};
    const auto handles = handlesAround(scene, row);
    const SharedArray<Vec>& p = points.positions;
    return handles ? std::array{p[row] - p[(*handles)[0]], p[(*handles)[1]] - p[row]} : std::array{Vec(0), Vec(0)};
}

} // namespace

Link linkAt(const Scene& scene, std::size_t row) {
    const auto [arriving, leaving] = sidesAt(scene, row);
    // Links are ordered from tight to loose. Handles that stand apart are never snapped together unasked.
    return std::max(scene.points.links.valueOr(row, Link::Linked), linkBetween(arriving, leaving));
}

void movePoint(Scene& scene, std::size_t row, const Vec& position) {
    const SharedArray<Vec> p = scene.points.positions;
    // Below degree 3 a handle belongs to two joins, so it follows neither.
    const auto degree = std::size_t(scene.curve.pieceDegree);
    const bool hasHandles = isBezierSpline(scene) && degree >= 3;
    if (hasHandles && row % degree == 0) {
        for (const std::size_t handle : {row > 0 ? row - 1 : scene.curve.closed ? p.size() - 1 : row, row + 1})
            if (handle < p.size() && handle != row)
                place(scene, handle, p[handle] + (position - p[row]));
    } else if (hasHandles) {
        const std::size_t join = row % degree == 1 ? row - 1 : (row + 1) % p.size();
        if (const auto handles = handlesAround(scene, join)) {
            const std::size_t other = (*handles)[(*handles)[0] == row ? 1 : 0];
            if (const Link link = linkAt(scene, join); link != Link::Free)
                place(scene, other, p[join] + following(link, p[join] - position, p[other] - p[join]));
        }
    }
    place(scene, row, position);
}

bool hasTangentHandle(const Fit& fit, std::size_t knot) {
    const bool atEnd = knot == 0 || knot + 1 == fit.knots.size();
    return fit.method->has(UsesTangents) || (fit.settings.ends == Ends::Clamped && atEnd) ||
           (fit.method->has(UsesAccelerations) && knot == 0);
}

void setTangent(Scene& scene, const Fit& fit, std::size_t knot, Side side, const Vec& tangent) {
    if (!isFinite(tangent) || largestComponent(tangent) > limits::magnitude)
        return;
    if (fit.method->has(UsesAccelerations))
        adoptAccelerations(scene, fit);
    adoptTangents(scene, fit);
    PointSet& points = scene.points;
    const std::size_t row = fit.knots.rowOf(knot);
    const Link link = fit.method->has(UsesTangents) ? linkAt(scene, row) : Link::Linked;
    const Vec other = following(link, tangent, side == Side::Leaving ? points.arrival(row) : points.tangents[row]);
    if (other != tangent && points.arrivals.empty())
        points.arrivals = points.tangents;
    points.tangents.set(row, side == Side::Leaving ? tangent : other);
    if (!points.arrivals.empty())
        points.arrivals.set(row, side == Side::Leaving ? other : tangent);
}

void setAcceleration(Scene& scene, const Fit& fit, std::size_t knot, const Vec& acceleration) {
    if (!isFinite(acceleration) || largestComponent(acceleration) > limits::magnitude)
        return;
    adoptAccelerations(scene, fit);
    scene.points.accelerations.set(fit.knots.rowOf(knot), acceleration);
}

void setTime(Scene& scene, const Fit* fit, std::size_t row, double t) {
    if (!(std::abs(t) <= limits::magnitude))
        return;
    if (fit) {
        adoptTimes(scene, *fit);
        scene.curve.normalize = false;
    }
    scene.points.times.set(row, t);
}

bool hasLink(const Scene& scene, std::size_t row) {
    if (isBezierSpline(scene))
        return handlesAround(scene, row).has_value();
    return methodNamed(scene.curve.method).has(UsesTangents) &&
           (scene.curve.closed || (row > 0 && row + 1 < scene.points.size()));
}

bool hasControlHandles(const Fit& fit) {
    return fit.knots.size() > 1 && (fit.method->isInterpolatingPolynomial() || fit.method->has(UsesTangents));
}

void moveControl(Scene& scene, const Fit& fit, std::size_t control, const Vec& by) {
    const Knots& knots = fit.knots;
    if (fit.method->has(UsesTangents)) {
        const std::size_t piece = control / 3, next = knots.wrapped(piece + 1);
        const Vec change = 3.0 * by / knots.step(piece);
        if (control % 3 == 1)
            setTangent(scene, fit, piece, Side::Leaving, fit.tangentLeaving(piece) + change);
        else
            setTangent(scene, fit, next, Side::Arriving, fit.tangentArriving(next) - change);
        return;
    }
    // P = M B holds only while the parameter values stay, so those that depend on the points are fixed first.
    if (fit.settings.spacing == Spacing::X || fit.settings.chordExponent() > 0)
        adoptTimes(scene, fit);
    for (std::size_t i = 0; i < knots.size(); ++i) {
        const double weight = bernsteinBasis(int(knots.size()) - 1, fit.curve.fractionAt(knots.t[i]))[control];
        place(scene, knots.rowOf(i), scene.points.positions[knots.rowOf(i)] + weight * by);
    }
}

void setLink(Scene& scene, const Fit& fit, std::size_t row, Link link) {
    PointSet& points = scene.points;
    if (!isBezierSpline(scene))
        adoptTangents(scene, fit);
    if (points.links.empty())
        points.links = SharedArray<Link>(points.size(), Link::Linked);
    points.links.set(row, link);
    scene.sample.reset();
    const auto [arriving, leaving] = sidesAt(scene, row);
    if (const auto handles = handlesAround(scene, row); handles && isBezierSpline(scene))
        place(scene, (*handles)[0], points.positions[row] - following(link, leaving, arriving));
    else if (!isBezierSpline(scene) && !points.arrivals.empty())
        points.arrivals.set(row, following(link, leaving, arriving));
}

} // namespace batten
