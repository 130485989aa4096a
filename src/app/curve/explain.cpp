#include "app/kinds.h"
#include "curves/analysis/answers/frenet.h"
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

    void place() const {
        if (options.at.empty())
            return;
        const Frenet at = frenetAt(fit, options.at[0], object.formula());
        json.member("point", toJson(at.point, dimensions));
        json.member("velocity", toJson(at.velocity, dimensions));
        json.member("acceleration", toJson(at.acceleration, dimensions));
        json.member("curvature", at.curvature ? Json(*at.curvature) : Json());
        json.member("centre", at.bends() ? toJson(at.centre(), dimensions) : Json());
        json.member("torsion", at.torsion ? Json(*at.torsion) : Json());
    }
    void nearest() const {
        if (!options.nearTo)
            return;
        const Nearest& found = study.nearest(*options.nearTo);
        json.member("nearest",
                    {{"t", found.t}, {"point", toJson(found.point, dimensions)}, {"distance", found.distance}});
    }
    void levels() const {
        std::vector<Root> roots = study.roots();
        json.list("roots", roots.size(), [&](std::size_t i) { return roots[i].t; });
        std::erase_if(roots, [](const Root& root) { return !root.isStretch(); });
        if (!roots.empty())
            json.list("rootStretches", roots.size(), [&](std::size_t i) {
                return Json::array({roots[i].t, roots[i].until});
            });
        json.list("extrema", study.extrema().size(), [&](std::size_t i) { return study.extrema()[i].t; });
        json.member("integral", study.integral({fit.curve.start(), fit.curve.end()}).value);
    }
    void crossings() const {
        const Crossings found = findCrossings(scene.objects, whole, {4e6 + 3 * double(fit.curve.pieceCount())});
        json.list("crossings", found.list.size(), [&](std::size_t i) {
            const Crossings::Entry& own = found.list[i];
            Json entry{
                {"t", own.t}, {"object", own.with.object + 1}, {"s", own.s}, {"point", toJson(own.point, 2)}};
            if (own.with.pin)
                entry["pinned"] = *own.with.pin + 1;
            if (own.until)
                entry["overlap"] = {{"t", own.until->x}, {"s", own.until->y}};
            return entry;
        });
        if (found.isComplete)
            return;
        json.member("crossingsComplete", false);
        warn(fmt::format("There are too many crossings to find them all, so only {} are listed.",
                         found.list.size()));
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
        place();
        nearest();
        if (!object.points.spatial) {
            levels();
            crossings();
        }
    }
};

} // namespace

JsonWriter explain(const Options& options, const Scene& scene, const Study& whole, const CurveStudy& study) {
    if (options.at.size() > 1)
        fail("For a curve, --at takes one number, its t. Two numbers are the u and v of a surface.");
    JsonWriter json(print);
    Explanation{json, options, scene, whole, study}.all();
    return json;
}

} // namespace batten
