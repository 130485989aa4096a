#include "curves/support/rounding.h"

#include "curves/support/number.h"
#include "curves/support/vec.h"

#include <algorithm>
#include <fmt/format.h>

namespace batten {

double roundedTo(double value, int digits) {
    // What is not finite stays as it is, and what rounds past the largest double becomes infinite.
    return decimalOf(fmt::format("{:.{}e}", value, digits - 1)).value_or(value * infinity);
}

double shortestWithin(double value, double tolerance) {
    if (!std::isfinite(value) || !std::isfinite(tolerance))
        return value;
    if (std::abs(value) <= tolerance)
        return 0;
    for (int digits = 1; digits < 16; ++digits)
        if (const double decimal = roundedTo(value, digits); std::abs(decimal - value) <= tolerance)
            return decimal;
    return value;
}

double valueAtFraction(double start, double end, double fraction) {
    if (fraction <= 0 || fraction >= 1)
        return fraction <= 0 ? start : end;
    const double along = fraction * (end - start), value = start + along;
    return std::clamp(shortestWithin(value, 2 * epsilon * (along + std::abs(value))), start, std::max(start, end));
}

} // namespace batten
