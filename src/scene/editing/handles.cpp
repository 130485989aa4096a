#include "scene/editing/handles.h"

#include "scene/curve/edits.h"
#include "scene/curve/function_edits.h"
#include "scene/editing/links.h"

namespace batten {
namespace {

using Kind = Focus::Kind;

/// An arrow is its vector times this: the mean step for a tangent, so that its length is that of a typical chord.
double arrowScale(const Object& object, const Fit& fit, Kind kind) {
    const double step = fit.nodes.meanStep();
    return step *
           (kind == Kind::Acceleration ? step / 2
            : kind == Kind::Arriving   ? -1
                                       : 1) /
           object.properties.arrowDivisor;
}

bool anyNode(const Fit& fit, std::size_t node) {
    return node < fit.nodes.size();
}

bool firstNode(const Fit& /*fit*/, std::size_t node) {
    return node == 0;
}

bool clampedEnd(const Fit& fit, std::size_t node) {
    return fit.settings.ends == Ends::Clamped && (node == 0 || node + 1 == fit.nodes.size());
}

bool anyControl(const Fit& fit, std::size_t control) {
    return control < fit.curve.pieceCount() * std::size_t(fit.curve.piece(0).degree());
}

void dragTangent(Scene& scene, const Fit& fit, const Focus& part, const Vec& to) {
    const Vec tangent = (to - fit.joint(part.index)) / arrowScale(scene.active(), fit, part.kind);
    setTangent(scene, fit, part.index, part.kind == Kind::Leaving ? Side::Leaving : Side::Arriving, tangent);
}

/// The arrow's foot moves too: pᵢ holds the term Δᵢ₋₁² aᵢ / 6.
void dragAcceleration(Scene& scene, const Fit& fit, const Focus& part, const Vec& to) {
    const Object& object = scene.active();
    const double step = part.index > 0 ? fit.nodes.step(part.index - 1) : 0;
    const Vec change =
        (to - handlePosition(object, fit, part)) / (arrowScale(object, fit, part.kind) + step * step / 6);
    setAcceleration(scene, fit, part.index, fit.nodes.points.accelerations.valueOr(part.index, Vec(0)) + change);
}

/// Moves a tangent to suit a Bézier point, since b₁ = p₀ + Δ m₀ / 3, and b₂ = p₁ − Δ m₁ / 3.
void dragTangentByControl(Scene& scene, const Fit& fit, const Focus& part, const Vec& to) {
    const std::size_t piece = part.index / 3, next = fit.nodes.wrapped(piece + 1);
    const Vec change = 3.0 * (to - handlePosition(scene.active(), fit, part)) / fit.nodes.step(piece);
    if (part.index % 3 == 1)
        setTangent(scene, fit, piece, Side::Leaving, fit.tangentLeaving(piece) + change);
    else
        setTangent(scene, fit, next, Side::Arriving, fit.tangentArriving(next) - change);
}

/// Moves the points to suit a Bézier point, by P = M B. That holds only while the parameter values stay, so those
/// that depend on the points are fixed first.
void dragPointsByControl(Scene& scene, const Fit& fit, const Focus& part, const Vec& to) {
    Object& object = scene.active();
    const Nodes& nodes = fit.nodes;
    const Vec by = to - handlePosition(object, fit, part);
    if (fit.settings.spacing == Spacing::X || fit.settings.chordExponent() > 0)
        adoptTimes(scene, fit);
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const double weight = bernsteinBasis(int(nodes.size()) - 1, fit.curve.fractionAt(nodes.t[i]))[part.index];
        placePoint(object, nodes.rowOf(i), object.points.positions[nodes.rowOf(i)] + weight * by);
    }
}

/// A Grip says which parts a handle in a method's row stands for, and what dragging one does.
struct Grip {
    Handle handle;
    Flags<Kind> kinds;
    bool (*isAt)(const Fit&, std::size_t index);
    void (*drag)(Scene&, const Fit&, const Focus&, const Vec& to);
};

constexpr auto grips = std::to_array<Grip>({
    {Handle::Tangents, {Kind::Leaving, Kind::Arriving}, anyNode, dragTangent},
    {Handle::EndTangents, {Kind::Leaving, Kind::Arriving}, clampedEnd, dragTangent},
    {Handle::StartVelocity, {Kind::Leaving}, firstNode, dragTangent},
    {Handle::Accelerations, {Kind::Acceleration}, anyNode, dragAcceleration},
    {Handle::PolygonOfPoints, {Kind::Control}, anyControl, dragPointsByControl},
    {Handle::PolygonOfTangents, {Kind::Control}, anyControl, dragTangentByControl},
});

const Grip* gripOn(const Fit& fit, const Focus& part) {
    for (const Grip& grip : grips)
        if (fit.method->handles.has(grip.handle) && grip.kinds.has(part.kind) && grip.isAt(fit, part.index))
            return &grip;
    return nullptr;
}

bool isPoint(const Focus& part) {
    return part.kind == Kind::Point || part.kind == Kind::Axis;
}

} // namespace

