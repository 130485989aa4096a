// What shows the shape of the curve: hull, influence, comb, residuals, joins, inflections and derivatives.

#include "curves/analysis/shape.h"
#include "curves/methods/cox_de_boor.h"
#include "figure/curve/layers.h"

#include <fmt/format.h>

namespace batten {
namespace {

/// Andrew's monotone chain.
std::vector<Vec2> convexHull(std::vector<Vec2> points) {
    std::sort(points.begin(), points.end(),
              [](const Vec2& a, const Vec2& b) { return std::tie(a.x, a.y) < std::tie(b.x, b.y); });
    std::vector<Vec2> hull;
    for (int side = 0; side < 2; ++side) {
        const std::size_t start = hull.size();
        for (const Vec2& point : points) {
            while (hull.size() >= start + 2 &&
                   glm::cross(Vec(hull.back() - hull.end()[-2], 0), Vec(point - hull.back(), 0)).z <= 0)
                hull.pop_back();
            hull.push_back(point);
        }
        hull.pop_back();
        std::reverse(points.begin(), points.end());
    }
    return hull;
}

/// Of the points that shape a piece: a B-spline's control points, and otherwise its Bézier points.
void drawHull(Stage& stage, const CurveSubject& subject, std::size_t index, Color color) {
    const BSpline* spline = subject.spline();
    std::vector<Vec2> corners;
    for (const Weighted& control : spline ? spline->span(spline->knots.spanOf(index)).points
                                          : subject.fit().curve.piece(index).weightedControls())
        if (const std::optional<Vec2> pixel = stage.camera.project(control.point))
            corners.push_back(*pixel);
    if (corners.size() > 2)
        stage.pen.polygon(convexHull(corners), color);
}

void drawPointedSpan(Stage& stage, const CurveSubject& subject) {
    const std::size_t index = subject.fit().curve.pieceIndexAt(subject.focus.t);
    const Piece piece = subject.fit().curve.piece(index);
    const Color sky = stage.theme.sky;
    drawHull(stage, subject, index, sky.withAlpha(0.25));
    stage.curve({Curve::fromRational(piece.t0, piece.t1, piece.weightedControls()), stage.camera,
                 stage.pen.stroke(stage.theme.paper.toward(sky, 0.7), 3 * subject.style.curveWidth)},
                0);
}

/// A glow along the curve, wider where weightAt(piece, t) is larger.
template <class WeightAt>
void drawGlow(Stage& stage, const CurveSubject& subject, WeightAt weightAt) {
    const Fit& fit = subject.fit();
    const Color color = stage.theme.paper.toward(stage.theme.orange, 0.42);
    const std::vector<std::size_t> pieces = stage.visiblePieces(fit.curve, 200);
    for (const std::size_t index : pieces) {
        const Piece piece = fit.curve.piece(index);
        const int steps = std::clamp(int(200 / pieces.size()), 4, 24 * std::max(piece.degree(), 1));
        for (int k = 0; k < steps; ++k) {
            const auto timeAt = [&](double step) { return blend(piece.t0, piece.t1, step / steps); };
            const double weight = weightAt(index, timeAt(k + 0.5));
            if (weight > 1e-9)
                stage.line(piece.at(timeAt(k)), piece.at(timeAt(k + 1)),
                           stage.pen.stroke(color, 8 + 16 * std::sqrt(std::min(weight, 1.0))), 1);
        }
    }
}

/// The part of the curve that the chosen point moves.
void drawInfluence(Stage& stage, const CurveSubject& subject) {
    const Scene& scene = stage.scene;
    const bool asked = scene.shows(Overlay::Influence) || entryFor(sheetNames, scene.outlook.sheet).tab == "Basis";
    const bool pointed = subject.isOnPoint() || subject.focus.kind == Focus::Kind::SplinePoint;
    if (const std::optional<std::size_t> control = subject.chosenControl()) {
        if (asked || pointed)
            drawGlow(stage, subject,
                     [&](std::size_t, double t) { return shareOfPoint(*subject.spline(), *control, t); });
    } else if (const std::optional<std::size_t> knot = asked ? subject.chosenKnot() : std::nullopt) {
        // A local method that is not linear has no weights, only a reach.
        const Curve* weights = subject.study.weightOf(*knot);
        drawGlow(stage, subject, [&](std::size_t piece, double t) {
            return weights ? std::abs(weights->at(t).x) : piece + 2 >= *knot && piece <= *knot + 1 ? 0.4 : 0;
        });
    }
}

void drawResiduals(Stage& stage, const CurveSubject& subject) {
    const Fit& fit = subject.fit();
    const std::optional<std::size_t> chosen = subject.chosenKnot();
    for (std::size_t i = 0; i < fit.knots.size(); i += 1 + fit.knots.size() / 1000)
        stage.line(fit.knots.point(i), fit.curve.at(fit.knots.t[i]),
                   stage.pen.stroke(stage.theme.orange, i == chosen              ? 4
                                                        : fit.knots.size() > 100 ? 1.2
                                                                                 : 2.2),
                   0);
}

void drawJoins(Stage& stage, const CurveSubject& subject) {
    const Curve& curve = subject.fit().curve;
    const Vec2 size = stage.camera.cover(subject.study.pointIndex().bounds()).size();
    if (stage.scene.isDrawing() && std::max(size.x, size.y) < stage.pen.pixels(70))
        return; // its badges would bury it, and what is round it
    for (const std::size_t index : stage.visiblePieces(curve, 24)) {
        if (index >= joinCount(curve))
            continue;
        const Join join = joinAfter(curve, index);
        const Vec at = curve.piece(index).end();
        const Color color = stage.theme.smoothness(std::max(join.parametric, join.geometric));
        stage.note({at}, fmt::format("C^{{{}}} G^{{{}}}", join.parametric, join.geometric), color,
                   Labels::essential);
        if (subject.focus.is(Focus::Kind::Join, index))
            stage.marker(at, Marker::Disc, 8, color, {}, true);
    }
}

void drawInflections(Stage& stage, const CurveSubject& subject) {
    const Curve& curve = subject.fit().curve;
    const std::vector<std::size_t> pieces = stage.visiblePieces(curve, 100);
    for (std::size_t first = 0, last = 0; first < pieces.size(); first = ++last) {
        while (last + 1 < pieces.size() && pieces[last + 1] == pieces[last] + 1)
            ++last;
        for (const double t :
             inflections(subject.fit(), {pieces[first], pieces[last] + 1}, subject.object.formula())) {
            stage.marker(curve.at(t), Marker::Halo, 13, stage.theme.purple);
            if (pieces.size() == 1 && curve.highestDegree() <= 3)
                stage.note({curve.at(t)}, "inflection", stage.theme.purple, 2);
        }
    }
}

/// A ring marks each place where the curve touches the box.
void drawBox(Stage& stage, const CurveSubject& subject) {
    const Extremes& extremes = subject.study.extremes();
    const int dimensions = subject.object.points.dimensions();
    for (int corner = 0; corner < 1 << dimensions; ++corner)
        for (int axis = 0; axis < dimensions; ++axis)
            if ((corner & 1 << axis) == 0)
                stage.line(extremes.box.corner(corner), extremes.box.corner(corner | 1 << axis),
                           stage.pen.stroke(stage.theme.sky, 2, {8, 6}));
    for (std::size_t axis = 0; axis < std::size_t(dimensions); ++axis)
        for (const double t : {extremes.times[axis].x, extremes.times[axis].y})
            stage.marker(subject.fit().curve.at(t), Marker::Halo, 13, stage.theme.series(axis));
}

void drawVectors(Stage& stage, const CurveSubject& subject) {
    const Fit& fit = subject.fit();
    const double t = subject.t(), range = fit.curve.end() - fit.curve.start();
    // One scale for the whole curve, so that a jump at a join is seen as a jump.
    const double step = range / (2.0 * double(fit.turnCount()));
    const Vec at = fit.curve.at(t);
    for (const int order : {1, 2}) {
        const Vec tip = at + fit.curve.at(t, order, step) / double(order);
        const Color color = order == 1 ? stage.theme.green : stage.theme.purple;
        stage.arrow(at, tip, stage.pen.stroke(color, 3));
        stage.name(tip, order == 1 ? "v" : "a", color, 6);
    }
}

} // namespace

void drawShapeAids(Stage& stage, const CurveSubject& subject) {
    const Scene& scene = stage.scene;
    const Fit& fit = subject.fit();
    if (fit.knots.size() < 2)
        return;
    if (subject.spline() && subject.focus.kind == Focus::Kind::Time)
        drawPointedSpan(stage, subject);
    else if (scene.shows(Overlay::Hull))
        for (const std::size_t index : stage.visiblePieces(fit.curve, 60))
            drawHull(stage, subject, index, stage.theme.sky.withAlpha(0.18));
    drawInfluence(stage, subject);
    if (scene.shows(Overlay::Comb))
        drawComb(stage, subject.study);
    if (scene.shows(Overlay::Residuals) && offers(*fit.method, Overlay::Residuals))
        drawResiduals(stage, subject);
}

void drawShapeMarks(Stage& stage, const CurveSubject& subject) {
    const Scene& scene = stage.scene;
    if (subject.fit().knots.size() < 2)
        return;
    if (scene.shows(Overlay::Joins))
        drawJoins(stage, subject);
    if (scene.shows(Overlay::Inflections) && !subject.object.points.spatial)
        drawInflections(stage, subject);
    if (scene.shows(Overlay::Box))
        drawBox(stage, subject);
    if (scene.shows(Overlay::Vectors))
        drawVectors(stage, subject);
}

} // namespace batten
