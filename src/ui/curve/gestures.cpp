#include "figure/cutting/tracer.h"
#include "scene/curve/edits.h"
#include "ui/curve/spline.h"
#include "ui/kinds.h"
#include "ui/snapping.h"

namespace batten {
namespace {

void addPointAt(Ui& ui, const Vec2& pixel) {
    const PointSet& points = ui.object().points;
    const Camera& camera = ui.canvas.camera;
    const bool lastInFront = points.size() > 0 && camera.project(points.positions.back());
    const std::optional<Vec> place = ui.placeAt(pixel, lastInFront ? points.positions.back() : camera.centre);
    if (!place)
        fail("This curve is flat, and its plane is not under the pointer. Turn the view, or tick Points in space.");
    appendPoint(ui.scene(), Snapping(ui, std::nullopt).settled(ui, *place));
}

} // namespace

Focus placeUnderPointer(Ui& ui, const CurveStudy& study) {
    if (const auto t = study.fit()
                           ? nearestTime(study.fit()->curve, ui.canvas.camera, ui.pointer(), ui.kit.pixels(8))
                           : std::nullopt)
        return {.kind = Focus::Kind::Time, .t = *t};
    return {};
}

void dragCursor(Ui& ui, const CurveStudy& study) {
    const Fit* fit = study.fit();
    if (!fit)
        return;
    // Where the curve crosses itself, t keeps to the branch that it is on.
    double& cursor = ui.scene().viewState.cursor;
    const auto cost = [&](double fraction) {
        const std::optional<Vec2> at = ui.canvas.camera.project(fit->curve.at(fit->curve.timeAt(fraction)));
        return at ? glm::distance(*at, ui.pointer()) + ui.kit.pixels(120) * std::abs(fraction - cursor) : infinity;
    };
    double best = cursor;
    if (const auto t = nearestTime(fit->curve, ui.canvas.camera, ui.pointer(), ui.kit.pixels(400));
        t && cost(fit->curve.fractionAt(*t)) < cost(best))
        best = fit->curve.fractionAt(*t);
    for (int halvings = 5; halvings < 24; ++halvings)
        for (const double step : {-std::ldexp(1, -halvings), std::ldexp(1, -halvings)})
            if (const double tried = std::clamp(best + step, 0.0, 1.0); cost(tried) < cost(best))
                best = tried;
    const auto pixelAt = [&](double fraction) {
        return ui.canvas.camera.project(fit->curve.at(fit->curve.timeAt(fraction))).value_or(Vec2(0));
    };
    cursor = tidyFraction(best, fit->curve.start(), fit->curve.end(),
                          [&](double fraction) { return glm::distance(pixelAt(fraction), pixelAt(best)) <= 1.5; });
}

Focus pressOn(Ui& ui, const CurveStudy& study, const Focus& place, const Vec2& pixel, bool drags) {
    Scene& scene = ui.scene();
    if (place.kind == Focus::Kind::Time && study.fit() && study.fit()->ownSpline()) {
        if (!drags)
            insertKnotNear(ui, place.t, nullptr);
        return {};
    }
    if (place.kind == Focus::Kind::Time && study.fit()) {
        insertPoint(scene, *study.fit(), place.t);
        return {Focus::Kind::Point, *scene.viewState.selected};
    }
    if (ui.object().settings.closed && !ui.object().points.kinds.empty()) // a closed outline has no end to add to
        return {};
    // A drag from nowhere moves the view, unless it can draw out the tangent of a new point.
    if (drags && (scene.isSpatial() || !ui.object().method().handles.has(Handle::Tangents)))
        return {};
    addPointAt(ui, pixel);
    if (!drags)
        return {};
    scene.show(overlay::tangents, true);
    const auto node = ui.work.fit() ? ui.work.fit()->nodes.nodeOf(*scene.viewState.selected) : std::nullopt;
    return node ? Focus{Focus::Kind::Leaving, *node} : Focus{};
}

Perturbation firstNudge(const Scene& scene, const CurveStudy& study) {
    const Nodes& nodes = study.fit()->nodes;
    const std::size_t node =
        nodes.nodeOf(scene.viewState.selected.value_or(scene.active().points.size())).value_or(nodes.size() / 2);
    // A graph's x is its t, which a nudge keeps.
    const Vec way = scene.active().settings.spacing == Spacing::X ? Vec(0, 1, 0) : Vec(1, 0, 0);
    return {node, way * study.resolution()};
}

} // namespace batten
