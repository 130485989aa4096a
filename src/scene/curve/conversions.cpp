#include "scene/curve/conversions.h"

#include "curves/geometry/bezier.h"
#include "curves/methods/bezier_spline.h"
#include "curves/support/error.h"
#include "curves/support/limits.h"
#include "scene/edits.h"

namespace batten {
namespace {

void become(Scene& scene, PointSet points, const Settings& settings) {
    Object& object = scene.active();
    if (const std::size_t total = scene.objects.pointCount() - object.points.size() + points.size();
        total > limits::points)
        fail("That would take {} points, and the limit is {}.", total, limits::points);
    for (const SharedArray<Vec>* column : {&points.positions, &points.tangents, &points.arrivals})
        for (std::size_t i = 0; i < column->size(); ++i)
            if (!(largestComponent((*column)[i]) <= limits::magnitude))
                fail("That would take numbers beyond the limit of {:g}.", limits::magnitude);
    points.spatial = object.points.spatial;
    points.names = object.points.names;
    object.points = std::move(points);
    object.settings = settings;
    object.sample.reset();
    object.pinned.clear();
    object.perturbation.reset();
    scene.outlook.selected.reset();
    chooseMethod(scene, settings.method);
}

void rebuild(Scene& scene, const Curve& curve, int degree, std::optional<double> split) {
    if (std::size_t(degree) >= limits::polynomialPoints)
        fail("A Bézier curve has at most {} points.", limits::polynomialPoints);
    PointSet points{{curve.piece(0).start()}};
    const auto append = [&](const std::vector<Vec>& controls) {
        for (std::size_t j = 1; j < controls.size(); ++j)
            points.positions.append(controls[j]);
    };
    for (std::size_t i = 0; i < curve.pieceCount(); ++i) {
        const Piece piece = curve.piece(i);
        std::vector<Vec> controls = piece.controls();
        while (int(controls.size()) <= degree)
            controls = raiseDegree(controls);
        if (split > piece.t0 && split < piece.t1) {
            const auto [before, after] = splitBezier(controls, piece.fractionAt(*split));
            append(before);
            controls = after;
        }
        append(controls);
    }
    // A closed curve comes back to its first point by itself, and would take a handle lying there for a repeat.
    if (const std::size_t last = points.size() - 1;
        curve.closed() && points.positions[last - 1] != points.positions[0])
        points.positions.erase(last);
    const bool single = curve.pieceCount() == 1 && !split && !curve.closed();
    Settings settings{.method = single ? "bezier" : "bezier-spline", .closed = curve.closed()};
    if (!single)
        settings.set(pieceDegreeSetting, double(std::max(degree, 1)));
    become(scene, points, settings);
}

} // namespace

void convertToBezier(Scene& scene, const Curve& curve) {
    rebuild(scene, curve, curve.piece(0).degree(), std::nullopt);
}

void splitAt(Scene& scene, const Curve& curve, double t) {
    if (const Piece piece = curve.piece(curve.pieceIndexAt(t)); t <= piece.t0 || t >= piece.t1)
        fail("A piece already ends at t. Move t inside a piece to split it.");
    rebuild(scene, curve, curve.piece(0).degree(), t);
}

void elevate(Scene& scene, const Curve& curve) {
    rebuild(scene, curve, curve.piece(0).degree() + 1, std::nullopt);
}

bool hasHermiteForm(const Curve& curve) {
    return curve.piece(0).degree() <= 3 && curve.end() > curve.start();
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
