#pragma once

#include "curves/support/limits.h"
#include "curves/support/named.h"
#include "curves/support/vec.h"

#include <array>

namespace batten {

/// A Sweep is the surface that a curve sweeps out, if any.
enum class Sweep { None, Revolve, Tube };

inline constexpr auto sweepNames = std::to_array<Named<Sweep>>({
    {Sweep::None, "none", "None"},
    {Sweep::Revolve, "revolve", "Revolve"},
    {Sweep::Tube, "tube", "Tube"},
});

/// Properties are the settings that belong to an object and not to its method. Those that its kind cannot use are
/// kept.
struct Properties {
    /// This tells whether the pinned curves take the live curve's parameter rule in place of their own.
    bool sharedParameters = false;
    /// This many columns of the tableau are revealed, or all if it is empty.
    std::optional<int> columns;
    bool constantSpeed = false;
    /// Tangents and accelerations are drawn this many times shorter, and labelled so.
    int arrowDivisor = 1;
    Sweep sweep = Sweep::None;
    double tubeRadius = 0.1;
    /// Each side of a patch takes this many steps, or at 0 as many as the view needs.
    int level = 0;

    bool operator==(const Properties&) const = default;
};

/// Gives `visit` each property's key, its member, and the range of a number. Scene files know them by this alone.
template <class Visit>
void forEachProperty(Visit visit) {
    visit("sharedParameters", &Properties::sharedParameters, Vec2());
    visit("columns", &Properties::columns, Vec2(0, 2e9));
    visit("constantSpeed", &Properties::constantSpeed, Vec2());
    visit("arrowDivisor", &Properties::arrowDivisor, Vec2(1, limits::arrowDivisor));
    visit("sweep", &Properties::sweep, Vec2());
    visit("tubeRadius", &Properties::tubeRadius, Vec2(1 / limits::magnitude, limits::magnitude));
    visit("level", &Properties::level, Vec2(0, limits::level));
}

} // namespace batten
