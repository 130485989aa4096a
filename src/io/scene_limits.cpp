// The values that a scene file may hold. Reading and writing check the same ones.

#include "curves/support/error.h"
#include "curves/support/limits.h"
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

void requirePoint(std::string_view key, std::size_t index, const Scene& scene, std::string_view of = "") {
    if (index >= scene.points.size())
        fail("\"{}\"{} is {}, but there are {} points, counted from 0.", key, of, index, scene.points.size());
}

void validate(const CurveSettings& curve, std::string_view of) {
    requireWithin("alpha", curve.alpha, 0, 1, of);
    requireWithin("degree", curve.degree, 0, 1e6, of);
    requireWithin("pieceDegree", curve.pieceDegree, 1, limits::polynomialPoints - 1, of);
    for (const auto& [key, value] :
         {std::pair("tension", curve.tension), {"continuity", curve.continuity}, {"bias", curve.bias}})
        requireWithin(key, value, -1e6, 1e6, of);
    for (const int count : {curve.gridRows, curve.gridColumns})
        requireWithin("grid", count, 0, limits::points, of);
}

void validate(const PointSet& points) {
    requireAtMost("\"points\"", points.size(), limits::points, "points");
    // In the order of forEachColumn.
    constexpr std::array keys{"points", "times", "tangents", "arrivals", "accelerations", "shapes", "links"};
    std::size_t next = 0;
    forEachColumn(
        [&]<class T>(const SharedArray<T>& column) {
            const char* key = keys.at(next++);
            if (!column.empty() && column.size() != points.size())
                fail("\"{}\" has {} values, and there are {} points.", key, column.size(), points.size());
            if constexpr (!std::is_same_v<T, Link>)
                for (std::size_t i = 0; i < column.size(); ++i)
                    if (const Vec value(column[i]); !isFinite(value) || largestComponent(value) > limits::magnitude)
                        fail("In \"{}\", a value for point {} is beyond the limit of {:g}.", key, i,
                             limits::magnitude);
        },
        points);
    if (points.tangents.empty() && !points.arrivals.empty())
        fail(R"(There are "arrivals" but no "tangents".)");
    for (const std::string& name : points.names)
        requireAtMost("one of the \"names\"", name.size(), limits::captionBytes, "bytes");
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

void validate(const Scene& scene) {
    validate(scene.points);
    validate(scene.curve, " of \"curve\"");
    for (const CurveSettings& pinned : scene.pinned)
        validate(pinned, " of a curve in \"pinned\"");
    requireAtMost(R"("title" and "caption")", scene.title.size() + scene.caption.size(), limits::captionBytes,
                  "bytes");
    requireAtMost("\"pinned\"", scene.pinned.size(), limits::pinned, "curves");
    if (scene.perturbation) {
        requirePoint("point", scene.perturbation->index, scene, " of \"perturbation\"");
        requireModest("offset", scene.perturbation->offset, limits::magnitude, " of \"perturbation\"");
    }
    requireWithin("columns", scene.columns.value_or(0), 0, 2e9);
    requireWithin("arrowDivisor", scene.arrowDivisor, 1, limits::arrowDivisor);

    const Outlook& outlook = scene.outlook;
    if (outlook.selected)
        requirePoint("selected", *outlook.selected, scene);
    requireWithin("cursor", outlook.cursor, 0, 1);
    requireWithin("cursorAcross", outlook.cursorAcross, 0, 1);
    if (outlook.stretch && outlook.stretch != autoStretch)
        requireWithin("stretch", *outlook.stretch, leastStretch, mostStretch);
    if (outlook.view)
        validate(*outlook.view);
    if (const std::optional<Sample>& sample = scene.sample) {
        const ShapeName& shape = entryFor(shapeNames, sample->shape);
        const std::string of = fmt::format(" of the sample \"{}\"", shape.name);
        requireWithin("count", sample->count, shape.fewest, shape.most, of);
        requireWithin("noise", sample->noise, 0, 1e6, of);
    }
}

void validate(const Step& step) {
    validate(step.scene);
    if (step.start != step.scene)
        validate(step.start);
    if (!step.caveats)
        return;
    std::size_t bytes = step.caveats->premise.text().size();
    for (const Caveats::Variant& variant : step.caveats->variants)
        bytes += variant.when.text().size() + variant.title.size() + variant.caption.size();
    requireAtMost(R"("while" and "instead")", bytes, limits::captionBytes, "bytes");
}

} // namespace batten
