#include "app/kinds.h"
#include "curves/analysis/shape.h"
#include "curves/fitting/tableau.h"
#include "curves/methods/cox_de_boor.h"
#include "io/json_writer.h"
#include "scene/quantities.h"

namespace batten {
namespace {

/// An Explanation writes a curve's derivation as JSON. Each function prints a few keys that belong together, where
/// they apply.
struct Explanation {
    JsonWriter& json;
    const Options& options;
    const Scene& scene;
    const Study& whole;
    const CurveStudy& study;
    const Object& object = scene.active();
    const Fit& fit = study.requireFit();
    int dimensions = object.points.dimensions();

    const Method& method() const { return *fit.method; }

    /// Prints a quantity under this key, and returns whether the curve has it.
    bool quantity(std::string_view key, std::string_view name) const {
        const std::optional<double> value = measureNamed(name, scene, whole);
        if (value)
            json.member(key, *value);
        return value.has_value();
    }

    void data() const {
        json.member("method", fit.method->name);
        json.list("points", fit.nodes.size(),
                  [&](std::size_t i) { return toJson(fit.nodes.point(i), dimensions); });
        if (method().handles.has(Handle::Times))
            json.list("parameters", fit.nodes.t);
        if (const bool read = fit.method->has(Rational);
            method().has(Rational) || method().handles.has(Handle::Knots))
            json.list("weights", fit.nodes.size(),
                      [&](std::size_t i) { return read ? fit.nodes.points.weighted(i).weight : 1; });
    }
    void spline() const {
        const BSpline* own = fit.curve.spline();
        if (!own)
            return;
        const KnotVector& knots = own->knots;
        if (!fit.ownSpline())
            json.list("controls", own->points.size(),
                      [&](std::size_t i) { return toJson(own->points[i], dimensions); });
        json.list("knots", knots.toList());
        if (options.at.empty())
            return;
        const double t = knots.wrapped(options.at[0]);
        std::vector<double> basis(knots.pointCount());
        for (long i = knots.spanAt(t) - knots.degree(); const double value : splineBasis(knots, knots.spanAt(t), t))
            basis[knots.pointAt(i++)] += value;
        json.list("basis", basis);
    }
    void coefficients() const {
        json.list("bezier", fit.curve.pieceCount(),
                  [&](std::size_t i) { return toJson(fit.curve.piece(i).controls(), dimensions); });
        if (fit.method->has(Rational))
            json.list("bezierWeights", fit.curve.pieceCount(), [&](std::size_t i) {
                Json list = Json::array();
                for (const Weighted& control : fit.curve.piece(i).weightedControls())
                    list.push_back(control.weight);
                return list;
            });
        if (method().has(OnePolynomial) && !method().has(Rational))
            json.list("monomial", toJson(monomialOf(fit.curve.piece(0)), dimensions));
        if (!fit.curve.isRational())
            json.list("powers", fit.curve.pieceCount(),
                      [&](std::size_t i) { return toJson(powersOf(fit.curve.piece(i)), dimensions); });
    }

    void error() const {
        quantity("nodePolynomial", "node-polynomial");
        const Miss* miss = study.miss();
        if (!miss) {
            if (object.function())
                warn("The parameter values are not the function's nodes, so there is no error at equal t.");
            return;
        }
        quantity("error", "error");
        quantity("errorSpacing", "error-spacing");
        if (std::isinf(miss->value))
            warn(fmt::format("The error has no bound: the function has a pole near {} = {:.6g}.",
                             object.function()->formula.variable(), study.truth()->nodeFor(miss->t)));
        if (miss->hasGaps)
            warn("The function has no value on part of the range. The error is that of the rest.");
    }

    void matrix() const {
        std::vector<double> row(fit.curve.piece(0).stored.size());
        json.list("matrix", fit.nodes.size(), [&](std::size_t node) {
            fillCollocationRow(fit, node, row);
            return Json(row);
        });
        quantity("condition", "condition");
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
    void features() const {
        if (!method().has(OnePolynomial))
            json.list("joins", joinCount(fit.curve), [&](std::size_t i) {
                const Join join = joinAfter(fit.curve, i);
                return Json{{"t", join.t}, {"parametric", join.parametric}, {"geometric", join.geometric}};
            });
        if (!object.points.spatial)
            json.list("inflections", inflections(fit, {0, fit.curve.pieceCount()}, object.formula()));
        const Box& box = study.extremes().box;
        json.member("box", toJson(std::array{box.low, box.high}, dimensions));
    }

    void all() const {
        data();
        spline();
        coefficients();
        if (collocationOf(method()) && method().derivation.system != System::BorrowedPolygon)
            matrix();
        tableau();
        if (method().has(Linear) && !method().has(FromAccelerations) && !quantity("lebesgue", "lebesgue"))
            warn(fmt::format("The Lebesgue constant is worked out for up to {} points.", CardinalBasis::mostNodes));
        explainNudge(json, scene, whole);
        if (method().has(Approximates))
            quantity("rms", "rms");
        error();
        features();
    }
};

} // namespace

JsonWriter explain(const Options& options, const Scene& scene, const Study& whole, const CurveStudy& study) {
    JsonWriter json(print);
    Explanation{json, options, scene, whole, study}.all();
    return json;
}

} // namespace batten
