#include "app/kinds.h"
#include "curves/analysis/shape.h"
#include "curves/fitting/tableau.h"
#include "curves/methods/cox_de_boor.h"

namespace batten {
namespace {

/// Each function writes one key or two, where they apply.
struct Explanation {
    JsonWriter& json;
    const Options& options;
    const Object& object;
    const CurveStudy& study;
    const Fit& fit = study.requireFit();
    int dimensions = object.points.dimensions();

    void points() const {
        json.member("method", fit.method->name);
        json.list("points", fit.knots.size(),
                  [&](std::size_t i) { return toJson(fit.knots.point(i), dimensions); });
    }
    void parameters() const {
        json.list("parameters", fit.knots.t.size(), [&](std::size_t i) { return fit.knots.t[i]; });
    }
    void spline() const {
        const BSpline* own = fit.curve.spline();
        if (!own)
            return;
        const KnotVector& knots = own->knots;
        if (!fit.ownSpline())
            json.list("controls", own->points.size(),
                      [&](std::size_t i) { return toJson(own->points[i], dimensions); });
        const NumberList list = knots.toList();
        json.list("knots", list.size(), [&](std::size_t i) { return list[i]; });
        if (options.at.empty())
            return;
        const double t = knots.wrapped(options.at[0]);
        std::vector<double> basis(knots.pointCount());
        for (long i = knots.spanAt(t) - knots.degree(); const double value : splineBasis(knots, knots.spanAt(t), t))
            basis[knots.pointAt(i++)] += value;
        json.list("basis", basis.size(), [&](std::size_t i) { return basis[i]; });
    }
    void weights() const {
        const bool read = fit.method->has(Rational);
        json.list("weights", fit.knots.size(),
                  [&](std::size_t i) { return read ? fit.knots.points.weighted(i).weight : 1; });
    }
    void bezier() const {
        json.list("bezier", fit.curve.pieceCount(),
                  [&](std::size_t i) { return toJson(fit.curve.piece(i).controls(), dimensions); });
        if (fit.method->has(Rational))
            json.list("bezierWeights", fit.curve.pieceCount(), [&](std::size_t i) {
                Json list = Json::array();
                for (const Weighted& control : fit.curve.piece(i).weightedControls())
                    list.push_back(control.weight);
                return list;
            });
    }
    void monomial() const {
        const std::vector<Vec> powers = monomialOf(fit.curve.piece(0));
        json.list("monomial", powers.size(), [&](std::size_t j) { return toJson(powers[j], dimensions); });
    }
    void powers() const {
        if (!fit.curve.isRational())
            json.list("powers", fit.curve.pieceCount(),
                      [&](std::size_t i) { return toJson(powersOf(fit.curve.piece(i)), dimensions); });
    }

    void error() const {
        if (fit.method->hasNodePolynomial())
            json.member("nodePolynomial", nodePolynomialPeak(fit).value);
        const Miss* miss = study.miss();
        if (!miss) {
            if (object.function())
                warn("The parameter values are not the function's nodes, so there is no error at equal t.");
            return;
        }
        json.member("error", miss->value);
        json.member("errorSpacing", searchSpacing(fit, *study.truth()));
        if (std::isinf(miss->value))
            warn(fmt::format("The error has no bound: the function has a pole near {} = {:.6g}.",
                             object.function()->formula.variable(), study.truth()->nodeFor(miss->t)));
        if (miss->hasGaps)
            warn("The function has no value on part of the range. The error is that of the rest.");
    }

    void matrix() const {
        std::vector<double> row(fit.curve.piece(0).stored.size());
        json.list("matrix", fit.knots.size(), [&](std::size_t knot) {
            fillCollocationRow(fit, knot, row);
            return Json(row);
        });
        json.member("condition", *study.condition());
        if (study.isUnreliable())
            warn("The condition number is past 1e13, so neither it nor the coefficients are reliable in double "
                 "precision.");
    }
    void tableau() const {
        if (options.at.empty())
            return;
        const Tableau at = tableauAt(fit, options.at[0]);
        json.list("tableau", at.columns.size(), [&](std::size_t r) { return toJson(at.columns[r], dimensions); });
    }
    void lebesgue() const {
        if (study.basis())
            json.member("lebesgue", study.lebesgueConstant().value);
        else
            warn(fmt::format("The Lebesgue constant is worked out for up to {} points.", CardinalBasis::mostKnots));
    }
    void perturbation() const {
        if (!study.isPerturbed())
            return;
        const double input = norm(object.perturbation->offset), factor = study.amplification().value;
        json.member("perturbation", {{"input", input}, {"output", input * factor}, {"amplification", factor}});
    }
    void rms() const { json.member("rms", *study.rootMeanSquare()); }
    void joins() const {
        json.list("joins", joinCount(fit.curve), [&](std::size_t i) {
            const Join join = joinAfter(fit.curve, i);
            return Json{{"t", join.t}, {"parametric", join.parametric}, {"geometric", join.geometric}};
        });
    }
    void shape() const {
        if (!object.points.spatial) {
            const std::vector<double> times = inflections(fit, {0, fit.curve.pieceCount()}, object.formula());
            json.list("inflections", times.size(), [&](std::size_t i) { return times[i]; });
        }
        const Box& box = study.extremes().box;
        json.member("box", toJson(std::array{box.low, box.high}, dimensions));
        json.member("length", study.arcLength().total());
    }
};

/// The keys stand in the order of printing. One with a condition is printed only for the methods that meet it.
struct ExplainedKey {
    void (Explanation::*write)() const;
    bool (*applies)(const Method&) = nullptr;
};

constexpr auto explainedKeys = std::to_array<ExplainedKey>({
    {&Explanation::points},
    {&Explanation::parameters, [](const Method& method) { return method.handles.has(Handle::Times); }},
    {&Explanation::weights,
     [](const Method& method) {
         return method.has(Rational) || (method.has(OnKnots) && method.has(ControlPoints));
     }},
    {&Explanation::spline, [](const Method& method) { return method.has(OnKnots); }},
    {&Explanation::bezier},
    {&Explanation::monomial,
     [](const Method& method) { return method.has(OnePolynomial) && !method.has(Rational); }},
    {&Explanation::powers},
    {&Explanation::matrix,
     [](const Method& method) {
         return collocationOf(method) && method.derivation.system != System::BorrowedPolygon;
     }},
    {&Explanation::tableau},
    {&Explanation::lebesgue,
     [](const Method& method) { return method.has(Linear) && !method.has(FromAccelerations); }},
    {&Explanation::perturbation},
    {&Explanation::rms, [](const Method& method) { return method.has(Approximates); }},
    {&Explanation::error},
    {&Explanation::joins, [](const Method& method) { return !method.has(OnePolynomial); }},
    {&Explanation::shape},
});

} // namespace

JsonWriter explain(const Options& options, const Object& object, const CurveStudy& study) {
    JsonWriter json(print);
    const Explanation explanation{json, options, object, study};
    for (const auto& [write, applies] : explainedKeys)
        if (!applies || applies(object.method()))
            (explanation.*write)();
    return json;
}

} // namespace batten
