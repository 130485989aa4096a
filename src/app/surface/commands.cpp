#include "app/headless.h"
#include "app/kinds.h"
#include "io/kinds.h"

namespace batten {

void evaluate(const Options& options, const Object& object, const SurfaceStudy& study) {
    if (!options.at.empty() || options.byLength || options.derivative > 0)
        throw UsageError(
            fmt::format("The method {} cannot use --at, --by-length or --derivative.", object.settings.method));
    if (!options.path) {
        writeSamples(study, options.samples, print, ignoreProgress);
        return;
    }
    checkSurfaceSamples(options.samples);
    HeadlessRenderer renderer(*options.path);
    const std::vector<SurfacePoint> points =
        renderer.get().surfaces().sample(study.requireSurface(), options.samples, *options.path);
    CsvWriter csv(print, "u,v", 3);
    for (const SurfacePoint& sample : points)
        csv.row({sample.place.x, sample.place.y}, sample.point);
}

JsonWriter explain(const Options& options, const Object& object, const SurfaceStudy& study) {
    if (!options.at.empty())
        throw UsageError(fmt::format("The method {} cannot use --at.", object.settings.method));
    const Surface& surface = study.requireSurface();
    const glm::ivec2 extent = surface.extent();
    JsonWriter json(print);
    json.member("method", object.settings.method);
    json.list("points", object.points.size(), [&](std::size_t i) { return toJson(object.points.positions[i], 3); });
    json.list("bezier", std::size_t(extent.x) * std::size_t(extent.y), [&](std::size_t i) {
        std::vector<Vec> controls;
        for (const Cubic& row : surface.patch(int(i) % extent.x, int(i) / extent.x))
            controls.insert(controls.end(), row.begin(), row.end());
        return toJson(controls, 3);
    });
    return json;
}

} // namespace batten
