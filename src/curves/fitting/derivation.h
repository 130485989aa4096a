#pragma once

#include "curves/support/flags.h"

#include <algorithm>
#include <vector>

/// The words in which a method's row says what can be edited, and how its curve is derived.
namespace batten {

/// A quantity of a method that the user can change directly.
enum class Handle {
    /// Every point. Or the first alone, where the method computes the rest.
    Points,
    Start,
    /// The parameter values.
    Times,
    /// The tangent on either side of every point; at the two ends, once they are clamped; at the start.
    Tangents,
    EndTangents,
    StartVelocity,
    Accelerations,
    /// The curve's Bézier points. The data's points follow them, or its tangents do.
    PolygonOfPoints,
    PolygonOfTangents,
    /// The points on either side of a join between Bézier curves, which move with it and with each other.
    Joins,
    /// The pieces, which can be split or raised in degree.
    Subdivision,
    /// A B-spline's knots, and the weights of a rational method.
    Knots,
    Weights,
    /// Points of several patches that are at one place, and move together.
    Seams,
};
using Handles = Flags<Handle>;

/// A vector that a method has at its points. A chord joins a point's two neighbours.
enum class PointVector { Chord, Tangent, StartVelocity, Acceleration };

/// The matrix equation that gives a method's coefficients.
enum class System {
    /// M A = P, and M B = P. A form that solves neither borrows the second.
    Powers,
    Polygon,
    BorrowedPolygon,
    NormalEquations,
    /// For all the tangents of a spline at once.
    Tangents,
    /// The piece at t, from its Bézier points, its Hermite data, or the four points round it.
    BezierPiece,
    HermitePiece,
    NeighbourPiece,
    /// The piece at t, from the control points of its span.
    SplinePiece,
    SplineNormalEquations,
};

struct Scheme;

/// What a textbook derives a method's curve from.
struct Derivation {
    /// The triangular scheme that constructs its point at t.
    const Scheme* scheme = nullptr;
    System system = System::BezierPiece;
    std::vector<PointVector> vectors;
    /// The letter that its formula has for a point, as p in pᵢ.
    char letter = 'p';

    bool has(PointVector vector) const { return std::count(vectors.begin(), vectors.end(), vector) > 0; }
};

} // namespace batten
