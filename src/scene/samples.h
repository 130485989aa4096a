#pragma once

#include "curves/fitting/settings.h"
#include "curves/geometry/point_set.h"
#include "curves/support/formula.h"
#include "curves/support/limits.h"

namespace batten {

/// A Preset is a built-in sample.
enum class Preset { Semicircle, Runge, Step, Corner, Wing, Helix, Hills, Function, Lattice };

/// A PresetName is a preset's row: its names, and how many points it may have.
struct PresetName {
    Preset value;
    std::string_view name, title;
    int usualCount, fewest, most;
    /// The preset is usually studied under this parameter rule.
    Spacing spacing;
};

inline constexpr auto presetNames = std::to_array<PresetName>({
    {Preset::Semicircle, "semicircle", "Semicircle", 16, 4, 32, Spacing::Uniform},
    {Preset::Runge, "runge", "Runge's function", 11, 3, 41, Spacing::Uniform},
    {Preset::Step, "step", "Step", 8, 4, 32, Spacing::X},
    {Preset::Corner, "corner", "Tight corner", 6, 6, 6, Spacing::Uniform},
    {Preset::Wing, "wing", "Wing (NACA 2412)", 79, 9, 199, Spacing::Uniform},
    {Preset::Helix, "helix", "Helix (3D)", 9, 4, 32, Spacing::Uniform},
    {Preset::Hills, "hills", "Hills (surface)", 4, 2, 12, Spacing::Uniform},
    {Preset::Lattice, "lattice", "Lattice (volume)", 4, 2, 8, Spacing::Uniform},
    {Preset::Function, "function", "Any function", 11, 2, limits::functionNodes, Spacing::X},
});

/// A NodeRule spaces the nodes at which a function is sampled.
enum class NodeRule { Even, Chebyshev };

inline constexpr auto nodeRuleNames = std::to_array<Named<NodeRule>>({
    {NodeRule::Even, "even", "Even"},
    {NodeRule::Chebyshev, "chebyshev", "Chebyshev"},
});

/// A Sampling is a function, and where it is sampled.
struct Sampling {
    Formula formula;
    double low = -1, high = 1;
    NodeRule nodes = NodeRule::Even;
    /// These rising nodes take the place of the rule, once a node has been moved, added or removed.
    NumberList listed;

    /// Gives the parameter rule under which the nodes are the parameter values.
    Spacing spacing() const { return formula.isGraph() ? Spacing::X : Spacing::Given; }
    bool operator==(const Sampling&) const = default;
};

constexpr std::string_view rungeFormula = "1/(1 + 25*x^2)";

/// A function of x and y is sampled at up to this many nodes each way, which every spline surface can take.
constexpr int mostNodesEachWay = 300;

inline bool isGridded(Preset preset) {
    return preset == Preset::Hills || preset == Preset::Lattice;
}

/// A Sample is a recipe for generated points. The same recipe gives the same points everywhere.
struct Sample {
    Preset preset = Preset::Semicircle;
    /// For the hills, the lattice and a function of x and y, this counts the points along each side.
    int count = 16;
    /// Each coordinate moves by up to this much.
    double noise = 0;
    int seed = 1;
    /// Preset::Function must have one, and no other preset does.
    std::optional<Sampling> function;

    bool isGrid() const { return isGridded(preset) || (function && function->formula.isHeight()); }
    bool operator==(const Sample&) const = default;
};

/// Gives a preset's point at s in [0, 1]. The preset must not be the corner, a grid or a function.
Vec presetAt(Preset preset, double s);

/// Makes the points of a sample. Under Spacing::Chebyshev a preset is sampled at the Chebyshev points, so that its
/// curve stays the same. A function's points have the nodes as their times, and its slopes as their tangents if it
/// has them all. A function of x and y gives a grid, in which x runs along a row. Throws if it has no value at a
/// node.
PointSet generate(const Sample& sample, Spacing spacing);

} // namespace batten
