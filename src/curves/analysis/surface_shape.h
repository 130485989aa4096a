#pragma once

#include "curves/geometry/edges.h"
#include "curves/geometry/nets.h"

#include <map>

/// The shape of a surface, measured from its patches and never read off the name of its method.
namespace batten {

/// An edge along which two patches meet.
struct Seam {
    PatchSide side;
    /// The highest k, up to 2, for which it is Cᵏ all along, and Gᵏ.
    int parametric, geometric;
    /// The largest angle between the two tangent planes, in degrees.
    double crease;
};

std::vector<Seam> seamsOf(const Surface& surface);

/// A round mean curvature that most of the surface stays under.
double typicalCurvature(const Surface& surface);

/// The basis function of one control point, or the sum of those of several.
struct Influence {
    /// On the patches where it is not zero: its value is their x.
    std::map<std::size_t, Patch> patches;
    /// Where it is furthest from zero, and how far.
    Place peak;
    double largest = 0;

    double at(const Place& place) const {
        const auto found = patches.find(place.patch);
        return found == patches.end() ? 0 : pointOf(found->second, place.at).x;
    }
};

Influence influenceOf(const Nets& nets, std::span<const std::size_t> indices);

} // namespace batten
