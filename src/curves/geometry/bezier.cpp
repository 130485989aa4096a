#include "curves/geometry/bezier.h"

namespace batten {

std::vector<double> bernsteinBasis(int degree, double u) {
    assert(degree >= 0);
    const auto n = std::size_t(degree);
    std::vector<double> values(n + 1);
    double rising = 1, falling = 1; // C(n, j) uʲ and (1 − u)ⁿ⁻ʲ
    for (std::size_t j = 0; j <= n; ++j) {
        values[j] = rising;
        rising = rising * u * double(n - j) / double(j + 1);
    }
    for (std::size_t j = n + 1; j-- > 0; falling *= 1 - u)
        values[j] *= falling;
    return values;
}

std::vector<Vec> toPowers(std::vector<Vec> points, double length) {
    // Coefficient j is C(n, j) times the j-th forward difference.
    const std::size_t count = points.size();
    for (std::size_t j = 1; j < count; ++j)
        for (std::size_t i = count - 1; i >= j; --i)
            points[i] = (points[i] - points[i - 1]) * double(count - j) / (double(j) * length);
    return points;
}

std::array<double, 4> hermiteBasis(double u) {
    const std::vector<double> b = bernsteinBasis(3, u);
    return {b[0] + b[1], b[1] / 3, -b[2] / 3, b[2] + b[3]};
}

} // namespace batten
