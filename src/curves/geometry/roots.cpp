#include "curves/geometry/roots.h"

#include "curves/geometry/bezier.h"
#include "curves/geometry/rational.h"

namespace batten {
namespace {

int signVariations(std::span<const double> coefficients) {
    int count = 0;
    double last = 0;
    for (const double value : coefficients) {
        count += glm::sign(value) * glm::sign(last) < 0 ? 1 : 0;
        last = value != 0 ? value : last;
    }
    return count;
}

/// The one sign change in (0, 1).
double bisect(std::span<const double> coefficients) {
    const bool startsPositive =
        *std::find_if(coefficients.begin(), coefficients.end(), [](double c) { return c != 0; }) > 0;
    double low = 0, high = 1;
    while (high - low > epsilon)
        ((bezierSum(coefficients, (low + high) / 2) > 0) == startsPositive ? low : high) = (low + high) / 2;
    return (low + high) / 2;
}

/// A polynomial changes sign as often as its Bernstein coefficients do, or an even number of times less
/// (Descartes' rule), and halving brings the two counts together.
void isolate(std::vector<double> coefficients, double low, double high, std::vector<double>& found) {
    const int variations = signVariations(coefficients);
    if (variations == 0)
        return;
    if (variations == 1 || high - low <= epsilon) {
        found.push_back(blend(low, high, bisect(coefficients)));
        return;
    }
    const double middle = (low + high) / 2;
    isolate(splitOff(std::span(coefficients), 0.5), low, middle, found);
    if (coefficients.front() == 0)
        found.push_back(middle);
    isolate(std::move(coefficients), middle, high, found);
}

/// Scaled to a size near 1, so that their products cannot overflow.
std::vector<Vec> rescaled(std::vector<Vec> vectors) {
    double size = 0;
    for (const Vec& vector : vectors)
        size = std::max(size, largestComponent(vector));
    for (Vec& vector : vectors)
        vector /= size > 0 ? size : 1;
    return vectors;
}

/// The Bézier points of the derivative, times some positive number.
std::vector<Vec> hodograph(std::span<const Vec> points) {
    std::vector<Vec> steps;
    for (std::size_t j = 1; j < points.size(); ++j)
        steps.push_back(points[j] - points[j - 1]);
    return rescaled(std::move(steps));
}

/// Bᵢᵐ Bⱼⁿ = C(m, i) C(n, j) / C(m + n, i + j) · Bᵢ₊ⱼᵐ⁺ⁿ, and Bᵢᵐ(½) is C(m, i) / 2ᵐ.
std::vector<double> productOf(std::span<const Vec> a, std::span<const Vec> b, Product product) {
    const int m = int(a.size()) - 1, n = int(b.size()) - 1;
    const std::vector<double> ofA = bernsteinBasis(m, 0.5), ofB = bernsteinBasis(n, 0.5),
                              ofBoth = bernsteinBasis(m + n, 0.5);
    std::vector<double> coefficients(ofBoth.size());
    for (std::size_t i = 0; i < a.size(); ++i)
        for (std::size_t j = 0; j < b.size(); ++j)
            coefficients[i + j] += ofA[i] * ofB[j] / ofBoth[i + j] * product(a[i], b[j]);
    return coefficients;
}

/// The Bézier points of a part of the piece, as offsets from the first.
std::vector<Vec> offsetsOn(const Piece& piece, double t0, double t1) {
    std::vector<Vec> offsets;
    const std::vector<PreciseVec> precise =
        piece.polynomial ? piece.polynomial->bezier(t0, t1) : std::vector<PreciseVec>();
    for (int j = 0; j <= piece.degree(); ++j)
        offsets.push_back(piece.polynomial ? (precise[std::size_t(j)] - precise[0]).rounded() : piece.offset(j));
    return offsets;
}

/// Where a polynomial changes sign, whose Bernstein coefficients `of` makes for a span of t from those of the
/// velocity. A piece below the degree `least` has no such place.
template <class Of>
std::vector<double> signChangesOf(const Piece& piece, int least, Of of) {
    // An interpolant's Bézier points are enormous, but between two nodes they are no larger than the curve.
    const std::vector<double> breaks = piece.polynomial ? spanBreaks(piece) : std::vector{piece.t0, piece.t1};
    std::vector<double> found;
    double last = 0;
    for (std::size_t i = 0; i + 1 < breaks.size() && piece.degree() >= least; ++i) {
        const std::vector<Vec> velocity = piece.isRational()
                                              ? rescaled(velocityNumerator(piece))
                                              : hodograph(offsetsOn(piece, breaks[i], breaks[i + 1]));
        const std::vector<double> coefficients = of(velocity, breaks[i], breaks[i + 1]);
        const double from = piece.fractionAt(breaks[i]), to = piece.fractionAt(breaks[i + 1]);
        if (i > 0 && last * coefficients.front() <= 0)
            found.push_back(from);
        for (const double u : signChanges(coefficients))
            found.push_back(blend(from, to, u));
        last = glm::sign(coefficients.back());
    }
    return found;
}

} // namespace

std::vector<double> signChanges(std::span<const double> coefficients) {
    std::vector<double> found;
    isolate({coefficients.begin(), coefficients.end()}, 0, 1, found);
    return found;
}

std::vector<double> signChanges(const Piece& piece, Product product) {
    return signChangesOf(piece, 2, [&](const std::vector<Vec>& velocity, double, double) {
        return productOf(velocity, hodograph(velocity), product);
    });
}

std::vector<double> turningPoints(const Piece& piece, int axis) {
    return signChangesOf(piece, 2, [&](const std::vector<Vec>& velocity, double, double) {
        std::vector<double> along(velocity.size());
        std::transform(velocity.begin(), velocity.end(), along.begin(), [&](const Vec& v) { return v[axis]; });
        return along;
    });
}

std::vector<double> footPoints(const Piece& piece, const Vec& from) {
    return signChangesOf(piece, 1, [&](const std::vector<Vec>& velocity, double t0, double t1) {
        // These are the Bézier points of w (x − from).
        std::vector<Vec> ways = offsetsOn(piece, t0, t1);
        const Vec first = piece.at(t0) - from;
        for (std::size_t j = 0; j < ways.size(); ++j)
            ways[j] = piece.weight(int(j)) / piece.weight(0) * (first + ways[j]);
        return productOf(rescaled(std::move(ways)), velocity,
                         [](const Vec& a, const Vec& b) { return glm::dot(a, b); });
    });
}

} // namespace batten
