#pragma once

#include "curves/support/vec.h"

#include <array>
#include <functional>
#include <optional>
#include <utility>

/// These functions find the limits of a function that is known only by its values.
namespace batten {

/// An Estimate is a value, with about how far from the truth it may be.
struct Estimate {
    Vec value{0};
    double error = infinity;
};

/// Estimates the limit of quotient(h) at h = 0 by Richardson's extrapolation, starting from h = step. The
/// quotient's error must have powers of h that rise by `rise`.
template <class Quotient>
Estimate extrapolated(Quotient quotient, double step, int rise) {
    constexpr std::size_t deepest = 7;
    std::array<Vec, deepest> row{};
    Estimate best;
    for (std::size_t k = 0; k < deepest; ++k, step /= 2) {
        Vec above = std::exchange(row[0], quotient(step));
        for (std::size_t j = 1; j <= k; ++j) {
            const Vec better = row[j - 1] + (row[j - 1] - above) / (std::ldexp(1, rise * int(j)) - 1);
            if (const double error = norm(better - above); error < best.error && isFinite(better))
                best = {better, error};
            above = std::exchange(row[j], better);
        }
    }
    return best;
}

/// Gives the limit of f at t, from the sides on which f has values, in the digits that are sure. It is empty
/// at a pole or a jump, and wherever f does not settle to about eight digits.
std::optional<double> limitOf(const std::function<double(double)>& f, double t);

} // namespace batten
