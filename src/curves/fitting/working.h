#pragma once

#include "curves/support/flags.h"

#include <string_view>
#include <vector>

/// The words in which a method's row says what can be dragged, and what there is to see.
namespace batten {

enum class Handle {
    /// Every point. Or the first alone, where the method computes the rest.
    Points,
    Start,
    /// The parameter values, on their number line.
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
    /// Buttons that split a piece and raise the degree.
    Subdivision,
    /// A B-spline's knots, on their number line; and the weights, each on a stem.
    Knots,
    Weights,
    /// Points of several patches that are at one place, and move together.
    Seams,
};
using Handles = Flags<Handle>;

/// Something that is drawn on the canvas on request.
// clang-format off
enum class Overlay {
    Construction, LowerCurves, Family, Polygon, Tangents, Residuals, Hull, Comb, Inflections, Joins, Vectors,
    Influence, Wireframe, Labels, Grid, Undisturbed, Band, Raw, Vertices, Marks, Ride, Controls, Blossoms,
    Weights, Conic, Projection, Box, ColumnsFirst, Stripes, Curvature, Cracks, Slice, Inside, Circle
};
// clang-format on
using Overlays = Flags<Overlay>;

/// One page of the inspector.
// clang-format off
enum class Sheet {
    None, Tableau, Cardinal, Bernstein, Lagrange, Monomial, Hermite, Matrix, Lebesgue, Growth, Rounding, Degrees,
    Continuity, Points, Knots, Powers, Hodograph, Error, Convergence, Code, Stages, Tensor
};
// clang-format on

/// A scene is calm while it has no nudge, no pinned curves and no function to compare with.
enum class When { Always, Calm, CalmAndSmall };

/// What Overlay::Tangents draws at the knots. A chord joins a point's two neighbours.
enum class Arrow { Chord, Tangent, StartVelocity, Acceleration };

/// The equation on the Matrix page.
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

/// A key that `explain` prints for some methods only.
enum class Report { Parameters, Monomial, Matrix, Lebesgue, Rms, Joins, Spline, Weights };

struct Scheme;

struct Working {
    struct Shown {
        Overlay overlay;
        When when;
    };
    /// The letters of a point and of what a nudge moves, and what the cardinal functions are.
    struct Names {
        char point = 'p', input = 'p';
        std::string_view weights =
            "Each is the weight of one point. Select a point to see the part of the curve that it moves.";
    };

    /// What choosing the method turns on.
    std::vector<Shown> shown;
    /// What the panel offers, beyond the overlays that every object of the kind has.
    Overlays offered;

    std::vector<Arrow> arrows;
    const Scheme* scheme = nullptr;
    System system = System::BezierPiece;
    Flags<Report> reports;
    Names names;
};

} // namespace batten
