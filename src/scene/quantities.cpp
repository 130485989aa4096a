#include "scene/quantities.h"

#include "curves/analysis/shape.h"
#include "scene/animation.h"

namespace batten {
namespace {

using Value = std::optional<double>;

Value nudge(const Scene& scene, const Study& study) {
    return study.isPerturbed() ? Value(norm(scene.perturbation->offset)) : Value();
}

Value amplification(const Scene& /*scene*/, const Study& study) {
    return study.isPerturbed() ? Value(study.amplification().value) : Value();
}

Value movement(const Scene& scene, const Study& study) {
    return study.isPerturbed() ? Value(study.amplification().value * norm(scene.perturbation->offset)) : Value();
}

Value condition(const Scene& /*scene*/, const Study& study) {
    const Method& method = *study.fit()->method;
    return method.has(OnePolynomial) && !method.has(ControlPoints) ? Value(study.condition()) : Value();
}

/// How far the noise has moved the generated points, as a root mean square.
Value noise(const Scene& scene, const Study& /*study*/) {
    if (!scene.sample)
        return {};
    const PointSet exact = generate({scene.sample->shape, scene.sample->count}, scene.curve.spacing);
    double total = 0;
    for (std::size_t i = 0; i < std::min(exact.size(), scene.points.size()); ++i)
        total = std::hypot(total, norm(scene.points.positions[i] - exact.positions[i]));
    return total / std::sqrt(double(exact.size()));
}

/// The largest distance, at equal t, from the shape that the points were taken from.
Value error(const Scene& scene, const Study& study) {
    const Fit& fit = *study.fit();
    const bool inStep = fit.settings.chordExponent() == 0 || fit.settings.spacing == Spacing::Chebyshev;
    if (!scene.sample || scene.sample->shape == Shape::Corner || scene.sample->shape == Shape::Hills || !inStep ||
        fit.settings.closed || fit.settings.ends == Ends::Phantom)
        return {};
    const auto miss = [&](double t) {
        return norm(fit.curve.at(t) - shapeAt(scene.sample->shape, fit.curve.fractionAt(t)));
    };
    return findPeak(miss, fit.curve.stations(8)).value;
}

/// These read every piece, which is affordable for as many as constant speed is.
template <int Join::*Order>
Value roughestJoin(const Scene& /*scene*/, const Study& study) {
    const Curve& curve = study.fit()->curve;
    Value least;
    for (std::size_t i = 0; canTravelByLength(curve) && i < joinCount(curve); ++i)
        least = std::min<double>(least.value_or(2), joinAfter(curve, i).*Order);
    return least;
}

Value inflectionCount(const Scene& scene, const Study& study) {
    const Curve& curve = study.fit()->curve;
    return !scene.points.spatial && canTravelByLength(curve)
               ? Value(inflections(curve, {0, curve.pieceCount()}).size())
               : Value();
}

Value loopCount(const Scene& scene, const Study& study) {
    const Curve& curve = study.fit()->curve;
    if (scene.points.spatial || !canTravelByLength(curve) || curve.piece(0).degree() > 3)
        return {};
    double count = 0;
    for (std::size_t i = 0; i < curve.pieceCount(); ++i)
        count += curve.piece(i).degree() == 3 && hasLoop(curve.piece(i)) ? 1 : 0;
    return count;
}

template <double CurveSettings::*Setting>
Value setting(const Scene& /*scene*/, const Study& study) {
    return study.fit()->settings.*Setting;
}

// clang-format off
constexpr auto table = std::to_array<Quantity>({
    {"points", 7, [](const Scene& scene, const Study&) { return Value(scene.points.size()); }},
    {"degree", 3, [](const Scene&, const Study& study) { return Value(study.fit()->curve.piece(0).degree()); }},
    {"t", 3, [](const Scene& scene, const Study& study) { return Value(study.fit()->curve.timeAt(scene.outlook.cursor)); }},
    {"alpha", 3, [](const Scene&, const Study& study) { return study.fit()->settings.chordExponent(); }},
    {"tension", 3, setting<&CurveSettings::tension>},
    {"continuity", 3, setting<&CurveSettings::continuity>},
    {"bias", 3, setting<&CurveSettings::bias>},
    {"nudge", 3, nudge},
    {"movement", 3, movement},
    {"amplification", 3, amplification},
    {"lebesgue", 3, [](const Scene&, const Study& study) { return study.basis() ? Value(study.lebesgueConstant().value) : Value(); }},
    {"condition", 2, condition},
    {"rms", 2, [](const Scene&, const Study& study) { return study.fit()->method->has(Approximates) ? Value(study.rootMeanSquare()) : Value(); }},
    {"length", 3, [](const Scene&, const Study& study) { return canTravelByLength(study.fit()->curve) ? Value(study.arcLength().total()) : Value(); }},
    {"noise", 2, noise},
    {"error", 3, error},
    {"parametric", 1, roughestJoin<&Join::parametric>},
    {"geometric", 1, roughestJoin<&Join::geometric>},
    {"inflections", 7, inflectionCount},
    {"loops", 7, loopCount},
});
// clang-format on

} // namespace

std::span<const Quantity> quantities() {
    return table;
}

} // namespace batten
