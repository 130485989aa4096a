#include "scene/quantities.h"

#include "curves/analysis/shape.h"
#include "scene/animation.h"

namespace batten {
namespace {

using Value = std::optional<double>;

Value nudge(const Scene& scene, const CurveStudy& study) {
    return study.isPerturbed() ? Value(norm(scene.active().perturbation->offset)) : Value();
}

Value amplification(const Scene& /*scene*/, const CurveStudy& study) {
    return study.isPerturbed() ? Value(study.amplification().value) : Value();
}

Value movement(const Scene& scene, const CurveStudy& study) {
    return study.isPerturbed() ? Value(study.amplification().value * norm(scene.active().perturbation->offset))
                               : Value();
}

/// How far the noise has moved the generated points, as a root mean square.
Value noise(const Scene& scene, const CurveStudy& /*study*/) {
    if (!scene.active().sample)
        return {};
    const PointSet exact =
        generate({scene.active().sample->shape, scene.active().sample->count}, scene.active().settings.spacing);
    double total = 0;
    for (std::size_t i = 0; i < std::min(exact.size(), scene.active().points.size()); ++i)
        total = std::hypot(total, norm(scene.active().points.positions[i] - exact.positions[i]));
    return total / std::sqrt(double(exact.size()));
}

/// The largest distance, at equal t, from the shape that the points were taken from.
Value error(const Scene& scene, const CurveStudy& study) {
    const Fit& fit = *study.fit();
    const bool inStep = fit.settings.chordExponent() == 0 || fit.settings.spacing == Spacing::Chebyshev;
    if (!scene.active().sample || scene.active().sample->shape == Shape::Corner ||
        scene.active().sample->shape == Shape::Hills || !inStep || fit.settings.closed ||
        fit.settings.ends == Ends::Phantom)
        return {};
    const auto miss = [&](double t) {
        return norm(fit.curve.at(t) - shapeAt(scene.active().sample->shape, fit.curve.fractionAt(t)));
    };
    return findPeak(miss, fit.curve.stations(8)).value;
}

/// These read every piece, which is affordable for as many as constant speed is.
template <int Join::*Order>
Value roughestJoin(const Scene& /*scene*/, const CurveStudy& study) {
    const Curve& curve = study.fit()->curve;
    Value least;
    for (std::size_t i = 0; canTravelByLength(curve) && i < joinCount(curve); ++i)
        least = std::min<double>(least.value_or(2), joinAfter(curve, i).*Order);
    return least;
}

Value inflectionCount(const Scene& scene, const CurveStudy& study) {
    const Curve& curve = study.fit()->curve;
    return !scene.active().points.spatial && canTravelByLength(curve)
               ? Value(inflections(curve, {0, curve.pieceCount()}).size())
               : Value();
}

Value loopCount(const Scene& scene, const CurveStudy& study) {
    const Curve& curve = study.fit()->curve;
    if (scene.active().points.spatial || !canTravelByLength(curve) || curve.piece(0).degree() > 3)
        return {};
    double count = 0;
    for (std::size_t i = 0; i < curve.pieceCount(); ++i)
        count += curve.piece(i).degree() == 3 && hasLoop(curve.piece(i)) ? 1 : 0;
    return count;
}

struct OfCurve {
    std::string_view name;
    int digits;
    Value (*measure)(const Scene&, const CurveStudy&);
};

// clang-format off

constexpr auto curveQuantities = std::to_array<OfCurve>({
    {"degree", 3, [](const Scene&, const CurveStudy& study) { return Value(study.fit()->curve.piece(0).degree()); }},
    {"t", 3, [](const Scene& scene, const CurveStudy& study) { return Value(study.fit()->curve.timeAt(scene.outlook.cursor)); }},
    {"alpha", 3, [](const Scene&, const CurveStudy& study) { return study.fit()->settings.chordExponent(); }},
    {"nudge", 3, nudge},
    {"movement", 3, movement},
    {"amplification", 3, amplification},
    {"lebesgue", 3, [](const Scene&, const CurveStudy& study) { return study.basis() ? Value(study.lebesgueConstant().value) : Value(); }},
    {"condition", 2, [](const Scene&, const CurveStudy& study) { return study.condition(); }},
    {"rms", 2, [](const Scene&, const CurveStudy& study) { return study.rootMeanSquare(); }},
    {"length", 3, [](const Scene&, const CurveStudy& study) { return canTravelByLength(study.fit()->curve) ? Value(study.arcLength().total()) : Value(); }},
    {"noise", 2, noise},
    {"error", 3, error},
    {"parametric", 1, roughestJoin<&Join::parametric>},
    {"geometric", 1, roughestJoin<&Join::geometric>},
    {"inflections", 7, inflectionCount},
    {"loops", 7, loopCount},
});
// clang-format on

std::vector<Quantity> allQuantities() {
    std::vector<Quantity> all{
        {"points", 7, [](const Scene& scene, const Study&) { return Value(scene.active().points.size()); }}};
    for (const OfCurve& row : curveQuantities)
        all.push_back({row.name, row.digits, [&row](const Scene& scene, const Study& study) {
                           return study.fit() ? row.measure(scene, *study.as<CurveStudy>()) : Value();
                       }});
    for (const Setting& setting : allSettings())
        if (std::holds_alternative<NumberRange>(setting.range) && setting.offered > Offered::InFiles &&
            !entryNamed(all, setting.name))
            all.push_back({setting.name, 3, [&setting](const Scene& scene, const Study& study) {
                               const Object& object = scene.active();
                               const bool applies =
                                   study.fit() || (study.hasShape() && object.method().setting(setting.name));
                               return applies ? Value(usableSettings(object.settings).number(setting)) : Value();
                           }});
    return all;
}

} // namespace

std::span<const Quantity> quantities() {
    static const std::vector<Quantity> all = allQuantities();
    return all;
}

} // namespace batten
