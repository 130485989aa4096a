#pragma once

#include "figure/curve/subject.h"

namespace batten {

/// A computed value, and how far rounding may have moved each of its coordinates.
struct Doubted {
    Vec value, doubt;
};

/// The one style in which a table prints its numbers.
struct Numerals {
    /// Needs every number to be a fraction.
    bool fractions = false;
    /// Of a decimal. One that is exact in a few more keeps those too.
    int digits = 4;
    /// On a graph it is y alone, and otherwise all of them.
    IndexRange axes;

    std::string text(const Doubted& number, int axis) const;
    /// In brackets, if it has several coordinates.
    std::string text(const Doubted& number) const;
    std::string node(double t) const { return text({Vec(t), Vec(0)}, 0); }

    /// What those texts read back as.
    Vec printed(const Doubted& number) const;
    double printedNode(double t) const { return printed({Vec(t), Vec(0)}).x; }
};

/// Whether the data asks for fractions: it is whole numbers, or it has a fraction such as 1/3 that no decimal
/// gives.
bool takesFractions(const CurveSubject& subject);

/// The study's resolution, or the last decimal place of the data where that was typed with more digits.
Vec typedResolution(const CurveSubject& subject);

} // namespace batten
