#pragma once

#include "curves/fitting/method.h"

namespace batten {

/// A curve together with the nodes and settings that it came from.
struct Fit {
    const Method* method;
    /// As usableSettings gives them.
    Settings settings;
    Nodes nodes;
    Curve curve;
    std::vector<std::string> warnings;
    /// See CurveRule::shortfall.
    std::string shortfall;

    const CurveRule& rule() const { return std::get<CurveRule>(method->makes); }
    /// The B-spline whose control points the nodes are. Null for any other curve.
    const BSpline* ownSpline() const { return method->has(ControlPoints) ? curve.spline() : nullptr; }
    /// The column that the curve responds to, and that a perturbation moves.
    const SharedArray<Vec>& inputs() const {
        return method->has(FromAccelerations) ? nodes.points.accelerations : nodes.points.positions;
    }
    /// Where the curve is at node i.
    Vec joint(std::size_t i) const {
        return method->has(FromAccelerations) ? curve.at(nodes.t[i]) : nodes.point(i);
    }
    /// d/dt on either side of node i.
    Vec tangentLeaving(std::size_t i) const { return curve.at(nodes.t[i], 1); }
    Vec tangentArriving(std::size_t i) const;

    /// Whether each piece runs from one node to the next; and if so, the node at which a piece starts.
    bool hasPiecePerInterval() const { return curve.pieceCount() + 2 * firstNodeOf(0) == nodes.intervals(); }
    std::size_t firstNodeOf(std::size_t piece) const { return piece + (settings.ends == Ends::Phantom ? 1 : 0); }
    /// The node after which the curve's point at t would be inserted.
    std::size_t nodeBefore(double t) const;
    /// Empty for a control point, which has none of its own.
    std::optional<double> timeOf(std::size_t node) const;
    /// The node that a Bézier point is, counted along the whole curve. Empty where they are computed.
    std::optional<std::size_t> nodeAtControl(std::size_t control) const;
    /// Whether a node only steers the curve: a B-spline's control point, or a Bézier point inside a piece.
    bool steers(std::size_t node) const;
    /// About how many times the curve has room to turn.
    std::size_t turnCount() const;
};

/// Throws if one of these is not above 0, or passes a limit.
void checkWeights(const SharedArray<double>& weights, IndexRange suspects);

/// Throws an Error that names the cause when the data allows no curve. Given the fit from before an edit, a
/// local method does only local work.
Fit fitCurve(const PointSet& data, const Settings& settings, const Fit* previous = nullptr);

/// The same method and parameter values, with one input moved.
Fit perturbed(const Fit& fit, const Perturbation& perturbation);

/// The same method and parameter values on other inputs, with any given tangents held at zero. For a linear
/// method, inputs that are 1 at node j and 0 elsewhere give the cardinal function φⱼ.
Curve responseTo(const Fit& fit, const SharedArray<Vec>& inputs);

/// ‖pᵢ − x(tᵢ)‖, as a root mean square. Empty for a method that does not aim to make it small.
std::optional<double> rootMeanSquare(const Fit& fit);

} // namespace batten
