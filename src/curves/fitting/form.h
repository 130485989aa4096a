#pragma once

#include "curves/fitting/nodes.h"
#include "curves/geometry/bezier.h"
#include "curves/geometry/curve.h"

#include <functional>

namespace batten {

/// An EyePiece is a piece on its way to the shaders, which work in eye space. Every form commutes with that affine
/// map.
struct EyePiece {
    const Piece& piece;
    const Curve& curve;
    const Nodes& nodes;
    /// These Bézier points are already in eye space.
    std::vector<Vec> bezier;
    std::function<Vec(const Vec&)> toEye;
    /// This does for a difference of points what `toEye` does for a point.
    std::function<Vec(const Vec&)> directionToEye;
};

/// A Coefficient is a point, and one more number for the form's own use.
using Coefficient = glm::dvec4;

/// A Form is a formula by which the shaders evaluate a curve, and the coefficients that it needs.
struct Form {
    /// Its function in shaders/forms.glsl stands under FORM_ and this.
    std::string_view name;
    std::string_view title;
    /// A form has one of these two. Those for cubics never lose digits, so they can stand in for the rest.
    std::vector<Coefficient> (*ofPiece)(const EyePiece&) = nullptr;
    Cubic (*ofCubic)(const Cubic& bezier) = nullptr;
    /// This tells whether its work at each vertex grows with the square of the count.
    bool triangular = false;
};

inline constexpr Form cubicForm{
    .name = "CUBIC", .title = "Cubic Bézier", .ofCubic = [](const Cubic& b) { return b; }};

inline std::vector<Coefficient> asCoefficients(std::span<const Vec> points) {
    std::vector<Coefficient> coefficients;
    coefficients.reserve(points.size());
    for (const Vec& point : points)
        coefficients.emplace_back(point, 0);
    return coefficients;
}

/// Gives (w p, w) for each point, with the heaviest weight scaled to 1.
inline std::vector<Coefficient> asHomogeneous(std::span<const Weighted> points) {
    double heaviest = 0;
    for (const Weighted& point : points)
        heaviest = std::max(heaviest, point.weight);
    std::vector<Coefficient> coefficients;
    coefficients.reserve(points.size());
    for (const auto& [point, weight] : points)
        coefficients.push_back(weight / heaviest * Coefficient(point, 1));
    return coefficients;
}

} // namespace batten
