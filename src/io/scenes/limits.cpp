// The values that a scene file may hold. Reading and writing check the same ones.

#include "curves/support/limits.h"
#include "curves/support/error.h"
#include "figure/tex/words.h"
#include "io/scene_file.h"

namespace batten {
namespace {

void requireWithin(std::string_view key, double value, double low, double high, std::string_view of = "") {
    if (!(value >= low && value <= high))
        fail("\"{}\"{} is {}, and must be from {} to {}.", key, of, value, low, high);
}

void requireModest(std::string_view key, const Vec& vector, double most, std::string_view of) {
    for (int axis = 0; axis < 3; ++axis)
        requireWithin(key, vector[axis], -most, most, of);
}

void requireAtMost(std::string_view what, std::size_t count, std::size_t most, std::string_view unit) {
    if (count > most)
        fail("There are {} {} in {}, more than the limit of {}.", count, unit, what, most);
}

void requirePoint(std::string_view key, std::size_t index, const Object& object, std::string_view of = "") {
    if (index >= object.points.size())
        fail("\"{}\"{} is {}, but there are {} points, counted from 0.", key, of, index, object.points.size());
}

void validate(const Settings& settings, std::string_view of) {
    for (const Setting& setting : allSettings()) {
        const SettingValue value = settings.get(setting);
        if (const auto* range = std::get_if<NumberRange>(&setting.range); range && value != setting.usual())
            requireWithin(setting.name, std::get<double>(value), range->leeway * range->low,
                          range->leeway * range->high, of);
        if (const auto* list = std::get_if<NumberList>(&value))
            for (const double number : list->toVector())
                requireWithin(setting.name, number, -limits::magnitude, limits::magnitude, of);
        if (const auto* grid = std::get_if<GridSize>(&value))
            for (const int count : {grid->rows, grid->columns, grid->layers})
                requireWithin(setting.name, count, 0, limits::points, of);
    }
}

void validate(const PointSet& points) {
    requireAtMost("\"points\"", points.size(), limits::points, "points");
    // In the order of forEachColumn.
    constexpr std::array keys{"points", "times", "tangents", "arrivals", "accelerations",
                              "shapes", "links", "weights",  "kinds"};
    std::size_t next = 0;
    forEachColumn(
        [&]<class T>(const SharedArray<T>& column) {
            const char* key = keys.at(next++);
            if (!column.empty() && column.size() != points.size())
                fail("\"{}\" has {} values, and there are {} points.", key, column.size(), points.size());
            if constexpr (!std::is_enum_v<T>)
                for (std::size_t i = 0; i < column.size(); ++i)
                    if (const Vec value(column[i]); !isFinite(value) || largestComponent(value) > limits::magnitude)
                        fail("In \"{}\", a value for point {} is beyond the limit of {:g}.", key, i,
                             limits::magnitude);
        },
        points);
    requireAtMost("\"patches\"", points.patches().size(), limits::patches, "patches");
    std::size_t inPatches = 0;
    for (const glm::ivec2& degree : points.patches().toVector()) {
        for (const int each : {degree.x, degree.y})
            requireWithin("patches", each, 1, limits::splineDegree);
        inPatches += netSize(degree);
    }
    if (inPatches > 0 && inPatches != points.size())
        fail("The degrees in \"patches\" need {} points, and there are {}.", inPatches, points.size());
    if (points.tangents.empty() && !points.arrivals.empty())
        fail(R"(There are "arrivals" but no "tangents".)");
    for (const std::string& name : points.names)
        requireAtMost("one of the \"names\"", name.size(), limits::captionBytes, "bytes");
}

void validate(const Sampling& function, std::string_view of) {
    requireModest("range", {function.low, function.high, 0}, limits::magnitude, of);
    if (!(function.low < function.high))
        fail("\"range\"{} must rise.", of);
    for (std::size_t i = 0; i < function.listed.size(); ++i)
        requireWithin("at", function.listed[i], i > 0 ? function.listed[i - 1] : function.low, function.high, of);
}

void validate(const Annotation& annotation) {
    constexpr std::string_view of = " of an annotation";
    requireAtMost("\"stroke\"", annotation.path.size(), limits::strokePoints, "points");
    requireAtMost("\"label\"", annotation.text.size(), limits::labelBytes, "bytes");
    for (const Vec& place : annotation.path.toVector())
        requireModest("stroke", place, limits::magnitude, of);
    for (const Spot& spot : {annotation.spot, annotation.head})
        requireModest(annotation.kind == Annotation::Kind::Arrow ? "arrow" : "at", spot.at, limits::magnitude, of);
    requireModest("offset", {annotation.offset, 0}, limits::magnitude, of);
}

void validate(const Question& question) {
    constexpr std::string_view of = " of \"question\"";
    requireAtMost("\"question\"", bytesOfWords(question.title) + bytesOfWords(question.caption),
                  limits::captionBytes, "bytes");
    requireWithin("entry", question.column, 1, limits::polynomialPoints, of);
    requireWithin("entry", question.place, 0, limits::polynomialPoints, of);
    if (question.holds.has(Held::Number) && question.number.empty())
        fail(R"(A question that holds a number needs "number", to say which.)");
}

void validate(const View& view) {
    constexpr double most = 1e280;
    constexpr std::string_view of = " of \"view\"";
    requireModest("centre", view.centre, most, of);
    for (const double reach : {view.reach.x, view.reach.y})
        requireWithin("reach", reach, 1 / most, most, of);
    const double height = view.reach.y / view.stretch;
    if (!(height >= 1 / most && height <= most))
        fail("\"stretch\"{} is {}, and must be above 0 and leave a height from {} to {}.", of, view.stretch,
             1 / most, most);
    requireWithin("yaw", view.yaw, -360, 360, of);
    requireWithin("pitch", view.pitch, -90, 90, of);
    requireWithin("fill", view.fill, 0, 1, of);
}

} // namespace

void validate(const Object& object) {
    validate(object.points);
    validate(object.settings, "");
    for (const Settings& pinned : object.pinned)
        validate(pinned, " of a curve in \"pinned\"");
    requireAtMost("\"pinned\"", object.pinned.size(), limits::pinned, "curves");
    requireAtMost("\"name\"", object.name.size(), limits::nameBytes, "bytes");
    for (int column = 0; column < 3; ++column)
        requireModest("carriedBy", object.carriedBy[column], limits::magnitude, "");
    if (object.perturbation) {
        requirePoint("point", object.perturbation->index, object, " of \"perturbation\"");
        requireModest("offset", object.perturbation->offset, limits::magnitude, " of \"perturbation\"");
    }
    forEachProperty([&]<class T>(std::string_view key, T Properties::*member, Vec2 range) {
        if constexpr (std::is_same_v<T, std::optional<Vec>>)
            requireModest(key, (object.properties.*member).value_or(Vec(0)), range.y, "");
        else if constexpr (!std::is_same_v<T, bool> && !std::is_enum_v<T>)
            requireWithin(key, std::optional<double>(object.properties.*member).value_or(0), range.x, range.y);
    });
    if (const std::optional<Sample>& sample = object.sample) {
        const PresetName& shape = entryFor(presetNames, sample->preset);
        const std::string of = fmt::format(" of the sample \"{}\"", shape.name);
        requireWithin("count", sample->count, shape.fewest, shape.most, of);
        requireWithin("noise", sample->noise, 0, 1e6, of);
        if (sample->function)
            validate(*sample->function, of);
    }
}

void validate(const Scene& scene) {
    const ObjectList& objects = scene.objects;
    requireAtMost("\"objects\"", objects.size(), limits::objects, "objects");
    if (objects.size() == 1)
        validate(objects[0]);
    for (std::size_t k = 0; objects.size() > 1 && k < objects.size(); ++k)
        within("object", k, [&] { validate(objects[k]); });
    requireAtMost("all the \"objects\"", objects.pointCount(), limits::points, "points");
    requireAtMost(R"("title" and "caption")", bytesOfWords(scene.title) + bytesOfWords(scene.caption),
                  limits::captionBytes, "bytes");

    for (std::size_t i = 0; i < scene.annotations.size(); ++i)
        within("annotation", i, [&] { validate(scene.annotations[i]); });
    const ViewState& viewState = scene.viewState;
    if (viewState.selected)
        requirePoint("selected", *viewState.selected, scene.active());
    requireWithin("cursor", viewState.cursor, 0, 1);
    requireWithin("cursorAcross", viewState.cursorAcross, 0, 1);
    requireWithin("cursorThrough", viewState.cursorThrough, 0, 1);
    requireWithin("patch", double(viewState.patch), 0, limits::patches - 1);
    if (viewState.stretch && viewState.stretch != autoStretch)
        requireWithin("stretch", *viewState.stretch, leastStretch, mostStretch);
    for (const std::optional<View>& view : {viewState.view, viewState.questionView})
        if (view)
            validate(*view);
    if (scene.question)
        validate(*scene.question);
}

void validateObjectTotal(std::size_t total) {
    if (total > limits::objectsInFile)
        fail("The steps have more than the limit of {} objects between them.", limits::objectsInFile);
}

void validate(const Step& step) {
    validate(step.scene);
    if (step.start != step.scene)
        validate(step.start);
    if (!step.caveats)
        return;
    std::size_t bytes = step.caveats->premise.text().size();
    for (const Caveats::Variant& variant : step.caveats->variants)
        bytes += variant.when.text().size() + bytesOfWords(variant.title) + bytesOfWords(variant.caption);
    requireAtMost(R"("while" and "instead")", bytes, limits::captionBytes, "bytes");
}

} // namespace batten
