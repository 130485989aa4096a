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

/// Finds the place that --at names, or throws why it names none. Without --at there is none.
std::optional<Place> placeAskedFor(const Options& options, const Surface& surface) {
    if (options.at.empty())
        return std::nullopt;
    if (options.at.size() != 2)
        misuse("A place on a surface has two parameters: give --at U,V.");
    if (options.patch && surface.isGrid())
        misuse("--patch needs a list of patches. On this surface, U,V alone names a place.");
    if (options.patch >= surface.patchCount())
        fail("There is no patch {}: the last is {}.", *options.patch, surface.patchCount() - 1);
    const Vec2 at(options.at[0], options.at[1]);
    for (const int way : {0, 1})
        if (at[way] < surface.start()[way] || at[way] > surface.end()[way])
            fail("{0} = {1} is not on the surface, where {0} runs from {2} to {3}.", "uv"[way], at[way],
                 surface.start()[way], surface.end()[way]);
    return surface.placeOf(at, options.patch.value_or(0));
}

void explainPlace(JsonWriter& json, const Surface& surface, const Place& place) {
    const Patch patch = surface.patch(place.patch);
    const Jet jet = regularJetOf(patch, place.at);
    const std::optional<Curvatures> curvatures = curvaturesOf(patch, place.at);
    json.member("point", toJson(jet.at, 3));
    json.member("normal", norm(jet.normal()) > 0 ? toJson(jet.normal(), 3) : Json());
    json.member("gaussian", curvatures ? Json(curvatures->gaussian) : Json());
    json.member("mean", curvatures ? Json(curvatures->mean) : Json());
    if (!curvatures)
        warn("The surface has no tangent plane there, and its curvatures have no finite limit.");
}

void refuseNearest(const Options& options, const Object& object) {
    if (options.nearTo)
        misuse("--near finds the nearest point of a curve, and the method {} makes none.", object.settings.method);
}

} // namespace

void refuseCurveOptions(const Options& options, const Object& object) {
    refuseNearest(options, object);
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
    refuseNearest(options, object);
    const Surface& surface = study.requireSurface();
    const std::optional<Place> place = placeAskedFor(options, surface);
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
    if (place)
        explainPlace(json, surface, *place);
    return json;
}

/// One number after --at is a place on the curve, and two are a place on its surface.
JsonWriter explain(const Options& options, const Scene& scene, const Study& whole, const SweptStudy& study) {
    const std::optional<Place> place =
        options.at.size() == 2 ? placeAskedFor(options, study.requireSurface()) : std::nullopt;
    Options ofCurve = options;
    if (place)
        ofCurve.at.clear();
    JsonWriter json = explain(ofCurve, scene, whole, static_cast<const CurveStudy&>(study));
    if (place)
        explainPlace(json, study.requireSurface(), *place);
    return json;
}

void checkShortfall(const Object& object, const SurfaceRule& rule) {
    if (const std::string shortfall = rule.shortfall ? rule.shortfall(usableSettings(object.settings)) : "";
        !shortfall.empty())
        throw Error(shortfall);
}

} // namespace batten
