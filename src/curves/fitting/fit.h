#pragma once

#include "curves/fitting/method.h"

namespace batten {

/// A Fit is a curve together with the nodes and settings that it came from.
struct Fit {
    const Method* method;
    /// The settings are as usableSettings gives them.
    Settings settings;
    Nodes nodes;
    Curve curve;
    std::vector<std::string> warnings;
    /// This says why the data did not allow what was set, if it did not. See CurveRule::shortfall.
    std::string shortfall;

    const CurveRule& rule() const { return std::get<CurveRule>(method->makes); }
    /// Gives the B-spline whose control points the nodes are, or null for any other curve.
    const BSpline* ownSpline() const { return method->has(ControlPoints) ? curve.spline() : nullptr; }
    /// Gives the column that the curve responds to, and that a perturbation moves.
    const SharedArray<Vec>& inputs() const {
        return method->has(FromAccelerations) ? nodes.points.accelerations : nodes.points.positions;
    }
    /// Gives the curve's position at node i.
    Vec joint(std::size_t i) const {
        return method->has(FromAccelerations) ? curve.at(nodes.t[i]) : nodes.point(i);
    }
    /// These give d/dt on either side of node i.
    Vec tangentLeaving(std::size_t i) const { return curve.at(nodes.t[i], 1); }
    Vec tangentArriving(std::size_t i) const;

    /// The first tells whether each piece runs from one node to the next. If so, the second gives the node at which
    /// a piece starts.
    bool hasPiecePerInterval() const { return curve.pieceCount() + 2 * firstNodeOf(0) == nodes.intervals(); }
    std::size_t firstNodeOf(std::size_t piece) const { return piece + (settings.ends == Ends::Phantom ? 1 : 0); }
    /// Gives the node after which the curve's point at t would be inserted.
    std::size_t nodeBefore(double t) const;
    /// Gives a node's t, or nothing for a control point, which has none of its own.
    std::optional<double> timeOf(std::size_t node) const;
    /// Gives the node that a Bézier point is, counted along the whole curve, or nothing where Bézier points are
    /// computed.
    std::optional<std::size_t> nodeAtControl(std::size_t control) const;
    /// Tells whether a node only steers the curve: a B-spline's control point, or a Bézier point inside a piece.
    bool steers(std::size_t node) const;
    /// Estimates how many times the curve has room to turn.
    std::size_t turnCount() const;
};

/// Throws if one of the suspect weights is not above 0, or passes a limit.
void checkWeights(const SharedArray<double>& weights, IndexRange suspects);

/// Makes the curve of these points by the method that is set. Throws an Error that names the cause when the data
/// allows no curve. Given the fit from before an edit, a local method does only local work.
Fit fitCurve(const PointSet& data, const Settings& settings, const Fit* previous = nullptr);

/// Fits again with the same method and parameter values, but with one input moved.
Fit perturbed(const Fit& fit, const Perturbation& perturbation);

/// Runs the same method, with the same parameter values, on other inputs, with any given tangents held at zero. For
/// a linear method, inputs that are 1 at node j and 0 elsewhere give the cardinal function φⱼ.
Curve responseTo(const Fit& fit, const SharedArray<Vec>& inputs);

/// Gives the root mean square of ‖pᵢ − x(tᵢ)‖, or nothing for a method that does not aim to make it small.
std::optional<double> rootMeanSquare(const Fit& fit);

} // namespace batten
