#pragma once

#include "figure/curve/subject.h"

namespace batten {

/// This is a computed value, and how far rounding may have moved each of its coordinates.
struct Doubted {
    Vec value, doubt;
};

/// Numerals are the one style in which a table prints its numbers.
struct Numerals {
    /// This may be set only if every number is a fraction.
    bool fractions = false;
    /// A decimal has this many digits. One that is exact in a few more keeps those too.
    int digits = 4;
    /// These coordinates are printed: y alone on a graph, and otherwise all of them.
    IndexRange axes;

    std::string text(const Doubted& number, int axis) const;
    /// Writes all of a number's coordinates, in brackets if there are several.
    std::string text(const Doubted& number) const;
    std::string node(double t) const { return text({Vec(t), Vec(0)}, 0); }

    /// Gives what those texts read back as.
    Vec printed(const Doubted& number) const;
    double printedNode(double t) const { return printed({Vec(t), Vec(0)}).x; }
};

/// Says whether the data asks for fractions: it is whole numbers, or it has a fraction such as 1/3 that no decimal
/// gives.
bool takesFractions(const CurveSubject& subject);

/// Gives the study's resolution, or the last decimal place of the data where that was typed with more digits.
Vec typedResolution(const CurveSubject& subject);

} // namespace batten
