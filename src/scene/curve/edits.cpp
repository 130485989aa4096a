#include "scene/curve/edits.h"
#include "scene/curve/answers.h"

#include "curves/analysis/approximation.h"
#include "scene/curve/conversions.h"
#include "scene/curve/function_edits.h"
#include "scene/curve/knot_edits.h"

namespace batten {
namespace {

/// Makes a column with value(node) in each node's row. A row that the fit passed over repeats the one before it.
template <class Value>
auto columnFromNodes(const Scene& scene, const Nodes& nodes, Value value) {
    using T = decltype(value(0));
    std::vector<std::optional<T>> rows(scene.active().points.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const T own = value(i);
        checkMagnitude(Vec(own));
        rows[nodes.rowOf(i)] = own;
    }
    SharedArray<T> column;
    for (const std::optional<T>& row : rows)
        column.append(row ? *row : column.empty() ? value(0) : column.back());
    return column;
}

} // namespace

void compareSpacings(Scene& scene) {
    Object& object = scene.active();
    object.settings.spacing = Spacing::Uniform;
    object.properties.sharedParameters = false;
    object.pinned = {object.settings, object.settings};
    object.pinned[0].spacing = Spacing::Centripetal;
    object.pinned[1].spacing = Spacing::Chord;
    showDerivation(scene);
}

void pinMethod(Scene& scene, std::string_view name) {
    Object& object = scene.active();
    const Method& method = methodNamed(name);
    if (!method.makesCurve() || !object.method().makesCurve())
        fail("Only a curve can be pinned, and only beside another curve.");
    Settings settings = object.settings;
    settings.method = method.name;
    if (std::find(object.pinned.begin(), object.pinned.end(), settings) != object.pinned.end())
        return;
    if (object.pinned.size() >= limits::pinned)
        fail("The limit of {} pinned curves has been reached.", limits::pinned);
    object.pinned.push_back(settings);
}

void requireInRange(const Curve& curve, double t, char variable) {
    // An end may be typed as it is shown, without its last few bits.
    const double slack = 1e-13 * std::max(std::abs(curve.start()), std::abs(curve.end()));
    if (!(t >= curve.start() - slack && t <= curve.end() + slack))
        fail("The curve does not reach {0} = {1:.12g}. Its {0} runs from {2:.12g} to {3:.12g}.", variable, t,
             curve.start(), curve.end());
}

void readCurveAt(Scene& scene, const CurveStudy& study, double value, bool isX) {
    const Curve& curve = study.requireFit().curve;
    const bool isT = !isX || isGraph(*study.fit(), value);
    if (isT)
        requireInRange(curve, value, isX ? 'x' : 't');
    scene.viewState.cursor = std::clamp(curve.fractionAt(isT ? value : timeAtX(study, value)), 0.0, 1.0);
    scene.active().properties.readsByX = !isT;
    scene.show(overlay::values, true);
}

void chooseSpacing(Scene& scene, const Fit* fit, Spacing spacing) {
    Object& object = scene.active();
    if (spacing == Spacing::Given && object.points.times.empty() && fit)
        adoptTimes(scene, *fit);
    if (spacing == Spacing::Alpha)
        object.settings.alpha = object.settings.chordExponent().value_or(object.settings.alpha);
    // A graph is framed differently.
    if ((spacing == Spacing::X) != (object.settings.spacing == Spacing::X) && !scene.viewState.stretch &&
        !scene.isSpatial() && spacing != Spacing::Given)
        scene.viewState.forgetViews();
    object.settings.spacing = spacing;
    resampleForSpacing(scene);
}

void chooseEnds(Scene& scene, const Fit* fit, Ends ends) {
    if (ends == Ends::Clamped && fit) {
        adoptTangents(scene, *fit);
        scene.show(overlay::tangents, true);
    }
    scene.active().settings.ends = ends;
}

void startPerturbation(Scene& scene, const Perturbation& perturbation) {
    scene.active().perturbation = perturbation;
    scene.active().perturbation->onSurface = !scene.active().method().makesCurve();
    scene.show(overlay::undisturbed, true);
    if (scene.active().method().makesCurve())
        choosePage(scene, page::lebesgue);
    showDerivation(scene);
}

void startPerturbationDemo(Scene& scene) {
    scene.active().pinned.clear();
    scene.active().properties.sweep = Sweep::None;
    scene.show(overlay::marks, false);
    chooseSample(scene, Preset::Semicircle);
    startPerturbation(scene, {8, {0.002, 0, 0}});
}

void insertPoint(Scene& scene, const Fit& fit, double t) {
    if (const Sampling* function = scene.active().function(); function && !fit.ownSpline()) {
        const std::optional<Truth> truth = Truth::behind(fit, function->formula);
        addNode(scene,
                truth ? truth->nodeFor(t) : nearestNode(*function, fit.curve.at(t), function->low, function->high));
        return;
    }
    if (const BSpline* spline = fit.ownSpline()) {
        insertKnots(scene, *spline, {t});
        return;
    }
    if (isOutline(scene.active())) {
        addAnchor(scene, Curve(fit.curve), t);
        return;
    }
    const Nodes& nodes = fit.nodes;
    const std::size_t before = fit.nodeBefore(t);
    double time = 0;
    if (const SharedArray<double>& times = nodes.points.times; !times.empty())
        time = before + 1 < nodes.size() && nodes.step(before) > 0
                   ? blend(times[before], times[before + 1], (t - nodes.t[before]) / nodes.step(before))
                   : times[before] + 1;
    insertRow(scene, nodes.rowOf(before) + 1, fit.curve.at(t), time, fit.curve.at(t, 1));
}

void adoptTimes(Scene& scene, const Fit& fit) {
    Object& object = scene.active();
    object.points.times = columnFromNodes(scene, fit.nodes, [&](std::size_t i) { return fit.nodes.t[i]; });
    object.settings.spacing = Spacing::Given;
    object.sample.reset();
}

void adoptTangents(Scene& scene, const Fit& fit) {
    Object& object = scene.active();
    if (!object.points.tangents.empty())
        return;
    object.points.tangents =
        columnFromNodes(scene, fit.nodes, [&](std::size_t i) { return fit.tangentLeaving(i); });
    object.sample.reset();
}

void adoptAccelerations(Scene& scene, const Fit& fit) {
    Object& object = scene.active();
    adoptTangents(scene, fit);
    if (object.points.accelerations.empty())
        object.points.accelerations =
            columnFromNodes(scene, fit.nodes, [&](std::size_t i) { return fit.curve.at(fit.nodes.t[i], 2); });
}

void adoptSupplied(Scene& scene, const Fit& fit) {
    const PointSet &used = fit.nodes.points, &data = scene.active().points;
    if (used.tangents.empty() != data.tangents.empty() || used.accelerations.empty() != data.accelerations.empty())
        adoptAccelerations(scene, fit);
}

void chooseSetting(Scene& scene, const Fit* fit, const Setting& setting, const SettingValue& value) {
    Settings wanted = scene.active().settings;
    wanted.set(setting, value);
    if (wanted != scene.active().settings || setting.name == "knots")
        forgetOutdatedKnots(wanted, setting);
    if (setting.name == parametersSetting.name)
        chooseSpacing(scene, fit, wanted.spacing);
    else if (setting.name == "ends" && wanted.ends)
        chooseEnds(scene, fit, *wanted.ends);
    else
        scene.active().settings = wanted;
}

} // namespace batten
