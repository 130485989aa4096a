#pragma once

#include "curves/support/vec.h"

#include <vector>

namespace batten {

/// Ticks are round values between two limits: the multiples of 1, 2 or 5 times a power of ten.
struct Ticks {
    double step = 0;
    std::vector<double> values;

    /// Makes no more than about `most` of them.
    Ticks(double low, double high, double most) {
        const double rough = (high - low) / std::clamp(most, 1.0, 400.0);
        if (!std::isnormal(rough) || rough < 0 || rough < 4 * epsilon * std::max(std::abs(low), std::abs(high)))
            return;
        const double power = std::pow(10, std::floor(std::log10(rough)));
        step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        for (auto k = static_cast<long long>(std::ceil(low / step)); double(k) * step <= high; ++k)
            values.push_back(double(k) * step);
    }
};

} // namespace batten
