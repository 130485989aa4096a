#include "scene/curve/conversions.h"

#include "curves/methods/b_spline.h"
#include "curves/methods/bezier_spline.h"
#include "curves/methods/boehm.h"
#include "curves/methods/spline_form.h"
#include "scene/curve/knot_edits.h"
#include "scene/editing/edits.h"

namespace batten {
namespace {

void become(Scene& scene, PointSet points, const Settings& settings) {
    Object& object = scene.active();
    checkRoom(scene, points.size(), object.points.size());
    for (const SharedArray<Vec>* column : {&points.positions, &points.tangents, &points.arrivals})
        for (std::size_t i = 0; i < column->size(); ++i)
            checkMagnitude((*column)[i]);
    points.spatial = object.points.spatial;
    points.names = object.points.names;
    object.points = std::move(points);
    object.settings = settings;
    object.sample.reset();
    object.pinned.clear();
    object.perturbation.reset();
    scene.viewState.selected.reset();
    chooseMethod(scene, settings.method);
}

/// Lists the pieces' Bézier points, end to end, with their weights and kinds. degreeOf(piece) may be more than its
/// own.
template <class DegreeOf>
PointSet bezierPoints(const Curve& curve, DegreeOf degreeOf, std::optional<double> split) {
    PointSet points;
    const auto append = [&](const std::vector<Weighted>& controls) {
        for (std::size_t j = points.size() == 0 ? 0 : 1; j < controls.size(); ++j) {
            points.positions.append(controls[j].point);
            points.weights.append(controls[j].weight);
            points.kinds.append(j == 0 || j + 1 == controls.size() ? PointKind::Anchor : PointKind::Handle);
        }
    };
    for (std::size_t i = 0; i < curve.pieceCount(); ++i) {
        const Piece piece = curve.piece(i);
        if (std::size_t(degreeOf(piece)) >= limits::polynomialPoints)
            fail("A Bézier curve has at most {} points.", limits::polynomialPoints);
        std::vector<Weighted> controls = raisedTo(piece, degreeOf(piece));
        if (split > piece.t0 && split < piece.t1)
            append(splitOff(std::span(controls), piece.fractionAt(*split)));
        append(controls);
    }
    return points;
}

void rebuild(Scene& scene, const Curve& curve, int raise, std::optional<double> split) {
    const bool outline = isOutline(scene.active()), mixed = outline || scene.active().method().has(Rational);
    const int degree = curve.highestDegree() + raise;
    PointSet points = bezierPoints(
        curve, [&](const Piece& piece) { return mixed ? piece.degree() + raise : degree; }, split);
    const bool single = curve.pieceCount() == 1 && !split && !curve.closed() && !outline;
    if (!curve.isRational())
        points.weights = {};
    if (!mixed || single)
        points.kinds = {};
    // A closed curve comes back to its first point by itself. With no kinds to go by, it would take a handle
    // lying there for a repeat.
    if (const std::size_t last = points.size() - 1;
        curve.closed() && (mixed || points.positions[last - 1] != points.positions[0]))
        eraseRow(points, last);
    Settings settings{.closed = curve.closed()};
    settings.method = mixed ? single ? "rational-bezier" : "outline" : single ? "bezier" : "bezier-spline";
    if (!single && !mixed)
        settings.set(pieceDegreeSetting, double(std::max(degree, 1)));
    become(scene, points, settings);
}

} // namespace

void convertToBezier(Scene& scene, const Curve& curve) {
    rebuild(scene, curve, 0, std::nullopt);
}

void splitAt(Scene& scene, const Curve& curve, double t) {
    if (const Piece piece = curve.piece(curve.pieceIndexAt(t)); t <= piece.t0 || t >= piece.t1)
        fail("A piece already ends at t. Move t inside a piece to split it.");
    rebuild(scene, curve, 0, t);
}

void elevate(Scene& scene, const Curve& curve) {
    rebuild(scene, curve, 1, std::nullopt);
}

bool isOutline(const Object& object) {
    const Method& method = object.method();
    return method.handles.has(Handle::Joins) && (method.has(Rational) || !object.points.kinds.empty());
}

void addAnchor(Scene& scene, const Curve& curve, double t) {
    const Overlays shown = scene.active().overlays;
    const PageName page = scene.viewState.page;
    splitAt(scene, curve, t);
    scene.active().overlays = shown;
    scene.viewState.page = page;
    const std::size_t piece = curve.pieceIndexAt(t);
    scene.viewState.selected = curve.firstControlOf(piece) + std::size_t(curve.piece(piece).degree());
}

void convertToSpline(Scene& scene, const Curve& curve) {
    BSpline spline = curve.spline() ? *curve.spline() : splineFormOf(curve);
    while (curve.closed() && spline.points.size() < fewestClosed)
        spline = refined(spline);
    Scene converted = scene;
    converted.active().perturbation.reset(); // it is part of the shape now
    adoptSpline(converted, spline);
    scene = std::move(converted);
}

bool switchKeepsShape(const Object& object, const Fit& fit, const Method& wanted) {
    // A nudge and pinned curves are there to compare methods on the same points.
    const bool comparing = object.perturbation || !object.pinned.empty();
    return wanted.handles.has(Handle::Knots) && !fit.method->has(OnePolynomial) && !fit.ownSpline() && !comparing &&
           hasSplineForm(fit.curve) && (wanted.has(Rational) || !fit.curve.isRational());
}

bool hasHermiteForm(const Curve& curve) {
    return curve.highestDegree() <= 3 && !curve.isRational() && curve.end() > curve.start();
}

void convertToHermite(Scene& scene, const Curve& curve) {
    const std::size_t count = curve.pieceCount();
    PointSet points;
    bool uniform = true;
    for (std::size_t i = 0; i < count + (curve.closed() ? 0 : 1); ++i) {
        const Piece after = curve.piece(std::min(i, count - 1)), before = curve.piece(i > 0            ? i - 1
                                                                                      : curve.closed() ? count - 1
                                                                                                       : 0);
        // A closed curve cannot take given parameter values, so its tangents are rescaled to uniform ones.
        const auto tangent = [&](const Piece& piece, double t) {
            return piece.at(t, 1, curve.closed() ? piece.t1 - piece.t0 : 1);
        };
        const double t = i < count ? after.t0 : after.t1;
        points.positions.append(i < count ? after.start() : after.end());
        points.times.append(t);
        points.tangents.append(tangent(after, t));
        points.arrivals.append(i > 0 || curve.closed() ? tangent(before, before.t1) : points.tangents[0]);
        uniform = uniform && (curve.closed() || t == double(i));
    }
    if (uniform)
        points.times = {};
    if (points.arrivals == points.tangents)
        points.arrivals = {};
    become(scene, points,
           {.method = "hermite", .spacing = uniform ? Spacing::Uniform : Spacing::Given, .closed = curve.closed()});
}

} // namespace batten
