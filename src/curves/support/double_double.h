#pragma once

#include <cmath>

namespace batten {

/// A DoubleDouble is a number of about 32 digits, held as the unevaluated sum of two doubles (Dekker, 1971). `long
/// double` would not do, because on MSVC and Apple silicon it is only a double.
struct DoubleDouble {
    double high;
    double low;

    constexpr DoubleDouble(double value = 0, double remainder = 0) : high(value), low(remainder) {}
};

/// Gives a + b with no rounding at all, by Knuth's two-sum.
inline DoubleDouble exactSum(double a, double b) {
    const double sum = a + b, fromB = sum - a;
    return {sum, (a - (sum - fromB)) + (b - fromB)};
}

/// Does the same in fewer steps, where |large| ≥ |small|.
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
