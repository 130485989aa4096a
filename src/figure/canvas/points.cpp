#include "figure/canvas/layers.h"

namespace batten {
namespace {

std::vector<std::size_t> visibleRows(const Stage& stage, IndexRange among) {
    const Rect area = stage.camera.viewport.grown(stage.pen.pixels(10));
    std::vector<IndexRange> runs = stage.subject.study.points().pointIndex().runs(
        [&](const Box& box) { return stage.camera.cover(box).overlaps(area); });
    for (IndexRange& run : runs)
        run = {std::max(run.first, among.first), std::min(run.last, among.last)};
    std::erase_if(runs, [](const IndexRange& run) { return run.empty(); });
    const std::size_t stride = 1 + runs.size() / 4;
    std::vector<std::size_t> rows;
    for (const IndexRange& run : runs)
        for (std::size_t row = run.first; row < run.last; row += stride)
            if (const auto pixel = stage.camera.project(stage.scene.active().points.positions[row]);
                pixel && area.contains(*pixel))
                rows.push_back(row);
    const std::size_t kept = std::min(rows.size(), Dots::most);
    for (std::size_t i = 0; i < kept; ++i)
        rows[i] = rows[i * rows.size() / kept];
    rows.resize(kept);
    return rows;
}

} // namespace

Dots::Dots(const Stage& stage, IndexRange among)
    : rows(visibleRows(stage, among)), pointCount_(stage.scene.active().points.size()) {
    const std::size_t count = rows.size();
    radius = count <= 12 ? 8 : count <= 40 ? 6.5 : count <= 200 ? 4.2 : count < most ? 2.5 : 1.5;
    haveRoomForNames = count <= 14;
}

void Dots::keep(std::optional<std::size_t> row) {
    if (row && *row < pointCount_ && std::find(rows.begin(), rows.end(), *row) == rows.end())
        rows.push_back(*row);
}

} // namespace batten
