#include "curves/analysis/conditioning.h"

#include "curves/geometry/b_spline.h"

#include <fmt/format.h>

#include <numbers>

namespace batten {
namespace {

Peak goldenSection(const std::function<double(double)>& f, double low, double high) {
    constexpr double ratio = std::numbers::phi - 1;
    const auto sample = [&](double t) { return Peak{t, f(t)}; };
    Peak left = sample(blend(high, low, ratio)), right = sample(blend(low, high, ratio));
    for (int step = 0; step < 32; ++step) {
        if (left.value > right.value) {
            high = right.t;
            right = left;
            left = sample(blend(high, low, ratio));
        } else {
            low = left.t;
            left = right;
            right = sample(blend(low, high, ratio));
        }
    }
    return left.value > right.value ? left : right;
}

/// The pieces that a node moves most.
IndexRange piecesAround(const Fit& fit, std::size_t node) {
    const Curve& curve = fit.curve;
    std::size_t middle = 0;
    if (const BSpline* spline = fit.ownSpline()) {
        middle = curve.pieceIndexAt(spline->knots.wrapped(spline->knots[long(node) + (spline->degree() + 1) / 2]));
    } else if (fit.method->has(ControlPoints)) {
        for (std::size_t high = curve.pieceCount(); high - middle > 1;)
            (curve.firstControlOf((middle + high) / 2) <= node ? middle : high) = (middle + high) / 2;
    } else {
        middle = curve.pieceIndexAt(fit.nodes.t[node]);
    }
    constexpr std::size_t reach = 64;
    return {middle - std::min(middle, reach), std::min(middle + reach, curve.pieceCount())};
}

/// Stations along the whole curve, and denser ones round a node, which thinning might otherwise step over.
std::vector<double> stationsAround(const Fit& fit, std::size_t node) {
    std::vector<double> stations = fit.curve.stations(8);
    const IndexRange near = fit.curve.pieceCount() > 256 ? piecesAround(fit, node) : IndexRange();
    for (std::size_t index = near.first; index < near.last; ++index) {
        const std::vector<double> breaks = spanBreaks(fit.curve.piece(index));
        for (std::size_t i = 0; i + 1 < breaks.size(); ++i)
            for (std::size_t k = 0; k <= 8; ++k)
                stations.push_back(evenlySpaced(breaks[i], breaks[i + 1], k, 9));
    }
    std::sort(stations.begin(), stations.end());
    stations.erase(std::unique(stations.begin(), stations.end()), stations.end());
    return stations;
}

} // namespace

Peak findPeak(const std::function<double(double)>& f, std::span<const double> stations) {
    assert(!stations.empty());
    std::vector<double> values(stations.size());
    std::transform(stations.begin(), stations.end(), values.begin(), f);
    const double highest = *std::max_element(values.begin(), values.end());
    std::vector<std::size_t> summits;
    const std::size_t last = values.size() - 1;
    for (std::size_t i = 0; i <= last; ++i)
        if (values[i] >= std::max({0.8 * highest, values[i - (i > 0)], values[i + (i < last)]}))
            summits.push_back(i);
    // Sampling can misjudge the order of nearly equal summits, so several are climbed.
    std::stable_sort(summits.begin(), summits.end(),
                     [&](std::size_t a, std::size_t b) { return values[a] > values[b]; });
    summits.resize(std::min<std::size_t>(summits.size(), 16));
    Peak best{stations[0], values[0]};
    for (const std::size_t i : summits)
        for (const Peak peak :
             {Peak{stations[i], values[i]}, goldenSection(f, stations[i - (i > 0)], stations[i + (i < last)])})
            if (peak.value > best.value * (1 + 1e-12))
                best = peak;
    return best;
}

CardinalBasis::CardinalBasis(const Fit& fit)
    : count_(fit.nodes.size()), stations_(fit.curve.stations(int(16 + 200 / count_), 2048 + 4 * count_)) {
    assert(existsFor(fit));
    if (fit.method->isInterpolatingPolynomial()) {
        lagrange_.emplace(fit.nodes.t.toVector());
        return;
    }
    if (fit.method->has(Approximates) && fit.method->has(OnePolynomial)) {
        leastSquares_.emplace(fit.nodes, fit.curve.piece(0).degree());
        return;
    }
    for (std::size_t first = 0; first < count_; first += 3) {
        SharedArray<Vec> inputs(count_, Vec(0));
        for (int axis = 0; axis < 3 && first + std::size_t(axis) < count_; ++axis)
            inputs.set(first + std::size_t(axis), glm::dmat3(1)[axis]);
        responses_.push_back(responseTo(fit, inputs));
    }
}

std::vector<double> CardinalBasis::at(double t) const {
    if (lagrange_)
        return lagrange_->at(t);
    if (leastSquares_)
        return leastSquares_->weightsAt(t);
    std::vector<double> values;
    const std::size_t piece = responses_.front().pieceIndexAt(t);
    for (const Curve& response : responses_) {
        const Vec three = response.piece(piece).at(t);
        values.insert(values.end(), {three.x, three.y, three.z});
    }
    values.resize(count_);
    return values;
}

double CardinalBasis::lebesgue(double t) const {
    double sum = 0;
    for (const double value : at(t))
        sum += std::abs(value);
    return std::isnan(sum) ? infinity : sum; // weights that overflow meet factors of zero
}

const std::vector<double>& CardinalBasis::lebesgueAtStations() const {
    while (lebesgueAtStations_.size() < stations_.size())
        lebesgueAtStations_.push_back(lebesgue(stations_[lebesgueAtStations_.size()]));
    return lebesgueAtStations_;
}

Peak CardinalBasis::lebesgueConstant() const {
    return findPeak([this](double t) { return lebesgue(t); }, stations_);
}

Curve cardinalFunction(const Fit& fit, std::size_t node) {
    SharedArray<Vec> inputs(fit.nodes.size(), Vec(0));
    inputs.set(node, Vec(1, 0, 0));
    return responseTo(fit, inputs);
}

Peak amplification(const Fit& fit, const Perturbation& perturbation) {
    const std::vector<double> stations = stationsAround(fit, perturbation.index);
    if (fit.method->has(Linear)) {
        // The curve moves by ε φⱼ(t), and φⱼ does not suffer the cancellation that subtracting curves would.
        const Curve weight = cardinalFunction(fit, perturbation.index);
        return findPeak([&](double t) { return std::abs(weight.at(t).x); }, stations);
    }
    const double size = norm(perturbation.offset);
    const Curve moved = perturbed(fit, perturbation).curve;
    return findPeak([&](double t) { return size > 0 ? norm(moved.at(t) - fit.curve.at(t)) / size : 0; }, stations);
}

std::optional<std::string> roundingWarning(const Fit& fit, const std::function<double()>& lebesgueConstant) {
    constexpr double visibleFraction = 2e-4; // a quarter of a pixel when the data fills the window
    constexpr int lowestRiskyDegree = 16;
    const bool risky = fit.method->isInterpolatingPolynomial() ||
                       (fit.curve.piece(0).polynomial && fit.curve.piece(0).degree() >= lowestRiskyDegree);
    if (!risky || !CardinalBasis::existsFor(fit))
        return std::nullopt;
    Box box;
    for (const Vec& point : fit.inputs().toVector())
        box.add(point);
    const double factor = lebesgueConstant(), movement = factor * box.magnitude() * epsilon / 2;
    if (norm(box.size()) == 0 || movement <= visibleFraction * norm(box.size()))
        return std::nullopt;
    return fmt::format("Double precision cannot pin this curve down: rounding the data alone is amplified {:.2g} "
                       "times, and can move it by {:.2g}.",
                       factor, movement);
}

} // namespace batten
