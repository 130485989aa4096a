// Bézier polygons, and the arrows of tangents and accelerations.

#include "scene/handles.h"
#include "curves/fitting/tableau.h"
#include "figure/canvas/picking.h"
#include "figure/curve/layers.h"
#include "figure/curve/names.h"

#include <fmt/format.h>

namespace batten {
namespace {

constexpr std::size_t mostWithHandles = 60, mostNamedHandles = 7, mostNamedPushes = 9;

/// The knots at the ends of the pieces in sight.
std::vector<std::size_t> visibleKnots(const Stage& stage, const CurveSubject& subject) {
    const Fit& fit = subject.fit();
    std::vector<std::size_t> knots;
    if (fit.knots.size() <= mostWithHandles) {
        for (std::size_t i = 0; i < fit.knots.size(); ++i)
            if (fit.knots.t[i] >= fit.curve.start() && fit.knots.t[i] <= fit.curve.end())
                knots.push_back(i);
    } else if (fit.hasPiecePerInterval()) {
        for (const std::size_t piece : stage.visiblePieces(fit.curve, mostWithHandles))
            for (const std::size_t i : {fit.firstKnotOf(piece), fit.knots.wrapped(fit.firstKnotOf(piece) + 1)})
                if (knots.empty() || knots.back() != i)
                    knots.push_back(i);
    }
    return knots;
}

std::string arrowName(const Object& object, char letter, std::size_t knot) {
    return fmt::format("{}_{{{}}}{}", letter, knot,
                       object.arrowDivisor > 1 ? fmt::format("/{}", object.arrowDivisor) : "");
}

void drawTangent(Stage& stage, const CurveSubject& subject, std::size_t knot, char letter, bool named) {
    const Fit& fit = subject.fit();
    const bool draggable = canDrag(fit, {Focus::Kind::Leaving, knot});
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
        const Vec tip = handlePosition(subject.object, fit, {kind, knot});
        const bool lit =
            subject.focus.is(kind, knot) || subject.focus.is(Focus::Kind::Point, fit.knots.rowOf(knot));
        stage.arrow(leaving ? at : tip, leaving ? tip : at, stage.pen.stroke(color, lit ? 3.6 : 2.4));
        // A secant's tip lies on the next point, so its ring goes round that, and its name half way.
        const std::optional<Vec2> pixel = stage.camera.project(tip);
        const bool onPoint =
            pixel && nearestPoint(subject.object, subject.study, stage.camera, *pixel, stage.pen.pixels(6));
        if (draggable)
            stage.marker(tip, Marker::Ring, onPoint ? 15 : 5.5, color, {kind, knot});
        if (named && leaving)
            stage.name(onPoint ? blend(at, tip, 0.5) : tip, arrowName(subject.object, letter, knot), color, 4);
    }
}

/// The chord between a point's neighbours, from which its tangent comes.
void drawNeighbourChord(Stage& stage, const CurveSubject& subject, std::size_t knot) {
    const Knots& knots = subject.fit().knots;
    if (!knots.closed && (knot == 0 || knot + 1 == knots.size()))
        return;
    const bool lit = subject.chosenKnot() == knot;
    stage.line(knots.point(knots.intervalBefore(knot)), knots.point(knot + 1),
               stage.pen.stroke(stage.theme.orange, lit ? 3.4 : 1.8, lit ? Vec2(0) : Vec2(6, 7)));
}

void drawAcceleration(Stage& stage, const CurveSubject& subject, std::size_t knot, bool named) {
    const Focus focus{Focus::Kind::Acceleration, knot};
    // Its foot lies on the curve, so while that is held back they all stand at the start.
    const Vec at = subject.fit().joint(stage.scene.holdsBack(Held::Curve) ? 0 : knot);
    const Vec tip = handlePosition(subject.object, subject.fit(), focus) + (at - subject.fit().joint(knot));
    stage.arrow(at, tip, stage.pen.stroke(stage.theme.purple, 2.4));
    stage.marker(tip, Marker::Ring, 5.5, stage.theme.purple, focus);
    if (named)
        stage.name(tip, arrowName(subject.object, 'a', knot), stage.theme.purple, tip == at ? 1 : 6);
}

} // namespace

void drawPolygon(Stage& stage, const CurveSubject& subject) {
    const Fit& fit = subject.fit();
    const bool castsPolygon =
        stage.scene.shows(Overlay::Construction) && subject.working().scheme->base == Scheme::Base::Polygon;
    if (!stage.scene.shows(Overlay::Polygon) && !castsPolygon)
        return;
    const bool unreliable = subject.study.isUnreliable(), ownPoints = fit.knotAtControl(0).has_value();
    // A B-spline has a polygon of its own, so the Bézier pieces take turns in two other colours.
    const auto colorOf = [&](std::size_t piece) {
        return subject.spline() ? stage.theme.series(piece % 2) : unreliable ? stage.theme.rule : stage.theme.muted;
    };
    const std::vector<std::size_t> pieces = stage.scene.shows(Overlay::Polygon)
                                                ? stage.visiblePieces(fit.curve, ownPoints ? 300 : mostWithHandles)
                                                : std::vector{fit.curve.pieceIndexAt(subject.t())};
    for (const std::size_t index : pieces) {
        const Piece piece = fit.curve.piece(index);
        const Color color = colorOf(index);
        for (int j = 1; j <= piece.degree(); ++j) {
            const Vec at = piece.control(j);
            stage.line(piece.control(j - 1), at, stage.pen.stroke(color, 1.7, unreliable ? Vec2(4, 8) : Vec2(0)));
            if (j == piece.degree() || ownPoints)
                continue;
            const std::size_t number = fit.curve.firstControlOf(index) + std::size_t(j);
            const Focus focus{Focus::Kind::Control, number};
            stage.marker(at, Marker::Square, canDrag(fit, focus) ? 6 : 4.5, color, focus);
            if (subject.spline() && stage.scene.shows(Overlay::Blossoms)) {
                if (subject.focus == focus || index == fit.curve.pieceIndexAt(subject.t()))
                    stage.name(at, bezierBlossom(subject, index, j), color, 6);
            } else if (subject.focus == focus ||
                       (pieces.size() == 1 && std::size_t(piece.degree()) <= mostNamedHandles)) {
                stage.name(at, fmt::format("b_{{{}}}", number), stage.theme.muted, 3);
            }
        }
    }
}

void drawVectorHandles(Stage& stage, const CurveSubject& subject) {
    if (!stage.scene.shows(Overlay::Tangents))
        return;
    const std::vector<std::size_t> knots = visibleKnots(stage, subject);
    for (const Arrow arrow : subject.working().arrows) {
        for (const std::size_t knot : knots) {
            if (arrow == Arrow::Chord)
                drawNeighbourChord(stage, subject, knot);
            else if (arrow == Arrow::Acceleration)
                drawAcceleration(stage, subject, knot, knots.size() <= mostNamedPushes);
            else if (arrow == Arrow::Tangent || knot == 0)
                drawTangent(stage, subject, knot, arrow == Arrow::Tangent ? 'm' : 'v',
                            knots.size() <= mostNamedHandles);
        }
    }
}

} // namespace batten
