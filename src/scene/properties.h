#pragma once

#include "curves/support/limits.h"
#include "curves/support/named.h"
#include "curves/support/vec.h"

#include <array>
#include <optional>

namespace batten {

/// A Sweep is the surface that a curve sweeps out, if any.
enum class Sweep { None, Revolve, Tube };

inline constexpr auto sweepNames = std::to_array<Named<Sweep>>({
    {Sweep::None, "none", "None"},
    {Sweep::Revolve, "revolve", "Revolve"},
    {Sweep::Tube, "tube", "Tube"},
});

/// The boxes that find crossings can be halved this many times.
constexpr int mostDepth = 40;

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
    /// This tells whether a flat curve's values are read as those of y against x, though its t is not x.
    bool readsByX = false;
    /// These are the integral's limits, as values of t. One that is empty is an end of the curve.
    std::optional<double> integralFrom, integralTo;
    /// The boxes that find crossings are shown after this many halvings.
    int depth = 2;
    /// The curve's nearest point to this one is shown.
    std::optional<Vec> freePoint;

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
    visit("readsByX", &Properties::readsByX, Vec2());
    visit("integralFrom", &Properties::integralFrom, Vec2(-limits::magnitude, limits::magnitude));
    visit("integralTo", &Properties::integralTo, Vec2(-limits::magnitude, limits::magnitude));
    visit("depth", &Properties::depth, Vec2(0, mostDepth));
    visit("freePoint", &Properties::freePoint, Vec2(-limits::magnitude, limits::magnitude));
}

} // namespace batten
