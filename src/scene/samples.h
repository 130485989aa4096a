#pragma once

#include "curves/fitting/settings.h"
#include "curves/geometry/point_set.h"

namespace batten {

enum class Shape { Semicircle, Runge, Step, Corner, Wing, Helix, Hills };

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
});

/// A recipe for generated points. The same recipe gives the same points everywhere.
struct Sample {
    Shape shape = Shape::Semicircle;
    /// For Shape::Hills, the points along each side.
    int count = 16;
    /// Each coordinate moves by up to this much.
    double noise = 0;
    int seed = 1;

    bool operator==(const Sample&) const = default;
};

/// The shape at s in [0, 1]. The corner and the hills are not drawn from a curve.
Vec shapeAt(Shape shape, double s);

/// Under Spacing::Chebyshev the shape is sampled at the Chebyshev points, so that it stays the same shape.
PointSet generate(const Sample& sample, Spacing spacing);

} // namespace batten
