#pragma once

#include "curves/geometry/edges.h"
#include "curves/geometry/nets.h"

#include <map>

/// These functions measure the shape of a surface from its patches. Nothing is read off the name of its method.
namespace batten {

/// A Seam is an edge along which two patches meet.
struct Seam {
    PatchSide side;
    /// These are the highest k, up to 2, for which the seam is Cᵏ all along, and for which it is Gᵏ.
    int parametric, geometric;
    /// The crease is the largest angle between the two tangent planes, in degrees.
    double crease;
};

std::vector<Seam> seamsOf(const Surface& surface);

/// The mean curvature is positive where the surface bends toward its normal, x_u × x_v.
struct Curvatures {
    double gaussian, mean;
};

/// This returns the curvatures at a place, of which one that rounding alone could have made is 0. Where there is no
/// tangent plane, they are the limits from inside. There are none if those do not settle, as at the tip of a cone.
std::optional<Curvatures> curvaturesOf(const Patch& patch, const Vec2& at);

/// This returns round numbers that the curvatures of most of the surface stay under.
Curvatures typicalCurvatures(const Surface& surface);

/// An Influence is the basis function of one control point, or the sum of those of several.
struct Influence {
    /// The function is the x of these patches, and is zero on the rest.
    std::map<std::size_t, Patch> patches;
    /// These say where the function is furthest from zero, and how far.
    Place peak;
    double largest = 0;

    double at(const Place& place) const {
        const auto found = patches.find(place.patch);
        return found == patches.end() ? 0 : pointOf(found->second, place.at).x;
    }
};

Influence influenceOf(const Nets& nets, std::span<const std::size_t> indices);

} // namespace batten
