#include "curves/fitting/method.h"
#include "curves/support/error.h"
#include "curves/support/limits.h"
#include "io/json_writer.h"
#include "io/scene_file.h"

namespace batten {
namespace {

Json toJson(const CurveSettings& curve) {
    return {{"method", curve.method},
            {"parameters", entryFor(spacingNames, curve.spacing).name},
            {"alpha", curve.alpha},
            {"normalize", curve.normalize},
            {"degree", curve.degree},
            {"pieceDegree", curve.pieceDegree},
            {"ends", curve.ends ? Json(entryFor(endsNames, *curve.ends).name) : Json()},
            {"closed", curve.closed},
            {"tension", curve.tension},
            {"continuity", curve.continuity},
            {"bias", curve.bias},
            {"grid", {curve.gridRows, curve.gridColumns}}};
}

template <class Enum, class Table>
Json namesOf(const Flags<Enum>& flags, const Table& table) {
    Json names = Json::array();
    for (const auto& entry : table)
        if (flags.has(entry.value))
            names.push_back(entry.name);
    return names;
}

void writeOutlook(JsonWriter& json, const Outlook& outlook) {
    json.member("inspector", entryFor(sheetNames, outlook.sheet).name);
    json.member("cursor", outlook.cursor);
    json.member("cursorAcross", outlook.cursorAcross);
    if (outlook.selected)
        json.member("selected", *outlook.selected);
    if (outlook.stretch)
        json.member("stretch", outlook.stretch == autoStretch ? Json("auto") : Json(*outlook.stretch));
    if (const std::optional<View>& view = outlook.view) {
        Json members{{"centre", batten::toJson(view->centre, 3)},
                     {"reach", {view->reach.x, view->reach.y}},
                     {"stretch", view->stretch},
                     {"yaw", view->yaw},
                     {"pitch", view->pitch},
                     {"perspective", view->perspective}};
        if (view->fill > 0)
            members["fill"] = view->fill;
        json.member("view", members);
    }
}

void writeCaveats(JsonWriter& json, const Caveats& caveats) {
    json.member("allows", namesOf(caveats.allowed, changeNames));
    if (!caveats.premise.text().empty())
        json.member("while", caveats.premise.text());
    if (!caveats.variants.empty())
        json.list("instead", caveats.variants.size(), [&](std::size_t i) {
            const Caveats::Variant& variant = caveats.variants[i];
            return Json{{"if", variant.when.text()}, {"title", variant.title}, {"caption", variant.caption}};
        });
}

void writeScene(JsonWriter& json, const Scene& scene, const std::function<void()>& tick) {
    const PointSet& points = scene.points;
    json.member("title", scene.title);
    json.member("caption", scene.caption);
    json.member("curve", toJson(scene.curve));
    if (!scene.pinned.empty())
        json.list("pinned", scene.pinned.size(), [&](std::size_t i) { return toJson(scene.pinned[i]); });
    if (scene.sharedParameters)
        json.member("sharedParameters", true);
    if (scene.perturbation)
        json.member("perturbation", {{"point", scene.perturbation->index},
                                     {"offset", batten::toJson(scene.perturbation->offset, points.dimensions())}});
    json.member("show", namesOf(scene.overlays, overlayNames));
    json.member("controls", namesOf(scene.sections, sectionNames));
    if (scene.columns)
        json.member("columns", *scene.columns);
    json.member("constantSpeed", scene.constantSpeed);
    if (scene.arrowDivisor != 1)
        json.member("arrowDivisor", scene.arrowDivisor);
    writeOutlook(json, scene.outlook);
    if (const std::optional<Sample>& sample = scene.sample)
        json.member("sample", {{"shape", entryFor(shapeNames, sample->shape).name},
                               {"count", sample->count},
                               {"noise", sample->noise},
                               {"seed", sample->seed}});

    const auto column = [&](std::string_view key, const auto& values, auto convert) {
        if (!values.empty() || key == "points")
            json.list(key, values.size(), [&](std::size_t i) { return tick(), convert(values[i]); });
    };
    const auto vector = [&](const Vec& v) { return batten::toJson(v, points.dimensions()); };
    json.member("spatial", points.spatial);
    if (points.names != PointSet().names)
        json.member("names", points.names);
    column("points", points.positions, vector);
    column("times", points.times, [](double t) { return Json(t); });
    column("tangents", points.tangents, vector);
    column("arrivals", points.arrivals, vector);
    column("accelerations", points.accelerations, vector);
    column("shapes", points.shapes, [](const Vec& v) { return batten::toJson(v, 3); });
    column("links", points.links, [](Link link) { return Json(entryFor(linkNames, link).name); });
}

} // namespace

void writeDocument(const Document& document, const TextSink& sink, const Progress& progress) {
    std::size_t bytes = 0, values = 0, written = 0;
    for (const Step& step : document.steps) {
        validate(step);
        forEachColumn([&](const auto& column) { values += column.size(); }, step.scene.points);
    }
    JsonWriter json([&](std::string_view text) {
        if ((bytes += text.size()) > limits::fileMegabytes << 20)
            fail("This would be larger than the limit of {} MB, and could not be opened again.",
                 limits::fileMegabytes);
        sink(text);
    });
    json.member("format", "batten");
    json.member("version", sceneVersion);
    json.member("title", document.title);
    json.member("step", document.index + 1);
    json.openList("steps");
    for (const Step& step : document.steps) {
        json.open("{");
        const auto tick = [&] {
            if (++written % 16384 == 0)
                progress(std::min(double(written) / double(values), 1.0));
        };
        writeScene(json, step.scene, tick);
        if (step.caveats)
            writeCaveats(json, *step.caveats);
        if ((document.isLesson() || step.caveats) && !sameContent(step.start, step.scene)) {
            json.open("\"start\": {");
            writeScene(json, step.start, tick);
            json.close("}");
        }
        json.close("}");
    }
    json.close("]");
    json.finish();
}

void saveDocument(const Document& document, const std::filesystem::path& path, const Progress& progress) {
    AtomicFile file(path);
    writeDocument(
        document, [&](std::string_view text) { file.write(text); }, progress);
    file.commit();
}

} // namespace batten
