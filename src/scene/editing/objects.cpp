#include "scene/editing/objects.h"

#include "scene/editing/connecting.h"
#include "scene/editing/edits.h"

namespace batten {
namespace {

/// Gives the first of the hues that fewest objects have.
Hue freshHue(const ObjectList& objects) {
    std::array<std::size_t, hueNames.size()> uses{};
    for (std::size_t k = 0; k < objects.size(); ++k)
        if (objects[k].hue)
            ++uses.at(std::size_t(*objects[k].hue));
    return Hue(std::min_element(uses.begin(), uses.end()) - uses.begin());
}

void addObject(Scene& scene, const Object& object) {
    if (scene.objects.size() >= limits::objects)
        fail("A scene holds at most {} objects.", limits::objects);
    checkRoom(scene, object.points.size());
    // The active object is blue unless it has a hue, and must not pass for one that was given that.
    const bool isBlueTaken = freshHue(scene.objects) != Hue::Blue;
    scene.objects.append(object);
    pickObject(scene, scene.objects.size() - 1);
    if (isBlueTaken)
        scene.active().hue = freshHue(scene.objects);
}

Object emptyCurveLike(const Object& model) {
    // A method that needs a least number of points would greet the first clicks with errors.
    const Method& method = model.method();
    const bool suits = takesSinglePoints(model) && (!method.setting("degree") || method.handles.has(Handle::Knots));
    Scene fresh;
    chooseMethod(fresh, suits ? model.settings.method : Settings().method);
    return fresh.active();
}

/// Moves and scales points about the origin to stand on the far side of a box, and on its floor.
void placeBehind(PointSet& points, const Box& occupied) {
    Box own;
    for (const Vec& point : points.positions.toVector())
        own.add(point);
    const double extent = std::max(largestComponent(occupied.size()), 1e-6 * occupied.magnitude());
    const double scale = extent > 0 ? 0.7 * extent / own.size().x : 1;
    const Vec origin(occupied.centre().x, occupied.high.y + 0.7 * scale * own.size().y, occupied.low.z);
    checkMagnitude(glm::abs(origin) + scale * own.magnitude());
    for (std::size_t i = 0; i < points.size(); ++i)
        points.positions.set(i, origin + scale * points.positions[i]);
}

} // namespace

void pickObject(Scene& scene, std::size_t k) {
    const bool wasSpatial = scene.isSpatial();
    if (k != scene.objects.activeIndex())
        scene.viewState.selected.reset();
    scene.objects.activate(k);
    if (scene.isSpatial() != wasSpatial)
        scene.viewState.forgetViews();
}

void addCurve(Scene& scene) {
    addObject(scene, emptyCurveLike(scene.active()));
}

void addSurface(Scene& scene, const Box& occupied) {
    Scene fresh;
    chooseSample(fresh, Preset::Hills);
    Object& hills = fresh.active();
    if (!occupied.empty()) {
        placeBehind(hills.points, occupied);
        hills.sample.reset();
    }
    addObject(scene, hills);
    if (scene.viewState.page != page::none && scene.viewState.page != page::points)
        scene.viewState.page = page::tensor; // the other pages are those of curves
    scene.viewState.forgetViews();
}

void duplicateObject(Scene& scene) {
    Object copy = scene.active();
    copy.hidden = false;
    copy.name.clear();
    copy.hue.reset();
    addObject(scene, copy);
}

void nameObject(Scene& scene, const std::string& name) {
    if (name.size() > limits::nameBytes)
        fail("A name has at most {} bytes.", limits::nameBytes);
    Object& object = scene.active();
    if (std::exchange(object.name, name).empty() && !object.hue)
        object.hue = freshHue(scene.objects);
}

void setHidden(Scene& scene, std::size_t k, bool hidden) {
    ObjectList& objects = scene.objects;
    Object object = objects[k];
    object.hidden = hidden;
    objects.replace(k, std::move(object));
    for (std::size_t step = 0; step < objects.size() && objects.active().hidden; ++step)
        if (const std::size_t next = (k + step) % objects.size(); !objects[next].hidden)
            pickObject(scene, next);
}

void removeObject(Scene& scene, std::size_t k) {
    const bool wasSpatial = scene.isSpatial();
    if (k == scene.objects.activeIndex())
        scene.viewState.selected.reset();
    if (scene.objects.size() == 1)
        scene.active() = emptyCurveLike(scene.active());
    else
        scene.objects.erase(k);
    if (scene.isSpatial() != wasSpatial)
        scene.viewState.forgetViews();
}

void replaceByOutlines(Scene& scene, const ObjectList& outlines) {
    const std::optional<Overlays> shown = scene.isDrawing() ? std::optional(scene.active().overlays) : std::nullopt;
    scene.objects = outlines;
    for (std::size_t k = 0; shown && k < outlines.size(); ++k) {
        Object object = outlines[k];
        object.overlays = *shown;
        scene.objects.replace(k, std::move(object));
    }
    scene.viewState.selected.reset();
    scene.viewState.stretch.reset();
    scene.viewState.forgetViews();
}

} // namespace batten
