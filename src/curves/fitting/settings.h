#pragma once

#include "curves/geometry/connectivity.h"
#include "curves/support/named.h"

#include <array>
#include <map>
#include <variant>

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

using NumberList = SharedArray<double>;

/// Left to the method; on or off; a number; the name of a choice; or a grid. These can be constants.
using PlainValue = std::variant<std::monostate, bool, double, std::string_view, GridSize>;
/// One of those, or a list.
using SettingValue = std::variant<std::monostate, bool, double, std::string_view, GridSize, NumberList>;

struct Setting;

/// A method, and how it is set. Settings that it cannot use are kept, so that switching back restores them.
struct Settings {
    std::string method = "catmull-rom";
    Spacing spacing = Spacing::Uniform;
    /// Read under Spacing::Alpha alone.
    double alpha = 0.5;
    bool normalize = false;
    /// Empty for the method's default.
    std::optional<Ends> ends;
    bool closed = false;
    /// The members above serve every method's knots. These are what methods declare for themselves, by name.
    /// One that is at its default is left out.
    std::map<std::string_view, SettingValue> own;

    SettingValue get(const Setting& setting) const;
    void set(const Setting& setting, const SettingValue& value);
    double number(const Setting& setting) const { return std::get<double>(get(setting)); }

    bool operator==(const Settings&) const = default;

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
    /// Whether it was made on a surface. One that was made on a curve rests while the points are a surface.
    bool onSurface = false;

    bool operator==(const Perturbation&) const = default;
};

} // namespace batten
