#include "scene/study.h"

#include "curves/analysis/systems.h"
#include "curves/support/error.h"

namespace batten {
namespace {

template <class T, class Compute>
const T& cached(std::optional<T>& slot, Compute compute) {
    if (!slot)
        slot.emplace(compute());
    return *slot;
}

} // namespace

void Study::update(const Scene& scene) {
    const bool pointsChanged = points_ != scene.points, nudgeChanged = perturbation_ != scene.perturbation;
    if (pointsChanged || nudgeChanged || settings_ != scene.curve)
        refit(scene);
    repin(scene, pointsChanged || nudgeChanged);
    if (pointsChanged)
        index_.update(scene.points.positions);
    points_ = scene.points;
    settings_ = scene.curve;
    perturbation_ = scene.perturbation;
}

void Study::refit(const Scene& scene) {
    error_.clear();
    moved_.reset();
    surface_.reset();
    byCurve_ = {};
    if (!perturbation_ || !scene.perturbation || perturbation_->index != scene.perturbation->index)
        byParameters_.linearAmplification.reset();
    try {
        if (methodNamed(scene.curve.method).has(UsesGrid)) {
            base_.reset();
            surface_.emplace(scene.points.positions, scene.curve.gridRows, scene.curve.gridColumns);
            return;
        }
        if (!base_ || points_ != scene.points || settings_ != scene.curve) {
            if (points_.size() != scene.points.size())
                base_.reset(); // none of it can be used again, and it may be large
            Fit fit = fitCurve(scene.points, scene.curve, undisturbed());
            const bool sameProblem = base_ && base_->settings == fit.settings && base_->knots.t == fit.knots.t &&
                                     base_->knots.points.shapes == fit.knots.points.shapes &&
                                     base_->knots.points.tangents.empty() == fit.knots.points.tangents.empty();
            if (!sameProblem)
                byParameters_ = {};
            base_ = std::move(fit);
        }
        if (scene.perturbation)
            moved_ = perturbed(*base_, *scene.perturbation);
    } catch (const Error& failure) {
        base_.reset();
        error_ = failure.what();
    }
}

void Study::repin(const Scene& scene, bool pointsChanged) {
    const std::size_t known = pinned_.size();
    const std::vector<CurveSettings> wanted = scene.pinnedCurves();
    pinned_.resize(wanted.size());
    for (std::size_t i = 0; i < pinned_.size(); ++i) {
        Pinned& pin = pinned_[i];
        if (i < known && !pointsChanged && pin.settings == wanted[i])
            continue;
        pin.settings = wanted[i];
        try {
            pin.fit = fitCurve(scene.points, pin.settings, pin.fit ? &*pin.fit : nullptr);
            if (scene.perturbation)
                pin.fit = perturbed(*pin.fit, *scene.perturbation);
        } catch (const Error&) {
            pin.fit.reset(); // the legend says so
        }
    }
}

const Fit& Study::requireFit() const {
    if (!fit())
        throw Error(surface_ ? "That needs a curve, and this is a surface." : error_);
    return *fit();
}

std::vector<std::string> Study::warnings() const {
    if (!base_)
        return {};
    std::vector<std::string> warnings = base_->warnings;
    if (const auto warning = roundingWarning(*base_, [this] { return lebesgueConstant().value; }))
        warnings.push_back(*warning);
    return warnings;
}

Vec Study::resolution() const {
    const Box bounds = index_.bounds();
    const Vec size = bounds.size();
    const double extent = largestComponent(size);
    Vec resolution((extent > 0 ? extent : std::max(bounds.magnitude(), 1.0)) / 1000);
    // Years beside a population must keep their digits. But off a graph, a tiny extent is only rounding.
    const double least = settings_ && settings_->spacing == Spacing::X ? 0 : 1e-15 * extent;
    for (int axis = 0; axis < 3; ++axis)
        if (size[axis] > 1e-13 * std::abs(bounds.low[axis]) && size[axis] > least)
            resolution[axis] = std::min(resolution[axis], size[axis] / 100);
    return resolution;
}

const CardinalBasis* Study::basis() const {
    if (!CardinalBasis::existsFor(*base_))
        return nullptr;
    return &cached(byParameters_.basis, [this] { return CardinalBasis(*base_); });
}

Peak Study::lebesgueConstant() const {
    return cached(byParameters_.lebesgue, [this] { return basis()->lebesgueConstant(); });
}

Peak Study::amplification() const {
    return cached(base_->method->has(Linear) ? byParameters_.linearAmplification : byCurve_.amplification,
                  [this] { return batten::amplification(*base_, *perturbation_); });
}

const Curve& Study::weightOf(std::size_t knot) const {
    if (!byParameters_.weight || byParameters_.weight->first != knot)
        byParameters_.weight.emplace(knot, cardinalFunction(*base_, knot));
    return byParameters_.weight->second;
}

double Study::condition() const {
    return cached(byParameters_.condition, [this] { return collocationCondition(*base_); });
}

bool Study::isUnreliable() const {
    return base_->method->has(OnePolynomial) && !base_->method->has(ControlPoints) &&
           !(condition() < unreliableCondition);
}

const ArcLength& Study::arcLength() const {
    return cached(byCurve_.arcLength, [this] { return ArcLength(fit()->curve); });
}

const Frames& Study::frames() const {
    return cached(byCurve_.frames, [this] { return Frames(fit()->curve); });
}

double Study::rootMeanSquare() const {
    return cached(byCurve_.rootMeanSquare, [this] { return batten::rootMeanSquare(*fit()); });
}

const std::vector<double>& Study::errorByDegree() const {
    return cached(byCurve_.errorByDegree, [this] {
        const Knots& knots = fit()->knots;
        const int degree = fit()->settings.degree,
                  highest = std::min(highestFitDegree(knots), degree < 20 ? 20 : 64);
        try {
            return LeastSquares(knots, highest).errorByDegree(knots.points.positions);
        } catch (const Error&) { // some values of t are too close for the higher degrees
            return LeastSquares(knots, degree).errorByDegree(knots.points.positions);
        }
    });
}

} // namespace batten
