#pragma once

#include "curves/fitting/settings.h"
#include "curves/geometry/point_set.h"
#include "curves/support/formula.h"
#include "curves/support/limits.h"

namespace batten {

enum class Shape { Semicircle, Runge, Step, Corner, Wing, Helix, Hills, Function, Lattice };

struct ShapeName {
    Shape value;
    std::string_view name, title;
    int usualCount, fewest, most;
    /// The parameter rule that the shape is usually studied under.
    Spacing spacing;
};

inline constexpr auto shapeNames = std::to_array<ShapeName>({
    {Shape::Semicircle, "semicircle", "Semicircle", 16, 4, 32, Spacing::Uniform},
    {Shape::Runge, "runge", "Runge's function", 11, 3, 41, Spacing::Uniform},
    {Shape::Step, "step", "Step", 8, 4, 32, Spacing::X},
    {Shape::Corner, "corner", "Tight corner", 6, 6, 6, Spacing::Uniform},
    {Shape::Wing, "wing", "Wing (NACA 2412)", 79, 9, 199, Spacing::Uniform},
    {Shape::Helix, "helix", "Helix (3D)", 9, 4, 32, Spacing::Uniform},
    {Shape::Hills, "hills", "Hills (surface)", 4, 2, 12, Spacing::Uniform},
    {Shape::Lattice, "lattice", "Lattice (volume)", 4, 2, 8, Spacing::Uniform},
    {Shape::Function, "function", "Any function", 11, 2, limits::functionNodes, Spacing::X},
});

enum class Nodes { Even, Chebyshev };

inline constexpr auto nodeNames = std::to_array<Named<Nodes>>({
    {Nodes::Even, "even", "Even"},
    {Nodes::Chebyshev, "chebyshev", "Chebyshev"},
});

/// A function, and where it is sampled.
struct Sampling {
    Formula formula;
    double low = -1, high = 1;
    Nodes nodes = Nodes::Even;
    /// Rising. They take the place of the rule, once a node has been moved, added or removed.
    NumberList listed;

    /// The parameter rule under which the nodes are the parameter values.
    Spacing spacing() const { return formula.isGraph() ? Spacing::X : Spacing::Given; }
    bool operator==(const Sampling&) const = default;
};

constexpr std::string_view rungeFormula = "1/(1 + 25*x^2)";

/// A recipe for generated points. The same recipe gives the same points everywhere.
struct Sample {
    Shape shape = Shape::Semicircle;
    /// For the hills and the lattice, the points along each side.
    int count = 16;
    /// Each coordinate moves by up to this much.
    double noise = 0;
    int seed = 1;
    /// For Shape::Function alone, which must have one.
    std::optional<Sampling> function;

    bool operator==(const Sample&) const = default;
};

inline bool isGridded(Shape shape) {
    return shape == Shape::Hills || shape == Shape::Lattice;
}

/// The shape at s in [0, 1]. Not for the corner, a grid or a function.
Vec shapeAt(Shape shape, double s);

/// Under Spacing::Chebyshev the shape is sampled at the Chebyshev points, so that it stays the same shape.
/// A function's points have the nodes as their times, and its slopes as their tangents if it has them all. Throws
/// if it has no value at a node.
PointSet generate(const Sample& sample, Spacing spacing);

} // namespace batten
