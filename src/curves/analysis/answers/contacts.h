#pragma once

#include "curves/analysis/answers/arcs.h"

namespace batten {

/// A Meeting is a place on each of two arcs, where they are close.
struct Meeting {
    /// These are the fractions of the two pieces, and how far along the two arcs they are, from 0 to 1.
    Vec2 u, along;
    /// This is the distance between the two places, as a multiple of what rounding could account for.
    double gap;
    /// This tells whether it is at a firm end of either arc.
    bool isFirm;
};

/// A Contact is a stretch, perhaps of no length, along which two arcs stay within a few times what rounding could
/// account for. They touch only if the gap falls to 1. A wider margin keeps noise from cutting one contact in two.
struct Contact {
    /// These number the two arcs.
    std::size_t first, second;
    Meeting from, closest, to;
    /// Rounding may have moved each `along` by this much.
    Vec2 slack;
};

/// This adds the contacts of arc i of one curve with arc j of another, or of the same. It returns how many places
/// it tried, as a measure of its work.
std::size_t addContacts(const Arcs& a, std::size_t i, const Arcs& b, std::size_t j, std::vector<Contact>& contacts);

/// Where two curves touch, rounding hides the place within a stretch. This returns the middle of the stretch round
/// a meeting, as fractions of the two pieces. A plain crossing stays as it is.
Vec2 middleOfTouch(const Track& a, const Track& b, const Vec2& u, const Vec2& doubt);

} // namespace batten
