// Bézier polygons, and the arrows of tangents and accelerations.

#include "scene/handles.h"
#include "curves/fitting/tableau.h"
#include "figure/canvas/canvas.h"
#include "figure/canvas/layers.h"

#include <fmt/format.h>

namespace batten {
namespace {

constexpr std::size_t mostWithHandles = 60, mostNamedHandles = 7, mostNamedPushes = 9;

/// The knots at the ends of the pieces in sight.
std::vector<std::size_t> visibleKnots(const Stage& stage) {
    const Fit& fit = stage.subject.fit();
    std::vector<std::size_t> knots;
    if (fit.method->has(ControlPoints | Approximates))
        return knots;
    if (fit.knots.size() <= mostWithHandles) {
        for (std::size_t i = 0; i < fit.knots.size(); ++i)
            if (fit.knots.t[i] >= fit.curve.start() && fit.knots.t[i] <= fit.curve.end())
                knots.push_back(i);
    } else if (!fit.method->has(OnePolynomial | UsesDegree)) {
        const std::size_t skipped = fit.settings.ends == Ends::Phantom ? 1 : 0;
        for (const std::size_t piece : stage.visiblePieces(fit.curve, mostWithHandles))
            for (const std::size_t i : {piece + skipped, fit.knots.wrapped(piece + skipped + 1)})
                if (knots.empty() || knots.back() != i)
                    knots.push_back(i);
    }
    return knots;
}

std::string arrowName(const Scene& scene, char letter, std::size_t knot) {
    return fmt::format("{}_{{{}}}{}", letter, knot,
                       scene.arrowDivisor > 1 ? fmt::format("/{}", scene.arrowDivisor) : "");
}

void drawTangent(Stage& stage, std::size_t knot, bool named) {
    const Fit& fit = stage.subject.fit();
    const bool draggable = hasTangentHandle(fit, knot);
    const bool isLast = !fit.knots.closed && fit.knots.t[knot] >= fit.curve.end();
    const bool isFirst = !fit.knots.closed && fit.knots.t[knot] <= fit.curve.start();
    const bool kinks =
        !isLast && !isFirst &&
        norm(fit.tangentArriving(knot) - fit.tangentLeaving(knot)) > 1e-9 * norm(fit.tangentLeaving(knot));
    const Color color = stage.theme.green;
    const Vec at = fit.joint(knot);
    for (const Focus::Kind kind : {Focus::Kind::Leaving, Focus::Kind::Arriving}) {
        const bool leaving = kind == Focus::Kind::Leaving;
        if (!leaving && !kinks)
            continue;
        const Vec tip = handlePosition(stage.scene, fit, {kind, knot});
        const bool lit =
            stage.subject.focus.is(kind, knot) || stage.subject.focus.is(Focus::Kind::Point, fit.knots.rowOf(knot));
        stage.arrow(leaving ? at : tip, leaving ? tip : at, stage.pen.stroke(color, lit ? 3.6 : 2.4));
        // A secant's tip lies on the next point, so its ring goes round that, and its name half way.
        const std::optional<Vec2> pixel = stage.camera.project(tip);
        const bool onPoint = pixel && nearestPoint(stage.subject, stage.camera, *pixel, stage.pen.pixels(6));
        if (draggable)
            stage.marker(tip, Marker::Ring, onPoint ? 15 : 5.5, color, {kind, knot});
        if (named && leaving)
            stage.name(onPoint ? blend(at, tip, 0.5) : tip,
                       arrowName(stage.scene, fit.method->has(UsesAccelerations) ? 'v' : 'm', knot), color, 4);
    }
}

/// The chord between a point's neighbours, from which its tangent comes.
void drawNeighbourChord(Stage& stage, std::size_t knot) {
    const Knots& knots = stage.subject.fit().knots;
    if (!knots.closed && (knot == 0 || knot + 1 == knots.size()))
        return;
    const bool lit = stage.subject.chosenKnot() == knot;
    stage.line(knots.point(knots.intervalBefore(knot)), knots.point(knot + 1),
               stage.pen.stroke(stage.theme.orange, lit ? 3.4 : 1.8, lit ? Vec2(0) : Vec2(6, 7)));
}

} // namespace

double arrowScale(const Scene& scene, const Fit& fit, Focus::Kind kind) {
    const double step = fit.knots.meanStep();
    return step *
           (kind == Focus::Kind::Acceleration ? step / 2
            : kind == Focus::Kind::Arriving   ? -1
                                              : 1) /
           scene.arrowDivisor;
}

Vec handlePosition(const Scene& scene, const Fit& fit, const Focus& handle) {
    const std::size_t i = handle.index;
    if (handle.kind == Focus::Kind::Control) {
        const auto degree = std::size_t(std::max(fit.curve.piece(0).degree(), 1));
        const std::size_t piece = std::min(i / degree, fit.curve.pieceCount() - 1);
        return fit.curve.piece(piece).control(int(i - piece * degree));
    }
    const bool lone = fit.knots.size() == 1;
    const Vec vector = handle.kind == Focus::Kind::Acceleration ? fit.knots.points.accelerations.valueOr(i, Vec(0))
                       : lone                                   ? fit.knots.points.tangents.valueOr(i, Vec(0))
                       : handle.kind == Focus::Kind::Leaving    ? fit.tangentLeaving(i)
                                                                : fit.tangentArriving(i);
    return fit.joint(i) + arrowScale(scene, fit, handle.kind) * vector;
}

void drawPolygon(Stage& stage) {
    const Fit& fit = stage.subject.fit();
    const bool castsPolygon = stage.scene.shows(Overlay::Construction) && fit.method->scheme == Scheme::Casteljau;
    if (!stage.scene.shows(Overlay::Polygon) && !castsPolygon)
        return;
    const bool unreliable = stage.subject.study.isUnreliable(), ownPoints = fit.method->has(ControlPoints);
    const Color color = unreliable ? stage.theme.rule : stage.theme.muted;
    const std::vector<std::size_t> pieces = stage.scene.shows(Overlay::Polygon)
                                                ? stage.visiblePieces(fit.curve, ownPoints ? 300 : mostWithHandles)
                                                : std::vector{fit.curve.pieceIndexAt(stage.subject.t())};
    for (const std::size_t index : pieces) {
        const Piece piece = fit.curve.piece(index);
        for (int j = 1; j <= piece.degree(); ++j) {
            const Vec at = piece.control(j);
            stage.line(piece.control(j - 1), at, stage.pen.stroke(color, 1.7, unreliable ? Vec2(4, 8) : Vec2(0)));
            if (j == piece.degree() || ownPoints)
                continue;
            const std::size_t number = firstControlOf(fit.curve, index) + std::size_t(j);
            const Focus focus{Focus::Kind::Control, number};
            stage.marker(at, Marker::Square, hasControlHandles(fit) ? 6 : 4.5, color, focus);
            if (stage.subject.focus == focus ||
                (pieces.size() == 1 && std::size_t(piece.degree()) <= mostNamedHandles))
                stage.name(at, fmt::format("b_{{{}}}", number), stage.theme.muted, 3);
        }
    }
}

void drawVectorHandles(Stage& stage) {
    const Fit& fit = stage.subject.fit();
    if (!stage.scene.shows(Overlay::Tangents))
        return;
    const std::vector<std::size_t> knots = visibleKnots(stage);
    const bool named = knots.size() <= mostNamedHandles;
    for (const std::size_t knot : knots)
        if (fit.method->has(NeighbourTangents))
            drawNeighbourChord(stage, knot);
    for (const std::size_t knot : knots) {
        if (!fit.method->has(UsesAccelerations) || knot == 0)
            drawTangent(stage, knot, named);
        if (!fit.method->has(UsesAccelerations))
            continue;
        const Focus focus{Focus::Kind::Acceleration, knot};
        const Vec tip = handlePosition(stage.scene, fit, focus);
        stage.arrow(fit.joint(knot), tip, stage.pen.stroke(stage.theme.purple, 2.4));
        stage.marker(tip, Marker::Ring, 5.5, stage.theme.purple, focus);
        if (knots.size() <= mostNamedPushes)
            stage.name(tip, arrowName(stage.scene, 'a', knot), stage.theme.purple, tip == fit.joint(knot) ? 1 : 6);
    }
}

} // namespace batten
