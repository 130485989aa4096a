// This draws the function that the points were taken from. No shader can evaluate a typed formula, so it is a
// polyline.

#include "figure/curve/layers.h"
#include "figure/cutting/function_tracer.h"

namespace batten {

Stroke functionStroke(const Stage& stage) {
    return stage.pen.stroke(stage.theme.muted.toward(stage.theme.paper, 0.62), 2.1 * stage.curveWidth);
}

Box extentOf(const Sampling& function) {
    constexpr std::size_t count = 401, trimmed = 16;
    Box box;
    std::array<std::vector<double>, 3> values;
    for (std::size_t k = 0; k < count; ++k)
        if (const Vec at = function.formula.at(evenlySpaced(function.low, function.high, k, count)); isFinite(at))
            for (int axis = 0; axis < 3; ++axis)
                values[std::size_t(axis)].push_back(at[axis]);
    for (int axis = 0; axis < 3 && values[0].size() > 2 * trimmed; ++axis) {
        std::vector<double>& sorted = values[std::size_t(axis)];
        std::sort(sorted.begin(), sorted.end());
        // What lies far beyond most of the values is a pole, and would flatten the rest.
        const double low = sorted[trimmed], high = sorted[sorted.size() - 1 - trimmed], slack = 2 * (high - low);
        box.low[axis] = sorted.front() >= low - slack ? sorted.front() : low;
        box.high[axis] = sorted.back() <= high + slack ? sorted.back() : high;
    }
    return box;
}

void drawFunction(Stage& stage, const CurveSubject& subject) {
    const Sampling* function = subject.object.function();
    if (!function)
        return;
    const Camera& camera = stage.camera;
    const bool byX = function->formula.isGraph() && !stage.scene.isSpatial();
    const double margin = stage.pen.pixels(20) / camera.scale.x;
    const std::vector<Vec2> pixels = traceFunction(
        [&](double t) { return camera.project(function->formula.at(t)).value_or(Vec2(infinity)); },
        byX ? std::max(function->low, camera.limits().low.x - margin) : function->low,
        byX ? std::min(function->high, camera.limits().high.x + margin) : function->high, camera.viewport);
    Stroke stroke = functionStroke(stage);
    double length = 0;
    for (std::size_t i = 1; i < pixels.size(); ++i)
        if (const auto seen = camera.viewport.clip(pixels[i - 1], pixels[i]))
            length += glm::distance(seen->first, seen->second);
    // So wide a stroke would blot out a function that wiggles fast.
    const bool isDense = length * stroke.width > 0.3 * camera.viewport.width() * camera.viewport.height();
    stroke.width *= isDense ? 0.15 : 1;
    stage.pen.polyline(pixels, stroke);
    for (std::size_t i = 1; i < pixels.size() && !isDense; ++i)
        stage.labels.avoid(pixels[i - 1], pixels[i], 3, stroke.width);
}

} // namespace batten
