#include "scene/quantities.h"

#include "curves/analysis/conic.h"
#include "curves/analysis/shape.h"
#include "curves/geometry/b_spline.h"
#include "curves/support/error.h"
#include "curves/support/rounding.h"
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
    Sample clean = *scene.active().sample;
    clean.noise = 0;
    PointSet exact;
    try {
        exact = generate(clean, scene.active().settings.spacing);
    } catch (const Error&) { // a file may list points that its function cannot give
        return {};
    }
    double total = 0;
    for (std::size_t i = 0; i < std::min(exact.size(), scene.active().points.size()); ++i)
        total = std::hypot(total, norm(scene.active().points.positions[i] - exact.positions[i]));
    return total / std::sqrt(double(exact.size()));
}

/// Whether the points were taken from a shape at their own parameter values.
bool followsShape(const Object& object, const Fit& fit) {
    const bool inStep = fit.settings.chordExponent() == 0 || fit.settings.spacing == Spacing::Chebyshev;
    return object.sample && !object.sample->function && object.sample->shape != Shape::Corner &&
           !isGridded(object.sample->shape) && inStep && !fit.settings.closed && fit.settings.ends != Ends::Phantom;
}

/// The largest distance that is found, at equal t, from the function or shape that the points were taken from.
Value error(const Scene& scene, const CurveStudy& study) {
    const Fit& fit = *study.fit();
    if (!followsShape(scene.active(), fit))
        return study.miss() ? Value(study.miss()->value) : Value();
    const auto miss = [&](double t) {
        return norm(fit.curve.at(t) - shapeAt(scene.active().sample->shape, fit.curve.fractionAt(t)));
    };
    return findPeak(miss, fit.curve.stations(8)).value;
}

/// The widest step of that search, rounded up as it is shown.
Value errorSpacing(const Scene& scene, const CurveStudy& study) {
    const Fit& fit = *study.fit();
    if (!followsShape(scene.active(), fit))
        return study.truth() ? Value(roundedUp(searchSpacing(fit, *study.truth()), 2)) : Value();
    const std::vector<double> stations = fit.curve.stations(8);
    double widest = 0;
    for (std::size_t i = 1; i < stations.size(); ++i)
        widest = std::max(widest, stations[i] - stations[i - 1]);
    return roundedUp(widest, 2);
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
               ? Value(inflections(*study.fit(), {0, curve.pieceCount()}, scene.active().formula()).size())
               : Value();
}

Value loops(const Scene& scene, const CurveStudy& study) {
    const Curve& curve = study.fit()->curve;
    if (scene.active().points.spatial || !canTravelByLength(curve) || curve.highestDegree() > 3 ||
        curve.isRational())
        return {};
    return double(loopCount(*study.fit(), scene.active().formula()));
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
    const Piece piece = curve.piece(curve.pieceIndexAt(curve.cursorAt(scene.outlook.cursor)));
    if (piece.degree() != 2 || conicOf(piece) == Conic::Line)
        return {};
    return conicOf(piece) == Conic::Parabola ? 1 : shapeFactor(piece);
}

template <int Axis>
Value coordinateAtCursor(const Scene& scene, const CurveStudy& study) {
    const Curve& curve = study.fit()->curve;
    return Axis < scene.active().points.dimensions() ? Value(curve.at(curve.cursorAt(scene.outlook.cursor))[Axis])
                                                     : Value();
}

template <Convergence::Trend Wanted>
Value rateOf(const Scene& /*scene*/, const CurveStudy& study) {
    return study.truth() && study.convergence().trend == Wanted ? Value(study.convergence().rate) : Value();
}

Value largestNodePolynomial(const Scene& /*scene*/, const CurveStudy& study) {
    return study.fit()->method->hasNodePolynomial() ? Value(nodePolynomialPeak(*study.fit()).value) : Value();
}

/// The largest distance from the curve before it in the list, at equal fractions of their ranges.
Value separation(const Scene& scene, const Study& study) {
    const std::size_t k = scene.objects.activeIndex();
    const CurveStudy* other = k > 0 ? studyAs<CurveStudy>(study[k - 1]) : nullptr;
    if (!study.fit() || !other || !other->fit())
        return {};
    const Curve &own = study.fit()->curve, &before = other->fit()->curve;
    return findPeak([&](double t) { return norm(own.at(t) - before.at(before.timeAt(own.fractionAt(t)))); },
                    own.stations(16))
        .value;
}

struct OfCurve {
    std::string_view name, title;
    int digits;
    Value (*measure)(const Scene&, const CurveStudy&);
};

// clang-format off

