#include "figure/canvas/canvas.h"
#include "figure/canvas/layers.h"

#include <fmt/format.h>

namespace batten {
namespace {

constexpr std::size_t mostDrawn = 1500, mostNamed = 14;

/// The rows in sight, thinned evenly to at most about `mostDrawn`.
std::vector<std::size_t> visibleRows(const Stage& stage) {
    const Rect area = stage.camera.viewport.grown(stage.pen.pixels(10));
    const std::vector<IndexRange> runs = stage.subject.study.pointIndex().runs(
        [&](const Box& box) { return stage.camera.cover(box).overlaps(area); });
    const std::size_t stride = 1 + runs.size() / 4;
    std::vector<std::size_t> rows;
    for (const IndexRange& run : runs)
        for (std::size_t row = run.first; row < run.last; row += stride)
            if (const auto pixel = stage.camera.project(stage.scene.points.positions[row]);
                pixel && area.contains(*pixel))
                rows.push_back(row);
    const std::size_t kept = std::min(rows.size(), mostDrawn);
    for (std::size_t i = 0; i < kept; ++i)
        rows[i] = rows[i * rows.size() / kept];
    rows.resize(kept);
    return rows;
}

} // namespace

bool pointsAreHandles(const Scene& scene) {
    return !methodNamed(scene.curve.method).has(UsesAccelerations);
}

std::optional<std::size_t> nearestPoint(const Subject& subject, const Camera& camera, const Vec2& pixel,
                                        double radius) {
    const SharedArray<Vec>& points = subject.scene.points.positions;
    const auto isNear = [&](const Box& box) { return camera.cover(box).grown(radius).contains(pixel); };
    std::optional<std::size_t> best;
    if (!pointsAreHandles(subject.scene))
        return best;
    for (const IndexRange& run : subject.study.pointIndex().runs(isNear)) {
        for (std::size_t row = run.first; row < run.last; ++row) {
            if (const auto at = camera.project(points[row]); at && glm::distance(*at, pixel) <= radius) {
                radius = glm::distance(*at, pixel);
                best = row;
            }
        }
    }
    return best;
}

void drawPoints(Stage& stage) {
    const Scene& scene = stage.scene;
    const Fit* fit = stage.subject.study.fit();
    const Focus& focus = stage.subject.focus;
    std::vector<std::size_t> rows = visibleRows(stage);
    const std::size_t count = rows.size();
    const double radius = count <= 12 ? 8 : count <= 40 ? 6.5 : count <= 200 ? 4.2 : count < mostDrawn ? 2.5 : 1.5;
    const bool controls = methodNamed(scene.curve.method).has(ControlPoints);
    const bool nudged = stage.subject.study.isPerturbed() && pointsAreHandles(scene);
    const std::size_t nudgedRow = nudged ? fit->knots.rowOf(scene.perturbation->index) : scene.points.size();
    if (!pointsAreHandles(scene) && scene.points.size() <= mostDrawn)
        for (rows.clear(); rows.size() < scene.points.size();)
            rows.push_back(rows.size());
    for (const std::size_t row : {scene.outlook.selected.value_or(nudgedRow), nudgedRow,
                                  focus.kind == Focus::Kind::Point ? focus.index : nudgedRow})
        if (row < scene.points.size() && std::find(rows.begin(), rows.end(), row) == rows.end())
            rows.push_back(row);

    for (const std::size_t row : rows) {
        Vec at = scene.points.positions[row];
        if (const auto knot =
                fit && (row == nudgedRow || !pointsAreHandles(scene)) ? fit->knots.knotOf(row) : std::nullopt)
            at = fit->joint(*knot);
        const bool onNumberLine = fit && focus.kind == Focus::Kind::Knot && focus.index < fit->knots.size() &&
                                  fit->knots.rowOf(focus.index) == row;
        const bool singled = row == scene.outlook.selected || focus.is(Focus::Kind::Point, row) || onNumberLine;
        const Color color = row == nudgedRow ? stage.theme.vermilion : stage.theme.ink;
        const bool offCurve =
            controls && (fit && fit->method->has(OnePolynomial) ? row > 0 && row + 1 < scene.points.size()
                                                                : row % std::size_t(scene.curve.pieceDegree) != 0);
        stage.marker(at, offCurve ? Marker::Square : Marker::Disc,
                     row == nudgedRow ? 9
                     : singled        ? std::max(radius, 6.5)
                                      : radius * (offCurve ? 0.85 : 1),
                     color, {Focus::Kind::Point, row}, singled);
        if (row == nudgedRow || !(singled || (count <= mostNamed && !stage.subject.study.surface())))
            continue;
        // Points are numbered as the method takes them: sorted, and without repeats.
        if (const std::optional<std::size_t> number = fit ? fit->knots.knotOf(row) : row)
            stage.name(at, fmt::format("{}_{{{}}}", controls ? 'b' : 'p', *number), color, singled ? 8 : 5);
    }
}

} // namespace batten
