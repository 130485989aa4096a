#include "app/headless.h"
#include "app/kinds.h"
#include "io/json_writer.h"
#include "io/kinds.h"

namespace batten {

void evaluate(const Options& options, const Object& object, const VolumeStudy& study) {
    refuseCurveOptions(options, object);
    if (!options.path) {
        writeSamples(study, options.samples, print, ignoreProgress);
        return;
    }
    // The shaders draw a volume by its slices.
    const Volume& volume = study.requireVolume();
    checkSamples(volume, options.samples);
    HeadlessRenderer renderer(*options.path);
    Surfaces& shaders = renderer.get().surfaces();
    CsvWriter csv(print, "u,v,w", 3);
    for (std::size_t k = 0; k < options.samples; ++k) {
        const double fraction = evenlySpaced(0, 1, k, options.samples);
        const Surface slice = volume.slice(fraction);
        for (const SurfacePoint& sample : shaders.sample(slice, options.samples, *options.path)) {
            const Vec2 at = slice.parametersOf(sample.place);
            csv.row({at.x, at.y, fraction * volume.extent().z}, sample.point);
        }
    }
}

JsonWriter explain(const Options& options, const Scene& scene, const Study& /*whole*/, const VolumeStudy& study) {
    const Object& object = scene.active();
    refuseCurveOptions(options, object);
    const Volume& volume = study.requireVolume();
    JsonWriter json(print);
    json.member("method", object.settings.method);
    json.list("points", volume.points.size(), [&](std::size_t i) { return toJson(volume.points[i], 3); });
    return json;
}

} // namespace batten
