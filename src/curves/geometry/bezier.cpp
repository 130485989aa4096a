#include "curves/geometry/bezier.h"

namespace batten {

std::vector<double> bernsteinBasis(int degree, double u) {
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

Vec bezierAt(std::span<const Vec> points, double u) {
    const std::size_t n = points.size() - 1;
    Vec sum = points[0];
    double weight = 1; // C(n, j) uʲ; the powers of 1 − u build up as in Horner's scheme
    for (std::size_t j = 1; j <= n; ++j) {
        weight = weight * u * double(n - j + 1) / double(j);
        sum = sum * (1 - u) + weight * points[j];
    }
    return sum;
}

std::pair<std::vector<Vec>, std::vector<Vec>> splitBezier(std::span<const Vec> points, double u) {
    std::vector<Vec> after(points.begin(), points.end());
    const std::vector<Vec> before = splitOff(std::span(after), u);
    return {before, after};
}

std::vector<Vec> raiseDegree(std::span<const Vec> points) {
    std::vector<Vec> raised{points.front()};
    for (std::size_t j = 1; j < points.size(); ++j)
        raised.push_back(blend(points[j], points[j - 1], double(j) / double(points.size())));
    raised.push_back(points.back());
    return raised;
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