constexpr auto curveQuantities = std::to_array<OfCurve>({
    {"degree", "Degree", 3, [](const Scene&, const CurveStudy& study) { return Value(study.fit()->curve.highestDegree()); }},
    {"t", "t", 3, [](const Scene& scene, const CurveStudy& study) { return Value(study.fit()->curve.cursorAt(scene.outlook.cursor)); }},
    {"alpha", "α", 3, [](const Scene&, const CurveStudy& study) { return study.fit()->settings.chordExponent(); }},
    {"nudge", "Size of the nudge", 3, nudge},
    {"movement", "Largest movement", 3, movement},
    {"amplification", "Amplification", 3, amplification},
    {"lebesgue", "Lebesgue constant", 3, [](const Scene&, const CurveStudy& study) { return study.basis() ? Value(study.lebesgueConstant().value) : Value(); }},
    {"condition", "Condition number", 2, [](const Scene&, const CurveStudy& study) { return study.condition(); }},
    {"rms", "RMS error", 2, [](const Scene&, const CurveStudy& study) { return study.rootMeanSquare(); }},
    {"length", "Length", 3, [](const Scene&, const CurveStudy& study) { return canTravelByLength(study.fit()->curve) ? Value(study.arcLength().total()) : Value(); }},
    {"noise", "RMS of the noise", 2, noise},
    {"error", "Largest error found", 3, error},
    {"error-spacing", "Spacing of the search for it", 2, errorSpacing},
    {"parametric", "Parametric continuity", 1, roughestJoin<&Join::parametric>},
    {"geometric", "Geometric continuity", 1, roughestJoin<&Join::geometric>},
    {"inflections", "Inflections", 7, inflectionCount},
    {"loops", "Loops", 7, loops},
    {"pieces", "Pieces", 7, [](const Scene&, const CurveStudy& study) { return Value(study.fit()->curve.pieceCount()); }},
    {"corners", "Corners", 7, joinsOfGeometricOrder<0>},
    {"tangential", "Joins that are only tangent", 7, joinsOfGeometricOrder<1>},
    {"controls", "Control points", 7, controlCount},
    {"multiplicity", "Highest multiplicity", 2, multiplicity},
    {"gap", "Gap to the polygon", 2, polygonGap},
    {"overhang", "Overhang at the ends", 2, overhang},
    {"conic", "Shape factor of the conic", 3, conicFactor},
    {"x-at-t", "x at t", 3, coordinateAtCursor<0>},
    {"y-at-t", "y at t", 3, coordinateAtCursor<1>},
    {"z-at-t", "z at t", 3, coordinateAtCursor<2>},
    {"order-of-convergence", "Order of convergence", 2, rateOf<Convergence::Trend::Power>},
    {"factor-per-node", "Factor for each node", 2, rateOf<Convergence::Trend::Geometric>},
    {"node-polynomial", "Largest |ω|", 3, largestNodePolynomial},
});
// clang-format on

std::vector<Quantity> allQuantities() {
    std::vector<Quantity> all{{"points", "Points", 7,
                               [](const Scene& scene, const Study&) { return Value(scene.active().points.size()); },
                               true}};
    constexpr std::array<std::string_view, 7> given{"degree", "t",        "alpha",        "nudge",
                                                    "noise",  "controls", "error-spacing"};
    for (const OfCurve& row : curveQuantities)
        all.push_back({row.name, row.title, row.digits,
                       [&row](const Scene& scene, const Study& study) {
                           return study.fit() ? row.measure(scene, *study.as<CurveStudy>()) : Value();
                       },
                       std::count(given.begin(), given.end(), row.name) > 0});
    all.push_back({"separation", "Distance between the curves", 3, separation});
    // Where curves have one of the same name, the kind of the active object decides.
    for (const Quantity& own : surfaceQuantities()) {
        const auto shared =
            std::find_if(all.begin(), all.end(), [&](const Quantity& q) { return q.name == own.name; });
        if (shared == all.end())
            all.push_back(own);
        else
            shared->of = [ofCurve = shared->of, ofSurface = own.of](const Scene& scene, const Study& study) {
                return (study.as<CurveStudy>() ? ofCurve : ofSurface)(scene, study);
            };
    }
    for (const Setting& setting : allSettings())
        if (const auto* range = std::get_if<NumberRange>(&setting.range);
            range && range->atZero.empty() && setting.offered > Offered::InFiles && !entryNamed(all, setting.name))
            all.push_back({setting.name, setting.label, 3,
                           [&setting](const Scene& scene, const Study& study) {
                               const Object& object = scene.active();
                               const bool applies =
                                   study.fit() || (study.hasShape() && object.method().setting(setting.name));
                               return applies ? Value(usableSettings(object.settings).number(setting)) : Value();
                           },
                           true});
    return all;
}

} // namespace

std::span<const Quantity> quantities() {
    static const std::vector<Quantity> all = allQuantities();
    return all;
}

} // namespace batten
