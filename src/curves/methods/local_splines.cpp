// Hermite splines that differ only in how a point's neighbours give its tangent.

#include "curves/fitting/assemble.h"
#include "curves/methods/methods.h"

namespace batten {
namespace {

/// The steps Δ and secants s on either side of a knot, and the tension, continuity and bias there.
struct Neighbourhood {
    double stepBefore, stepAfter;
    Vec secantBefore, secantAfter;
    double tension, continuity, bias;

    /// The two terms of the slope of the parabola through the three points.
    Vec fromBefore() const { return stepAfter / (stepBefore + stepAfter) * secantBefore; }
    Vec fromAfter() const { return stepBefore / (stepBefore + stepAfter) * secantAfter; }
};

Tangents smooth(const Vec& tangent) {
    return {tangent, tangent};
}

template <class Rule>
Curve localSpline(const Problem& problem, Rule rule) {
    const Knots& knots = problem.knots;
    const CurveSettings& settings = problem.settings;
    const bool shapedByPoint = methodNamed(settings.method).has(UsesBias);
    const auto shapeAt = [&](std::size_t i) {
        const Vec own = shapedByPoint ? knots.points.shapes.valueOr(i, Vec(0)) : Vec(0);
        return Vec(settings.tension, settings.continuity, settings.bias) + own;
    };
    const auto inner = [&](std::size_t i) {
        const std::size_t before = knots.intervalBefore(i);
        const Vec shape = shapeAt(i);
        return rule(Neighbourhood{knots.step(before), knots.step(i), knots.secant(before), knots.secant(i), shape.x,
                                  shape.y, shape.z});
    };
    const std::size_t last = knots.intervals();
    return hermiteSpline(problem, [&](std::size_t i) {
        if (knots.closed || (i > 0 && i < last))
            return inner(i);
        const Vec secant = knots.secant(i == 0 ? 0 : last - 1);
        if (settings.ends == Ends::Clamped)
            return smooth(i == 0 ? knots.points.tangents[0] : knots.points.arrival(i));
        if (settings.ends != Ends::Natural)
            return smooth((1 - shapeAt(i).x) * secant);
        // A cubic's second derivative vanishes at one end when 2 m + m′ = 3 s.
        const Vec other = last == 1 ? secant : i == 0 ? inner(1).arriving : inner(last - 1).leaving;
        return smooth(1.5 * secant - 0.5 * other);
    });
}

} // namespace

Curve fitHermite(const Problem& problem) {
    const PointSet& data = problem.knots.points;
    if (data.tangents.empty())
        return fitCatmullRom(problem);
    return hermiteSpline(problem, [&](std::size_t i) { return Tangents{data.arrival(i), data.tangents[i]}; });
}

Curve fitCatmullRom(const Problem& problem) {
    return localSpline(problem, [](const Neighbourhood& at) { return smooth(at.fromBefore() + at.fromAfter()); });
}

Curve fitFiniteDifference(const Problem& problem) {
    return localSpline(problem,
                       [](const Neighbourhood& at) { return smooth((at.secantBefore + at.secantAfter) / 2.0); });
}

Curve fitCardinal(const Problem& problem) {
    return localSpline(problem, [](const Neighbourhood& at) {
        const Vec chord = at.stepBefore * at.secantBefore + at.stepAfter * at.secantAfter;
        return smooth((1 - at.tension) * chord / (at.stepBefore + at.stepAfter));
    });
}

Curve fitKochanekBartels(const Problem& problem) {
    return localSpline(problem, [](const Neighbourhood& at) {
        const Vec a = (1 - at.tension) * (1 + at.bias) * at.fromBefore(),
                  b = (1 - at.tension) * (1 - at.bias) * at.fromAfter();
        return Tangents{(1 - at.continuity) * a + (1 + at.continuity) * b,
                        (1 + at.continuity) * a + (1 - at.continuity) * b};
    });
}

Curve fitOneSided(const Problem& problem) {
    return localSpline(problem, [](const Neighbourhood& at) { return Tangents{at.secantAfter, at.secantBefore}; });
}

} // namespace batten
