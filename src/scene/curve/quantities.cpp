#include "scene/quantities.h"

#include "curves/analysis/answers/frenet.h"
#include "curves/analysis/conic.h"
#include "curves/analysis/shape.h"
#include "curves/geometry/b_spline.h"
#include "curves/support/error.h"
#include "scene/curve/carried.h"

namespace batten {
namespace {

using Value = std::optional<double>;

/// This is the active object, where it has a curve to measure.
struct ActiveCurve {
    const Scene& scene;
    const Study& whole;
    const CurveStudy& study = *whole.as<CurveStudy>();
    const Object& object = scene.active();
    const Fit& fit = *study.fit();
    const Curve& curve = fit.curve;
    const BSpline* spline = curve.spline();
    double t = curve.cursorAt(scene.viewState.cursor);
};

Value nudgeSize(const ActiveCurve& c) {
    return c.study.isPerturbed() ? Value(norm(c.object.perturbation->offset)) : Value();
}

/// Returns how far the noise has moved the generated points, as a root mean square.
Value noiseSize(const ActiveCurve& c) {
    if (!c.object.sample)
        return {};
    Sample clean = *c.object.sample;
    clean.noise = 0;
    try {
        const PointSet exact = generate(clean, c.object.settings.spacing);
        double total = 0;
        for (std::size_t i = 0; i < std::min(exact.size(), c.object.points.size()); ++i)
            total = std::hypot(total, norm(c.object.points.positions[i] - exact.positions[i]));
        return total / std::sqrt(double(exact.size()));
    } catch (const Error&) { // a file may list points that its function cannot give
        return {};
    }
}

/// Returns whether the points were taken from a preset at their own parameter values.
bool followsPreset(const Object& object, const Fit& fit) {
    const bool inStep = fit.settings.chordExponent() == 0 || fit.settings.spacing == Spacing::Chebyshev;
    return object.sample && !object.sample->function && object.sample->preset != Preset::Corner &&
           !isGridded(object.sample->preset) && inStep && !fit.settings.closed &&
           fit.settings.ends != Ends::Phantom;
}

/// Returns the largest distance that is found, at equal t, from the function or preset that gave the points.
Value largestError(const ActiveCurve& c) {
    if (!followsPreset(c.object, c.fit))
        return c.study.miss() ? Value(c.study.miss()->value) : Value();
    const auto miss = [&](double t) {
        return norm(c.curve.at(t) - presetAt(c.object.sample->preset, c.curve.fractionAt(t)));
    };
    return findPeak(miss, c.curve.stations(8)).value;
}

/// Returns the widest step of that search.
Value errorSpacing(const ActiveCurve& c) {
    if (!followsPreset(c.object, c.fit))
        return c.study.truth() ? Value(searchSpacing(c.fit, *c.study.truth())) : Value();
    const std::vector<double> stations = c.curve.stations(8);
    double widest = 0;
    for (std::size_t i = 1; i < stations.size(); ++i)
        widest = std::max(widest, stations[i] - stations[i - 1]);
    return widest;
}

template <int Join::*Order>
Value roughestJoin(const ActiveCurve& c) {
    Value least;
    for (std::size_t i = 0; i < joinCount(c.curve); ++i)
        least = std::min<double>(least.value_or(2), joinAfter(c.curve, i).*Order);
    return least;
}

template <int Order>
Value joinsOfGeometricOrder(const ActiveCurve& c) {
    double count = 0;
    for (std::size_t i = 0; i < joinCount(c.curve); ++i)
        count += joinAfter(c.curve, i).geometric == Order ? 1 : 0;
    return count;
}

Value inflectionCount(const ActiveCurve& c) {
    return c.object.points.spatial ? Value()
                                   : inflections(c.fit, {0, c.curve.pieceCount()}, c.object.formula()).size();
}

Value cubicLoops(const ActiveCurve& c) {
    const bool applies = !c.object.points.spatial && c.curve.highestDegree() <= 3 && !c.curve.isRational();
    return applies ? Value(loopCount(c.fit, c.object.formula())) : Value();
}

Value highestMultiplicityAtJoins(const ActiveCurve& c) {
    Value highest;
    for (std::size_t i = 0; c.spline && i < joinCount(c.curve); ++i)
        highest =
            std::max<double>(highest.value_or(0), c.spline->knots.multiplicityOf(c.spline->knots.spanOf(i) + 1));
    return highest;
}

/// Returns the largest distance from a control point to the curve, at the mean of the knots in its blossom label.
Value polygonGap(const ActiveCurve& c) {
    Value gap;
    for (long i = 0; c.spline && i < long(c.spline->points.size()); ++i) {
        const KnotVector& knots = c.spline->knots;
        double mean = knots[i + 1];
        for (long j = 2; j <= c.spline->degree(); ++j)
            mean += (knots[i + j] - knots[i + 1]) / c.spline->degree();
        const double t = std::clamp(knots.wrapped(mean), c.curve.start(), c.curve.end());
        gap = std::max(gap.value_or(0), norm(c.spline->control(i).point - c.curve.at(t)));
    }
    return gap;
}

/// Returns how far the ends of an open B-spline are from those of its polygon, at most.
Value overhang(const ActiveCurve& c) {
    if (!c.spline || c.curve.closed())
        return {};
    return std::max(norm(c.curve.at(c.curve.start()) - c.spline->points[0]),
                    norm(c.curve.at(c.curve.end()) - c.spline->points.back()));
}

/// Returns the shape factor of the piece at t, if that is an arc of a conic.
Value conicFactor(const ActiveCurve& c) {
    const Piece piece = c.curve.piece(c.curve.pieceIndexAt(c.t));
    if (piece.degree() != 2 || conicOf(piece) == Conic::Line)
        return {};
    return conicOf(piece) == Conic::Parabola ? 1 : shapeFactor(piece);
}

template <int Axis>
Value coordinateAtCursor(const ActiveCurve& c) {
    return Axis < c.object.points.dimensions() ? Value(c.curve.at(c.t)[Axis]) : Value();
}

Frenet frenetAtCursor(const ActiveCurve& c) {
    return frenetAt(c.fit, c.t, c.object.formula());
}

bool canSearchInPlane(const ActiveCurve& c) {
    return !c.object.points.spatial && isSearchable(c.curve);
}

Value crossingCount(const ActiveCurve& c) {
    const bool isKnown =
        !c.object.points.spatial && canFindCrossings(c.scene.objects, c.whole) && c.whole.crossings().isComplete;
    return isKnown ? Value(c.whole.crossings().list.size()) : Value();
}

template <Convergence::Trend Wanted>
Value rateOf(const ActiveCurve& c) {
    return c.study.truth() && c.study.convergence().trend == Wanted ? Value(c.study.convergence().rate) : Value();
}

/// Returns the largest distance from the curve before it in the list, at equal fractions of their ranges.
Value separation(const ActiveCurve& c) {
    const std::size_t k = c.scene.objects.activeIndex();
    const CurveStudy* other = k > 0 ? studyAs<CurveStudy>(c.whole[k - 1]) : nullptr;
    if (!other || !other->fit())
        return {};
    const Curve &own = c.curve, &before = other->fit()->curve;
    const auto apart = [&](double t) { return norm(own.at(t) - before.at(before.timeAt(own.fractionAt(t)))); };
    return findPeak(apart, own.stations(16)).value;
}

} // namespace

std::vector<Quantity> curveQuantities() {
    static constexpr unsigned given = 1, slow = 2, upperBound = 4;
    const auto row = [](std::string_view name, std::string_view title, int digits, auto measure,
                        unsigned traits = 0, std::string_view key = {}) {
        const auto ofScene = [measure](const Scene& scene, const Study& study) {
            return study.fit() ? Value(measure(ActiveCurve{scene, study})) : Value();
        };
        return Quantity{name,
                        title,
                        digits,
                        ofScene,
                        (traits & given) != 0,
                        key,
                        (traits & slow) != 0,
                        (traits & upperBound) != 0};
    };
    using C = const ActiveCurve&;
    // clang-format off
    return {
        row("degree", "Degree", 3, [](C c) { return c.curve.highestDegree(); }, given),
        row("t", "t", 3, [](C c) { return c.t; }, given),
        row("alpha", "α", 3, [](C c) { return c.fit.settings.chordExponent(); }, given),
        row("nudge", "Size of the nudge", 3, nudgeSize, given),
        row("movement", "Largest movement", 3, [](C c) { return nudgeSize(c) ? c.study.amplification().value * *nudgeSize(c) : Value(); }),
        row("amplification", "Amplification", 3, [](C c) { return nudgeSize(c) ? c.study.amplification().value : Value(); }),
        row("lebesgue", "Lebesgue constant", 3, [](C c) { return c.study.basis() ? c.study.lebesgueConstant().value : Value(); }),
        row("condition", "Condition number", 2, [](C c) { return c.study.condition(); }),
        row("rms", "RMS error", 2, [](C c) { return c.study.rootMeanSquare(); }),
        row("length", "Length", 3, [](C c) { return c.study.arcLength().total(); }, slow, "length"),
        row("noise", "RMS of the noise", 2, noiseSize, given),
        row("error", "Largest error found", 3, largestError),
        row("error-spacing", "Spacing of the search for it", 2, errorSpacing, given | upperBound),
        row("parametric", "Parametric continuity", 1, roughestJoin<&Join::parametric>, slow),
        row("geometric", "Geometric continuity", 1, roughestJoin<&Join::geometric>, slow),
        row("inflections", "Inflections", 7, inflectionCount, slow),
        row("loops", "Loops", 7, cubicLoops, slow),
        row("pieces", "Pieces", 7, [](C c) { return c.curve.pieceCount(); }),
        row("corners", "Corners", 7, joinsOfGeometricOrder<0>, slow),
        row("tangential", "Joins that are only tangent", 7, joinsOfGeometricOrder<1>, slow),
        row("controls", "Control points", 7, [](C c) { return c.spline ? c.spline->points.size() : Value(); }, given),
        row("multiplicity", "Highest multiplicity", 2, highestMultiplicityAtJoins, slow),
        row("gap", "Gap to the polygon", 2, polygonGap, slow),
        row("overhang", "Overhang at the ends", 2, overhang),
        row("conic", "Shape factor of the conic", 3, conicFactor),
        row("x-at-t", "x at t", 3, coordinateAtCursor<0>),
        row("y-at-t", "y at t", 3, coordinateAtCursor<1>),
        row("z-at-t", "z at t", 3, coordinateAtCursor<2>),
        row("curvature-at-t", "Curvature", 3, [](C c) { return frenetAtCursor(c).curvature; }),
        row("radius-at-t", "Radius of curvature", 3, [](C c) { const Frenet at = frenetAtCursor(c); return at.bends() ? at.radius() : Value(); }),
        row("torsion-at-t", "Torsion", 3, [](C c) { return c.object.points.spatial ? frenetAtCursor(c).torsion : Value(); }),
        row("roots", "Roots", 7, [](C c) { return canSearchInPlane(c) ? c.study.roots().size() : Value(); }),
        row("extrema", "Extrema", 7, [](C c) { return canSearchInPlane(c) ? c.study.extrema().size() : Value(); }),
        row("integral", "Integral", 4, [](C c) { return canSearchInPlane(c) ? c.study.integral(integralLimits(c.object, c.curve)).value : Value(); }),
        row("carried-gap", "Distance from the carried curve", 2, [](C c) { return carriedGap(c.object, c.curve); }),
        row("crossings", "Crossings", 7, crossingCount),
        row("order-of-convergence", "Order of convergence", 2, rateOf<Convergence::Trend::Power>),
        row("factor-per-node", "Factor for each node", 2, rateOf<Convergence::Trend::Geometric>),
        row("node-polynomial", "Largest |ω|", 3, [](C c) { return c.fit.method->hasNodePolynomial() ? nodePolynomialPeak(c.fit).value : Value(); }),
        row("separation", "Distance between the curves", 3, separation),
    };
    // clang-format on
}

} // namespace batten
