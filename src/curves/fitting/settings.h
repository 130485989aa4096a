#pragma once

#include "curves/support/named.h"
#include "curves/support/vec.h"

#include <array>

namespace batten {

/// The rule that gives each point its parameter value.
enum class Spacing { Uniform, Centripetal, Chord, Alpha, Chebyshev, X, Given };

inline constexpr auto spacingNames = std::to_array<Named<Spacing>>({
    {Spacing::Uniform, "uniform", "Uniform"},
    {Spacing::Centripetal, "centripetal", "Centripetal"},
    {Spacing::Chord, "chord", "Chord length"},
    {Spacing::Alpha, "alpha", "Chord to power α"},
    {Spacing::Chebyshev, "chebyshev", "Chebyshev"},
    {Spacing::X, "x", "t = x"},
    {Spacing::Given, "given", "Given"},
});

enum class Ends { Secant, Natural, Clamped, NotAKnot, Phantom };

inline constexpr auto endsNames = std::to_array<Named<Ends>>({
    {Ends::Secant, "secant", "Secant"},
    {Ends::Natural, "natural", "Natural"},
    {Ends::Clamped, "clamped", "Clamped"},
    {Ends::NotAKnot, "not-a-knot", "Not-a-knot"},
    {Ends::Phantom, "phantom", "Phantom"},
});

/// How points become a curve. Settings that the method cannot use are kept, so that switching back restores them.
struct CurveSettings {
    std::string method = "catmull-rom";
    Spacing spacing = Spacing::Uniform;
    /// Read under Spacing::Alpha alone.
    double alpha = 0.5;
    bool normalize = false;
    int degree = 3;
    /// Empty for the method's default.
    std::optional<Ends> ends;
    bool closed = false;
    double tension = 0;
    double continuity = 0;
    double bias = 0;
    int gridRows = 0;
    int gridColumns = 0;
    /// Of a Bézier spline's pieces. Splitting and raising a curve make others than cubics.
    int pieceDegree = 3;

    bool operator==(const CurveSettings&) const = default;

    /// α in Δᵢ = ‖pᵢ₊₁ − pᵢ‖^α, for the rules of that family.
    std::optional<double> chordExponent() const {
        switch (spacing) {
        case Spacing::Uniform:
            return 0.0;
        case Spacing::Centripetal:
            return 0.5;
        case Spacing::Chord:
            return 1.0;
        case Spacing::Alpha:
            return alpha;
        default:
            return std::nullopt;
        }
    }
};

/// Moves one point and keeps every parameter value.
struct Perturbation {
    std::size_t index = 0;
    Vec offset{0};

    bool operator==(const Perturbation&) const = default;
};

} // namespace batten
