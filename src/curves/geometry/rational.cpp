#include "curves/geometry/rational.h"

#include "curves/geometry/bezier.h"
#include "curves/support/limits.h"

namespace batten {
namespace {

double heaviestOf(const Piece& piece) {
    assert(!piece.weights.empty());
    return *std::max_element(piece.weights.begin(), piece.weights.end());
}

/// (A, w) and its derivatives in turn, with A measured from `origin` and the weights scaled to at most 1.
class Homogeneous {
public:
    Homogeneous(const Piece& piece, const Vec& origin) : count_(piece.stored.size()) {
        const double heaviest = heaviestOf(piece);
        for (int j = 0; j <= piece.degree(); ++j)
            points_[std::size_t(j)] = piece.weight(j) / heaviest * glm::dvec4(piece.offset(j) - origin, 1);
    }

    glm::dvec4 at(double u) const {
        return count_ > 0 ? bezierSum(std::span(points_.data(), count_), u) : glm::dvec4(0);
    }
    void differentiate(double unit) {
        count_ -= count_ > 0 ? 1 : 0;
        for (std::size_t j = 0; j < count_; ++j)
            points_[j] = (points_[j + 1] - points_[j]) * (double(count_) * unit);
    }

private:
    std::array<glm::dvec4, limits::polynomialPoints> points_;
    std::size_t count_;
};

} // namespace

Vec rationalAt(const Piece& piece, double u, int order, double unit) {
    const glm::dvec4 whole = Homogeneous(piece, Vec(0)).at(u);
    const Vec offset = u == 1 ? piece.offset(piece.degree()) : Vec(whole) / whole.w;
    if (order == 0)
        return u == 1 ? piece.end() : piece.start() + offset;

    // By Leibniz's rule, w x⁽ᵏ⁾ = A⁽ᵏ⁾ − Σ C(k, i) w⁽ⁱ⁾ x⁽ᵏ⁻ⁱ⁾ over i = 1 … k. Measuring from x(u) itself
    // removes the last term, which would cancel against A⁽ᵏ⁾ and lose digits.
    Homogeneous local(piece, offset);
    std::vector<glm::dvec4> lower; // x⁽ᵏ⁾ and w⁽ᵏ⁾, from k = 1
    for (int k = 1;; ++k) {
        local.differentiate(unit);
        const glm::dvec4 own = local.at(u);
        Vec sum(own);
        double binomial = 1;
        for (int i = 1; i < k && i <= piece.degree(); ++i) {
            binomial = binomial * (k - i + 1) / i;
            sum -= binomial * lower[std::size_t(i - 1)].w * Vec(lower[std::size_t(k - i - 1)]);
        }
        if (k == order)
            return sum / whole.w;
        lower.emplace_back(sum / whole.w, own.w);
    }
}

double paceAt(const Piece& piece, bool atEnd) {
    // Near the start, term j overtakes term 0 where uʲ wⱼ = w₀.
    const int n = piece.degree();
    double pace = 1;
    for (int j = 1; j <= n && !piece.weights.empty(); ++j)
        if (const double ratio = piece.weight(atEnd ? n - j : j) / piece.weight(atEnd ? n : 0); ratio > 1)
            pace = std::max(pace, j == 1 ? ratio : std::pow(ratio, 1.0 / j));
    return pace;
}

std::vector<double> hurriedFractions(const Piece& piece) {
    // The shares depend on s = u / (1 − u) through its powers, so s goes in equal ratios.
    std::vector<double> fractions;
    for (const bool atEnd : {false, true}) {
        const int steps = std::ilogb(paceAt(piece, atEnd));
        for (int k = 1; k <= steps; ++k)
            fractions.push_back(1 / (1 + std::ldexp(1, atEnd ? -k : k)));
    }
    return fractions;
}

// A′w − A w′ = Σ (j − i) wᵢ wⱼ (bⱼ − bᵢ) Bᵢⁿ Bⱼⁿ / (u (1 − u)), over i < j (Floater, 1992).
std::vector<Vec> velocityNumerator(const Piece& piece) {
    const int n = piece.degree();
    const std::vector<double> own = bernsteinBasis(n, 0.5), both = bernsteinBasis(2 * n - 2, 0.5);
    const double heaviest = heaviestOf(piece);
    const auto factor = [&](int j) { return own[std::size_t(j)] * (piece.weight(j) / heaviest); };
    std::vector<Vec> points(both.size(), Vec(0));
    for (int j = 1; j <= n; ++j)
        for (int i = 0; i < j; ++i)
            points[std::size_t(i + j - 1)] += (j - i) * factor(i) / both[std::size_t(i + j - 1)] * factor(j) *
                                              (piece.offset(j) - piece.offset(i));
    return points;
}

} // namespace batten
