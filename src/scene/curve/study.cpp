#include "scene/curve/study.h"

namespace batten {
namespace {

template <class T, class Compute>
const T& cached(std::optional<T>& slot, Compute compute) {
    if (!slot)
        slot.emplace(compute());
    return *slot;
}

/// Gives a note if the formula has only a limit at some node, and otherwise an empty text.
std::string noteOnLimits(const Formula& formula, const NumberList& nodes) {
    for (const double t : nodes.toVector())
        if (!isFinite(formula.plainlyAt(t)) && isFinite(formula.at(t)))
            return fmt::format("The formula has no value at {} = {:g}, so its limit there is used.",
                               formula.variable(), t);
    return {};
}

} // namespace

bool isGraph(const Fit& fit, double t) {
    const auto keepsPace = [&](std::size_t index) {
        const Piece piece = fit.curve.piece(index);
        const auto keeps = [&](double u) {
            const double at = blend(piece.t0, piece.t1, u);
            return std::abs(piece.at(at).x - at) <= 1e-9 * (piece.t1 - piece.t0) + 8 * epsilon * std::abs(at);
        };
        return keeps(0) && keeps(0.3) && keeps(0.9);
    };
    bool holds =
        fit.settings.spacing == Spacing::X && !fit.nodes.points.spatial && keepsPace(fit.curve.pieceIndexAt(t));
    for (std::size_t i = 0; holds && i < fit.curve.pieceCount(); i += 1 + fit.curve.pieceCount() / 48)
        holds = keepsPace(i);
    return holds;
}

void CurveStudy::update(const Object& object) {
    const bool pointsChanged = points_ != object.points, nudgeChanged = perturbation_ != object.perturbation;
    const bool problemChanged = pointsChanged || settings_ != object.settings;
    if (problemChanged || nudgeChanged)
        refit(object);
    repin(object, pointsChanged || nudgeChanged);
    if (problemChanged)
        notePoints(object);
    noteFunction(object);
    points_ = object.points;
    settings_ = object.settings;
    perturbation_ = object.perturbation;
}

void CurveStudy::noteFunction(const Object& object) {
    std::optional<Sampling> function = object.function() ? std::optional(*object.function()) : std::nullopt;
    if (function)
        function->listed = {};
    if (function_ != function || points_.times != object.points.times)
        limitNote_ = function ? noteOnLimits(function->formula, object.points.times) : "";
    if (std::exchange(function_, function) == function)
        return;
    byCurve_ = {};
    byPinnedCurve_.clear();
    convergences_.clear();
}

void CurveStudy::refit(const Object& object) {
    error_.clear();
    perturbed_.reset();
    byCurve_ = {};
    if (!perturbation_ || !object.perturbation || perturbation_->index != object.perturbation->index)
        byParameters_.linearAmplification.reset();
    try {
        if (!base_ || points_ != object.points || settings_ != object.settings) {
            if (points_.size() != object.points.size())
                base_.reset(); // none of it can be used again, and it may be large
            Fit fit = fitCurve(object.points, object.settings, undisturbed());
            const bool sameProblem = base_ && base_->settings == fit.settings && base_->nodes.t == fit.nodes.t &&
                                     base_->nodes.points.tcb == fit.nodes.points.tcb &&
                                     base_->nodes.points.weights == fit.nodes.points.weights &&
                                     base_->nodes.points.kinds == fit.nodes.points.kinds &&
                                     base_->nodes.points.tangents.empty() == fit.nodes.points.tangents.empty();
            if (!sameProblem)
                byParameters_ = {};
            base_ = std::move(fit);
        }
        if (object.perturbation)
            perturbed_ = perturbed(*base_, *object.perturbation);
    } catch (const Error& failure) {
        base_.reset();
        error_ = failure.what();
    }
}

void CurveStudy::repin(const Object& object, bool pointsChanged) {
    const std::vector<Settings> wanted = object.pinnedCurves();
    pinned_.resize(wanted.size());
    for (std::size_t i = 0; i < pinned_.size(); ++i) {
        Pinned& pin = pinned_[i];
        pin.isStale = pin.isStale || pointsChanged || pin.settings != wanted[i];
        pin.settings = wanted[i];
        if (pin.isStale)
            byPinnedCurve_.erase(i);
    }
}

const std::vector<CurveStudy::Pinned>& CurveStudy::pinned() const {
    for (Pinned& pin : pinned_) {
        if (!std::exchange(pin.isStale, false))
            continue;
        try {
            pin.fit = fitCurve(points_, pin.settings, pin.fit ? &*pin.fit : nullptr);
            if (perturbation_)
                pin.fit = perturbed(*pin.fit, *perturbation_);
        } catch (const Error&) {
            pin.fit.reset(); // the legend says so
        }
    }
    return pinned_;
}

std::vector<std::string> CurveStudy::warnings() const {
    if (!base_)
        return {};
    std::vector<std::string> warnings = base_->warnings;
    if (!base_->shortfall.empty())
        warnings.push_back(
            fmt::format("{} This curve has degree {}.", base_->shortfall, base_->curve.highestDegree()));
    if (function_ && points_.tangents.empty() && base_->method->handles.has(Handle::Tangents))
        warnings.emplace_back("The function has no finite slope at some node, so the tangents are Catmull-Rom's.");
    if (!limitNote_.empty())
        warnings.push_back(limitNote_);
    if (const auto warning = roundingWarning(*base_, [this] { return lebesgueConstant().value; }))
        warnings.push_back(*warning);
    return warnings;
}

const CardinalBasis* CurveStudy::basis() const {
    if (!CardinalBasis::existsFor(*base_))
        return nullptr;
    return &cached(byParameters_.basis, [this] { return CardinalBasis(*base_); });
}

Peak CurveStudy::lebesgueConstant() const {
    assert(base_ && CardinalBasis::existsFor(*base_));
    return cached(byParameters_.lebesgue, [this] { return basis()->lebesgueConstant(); });
}

Peak CurveStudy::amplification() const {
    assert(base_ && perturbation_);
    return cached(base_->method->has(Linear) ? byParameters_.linearAmplification : byCurve_.amplification,
                  [this] { return batten::amplification(*base_, *perturbation_); });
}

const Curve* CurveStudy::weightOf(std::size_t node) const {
    if (!base_->method->has(Linear))
        return nullptr;
    if (!byParameters_.weight || byParameters_.weight->first != node)
        byParameters_.weight.emplace(node, cardinalFunction(*base_, node));
    return &byParameters_.weight->second;
}

std::optional<double> CurveStudy::condition() const {
    if (!collocationOf(*base_->method))
        return std::nullopt;
    return cached(byParameters_.condition, [this] { return collocationCondition(*base_); });
}

bool CurveStudy::isUnreliable() const {
    return condition() && !(*condition() < unreliableCondition);
}

const ArcLength& CurveStudy::arcLength() const {
    return cached(byCurve_.arcLength, [this] { return ArcLength(fit()->curve); });
}

const Frames& CurveStudy::frames() const {
    return cached(byCurve_.frames, [this] { return Frames(fit()->curve); });
}

std::optional<double> CurveStudy::rootMeanSquare() const {
    return cached(byCurve_.rootMeanSquare, [this] { return batten::rootMeanSquare(*fit()); });
}

const std::vector<double>& CurveStudy::errorByDegree() const {
    return cached(byCurve_.errorByDegree, [this] {
        const Nodes& nodes = fit()->nodes;
        const int degree = fit()->curve.piece(0).degree(),
                  highest = std::min(highestFitDegree(nodes), degree < 20 ? 20 : limits::fitDegree);
        try {
            return LeastSquares(nodes, highest).errorByDegree(nodes.points.positions);
        } catch (const Error&) { // some values of t are too close for the higher degrees
            return LeastSquares(nodes, degree).errorByDegree(nodes.points.positions);
        }
    });
}

const Extremes& CurveStudy::extremes() const {
    return cached(byCurve_.extremes, [this] { return Extremes(fit()->curve); });
}

const Nearest& CurveStudy::nearest(const Vec& target) const {
    if (!byCurve_.nearest || byCurve_.nearest->first != target)
        byCurve_.nearest.emplace(target, nearestOn(fit()->curve, target));
    return byCurve_.nearest->second;
}

const Arcs& CurveStudy::arcs(std::optional<std::size_t> pin) const {
    return cached(byCurve(pin).arcs, [&] { return Arcs(fitOf(pin), function_ ? &function_->formula : nullptr); });
}

const std::vector<Root>& CurveStudy::roots() const {
    return cached(byCurve_.roots, [this] { return rootsOf(arcs()); });
}

const std::vector<Extremum>& CurveStudy::extrema() const {
    return cached(byCurve_.extrema, [this] { return extremaOf(arcs()); });
}

Integral CurveStudy::integral(const Vec2& limits, std::optional<std::size_t> pin) const {
    auto& kept = byCurve(pin).integral;
    if (!kept || kept->first != limits)
        kept.emplace(limits, integralOf(fitOf(pin).curve, limits.x, limits.y));
    return kept->second;
}

const Truth* CurveStudy::truth(std::optional<std::size_t> pin) const {
    const std::optional<Truth>& truth = cached(byCurve(pin).truth, [&] {
        return function_ ? Truth::behind(pin ? fitOf(pin) : *base_, function_->formula) : std::nullopt;
    });
    return truth ? &*truth : nullptr;
}

const Miss* CurveStudy::miss(std::optional<std::size_t> pin) const {
    return truth(pin) ? &cached(byCurve(pin).miss, [&] { return largestMiss(fitOf(pin), *truth(pin)); }) : nullptr;
}

const Convergence& CurveStudy::convergence(std::optional<std::size_t> pin) const {
    assert(function_);
    constexpr std::size_t mostKept = 32;
    const Settings settings = usableSettings(pin ? pinned_[*pin].settings : *settings_);
    for (const auto& [own, convergence] : convergences_)
        if (own == settings)
            return convergence;
    if (convergences_.size() == mostKept)
        convergences_.pop_front();
    return convergences_.emplace_back(settings, Convergence(*function_, settings)).second;
}

} // namespace batten
