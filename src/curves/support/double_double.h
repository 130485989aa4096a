#pragma once

#include <cmath>

namespace batten {

/// About 32 digits, as the unevaluated sum of two doubles (Dekker, 1971). `long double` would not do:
/// on MSVC and Apple silicon it is only a double.
struct DoubleDouble {
    double high;
    double low;

    constexpr DoubleDouble(double value = 0, double remainder = 0) : high(value), low(remainder) {}
};

/// a + b with no rounding at all (Knuth's two-sum).
inline DoubleDouble exactSum(double a, double b) {
    const double sum = a + b, fromB = sum - a;
    return {sum, (a - (sum - fromB)) + (b - fromB)};
}

/// As exactSum, for |large| ≥ |small|.
inline DoubleDouble renormalised(double large, double small) {
    const double sum = large + small;
    return {sum, small - (sum - large)};
}

inline DoubleDouble operator+(DoubleDouble a, DoubleDouble b) {
    const DoubleDouble sum = exactSum(a.high, b.high);
    return renormalised(sum.high, sum.low + (a.low + b.low));
}

inline DoubleDouble operator-(DoubleDouble a, DoubleDouble b) {
    return a + DoubleDouble(-b.high, -b.low);
}

inline DoubleDouble operator*(DoubleDouble a, DoubleDouble b) {
    const double product = a.high * b.high;
    return renormalised(product, std::fma(a.high, b.high, -product) + (a.high * b.low + a.low * b.high));
}

inline DoubleDouble operator/(DoubleDouble a, DoubleDouble b) {
    const double quotient = a.high / b.high;
    return renormalised(quotient, (a - b * quotient).high / b.high);
}

} // namespace batten
