#include "curves/support/calculus.h"

#include "curves/support/rounding.h"

namespace batten {
namespace {

constexpr double settled = 1e-8;

/// Estimates the limit of g(h) as h falls to 0 from `reach`. Its error is measured against the size of g further
/// out, so a pole, whose values outgrow that, never settles.
std::optional<Estimate> oneSided(const std::function<double(double)>& g, double reach, double& size) {
    // A function that is smooth, as sin(h)/h is, needs only large steps, where cancellation costs few digits.
    for (int halvings = 4; halvings <= 16; halvings += 6) {
        const double step = std::ldexp(reach, -halvings),
                     own = std::max(std::abs(g(step)), std::abs(g(0.7 * step)));
        const auto from = [&](double first) {
            return extrapolated([&](double h) { return Vec(g(h), 0, 0); }, first, 1);
        };
        const Estimate one = from(step), other = from(0.7 * step);
        const double error = std::max({one.error, other.error, norm(one.value - other.value)});
        if (std::isfinite(own) && error <= settled * own) {
            size = std::max(size, own);
            return Estimate{one.value, error};
        }
    }
    // Any other, such as h log h, must stay bounded all the way in, and come to rest.
    double own = 0, last = 0, change = infinity;
    for (int halvings = 4; halvings <= 200 && !std::isnan(g(std::ldexp(reach, -halvings))); halvings += 4) {
        const double value = g(std::ldexp(reach, -halvings));
        own = halvings <= 8 ? std::max(own, std::abs(value)) : own;
        if (!(std::abs(value) <= 4 * own) || !std::isfinite(own))
            return std::nullopt;
        change = std::abs(value - std::exchange(last, value));
    }
    size = std::max(size, own);
    return change <= settled * own ? std::optional(Estimate{{last, 0, 0}, change}) : std::nullopt;
}

} // namespace

std::optional<double> limitOf(const std::function<double(double)>& f, double t) {
    const double reach = std::ldexp(1, std::ilogb(std::max(std::abs(t), 1.0)));
    std::optional<Estimate> found;
    double size = 0;
    for (const double side : {-1.0, 1.0}) {
        const double beside = f(t + side * std::ldexp(reach, -16));
        if (std::isnan(beside))
            continue;
        if (std::isinf(beside))
            return std::nullopt;
        const std::optional<Estimate> own = oneSided([&](double h) { return f(t + side * h); }, reach, size);
        if (!own || (found && norm(own->value - found->value) > 4 * settled * size))
            return std::nullopt;
        found = found ? Estimate{(own->value + found->value) / 2.0, std::max(own->error, found->error)} : own;
    }
    return found ? std::optional(shortestWithin(found->value.x, 2 * found->error + 4 * epsilon * size))
                 : std::nullopt;
}

} // namespace batten
