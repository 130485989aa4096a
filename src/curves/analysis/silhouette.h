#pragma once

#include "curves/support/progress.h"
#include "curves/support/vec.h"

#include <array>
#include <span>
#include <vector>

namespace batten {

/// A ProfileChord is a straight step along a flat curve.
struct ProfileChord {
    Vec2 from, to;
    /// These are the normals of the curve itself at the two ends, to the right of the way that it runs.
    std::array<Vec2, 2> normals;

    ProfileChord reversed() const { return {to, from, {-normals[1], -normals[0]}}; }
};

/// A Strand is chords, end to end.
using Strand = std::vector<ProfileChord>;

/// This returns the outline of the union of two regions in x ≥ 0. Each region is what its chords wind round, with
/// the axis to close them. The strands have the union on their left, and each is a loop or runs from the axis to
/// the axis.
std::vector<Strand> silhouetteOf(std::span<const ProfileChord> one, std::span<const ProfileChord> other,
                                 const Progress& progress);

} // namespace batten
