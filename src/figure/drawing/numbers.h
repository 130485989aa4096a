#pragma once

#include "curves/support/vec.h"

#include <optional>
#include <string>

/// Numbers as a class should read them: a true minus sign, powers of ten raised, and never "nan".
namespace batten {

/// To so many significant digits, with no trailing zeros.
std::string rounded(double value, int digits = 3);

std::string withDecimals(double value, int decimals);

/// As a user would type it, and briefly: 2.5e9.
std::string asTyped(double value, int digits);
/// What a field holds for editing. It reads back as the very same value.
std::string forEditing(double value);
/// Whether it is a decimal such as people type, of 13 digits at most.
bool isShortDecimal(double value);
/// Such a decimal whole, and any other value to so many digits.
std::string inFull(double value, int digits);
/// A short decimal or a simple fraction exactly, and any other value after a ≈.
std::string exactlyOrAbout(double value, int digits);
/// With the digits that matter when `resolution` is the smallest difference of interest.
std::string toResolution(double value, double resolution);

/// "(x, y)" or "(x, y, z)".
std::string coordinates(const Vec& point, int dimensions, const Vec& resolution);

struct Fraction {
    long long numerator, denominator;
};

/// The value as a ratio of small whole numbers, if it is one.
std::optional<Fraction> simpleFraction(double value);

/// For a value that rounding may have moved by `doubt`: a fraction, if one is so near that it cannot be chance.
std::optional<Fraction> fractionNear(double value, double doubt);

std::string fractionText(const Fraction& fraction);

} // namespace batten
