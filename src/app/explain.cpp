#include "app/commands.h"
#include "curves/analysis/shape.h"
#include "curves/analysis/systems.h"
#include "curves/fitting/tableau.h"
#include "io/json_writer.h"

namespace batten {
namespace {

Json listOf(std::span<const Vec> points, int dimensions) {
    Json list = Json::array();
    for (const Vec& point : points)
        list.push_back(toJson(point, dimensions));
    return list;
}

void explainPolynomial(JsonWriter& json, const Study& study, int dimensions) {
    const Fit& fit = *study.fit();
    const std::vector<Vec> powers = monomialOf(fit.curve.piece(0));
    json.list("monomial", powers.size(), [&](std::size_t j) { return toJson(powers[j], dimensions); });
    if (!hasCollocationMatrix(*fit.method))
        return;
    std::vector<double> row(powers.size());
    json.list("matrix", fit.knots.size(), [&](std::size_t knot) {
        fillCollocationRow(fit, knot, row);
        return Json(row);
    });
    json.member("condition", study.condition());
    if (study.isUnreliable())
        warn("The condition number is past 1e13, so neither it nor the coefficients are reliable in double "
             "precision.");
}

void explainSurface(const Options& options, const Scene& scene, const Surface& surface) {
    if (!options.at.empty())
        throw UsageError("The method bicubic cannot use --at.");
    const glm::ivec2 extent = surface.extent();
    JsonWriter json(print);
    json.member("method", scene.curve.method);
    json.list("points", scene.points.size(), [&](std::size_t i) { return toJson(scene.points.positions[i], 3); });
    json.list("bezier", std::size_t(extent.x) * std::size_t(extent.y), [&](std::size_t i) {
        std::vector<Vec> controls;
        for (const Cubic& row : surface.patch(int(i) % extent.x, int(i) / extent.x))
            controls.insert(controls.end(), row.begin(), row.end());
        return listOf(controls, 3);
    });
    json.finish();
}

} // namespace

void explain(const Options& options, const Scene& scene, const Study& study) {
    if (study.surface()) {
        explainSurface(options, scene, *study.surface());
        return;
    }
    const Fit& fit = study.requireFit();
    const int dimensions = scene.points.dimensions();
    JsonWriter json(print);
    json.member("method", fit.method->name);
    json.list("points", fit.knots.size(), [&](std::size_t i) { return toJson(fit.knots.point(i), dimensions); });
    if (!fit.method->has(ControlPoints))
        json.list("parameters", fit.knots.t.size(), [&](std::size_t i) { return fit.knots.t[i]; });
    json.list("bezier", fit.curve.pieceCount(),
              [&](std::size_t i) { return listOf(fit.curve.piece(i).controls(), dimensions); });
    if (fit.method->has(OnePolynomial))
        explainPolynomial(json, study, dimensions);
    if (!options.at.empty()) {
        const Tableau tableau = tableauAt(fit, options.at[0]);
        json.list("tableau", tableau.columns.size(),
                  [&](std::size_t r) { return listOf(tableau.columns[r], dimensions); });
    }
    if (study.basis() && !fit.method->has(UsesAccelerations))
        json.member("lebesgue", study.lebesgueConstant().value);
    else if (fit.method->has(Linear) && !fit.method->has(UsesAccelerations))
        warn(fmt::format("The Lebesgue constant is worked out for up to {} points.", CardinalBasis::mostKnots));
    if (study.isPerturbed()) {
        const double input = norm(scene.perturbation->offset), factor = study.amplification().value;
        json.member("perturbation", {{"input", input}, {"output", input * factor}, {"amplification", factor}});
    }
    if (fit.method->has(Approximates))
        json.member("rms", study.rootMeanSquare());
    if (!fit.method->has(OnePolynomial)) {
        json.list("joins", joinCount(fit.curve), [&](std::size_t i) {
            const Join join = joinAfter(fit.curve, i);
            return Json{{"t", join.t}, {"parametric", join.parametric}, {"geometric", join.geometric}};
        });
    }
    if (!scene.points.spatial) {
        const std::vector<double> times = inflections(fit.curve, {0, fit.curve.pieceCount()});
        json.list("inflections", times.size(), [&](std::size_t i) { return times[i]; });
    }
    json.member("length", study.arcLength().total());
    json.finish();
}

} // namespace batten
