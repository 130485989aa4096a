// What a surface costs: a whole frame of an orbit, and the working of a drag.

#include "support/surfaces.h"
#include "bench/bench.h"
#include "io/source.h"
#include "scene/editing/handles.h"

namespace batten::bench {
namespace {

/// Median frames of one turn by the pointer, and of the picture at rest after it.
Json measureOrbit(test::Window& window, const PointSet& points) {
    constexpr int frames = 41;
    Json row{{"patches", points.patches().size()}};
    window.ui.work.history = History(window.ui.work.document = Document(test::patchScene(points)));
    window.settle();
    const auto frame = [&] { return timed([&] { window.frame(), glFinish(); }); };
    for (const auto& [path, name, title] : pathNames) {
        window.ui.renderer.choosePath(path);
        const Vec2 start = window.ui.canvas.camera.viewport.low + Vec2(20);
        window.move(start);
        window.button(0, true);
        window.settle();
        std::vector<double> times(frames);
        for (int k = 0; k < frames; ++k) {
            window.move(start + Vec2(25 * (k + 1), 0));
            times[k] = frame();
        }
        window.button(0, false);
        window.settle();
        row[std::string(name)] = median(times);
    }
    window.ui.renderer.choosePath(Path::Vertex);
    std::vector<double> resting(9);
    std::generate(resting.begin(), resting.end(), frame);
    row["at_rest"] = median(resting);
    row["triangles"] = window.ui.renderer.prepare(window.ui.canvas.drawing).triangles.value();
    return row;
}

void addDrag(Json& row, const PointSet& points) {
    Scene scene = test::patchScene(points);
    Study study(scene);
    const std::size_t dragged = points.size() / 2;
    std::vector<double> times(41);
    for (double& time : times)
        time = timed([&] {
            movePoint(scene, dragged, scene.active().points.positions[dragged] + Vec(0.01, 0, 0));
            study.update(scene);
        });
    row["drag_cpu_ms"] = median(times);
    row["remade"] = study.surface()->patchesMade();
}

} // namespace

Json measureSurfaces(const std::string& file) {
    std::vector models{test::urns(1), test::urns(10), test::urns(100)};
    if (!file.empty()) {
        const Source source = readSource(readFile(pathFromText(file)), file);
        const auto* read = std::get_if<PointFile>(&source);
        if (!read || read->points.patches().empty())
            fail("{} is not a patch file.", file);
        models.insert(models.begin(), read->points);
    }
    test::Window window(Document(welcomeScene()), screen);
    Json rows;
    for (const PointSet& points : models)
        addDrag(rows.emplace_back(measureOrbit(window, points)), points);
    return rows;
}

} // namespace batten::bench
