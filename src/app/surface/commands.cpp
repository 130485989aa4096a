#include "app/headless.h"
#include "app/kinds.h"
#include "io/json_writer.h"
#include "io/kinds.h"

namespace batten {
namespace {

template <class Kind>
void printSurface(const Options& options, const Object& object, const Kind& study) {
    refuseCurveOptions(options, object);
    if (!options.path) {
        writeSamples(study, options.samples, print, ignoreProgress);
        return;
    }
    const Surface& surface = study.requireSurface();
    checkSamples(surface, options.samples);
    HeadlessRenderer renderer(*options.path);
    const std::vector<SurfacePoint> points =
        renderer.get().surfaces().sample(surface, options.samples, *options.path);
    SurfaceCsv csv(surface, print);
    for (const SurfacePoint& sample : points)
        csv.row(sample.place.patch, surface.parametersOf(sample.place), sample.point);
}

} // namespace

void refuseCurveOptions(const Options& options, const Object& object) {
    if (!options.at.empty() || options.byLength || options.derivative > 0)
        misuse("{} cannot use --at, --by-length or --derivative.",
               object.method().makesCurve() ? "A surface" : "The method " + object.settings.method);
}

void evaluate(const Options& options, const Object& object, const SurfaceStudy& study) {
    printSurface(options, object, study);
}

void evaluate(const Options& options, const Object& object, const SweptStudy& study) {
    printSurface(options, object, study);
}

JsonWriter explain(const Options& options, const Scene& scene, const Study& whole, const SurfaceStudy& study) {
    const Object& object = scene.active();
    refuseCurveOptions(options, object);
    const Surface& surface = study.requireSurface();
    JsonWriter json(print);
    json.member("method", object.settings.method);
    json.list("points", object.points.size(), [&](std::size_t i) { return toJson(study.nets().points[i], 3); });
    const auto eachPatch = [&](std::string_view key, auto describe) {
        json.list(key, surface.patchCount(), [&](std::size_t k) {
            Json list = Json::array();
            for (const Weighted& control : surface.patch(k).points)
                list.push_back(describe(control));
            return list;
        });
    };
    eachPatch("bezier", [](const Weighted& control) { return toJson(control.point, 3); });
    if (object.method().has(Rational))
        eachPatch("bezierWeights", [](const Weighted& control) { return control.weight; });
    json.list("degrees", surface.patchCount(), [&](std::size_t k) {
        const glm::ivec2 degree = surface.patch(k).degree;
        return Json::array({degree.x, degree.y});
    });
    if (const std::vector<Seam>& seams = study.surface()->seams();
        surface.patchCount() <= StudiedSurface::mostMeasured)
        json.list("seams", seams.size(), [&](std::size_t i) {
            return Json{{"patches", {surface.edges().at(seams[i].side).first.patch, seams[i].side.patch}},
                        {"parametric", seams[i].parametric},
                        {"geometric", seams[i].geometric},
                        {"angle", seams[i].crease}};
        });
    explainNudge(json, scene, whole);
    return json;
}

void checkShortfall(const Object& object, const SurfaceRule& rule) {
    if (const std::string shortfall = rule.shortfall ? rule.shortfall(usableSettings(object.settings)) : "";
        !shortfall.empty())
        throw Error(shortfall);
}

} // namespace batten
