#include "curves/analysis/conic.h"

namespace batten {
namespace {

/// How far rounding may have changed an angle or a ratio of lengths in the polygon.
double doubtOf(const Piece& piece) {
    const double shorterLeg = std::min(norm(piece.offset(1)), norm(piece.offset(2) - piece.offset(1)));
    return 1e-9 + 8 * epsilon * largestComponent(piece.start()) / shorterLeg;
}

} // namespace

double shapeFactor(const Piece& quadratic) {
    assert(quadratic.degree() == 2);
    return quadratic.weight(1) / std::sqrt(quadratic.weight(0)) / std::sqrt(quadratic.weight(2));
}

std::optional<double> circleFactor(const Piece& quadratic) {
    const double leg = norm(quadratic.offset(1)), other = norm(quadratic.offset(2) - quadratic.offset(1));
    if (!(std::abs(leg - other) <= doubtOf(quadratic) * leg))
        return std::nullopt;
    return norm(quadratic.offset(2)) / (leg + other);
}

Conic conicOf(const Piece& quadratic) {
    const double doubt = doubtOf(quadratic), factor = shapeFactor(quadratic);
    if (!(norm(glm::cross(unit(quadratic.offset(1)), unit(quadratic.offset(2)))) > doubt))
        return Conic::Line;
    if (std::abs(factor - 1) <= 8 * epsilon)
        return Conic::Parabola;
    if (factor > 1)
        return Conic::Hyperbola;
    const std::optional<double> circular = circleFactor(quadratic);
    return circular && std::abs(factor - *circular) <= doubt ? Conic::Circle : Conic::Ellipse;
}

// The rest is the same piece with its middle weight negated. That is cut in the middle, and just short of where
// its denominator (1 − u)² − 2 w u (1 − u) + u² is zero, which leaves parts whose weights have one sign.
std::vector<Curve> restOfConic(const Piece& quadratic) {
    const Conic conic = conicOf(quadratic);
    const double w = shapeFactor(quadratic);
    const auto blossom = [&](double a, double b) {
        const double middle = -w * (a * (1 - b) + b * (1 - a)), weight = (1 - a) * (1 - b) + middle + a * b;
        const Vec offset = (middle * quadratic.offset(1) + a * b * quadratic.offset(2)) / weight;
        return Weighted{quadratic.start() + offset, std::abs(weight)};
    };
    std::vector<Curve> parts;
    const auto add = [&](double a, double b) {
        parts.push_back(Curve::fromRational(0, 1, std::array{blossom(a, a), blossom(a, b), blossom(b, b)}));
    };
    if (conic == Conic::Line || w > 1e6)
        return parts;
    const double pole = w > 1 ? (1 - std::sqrt((w - 1) / (w + 1))) / 2 : 0.5;
    const double margin = w > 1 - 1e-6 ? pole / 1000 : 0;
    add(0, pole - margin);
    add(1, 1 - pole + margin);
    if (pole + 2 * margin < 0.5) // the other branch
        add(pole + margin, 1 - pole - margin);
    return parts;
}

} // namespace batten
