#include "scene/quantities.h"

#include "curves/analysis/conic.h"
#include "curves/analysis/shape.h"
#include "curves/geometry/b_spline.h"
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
    if (scene.active().points.spatial || !canTravelByLength(curve) || curve.highestDegree() > 3 ||
        curve.isRational())
        return {};
    double count = 0;
    for (std::size_t i = 0; i < curve.pieceCount(); ++i)
        count += curve.piece(i).degree() == 3 && hasLoop(curve.piece(i)) ? 1 : 0;
    return count;
}

template <int Order>
Value joinsOfGeometricOrder(const Scene& /*scene*/, const CurveStudy& study) {
    const Curve& curve = study.fit()->curve;
    if (!canTravelByLength(curve))
        return {};
    double count = 0;
    for (std::size_t i = 0; i < joinCount(curve); ++i)
        count += joinAfter(curve, i).geometric == Order ? 1 : 0;
    return count;
}

Value controlCount(const Scene& /*scene*/, const CurveStudy& study) {
    const BSpline* spline = study.fit()->curve.spline();
    return spline ? Value(spline->points.size()) : Value();
}

/// The highest, of the knots at joins.
Value multiplicity(const Scene& /*scene*/, const CurveStudy& study) {
    const Curve& curve = study.fit()->curve;
    Value highest;
    for (std::size_t i = 0; curve.spline() && canTravelByLength(curve) && i < joinCount(curve); ++i) {
        const KnotVector& knots = curve.spline()->knots;
        highest = std::max<double>(highest.value_or(0), knots.multiplicityOf(knots.spanOf(i) + 1));
    }
    return highest;
}

/// The largest distance from a control point to the curve, at the mean of the knots in the point's blossom label.
Value polygonGap(const Scene& /*scene*/, const CurveStudy& study) {
    const Curve& curve = study.fit()->curve;
    if (!curve.spline() || !canTravelByLength(curve))
        return {};
    const BSpline& spline = *curve.spline();
    double gap = 0;
    for (long i = 0; i < long(spline.points.size()); ++i) {
        double mean = spline.knots[i + 1];
        for (long j = 2; j <= spline.degree(); ++j)
            mean += (spline.knots[i + j] - spline.knots[i + 1]) / spline.degree();
        const double t = std::clamp(spline.knots.wrapped(mean), curve.start(), curve.end());
        gap = std::max(gap, norm(spline.control(i).point - curve.at(t)));
    }
    return gap;
}

/// How far the ends of an open B-spline are from those of its polygon, at most.
Value overhang(const Scene& /*scene*/, const CurveStudy& study) {
    const Curve& curve = study.fit()->curve;
    if (!curve.spline() || curve.closed())
        return {};
    const SharedArray<Vec>& points = curve.spline()->points;
    return std::max(norm(curve.at(curve.start()) - points[0]), norm(curve.at(curve.end()) - points.back()));
}

/// Of the piece at t, if that is an arc of a conic.
Value conicFactor(const Scene& scene, const CurveStudy& study) {
    const Curve& curve = study.fit()->curve;
    const Piece piece = curve.piece(curve.pieceIndexAt(curve.timeAt(scene.outlook.cursor)));
    if (piece.degree() != 2 || conicOf(piece) == Conic::Line)
        return {};
    return conicOf(piece) == Conic::Parabola ? 1 : shapeFactor(piece);
}

struct OfCurve {
    std::string_view name;
    int digits;
    Value (*measure)(const Scene&, const CurveStudy&);
};

// clang-format off

constexpr auto curveQuantities = std::to_array<OfCurve>({
    {"degree", 3, [](const Scene&, const CurveStudy& study) { return Value(study.fit()->curve.highestDegree()); }},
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
    {"pieces", 7, [](const Scene&, const CurveStudy& study) { return Value(study.fit()->curve.pieceCount()); }},
    {"corners", 7, joinsOfGeometricOrder<0>},
    {"tangential", 7, joinsOfGeometricOrder<1>},
    {"controls", 7, controlCount},
    {"multiplicity", 2, multiplicity},
    {"gap", 2, polygonGap},
    {"overhang", 2, overhang},
    {"conic", 3, conicFactor},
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
