// This file works out how much room a curve needs, so that a view can be fitted to it.

#include "curves/methods/newton.h"
#include "figure/curve/layers.h"
#include "figure/kinds.h"
#include "scene/curve/weights.h"
#include "scene/editing/handles.h"

namespace batten {
namespace {

constexpr std::size_t mostNodesWithExtras = 64;
/// A polynomial is shown whole if it stays within this many sizes of the data.
constexpr double widestReach = 10;

/// Gives a box close round the curve.
Box boxRound(const Curve& curve) {
    Box box;
    if (curve.pieceCount() > mostNodesWithExtras && curve.highestDegree() <= 3) {
        for (const auto& block : curve.blocks())
            box.add(block->bounds());
        return box;
    }
    for (const double t : curve.stations(16))
        if (const Vec point = curve.at(t); isFinite(point))
            box.add(point);
    return box;
}

/// Gives a box round the handles and the construction. A graph gives up none of its room to arrows that cannot be
/// dragged.
Box extrasOf(const Scene& scene, const Fit& fit, bool graph) {
    std::vector<Vec> points;
    const BSpline* spline = fit.curve.spline();
    if ((spline ? spline->points.size() : fit.nodes.size()) > mostNodesWithExtras)
        return {};
    if (spline && scene.shows(overlay::controls))
        points = spline->points.toVector();
    for (std::size_t i = 0; scene.shows(overlay::polygon) && i < fit.curve.pieceCount(); ++i)
        for (const Vec& control : fit.curve.piece(i).controls())
            points.push_back(control);
    const bool accelerates = fit.method->derivation.has(PointVector::Acceleration);
    for (std::size_t i = 0; scene.shows(overlay::tangents) && i < fit.nodes.size() && fit.timeOf(i); ++i) {
        const Focus tip{accelerates ? Focus::Kind::Acceleration : Focus::Kind::Leaving, i};
        if (!graph || canDrag(fit, tip))
            points.push_back(handlePosition(scene.active(), fit, tip));
    }
    if (scene.shows(overlay::construction)) {
        const double t = fit.curve.cursorAt(scene.viewState.cursor);
        const Tableau tableau = tableauAt(fit, t);
        const std::vector<std::vector<Vec>> columns =
            tableau.holdsDifferences() ? std::vector<std::vector<Vec>>{newtonSums(tableau, t)} : tableau.columns;
        for (std::size_t r = 0; r < columns.size() && !scene.holdsBack(Held::Entry); ++r)
            points.insert(points.end(), columns[r].begin(), columns[r].end());
    }
    Box box;
    for (const Vec& point : points)
        if (isFinite(point))
            box.add(point);
    return box;
}

/// Widens `box` to hold `more`, if that lies within `reach` of `core`. If not, it goes only `margin` that way.
void addIfNear(Box& box, const Box& more, const Box& core, const Vec& reach, const Vec& margin) {
    if (more.empty())
        return;
    const auto clamped = [&](const Vec& by) {
        return Box{glm::clamp(more.low, core.low - by, core.high + by),
                   glm::clamp(more.high, core.low - by, core.high + by)};
    };
    const bool near = clamped(reach).low == more.low && clamped(reach).high == more.high;
    box.add(near ? more : clamped(margin));
}

/// Gives the length that counts as the box's size along each axis. On a graph each has a size of its own.
Vec sizeOf(const Box& box, bool graph) {
    const Vec size = box.size();
    return graph && size.x > 0 && size.y > 0 ? size : Vec(largestComponent(size));
}

/// Says how far beyond a box its handles may lie.
Vec slackOf(const Box& box, bool graph) {
    return glm::max(box.size(), sizeOf(box, graph) * Vec(0.4, 0.5, 0.4)) * Vec(0.7, 2, 1);
}

/// Gives a box round what a question gives while it holds the curve back, with room to sketch in.
Box givensOf(const Scene& scene, const CurveStudy& study, bool graph) {
    const Object& object = scene.active();
    const Fit* fit = study.fit();
    Box box = study.pointIndex().bounds();
    if (fit && !pointsAreHandles(object)) { // as far as the start's velocity and the hardest push could take it
        const double time = fit->curve.end() - fit->curve.start();
        double push = 0;
        for (const Vec& acceleration : fit->nodes.points.accelerations.toVector())
            push = std::max(push, norm(acceleration));
        box = {fit->joint(0), fit->joint(0)};
        box.add(fit->joint(0) + time * fit->nodes.points.tangents.valueOr(0, Vec(0)));
        box = {box.low - object.points.confined(Vec(push * time * time / 4)),
               box.high + object.points.confined(Vec(push * time * time / 4))};
    } else if (fit) {
        box.add(extrasOf(scene, *fit, graph));
    }
    if (object.function())
        box.add(extentOf(*object.function()));
    const Vec margin = object.points.confined(sizeOf(box, graph) * Vec(0.06, graph ? 0.3 : 0.1, 0.1));
    return box.empty() ? box : Box{box.low - margin, box.high + margin};
}

Box liftedExtent(const Object& object, const Box& data) {
    const Lift lift(object.points, data);
    Box box{lift.origin, lift.origin};
    for (std::size_t i = 0; i < std::min(object.points.size(), mostNodesWithExtras); ++i)
        box.add(lift(object.points.weighted(i)));
    return box;
}

} // namespace

Box extentOf(const Object& object, const CurveStudy& study, const Scene* activeIn, bool graph) {
    if (activeIn && activeIn->holdsBack(Held::Curve))
        return givensOf(*activeIn, study, graph);
    std::vector<const Fit*> fits{study.fit()};
    if (activeIn)
        for (const CurveStudy::Pinned& pin : study.pinned())
            fits.push_back(pin.fit ? &*pin.fit : nullptr);
    std::erase(fits, nullptr);

    Box data =
        study.fit() && !pointsAreHandles(object) ? boxRound(study.fit()->curve) : study.pointIndex().bounds();
    if (activeIn && object.function())
        data.add(extentOf(*object.function()));
    Box box = data;
    for (const Fit* fit : fits) {
        // The whole curve is shown, unless it is a polynomial so wild that the data would shrink to a speck.
        if (fit->curve.piece(0).polynomial)
            addIfNear(box, boxRound(fit->curve), data, widestReach * sizeOf(data, graph),
                      0.25 * slackOf(data, graph));
        else
            box.add(boxRound(fit->curve));
    }
    if (!activeIn)
        return box;
    if (object.showsProjection())
        addIfNear(box, liftedExtent(object, data), data, 2.0 * sizeOf(data, false), sizeOf(data, false));
    if (activeIn->shows(overlay::weights) && object.method().has(Rational) && !activeIn->isSpatial())
        box.high.y += 0.15 * box.size().y; // for the stems
    const Box curves = box;
    for (const Fit* fit : fits)
        addIfNear(box, extrasOf(*activeIn, *fit, graph), curves, slackOf(curves, graph),
                  0.25 * slackOf(curves, graph));
    return box;
}

} // namespace batten
