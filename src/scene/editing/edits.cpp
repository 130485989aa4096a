#include "scene/editing/edits.h"

#include "curves/methods/bezier_spline.h"
#include "curves/methods/tensor_product.h"
#include "scene/curve/function_edits.h"
#include "scene/curve/knot_edits.h"
#include "scene/curve/weights.h"
#include "scene/editing/connecting.h"
#include "scene/kinds.h"

namespace batten {
namespace {

void keepIndicesInRange(Scene& scene) {
    Object& object = scene.active();
    const std::size_t count = object.points.size();
    if (scene.viewState.selected >= count)
        scene.viewState.selected.reset();
    if (count == 0)
        object.perturbation.reset();
    if (object.perturbation)
        object.perturbation->index = std::min(object.perturbation->index, count - 1);
}

/// Finds the first of the patches whose net is easiest to see. A model's first patch is often a sliver.
std::size_t roomiestPatch(const PointSet& points) {
    const Nets nets(points.positions, points.patches());
    std::pair<double, std::size_t> best{0, 0};
    for (std::size_t k = 0; k < nets.patchCount(); ++k) {
        const Vec size = nets.patch(k).bounds().size();
        if (const double room = size.x + size.y + 2 * size.z; room > 1.1 * best.first)
            best = {room, k};
    }
    return best.second;
}

/// A table says that an outline is closed by ending on its first anchor again.
void takeAsOutline(Object& object) {
    const PointSet& points = object.points;
    object.settings.method = "outline";
    object.settings.closed = points.size() > 2 && points.positions.back() == points.positions[0];
    if (object.settings.closed)
        eraseRow(object.points, points.size() - 1);
}

} // namespace

void checkMagnitude(const Vec& value) {
    if (!isFinite(value) || largestComponent(value) > limits::magnitude)
        fail("That would take numbers beyond the limit of {:g}.", limits::magnitude);
}

void checkRoom(const Scene& scene, std::size_t added, std::size_t removed) {
    if (scene.objects.pointCount() - removed + added > limits::points)
        fail("A scene holds at most {} points.", limits::points);
}

Scene welcomeScene() {
    Scene scene;
    scene.active().points.positions = {{-2.3, -0.7, 0}, {-1.5, 0.75, 0}, {0.3, -0.2, 0}, {2.4, 0.9, 0}};
    scene.viewState.cursor = 0.47;
    chooseMethod(scene, "aitken");
    return scene;
}

void showDerivation(Scene& scene) {
    Object& object = scene.active();
    for (const OverlayName name :
         {overlay::construction, overlay::lowerCurves, overlay::controls, overlay::polygon, overlay::tangents,
          overlay::residuals, overlay::weights, overlay::conic, overlay::inside})
        object.overlays.erase(name);
    std::visit([&](const auto& rule) { showDerivation(object, rule); }, object.method().makes);
}

void chooseMethod(Scene& scene, std::string_view name) {
    Object& object = scene.active();
    const bool wasSpatial = scene.isSpatial();
    object.settings.method = methodNamed(name).name;
    if (scene.isSpatial() != wasSpatial)
        scene.viewState.forgetViews();
    object.properties.columns.reset();
    showDerivation(scene);
    // The inspector turns to the page that explains the method, unless it is on one that serves them all.
    if (PageName& open = scene.viewState.page; open == page::tableau || open == page::matrix || open == page::knots)
        open = derivationPage(object.method()).value_or(open);
}

Overlays choosePage(Scene& scene, PageName name, const Overlays& kept) {
    const auto spokenOfBy = [](PageName open) {
        return open == page::hodograph    ? Overlays{overlay::box}
               : open == page::continuity ? Overlays{overlay::joins, overlay::vectors}
                                          : Overlays{};
    };
    Overlays& shown = scene.active().overlays;
    for (const OverlayName lent : spokenOfBy(std::exchange(scene.viewState.page, name)))
        if (!kept.contains(lent))
            shown.erase(lent);
    Overlays own = shown;
    shown.merge(spokenOfBy(name));
    return own;
}

void chooseOverlay(Scene& scene, OverlayName name, bool on) {
    const bool wasSpatial = scene.isSpatial();
    if (on && std::count(overlay::paints.begin(), overlay::paints.end(), name) > 0)
        for (const OverlayName paint : overlay::paints)
            scene.show(paint, false);
    scene.show(name, on);
    if (scene.isSpatial() != wasSpatial || name == overlay::coons) // its parts need room beside the surface
        scene.viewState.forgetViews();
}

void chooseSweep(Scene& scene, Sweep sweep) {
    Object& object = scene.active();
    if (std::exchange(object.properties.sweep, sweep) != sweep)
        scene.viewState.forgetViews();
}

void replacePoints(Scene& scene, const PointSet& points) {
    Object& object = scene.active();
    checkRoom(scene, points.size(), object.points.size());
    object.points = points;
    object.settings.set(pieceDegreeSetting, pieceDegreeSetting.usual());
    forgetListedKnots(object.settings);
    if (object.perturbation && !points.spatial)
        object.perturbation->offset.z = 0;
    object.sample.reset();
    scene.viewState.selected.reset();
    scene.viewState.forgetViews();
    scene.viewState.stretch.reset();
    if (!points.times.empty())
        object.settings.spacing = Spacing::Given;
    else if (object.settings.spacing == Spacing::Given)
        object.settings.spacing = Spacing::Uniform;
    if (object.settings.ends == Ends::Clamped && points.tangents.empty())
        object.settings.ends.reset();
    if (points.spatial && object.properties.sweep == Sweep::Revolve)
        object.properties.sweep = Sweep::None;
    scene.viewState.patch = roomiestPatch(points);
    if (!points.patches().empty())
        object.settings.method = patchesMethod;
    else if (!points.kinds.empty())
        takeAsOutline(object);
    else if (object.settings.method == patchesMethod || points.size() > object.method().mostPoints() ||
             !isConnected(object))
        object.settings.method = Settings().method;
    keepIndicesInRange(scene);
    showDerivation(scene);
}

void chooseSample(Scene& scene, Preset preset) {
    Object& object = scene.active();
    const PresetName& entry = entryFor(presetNames, preset);
    if (preset == Preset::Function) {
        chooseFunction(scene, {Formula("exp(x)*sin(3*x)")}, 5);
        return;
    }
    const Sample sample{preset, entry.usualCount};
    object.settings.spacing = entry.spacing;
    object.settings.closed = false;
    const Method& before = object.method();
    const bool suitsMethod = !takesSinglePoints(object) && sampleFor(before) == preset;
    replacePoints(scene, generate(sample, entry.spacing));
    object.sample = sample;
    if (isGridded(preset))
        chooseMethod(scene, suitsMethod ? before.name : preset == Preset::Hills ? "bicubic" : "tricubic");
    regenerate(scene);
}

void setSpatial(Scene& scene, bool spatial) {
    Object& object = scene.active();
    PointSet& points = object.points;
    for (SharedArray<Vec>* column : {&points.positions, &points.tangents, &points.arrivals, &points.accelerations})
        for (std::size_t i = 0; i < column->size() && !spatial; ++i)
            column->set(i, (*column)[i] * Vec(1, 1, 0));
    if (object.perturbation && !spatial)
        object.perturbation->offset.z = 0;
    points.spatial = spatial;
    object.sample.reset();
    scene.viewState.forgetViews();
}

void regenerate(Scene& scene) {
    Object& object = scene.active();
    if (!object.sample)
        return;
    const std::size_t before = object.points.size();
    const bool middleMoved = object.perturbation && object.perturbation->index == before / 2;
    if (std::optional<Sampling>& function = object.sample->function;
        function && function->listed.size() != std::size_t(object.sample->count))
        function->listed = {};
    PointSet points = generate(*object.sample, object.settings.spacing);
    checkRoom(scene, points.size(), before);
    object.points.names = std::exchange(object.points, std::move(points)).names;
    if (const int side = object.sample->count; object.sample->isGrid())
        object.settings.set(gridSetting, GridSize{side, side, object.sample->preset == Preset::Lattice ? side : 0});
    if (object.points.size() != before)
        forgetListedKnots(object.settings);
    if (middleMoved)
        object.perturbation->index = object.points.size() / 2;
    keepIndicesInRange(scene);
}

void resampleForSpacing(Scene& scene) {
    Scene resampled = scene;
    Object& object = resampled.active();
    const Spacing spacing = object.settings.spacing;
    if (object.function() && (spacing == Spacing::Chebyshev || spacing == Spacing::Uniform)) {
        object.sample->function->nodes = spacing == Spacing::Chebyshev ? NodeRule::Chebyshev : NodeRule::Even;
        object.sample->function->listed = {};
    }
    if (spacing != Spacing::Given)
        regenerate(resampled);
    scene = std::move(resampled);
}

void insertRow(Scene& scene, std::size_t row, const Vec& position, double time, const Vec& tangent) {
    Object& object = scene.active();
    PointSet& points = object.points;
    if (!takesSinglePoints(object))
        fail("A surface needs a whole grid, so points cannot be added one at a time.");
    checkRoom(scene, 1);
    checkMagnitude(position);
    checkMagnitude(points.times.empty() ? Vec(0) : Vec(time));
    checkMagnitude(points.tangents.empty() ? Vec(0) : tangent);
    const auto extend = [&](auto& column, auto value) {
        if (!column.empty())
            column.insert(row, value);
    };
    extend(points.times, time);
    extend(points.tangents, tangent);
    extend(points.arrivals, tangent);
    extend(points.accelerations, Vec(0));
    extend(points.tcb, Vec(0));
    extend(points.links, Link::Linked);
    extend(points.weights, usualWeight(points));
    extend(points.kinds, PointKind::Anchor);
    points.positions.insert(row, position);
    points.connectivity = Sequence();
    matchKnotsToPoints(object, row, points.size() - 1);
    if (object.perturbation && object.perturbation->index >= row)
        ++object.perturbation->index;
    object.sample.reset();
    scene.viewState.selected = row;
}

void appendPoint(Scene& scene, const Vec& position) {
    Object& object = scene.active();
    const Vec place = object.points.confined(position);
    if (const Sampling* function = object.function()) {
        addNode(scene, nearestNode(*function, place, function->low, function->high));
        return;
    }
    const PointSet& points = object.points;
    const std::size_t count = points.size();
    double time = 0, step = 1;
    if (!points.times.empty()) {
        const std::vector<double> times = points.times.toVector();
        const auto [first, last] = std::minmax_element(times.begin(), times.end());
        step = *last > *first ? (*last - *first) / double(count - 1) : 1;
        time = *last + step;
    }
    const Vec chord = count > 0 ? place - points.positions.back() : Vec(0);
    const std::optional<double> exponent = object.settings.chordExponent();
    if (exponent && norm(chord) > 0)
        step = std::pow(norm(chord), *exponent);
    insertRow(scene, count, place, time, chord / step);
}

void removePoint(Scene& scene, std::size_t row) {
    Object& object = scene.active();
    if (object.function()) {
        removeNode(scene, row);
        return;
    }
    if (!takesSinglePoints(object))
        fail("A surface needs a whole grid, so points cannot be removed one at a time.");
    eraseRow(object.points, row);
    matchKnotsToPoints(object, row, object.points.size() + 1);
    if (object.perturbation && object.perturbation->index > row)
        --object.perturbation->index;
    if (object.points.size() == 0 && object.settings.spacing == Spacing::Given)
        object.settings.spacing = Spacing::Uniform;
    object.sample.reset();
    scene.viewState.selected.reset();
    keepIndicesInRange(scene);
}

void placePoint(Object& object, std::size_t row, const Vec& position) {
    if (isFinite(position) && largestComponent(position) <= limits::magnitude)
        object.points.positions.set(row, object.points.confined(position));
    object.sample.reset();
}

} // namespace batten
