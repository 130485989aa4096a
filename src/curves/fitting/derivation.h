#pragma once

#include "curves/support/flags.h"

#include <algorithm>
#include <vector>

/// These are the words in which a method's row says what can be edited, and how its curve is derived.
namespace batten {

/// A Handle is a quantity of a method that the user can change directly.
enum class Handle {
    /// The user moves every point, or the first alone where the method computes the rest.
    Points,
    Start,
    /// The user sets the parameter values.
    Times,
    /// The user sets the tangent on either side of every point, at the two ends once they are clamped, or at the
    /// start.
    Tangents,
    EndTangents,
    StartVelocity,
    Accelerations,
    /// The user moves the curve's Bézier points. The data's points follow them, or its tangents do.
    PolygonOfPoints,
    PolygonOfTangents,
    /// The points on either side of a join between Bézier curves move with it, and with each other.
    Joins,
    /// The pieces can be split, or raised in degree.
    Subdivision,
    /// The user sets a B-spline's knots, and the weights of a rational method.
    Knots,
    Weights,
    /// Points of several patches that are at one place move together.
    Seams,
};
using Handles = Flags<Handle>;

/// A PointVector is a vector that a method has at its points. A chord joins a point's two neighbours.
enum class PointVector { Chord, Tangent, StartVelocity, Acceleration };

/// A System is the matrix equation that gives a method's coefficients.
enum class System {
    /// These are M A = P for powers, and M B = P for Bézier points. A form that solves neither borrows the second.
    Powers,
    Polygon,
    BorrowedPolygon,
    NormalEquations,
    /// This gives all the tangents of a spline at once.
    Tangents,
    /// These give the piece at t, from its Bézier points, its Hermite data, or the four points round it.
    BezierPiece,
    HermitePiece,
    NeighbourPiece,
    /// This gives the piece at t, from the control points of its span.
    SplinePiece,
    SplineNormalEquations,
};

struct Scheme;

/// A Derivation is what a textbook derives a method's curve from.
struct Derivation {
    /// This triangular scheme constructs its point at t.
    const Scheme* scheme = nullptr;
    System system = System::BezierPiece;
    std::vector<PointVector> vectors;
    /// Its formula has this letter for a point, as p in pᵢ.
    char letter = 'p';

    bool has(PointVector vector) const { return std::count(vectors.begin(), vectors.end(), vector) > 0; }
};

} // namespace batten
