#pragma once

#include "curves/fitting/knots.h"
#include "curves/geometry/curve.h"

namespace batten {

/// The formula by which the shaders evaluate a method's curve.
enum class Form { Aitken, Casteljau, Lagrange, Horner, Hermite, CubicBezier };

inline constexpr auto formNames = std::to_array<Named<Form>>({
    {Form::Aitken, "aitken", "Aitken"},
    {Form::Casteljau, "casteljau", "Bernstein"},
    {Form::Lagrange, "lagrange", "Lagrange"},
    {Form::Horner, "horner", "Monomial"},
    {Form::Hermite, "hermite", "Hermite"},
    {Form::CubicBezier, "cubic", "Cubic Bézier"},
});

/// The triangular scheme that constructs a method's point at t.
enum class Scheme { Aitken, Casteljau, BarryGoldman };

/// What a method promises and which settings it reads. The panel, the command line and the tests all ask these.
enum Trait : unsigned {
    Interpolates = 1U << 0,
    Linear = 1U << 1,
    OnePolynomial = 1U << 2,
    /// A piece depends on the points within two of it, and no others.
    Local = 1U << 3,
    /// The tangent at a point comes from its two neighbours.
    NeighbourTangents = 1U << 4,
    /// The points are Bézier points, and have no parameter values of their own.
    ControlPoints = 1U << 5,
    Approximates = 1U << 6,
    Closable = 1U << 7,
    UsesDegree = 1U << 8,
    UsesTension = 1U << 9,
    UsesBias = 1U << 10,
    UsesTangents = 1U << 11,
    UsesAccelerations = 1U << 12,
    UsesGrid = 1U << 13,
    /// The tangents come from one system of equations.
    SolvesTangents = 1U << 14,
};

/// All that a method reads.
struct Problem {
    const Knots& knots;
    const CurveSettings& settings;
    /// For local methods: the curve before an edit, and the knots that the edit changed.
    const Curve* previous = nullptr;
    IndexRange changed;
};

struct Method {
    std::string_view name;
    std::string_view title;
    std::string_view family;
    /// Gets two knots or more. Null for a surface.
    Curve (*fit)(const Problem&);
    unsigned traits;
    Form form;
    Scheme scheme;
    /// The end conditions that it takes, the default first.
    std::span<const Ends> ends;
    /// Both may hold sub- and superscripts, written _{i} and ^{n}.
    std::string_view formula;
    std::string_view summary;

    bool has(unsigned anyOf) const { return (traits & anyOf) != 0; }
    bool isInterpolatingPolynomial() const { return has(OnePolynomial) && has(Interpolates); }
    bool takes(Ends condition) const { return std::find(ends.begin(), ends.end(), condition) != ends.end(); }
};

/// Every method. The first four are the main modes.
std::span<const Method> methods();
constexpr std::size_t mainModeCount = 4;

/// Throws, with the valid names, for an unknown one.
const Method& methodNamed(std::string_view name);

/// The settings that the method really reads: its default ends filled in, and what it cannot use reset.
CurveSettings usableSettings(const CurveSettings& settings);

} // namespace batten
