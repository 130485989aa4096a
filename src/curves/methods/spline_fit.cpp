// The clamped B-spline, on evenly spaced knots, that minimises Σ ‖pᵢ − x(tᵢ)‖².
//
// Row i of the matrix N holds the basis functions at tᵢ, and only p + 1 of those are not zero. So N is factored as
// QR one span at a time (Lawson and Hanson, 1974), in time proportional to the number of points.

#include "curves/fitting/fit.h"
#include "curves/methods/b_spline.h"
#include "curves/methods/cox_de_boor.h"
#include "curves/methods/de_boor.h"
#include "curves/support/error.h"
#include "curves/support/linear_algebra.h"

namespace batten {
namespace {

constexpr std::size_t usualControls = 8;

std::optional<int> mostControls(const PointSet& points, const Settings& /*settings*/, const Fit* /*fit*/) {
    return std::clamp(int(points.size()), 2, 200);
}

constexpr Setting controlsSetting{
    .name = "controls",
    .label = "Control points",
    .help = "How many control points; by default 8, or as many as the data allows",
    .range = NumberRange{.low = 2,
                         .high = limits::points,
                         .whole = true,
                         .slide = {2, 40, 1},
                         .highest = mostControls,
                         .inUse =
                             [](const Fit& fit) {
                                 return fit.curve.spline() ? int(fit.curve.spline()->points.size()) : 1;
                             }},
    .initial = 0.0,
};

/// Gives the number of control points that is set, or 0 if it is left to the method.
std::size_t controlsAskedFor(const Settings& settings) {
    return std::size_t(settings.number(controlsSetting));
}

KnotVector evenKnots(const Nodes& data, std::size_t controls, int degree) {
    const auto p = std::size_t(degree);
    SharedArray<double> list;
    for (std::size_t i = 0; i <= controls + p; ++i)
        list.append(evenlySpaced(data.t[0], data.t.back(), std::clamp(i, p, controls) - p, controls - p + 1));
    return {list, controls, degree, false};
}

/// By Schoenberg and Whitney's theorem, there is one best fit only if each basis function can be given a tᵢ of its
/// own, where it is not zero. Returns the first that cannot.
std::optional<long> firstStarved(const Nodes& data, const KnotVector& knots) {
    constexpr double negligible = 1e-12; // as at a t that only rounding has put past a knot
    const long p = knots.degree(), count = long(knots.pointCount());
    long next = 0;
    for (std::size_t i = 0; i < data.size() && next < count; ++i) {
        const double t = data.t[i];
        const long k = knots.spanAt(t);
        if (k - p > next)
            break;
        if (k >= next && (i == 0 || t != data.t[i - 1]) &&
            splineBasis(knots, k, t)[std::size_t(next - (k - p))] > negligible)
            ++next;
    }
    return next < count ? std::optional(next) : std::nullopt;
}

KnotVector knotsFor(const Problem& problem) {
    const Nodes& data = problem.nodes;
    const std::size_t asked = controlsAskedFor(problem.settings);
    const std::size_t distinct = distinctTimes(data, std::max<std::size_t>(asked, limits::splineDegree + 1));
    if (distinct < std::max<std::size_t>(asked, 2))
        fail("A fit with {0} control points needs {0} distinct values of t, and has only {1}.",
             std::max<std::size_t>(asked, 2), distinct);
    const int degree = splineDegreeFor(problem.settings, asked > 0 ? asked : distinct);
    const auto fewest = std::size_t(degree) + 1;
    for (std::size_t controls = asked > 0 ? asked : std::clamp(usualControls, fewest, distinct);; --controls) {
        KnotVector knots = evenKnots(data, controls, degree);
        const std::optional<long> starved = firstStarved(data, knots);
        if (!starved)
            return knots;
        if (asked > 0 || controls == fewest)
            fail("Too few points lie between t = {:.12g} and {:.12g}, under basis function {}, to fix its control "
                 "point. Use fewer control points, or another parameter rule.",
                 knots[*starved], knots[*starved + degree + 1], *starved);
    }
}

/// Gives R of the factorisation of [N P], as a band: row j holds Rⱼⱼ … Rⱼⱼ₊ₚ, and then the three of QᵀP.
template <class Target>
Matrix bandedFactor(const Nodes& data, const KnotVector& knots, Target targetAt) {
    const auto order = std::size_t(knots.degree()) + 1;
    Matrix band(knots.pointCount(), order + 3);
    for (std::size_t first = 0, next = 0; first + order <= band.rows; ++first) {
        // The block to factor has the rows that are still open, and below them those of the points in this span.
        const long k = long(first + order) - 1;
        std::size_t last = next;
        while (last < data.size() && (data.t[last] < knots[k + 1] || first + order == band.rows))
            ++last;
        const auto fillRow = [&](std::size_t i, std::span<double> row) {
            if (i < order) {
                std::copy_n(&band(first + i, 0), order - i, &row[i]);
                std::copy_n(&band(first + i, order), 3, &row[order]);
                return;
            }
            const Vec target = targetAt(next + i - order);
            std::copy_n(splineBasis(knots, k, data.t[next + i - order]).begin(), order, row.begin());
            std::copy_n(&target.x, 3, &row[order]);
        };
        Matrix factor = triangularFactor(order + last - next, order + 3, fillRow);
        for (std::size_t i = 0; i < order; ++i) {
            std::copy_n(&factor(i, i), order - i, &band(first + i, 0));
            std::copy_n(&factor(i, order), 3, &band(first + i, order));
        }
        next = last;
    }
    return band;
}

Curve fitSpline(const Problem& problem) {
    const Nodes& data = problem.nodes;
    const KnotVector knots = knotsFor(problem);
    // The points are measured from the first, and scaled so that their squares cannot overflow.
    const Vec origin = data.point(0);
    double size = std::numeric_limits<double>::min();
    for (std::size_t i = 0; i < data.size(); ++i)
        size = std::max(size, largestComponent(data.point(i) - origin));
    size = std::ldexp(1, std::ilogb(size));
    const Matrix band = bandedFactor(data, knots, [&](std::size_t i) { return (data.point(i) - origin) / size; });

    const std::size_t order = band.columns - 3;
    std::vector<Vec> controls(band.rows);
    for (std::size_t j = band.rows; j-- > 0;) {
        Vec sum(band(j, order), band(j, order + 1), band(j, order + 2));
        for (std::size_t step = 1; step < order && j + step < band.rows; ++step)
            sum -= band(j, step) * controls[j + step];
        controls[j] = sum / band(j, 0);
    }
    for (Vec& control : controls)
        control = origin + size * control;
    return curveOf({knots, SharedArray<Vec>(controls), {}});
}

std::string fitShortfall(const Problem& problem) {
    const std::size_t asked = controlsAskedFor(problem.settings);
    return asked > 0 ? degreeShortfall(problem.settings, asked, "control points")
                     : degreeShortfall(problem.settings, distinctTimes(problem.nodes, limits::splineDegree + 1),
                                       "distinct values of t");
}

} // namespace

Method splineFitMethod() {
    return {
        .name = "spline-fit",
        .title = "Spline fit",
        .family = knotsFamily,
        .formula = "minimise Σ ‖p_{i} − x(t_{i})‖^{2}",
        .summary = "The B-spline that comes closest to the points. More control points follow more detail, and the "
                   "degree stays low.",
        .makes = CurveRule{fitSpline, &deBoorForm, nullptr, fitShortfall},
        .traits = Linear | Approximates | OnKnots | JoinsC2,
        .settings = withParameters({controlsSetting, splineDegreeSetting()}),
        .handles = {Handle::Points, Handle::Times},
        .derivation = {&deBoorScheme, System::SplineNormalEquations},
    };
}

} // namespace batten
