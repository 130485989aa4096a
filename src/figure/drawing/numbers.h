#pragma once

#include "curves/support/vec.h"

#include <optional>
#include <string>

/// These write numbers as a class should read them: a true minus sign, powers of ten raised, and never "nan".
namespace batten {

/// Writes a value to so many significant digits, with no trailing zeros.
std::string rounded(double value, int digits = 3);

std::string withDecimals(double value, int decimals);

/// Writes a value as a user would type it, and briefly: 2.5e9.
std::string asTyped(double value, int digits);
/// Gives what a field holds for editing. It reads back as the very same value.
std::string forEditing(double value);
/// Says whether it is a decimal such as people type, of 13 digits at most.
bool isShortDecimal(double value);
/// Writes such a decimal whole, and any other value to so many digits.
std::string inFull(double value, int digits);
/// Writes a short decimal or a simple fraction exactly, and any other value after a ≈.
std::string exactlyOrAbout(double value, int digits);
/// Writes a value with the digits that matter when `resolution` is the smallest difference of interest.
std::string toResolution(double value, double resolution);

/// Writes a point as "(x, y)" or "(x, y, z)".
std::string coordinates(const Vec& point, int dimensions, const Vec& resolution);

/// A fraction is an exact ratio of whole numbers.
struct Fraction {
    long long numerator, denominator;
};

/// Gives the value as a ratio of small whole numbers, if it is one.
std::optional<Fraction> simpleFraction(double value);

/// Gives a fraction for a value that rounding may have moved by `doubt`, if one is so near that it cannot be
/// chance.
std::optional<Fraction> fractionNear(double value, double doubt);

std::string fractionText(const Fraction& fraction);

} // namespace batten
