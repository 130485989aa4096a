#include "scene/curve/weights.h"

#include "curves/analysis/conic.h"

namespace batten {
namespace {

/// Finds the quadratic piece whose middle Bézier point is this row's point.
std::optional<Piece> quadraticRound(const Fit& fit, std::size_t row) {
    constexpr std::size_t mostSearched = 5000;
    for (std::size_t i = 0; i < fit.curve.pieceCount() && i < mostSearched; ++i) {
        const Piece piece = fit.curve.piece(i);
        const Weighted own = fit.nodes.points.weighted(row);
        if (piece.degree() == 2 && piece.weight(1) == own.weight &&
            norm(piece.control(1) - own.point) <= 1e-9 * norm(piece.offset(1)))
            return piece;
    }
    return std::nullopt;
}

} // namespace

double usualWeight(const PointSet& points) {
    constexpr std::size_t sampled = 3;
    constexpr double far = 1000;
    for (std::size_t i = 0; i < std::min(sampled, points.weights.size()); ++i)
        if (points.weights[i] >= 1 / far && points.weights[i] <= far)
            return 1;
    const double first = points.weights.valueOr(0, 1);
    return first >= limits::leastWeight ? first : 1;
}

void setWeight(Scene& scene, const Fit* fit, std::size_t row, double weight) {
    if (!(weight > 0 && weight <= limits::magnitude))
        fail("A weight must be above 0 and at most {:g}, and not {}.", limits::magnitude, weight);
    Object& object = scene.active();
    PointSet points = object.points;
    if (points.weights.empty())
        points.weights = SharedArray<double>(points.size(), 1);
    points.weights.set(row, weight);
    if (fit)
        fitCurve(points, object.settings, fit);
    object.points = std::move(points);
    object.sample.reset();
}

double tidyWeight(const Fit& fit, std::size_t row, double weight, double within) {
    const double usual = usualWeight(fit.nodes.points);
    std::vector<double> special;
    if (const std::optional<Piece> piece = row < fit.nodes.size() ? quadraticRound(fit, row) : std::nullopt) {
        special.push_back(std::sqrt(piece->weight(0)) * std::sqrt(piece->weight(2)));
        if (const std::optional<double> factor = circleFactor(*piece))
            special.push_back(special[0] * *factor);
    }
    special.push_back(usual);
    for (const double value : special)
        if (weight < within * value && value < within * weight)
            return value;
    return usual * roundedTo(weight / usual, 2);
}

Lift::Lift(const PointSet& points, const Box& bounds) : origin(bounds.centre()), unitWeight(usualWeight(points)) {
    origin.z = -0.55 * std::max(largestComponent(bounds.size()), 1e-200);
}

} // namespace batten
