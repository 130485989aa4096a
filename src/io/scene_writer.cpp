#include "curves/error.h"
#include "curves/limits.h"
#include "curves/method.h"
#include "io/json_writer.h"
#include "io/scene_file.h"

namespace batten {
namespace {

void require(bool holds, std::string_view what) {
    if (!holds)
        fail("{} is out of range.", what);
}

bool isModest(const Vec& v, double most = limits::magnitude) {
    return isFinite(v) && largestComponent(v) <= most;
}

void validate(const CurveSettings& curve) {
    require(curve.alpha >= 0 && curve.alpha <= 1, "alpha");
    require(curve.degree >= 0 && curve.degree <= 1'000'000, "degree");
    require(curve.pieceDegree >= 1 && std::size_t(curve.pieceDegree) < limits::polynomialPoints, "pieceDegree");
    require(isModest({curve.tension, curve.continuity, curve.bias}, 1e6), "tension, continuity or bias");
    require(std::min(curve.gridRows, curve.gridColumns) >= 0 &&
                std::size_t(std::max(curve.gridRows, curve.gridColumns)) <= limits::points,
            "grid");
}

void validate(const PointSet& points) {
    if (points.size() > limits::points)
        fail("There are more than the limit of {} points.", limits::points);
    forEachColumn(
        [&]<class T>(const SharedArray<T>& column) {
            if (!column.empty() && column.size() != points.size())
                fail("A list of {} values goes with {} points.", column.size(), points.size());
            if constexpr (!std::is_same_v<T, Link>)
                for (std::size_t i = 0; i < column.size(); ++i)
                    if (!isModest(Vec(column[i])))
                        fail("A value for point {} is beyond the limit of {:g}.", i, limits::magnitude);
        },
        points);
    if (points.tangents.empty() && !points.arrivals.empty())
        fail("There are arrivals but no tangents.");
}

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
    if (const std::optional<View>& view = outlook.view)
        json.member("view", {{"centre", batten::toJson(view->centre, 3)},
                             {"reach", {view->reach.x, view->reach.y}},
                             {"stretch", view->stretch},
                             {"yaw", view->yaw},
                             {"pitch", view->pitch},
                             {"perspective", view->perspective}});
}

void writeScene(JsonWriter& json, const Scene& scene, const std::function<void()>& tick) {
    const PointSet& points = scene.points;
    json.member("title", scene.title);
    json.member("caption", scene.caption);
    json.member("curve", toJson(scene.curve));
    if (!scene.pinned.empty())
        json.list("pinned", scene.pinned.size(), [&](std::size_t i) { return toJson(scene.pinned[i]); });
    if (scene.perturbation)
        json.member("perturbation", {{"point", scene.perturbation->index},
                                     {"offset", batten::toJson(scene.perturbation->offset, points.dimensions())}});
    json.member("show", namesOf(scene.overlays, overlayNames));
    json.member("controls", namesOf(scene.sections, sectionNames));
    if (scene.columns)
        json.member("columns", *scene.columns);
    json.member("constantSpeed", scene.constantSpeed);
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
    column("points", points.positions, vector);
    column("times", points.times, [](double t) { return Json(t); });
    column("tangents", points.tangents, vector);
    column("arrivals", points.arrivals, vector);
    column("accelerations", points.accelerations, vector);
    column("shapes", points.shapes, [](const Vec& v) { return batten::toJson(v, 3); });
    column("links", points.links, [](Link link) { return Json(entryFor(linkNames, link).name); });
}

} // namespace

void validate(const Scene& scene) {
    validate(scene.points);
    validate(scene.curve);
    for (const CurveSettings& pinned : scene.pinned)
        validate(pinned);
    const Outlook& outlook = scene.outlook;
    require(scene.title.size() + scene.caption.size() <= limits::captionBytes,
            "The length of the title and caption");
    require(scene.pinned.size() <= limits::pinned, "The number of pinned curves");
    require(!scene.perturbation ||
                (scene.perturbation->index < scene.points.size() && isModest(scene.perturbation->offset)),
            "perturbation");
    require(scene.columns.value_or(0) >= 0, "columns");
    require(!outlook.selected || *outlook.selected < scene.points.size(), "selected");
    require(std::min(outlook.cursor, outlook.cursorAcross) >= 0 &&
                std::max(outlook.cursor, outlook.cursorAcross) <= 1,
            "cursor");
    if (const std::optional<View>& view = outlook.view) {
        constexpr double most = 1e280;
        const Vec sizes(view->reach, view->reach.y / view->stretch);
        require(isModest(view->centre, most) && isModest(sizes, most) && isModest(1.0 / sizes, most) &&
                    std::min({sizes.x, sizes.y, sizes.z}) > 0 && std::abs(view->pitch) <= 90 &&
                    std::abs(view->yaw) <= 360,
                "view");
    }
    if (const std::optional<Sample>& sample = scene.sample) {
        const ShapeName& shape = entryFor(shapeNames, sample->shape);
        require(sample->count >= shape.fewest && sample->count <= shape.most && sample->noise >= 0 &&
                    sample->noise <= 1e6,
                "sample");
    }
}

void writeDocument(const Document& document, const TextSink& sink, const Progress& progress) {
    std::size_t bytes = 0, values = 0, written = 0;
    for (const Step& step : document.steps) {
        validate(step.scene);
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
        if (document.isLesson() && !sameContent(step.start, step.scene)) {
            validate(step.start);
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
