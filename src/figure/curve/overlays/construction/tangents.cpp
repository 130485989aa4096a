// This overlay draws the arrows of tangents and accelerations.

#include "figure/canvas/picking.h"
#include "figure/curve/subject.h"
#include "scene/editing/handles.h"

namespace batten {
namespace {

constexpr std::size_t mostWithHandles = 60, mostNamedHandles = 7, mostNamedAccelerations = 9;

/// Gives the nodes at the ends of the pieces in sight.
std::vector<std::size_t> visibleNodes(const Stage& stage, const CurveSubject& subject) {
    const Fit& fit = subject.fit();
    std::vector<std::size_t> nodes;
    if (fit.nodes.size() <= mostWithHandles) {
        for (std::size_t i = 0; i < fit.nodes.size(); ++i)
            if (fit.nodes.t[i] >= fit.curve.start() && fit.nodes.t[i] <= fit.curve.end())
                nodes.push_back(i);
    } else if (fit.hasPiecePerInterval()) {
        for (const std::size_t piece : stage.visiblePieces(fit.curve, mostWithHandles))
            for (const std::size_t i : {fit.firstNodeOf(piece), fit.nodes.wrapped(fit.firstNodeOf(piece) + 1)})
                if (nodes.empty() || nodes.back() != i)
                    nodes.push_back(i);
    }
    return nodes;
}

std::string arrowName(const Object& object, char letter, std::size_t node) {
    return fmt::format("{}_{{{}}}{}", letter, node,
                       object.properties.arrowDivisor > 1 ? fmt::format("/{}", object.properties.arrowDivisor)
                                                          : "");
}

void drawTangent(Stage& stage, const CurveSubject& subject, std::size_t node, char letter, bool named) {
    const Fit& fit = subject.fit();
    const bool draggable = canDrag(fit, {Focus::Kind::Leaving, node});
    const bool isLast = !fit.nodes.closed && fit.nodes.t[node] >= fit.curve.end();
    const bool isFirst = !fit.nodes.closed && fit.nodes.t[node] <= fit.curve.start();
    const bool kinks =
        !isLast && !isFirst &&
        norm(fit.tangentArriving(node) - fit.tangentLeaving(node)) > 1e-9 * norm(fit.tangentLeaving(node));
    const Color color = stage.theme.green;
    const Vec at = fit.joint(node);
    for (const Focus::Kind kind : {Focus::Kind::Leaving, Focus::Kind::Arriving}) {
        const bool leaving = kind == Focus::Kind::Leaving;
        if (!leaving && !kinks)
            continue;
        const Vec tip = handlePosition(subject.object, fit, {kind, node});
        const bool lit =
            subject.focus.is(kind, node) || subject.focus.is(Focus::Kind::Point, fit.nodes.rowOf(node));
        stage.arrow(leaving ? at : tip, leaving ? tip : at, stage.pen.stroke(color, lit ? 3.6 : 2.4));
        // A secant's tip lies on the next point, so its ring goes round that, and its name half way.
        const std::optional<Vec2> pixel = stage.camera.project(tip);
        const bool onPoint =
            pixel && nearestPoint(subject.object, subject.study, stage.camera, *pixel, stage.pen.pixels(6));
        if (draggable)
            stage.marker(tip, Marker::Ring, onPoint ? 15 : 5.5, color, {kind, node});
        if (named && leaving)
            stage.name(onPoint ? blend(at, tip, 0.5) : tip, arrowName(subject.object, letter, node), color, 4);
    }
}

/// Draws the chord between a point's neighbours, from which its tangent comes.
void drawNeighbourChord(Stage& stage, const CurveSubject& subject, std::size_t node) {
    const Nodes& nodes = subject.fit().nodes;
    if (!nodes.closed && (node == 0 || node + 1 == nodes.size()))
        return;
    const bool lit = subject.chosenNode() == node;
    stage.line(nodes.point(nodes.intervalBefore(node)), nodes.point(node + 1),
               stage.pen.stroke(stage.theme.orange, lit ? 3.4 : 1.8, lit ? Vec2(0) : Vec2(6, 7)));
}

void drawAcceleration(Stage& stage, const CurveSubject& subject, std::size_t node, bool named) {
    const Focus focus{Focus::Kind::Acceleration, node};
    // Its foot lies on the curve, so while that is held back they all stand at the start.
    const Vec at = subject.fit().joint(stage.scene.holdsBack(Held::Curve) ? 0 : node);
    const Vec tip = handlePosition(subject.object, subject.fit(), focus) + (at - subject.fit().joint(node));
    stage.arrow(at, tip, stage.pen.stroke(stage.theme.purple, 2.4));
    stage.marker(tip, Marker::Ring, 5.5, stage.theme.purple, focus);
    if (named)
        stage.name(tip, arrowName(subject.object, 'a', node), stage.theme.purple, tip == at ? 1 : 6);
}

void drawVectorHandles(Stage& stage, const CurveSubject& subject) {
    const std::vector<std::size_t> nodes = visibleNodes(stage, subject);
    for (const PointVector arrow : subject.derivation().vectors) {
        for (const std::size_t node : nodes) {
            if (arrow == PointVector::Chord)
                drawNeighbourChord(stage, subject, node);
            else if (arrow == PointVector::Acceleration)
                drawAcceleration(stage, subject, node, nodes.size() <= mostNamedAccelerations);
            else if (arrow == PointVector::Tangent || node == 0)
                drawTangent(stage, subject, node, arrow == PointVector::Tangent ? 'm' : 'v',
                            nodes.size() <= mostNamedHandles);
        }
    }
}

} // namespace

extern const Overlay tangentsOverlay{
    .name = overlay::tangents,
    .title = "Tangents",
    .suits = [](const Object& object) { return !object.method().derivation.vectors.empty(); },
    .draw = onCurve<drawVectorHandles, 1>,
    .order = 0,
    .isData =
        [](const Object& object) {
            return object.method().handles.has(Handle::Tangents) || object.method().has(FromAccelerations);
        },
    .isUsual = true};

} // namespace batten