std::optional<Vec> placeOfHandle(const Scene& scene, const Study& study, const Focus& part) {
    const Object& object = scene.active();
    const bool isStart = part.index == 0 && object.method().handles.has(Handle::Start);
    if (isPoint(part) && part.index < object.points.size() && (pointsAreHandles(object) || isStart))
        return object.points.positions[part.index];
    if (study.fit() && part.kind == Kind::FreePoint)
        return freePointOf(object, *study.curve());
    if (study.fit() && canDrag(*study.fit(), part))
        return handlePosition(object, *study.fit(), part);
    return std::nullopt;
}

void dragHandle(Scene& scene, const Study& study, const Focus& part, const Vec& to) {
    if (part.kind == Kind::FreePoint) {
        if (isFinite(to) && largestComponent(to) <= limits::magnitude)
            scene.active().properties.freePoint = scene.active().points.confined(to);
        return;
    }
    if (!isPoint(part)) {
        gripOn(*study.fit(), part)->drag(scene, *study.fit(), part, to);
        return;
    }
    if (study.undisturbed() && !scene.active().function())
        adoptSupplied(scene, *study.undisturbed());
    movePoint(scene, part.index, to);
}

bool pointsAreHandles(const Object& object) {
    return object.method().handles.has(Handle::Points);
}

void movePoint(Scene& scene, std::size_t row, const Vec& position) {
    Object& object = scene.active();
    if (object.function()) {
        moveNode(scene, row, nodeToward(object, row, position));
        return;
    }
    const Vec to = object.points.confined(position);
    for (const auto& [other, place] : followersOf(object, row, to))
        placePoint(object, other, place);
    placePoint(object, row, to);
}

bool canDrag(const Fit& fit, const Focus& part) {
    return gripOn(fit, part) != nullptr;
}

Vec handlePosition(const Object& object, const Fit& fit, const Focus& part) {
    const std::size_t i = part.index;
    if (part.kind == Kind::Control) {
        const auto degree = std::size_t(std::max(fit.curve.highestDegree(), 1));
        const std::size_t piece = std::min(i / degree, fit.curve.pieceCount() - 1);
        return fit.curve.piece(piece).control(int(i - piece * degree));
    }
    const bool lone = fit.nodes.size() == 1;
    const Vec vector = part.kind == Kind::Acceleration ? fit.nodes.points.accelerations.valueOr(i, Vec(0))
                       : lone                          ? fit.nodes.points.tangents.valueOr(i, Vec(0))
                       : part.kind == Kind::Leaving    ? fit.tangentLeaving(i)
                                                       : fit.tangentArriving(i);
    return fit.joint(i) + arrowScale(object, fit, part.kind) * vector;
}

void setTangent(Scene& scene, const Fit& fit, std::size_t node, Side side, const Vec& tangent) {
    if (!isFinite(tangent) || largestComponent(tangent) > limits::magnitude)
        return;
    adoptSupplied(scene, fit);
    adoptTangents(scene, fit);
    PointSet& points = scene.active().points;
    const std::size_t row = fit.nodes.rowOf(node);
    const Vec own = points.confined(tangent);
    const Vec other = following(linkAt(scene.active(), row), own,
                                side == Side::Leaving ? points.arrival(row) : points.tangents[row]);
    checkMagnitude(other);
    if (other != own && points.arrivals.empty())
        points.arrivals = points.tangents;
    points.tangents.set(row, side == Side::Leaving ? own : other);
    if (!points.arrivals.empty())
        points.arrivals.set(row, side == Side::Leaving ? other : own);
}

void setAcceleration(Scene& scene, const Fit& fit, std::size_t node, const Vec& acceleration) {
    if (!isFinite(acceleration) || largestComponent(acceleration) > limits::magnitude)
        return;
    adoptAccelerations(scene, fit);
    scene.active().sample.reset();
    PointSet& points = scene.active().points;
    points.accelerations.set(fit.nodes.rowOf(node), points.confined(acceleration));
}

void setTime(Scene& scene, const Fit* fit, std::size_t row, double t) {
    Object& object = scene.active();
    if (!(std::abs(t) <= limits::magnitude))
        return;
    if (const std::optional<Truth> truth =
            fit && object.function() ? Truth::behind(*fit, object.function()->formula) : std::nullopt) {
        moveNode(scene, row, truth->nodeFor(t));
        return;
    }
    if (fit) {
        adoptTimes(scene, *fit);
        object.settings.normalize = false;
    }
    object.sample.reset();
    object.points.times.set(row, t);
}

} // namespace batten
