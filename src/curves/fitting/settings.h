#pragma once

#include "curves/geometry/connectivity.h"
#include "curves/support/named.h"

#include <array>
#include <map>
#include <variant>

namespace batten {

/// A Spacing is the rule that gives each point its parameter value.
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

/// Ends are the conditions that fix the tangents at the two ends of an open spline.
enum class Ends { Secant, Natural, Clamped, NotAKnot, Phantom };

inline constexpr auto endsNames = std::to_array<Named<Ends>>({
    {Ends::Secant, "secant", "Secant"},
    {Ends::Natural, "natural", "Natural"},
    {Ends::Clamped, "clamped", "Clamped"},
    {Ends::NotAKnot, "not-a-knot", "Not-a-knot"},
    {Ends::Phantom, "phantom", "Phantom"},
});

using NumberList = SharedArray<double>;

/// A PlainValue is a setting's value that can be a constant. It is left to the method, or is on or off, a number,
/// the name of a choice, or a grid.
using PlainValue = std::variant<std::monostate, bool, double, std::string_view, GridSize>;
/// A SettingValue is one of those, or a list of numbers.
using SettingValue = std::variant<std::monostate, bool, double, std::string_view, GridSize, NumberList>;

struct Setting;

/// Settings name a method, and say how it is set. Settings that it cannot use are kept, so that switching back
/// restores them.
struct Settings {
    std::string method = "catmull-rom";
    Spacing spacing = Spacing::Uniform;
    /// Only Spacing::Alpha reads this.
    double alpha = 0.5;
    bool normalize = false;
    /// This is empty for the method's default.
    std::optional<Ends> ends;
    bool closed = false;
    /// The members above serve every method's nodes. These are what methods declare for themselves, by name. One
    /// that is at its default is left out.
    std::map<std::string_view, SettingValue> own;

    SettingValue get(const Setting& setting) const;
    void set(const Setting& setting, const SettingValue& value);
    double number(const Setting& setting) const { return std::get<double>(get(setting)); }

    bool operator==(const Settings&) const = default;

    /// Gives α in Δᵢ = ‖pᵢ₊₁ − pᵢ‖^α, for the rules of that family.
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

/// A Perturbation, or nudge, moves one point and keeps every parameter value.
struct Perturbation {
    std::size_t index = 0;
    Vec offset{0};
    /// This tells whether it was made on a surface. One that was made on a curve rests while the points are a
    /// surface.
    bool onSurface = false;

    bool operator==(const Perturbation&) const = default;
};

} // namespace batten
