// A view is chosen to fit what the scene holds.
#include "curves/support/limits.h"
#include "figure/canvas/canvas.h"
#include "figure/canvas/layers.h"
#include "figure/kinds.h"

namespace batten {
namespace {

/// Says whether an axis has no extent but rounding noise.
bool isFlat(const Box& box, int axis) {
    return box.size()[axis] <= 2e3 * epsilon * std::abs(box.centre()[axis]);
}

/// Gives the stretch that was asked for. Otherwise a graph fills the picture, and other axes are equal unless they
/// are of such different extent that they must have different units. A drawing's never have.
double stretchFor(const Scene& scene, const Box& box) {
    if (scene.viewState.stretch)
        return *scene.viewState.stretch;
    if (usableSettings(scene.active().settings).spacing == Spacing::X)
        return autoStretch;
    if (scene.isDrawing())
        return 1;
    const double ratio = box.size().x / box.size().y;
    const bool lopsided = (ratio > 25 || ratio < 1.0 / 8) && ratio < mostStretch && ratio > leastStretch;
    return !isFlat(box, 0) && !isFlat(box, 1) && lopsided ? ratio / 2 : 1;
}

void frameFlat(View& view, const Box& box, double stretch) {
    const Vec2 half(box.size() / 2.0);
    if (stretch == autoStretch && !isFlat(box, 0) && !isFlat(box, 1)) {
        view.fill = 1;
        view.reach = Vec2(1.18, 1.3) * half; // with room for the axes' numbers and names
        return;
    }
    view.stretch = stretch == autoStretch ? 1 : stretch;
    view.reach = Vec2(1.12 * half.x, 1.2 * half.y * view.stretch);
    view.reach = glm::max(view.reach, 0.05 * Vec2(view.reach.y, view.reach.x));
}

} // namespace

View framing(const Scene& scene, const Study& study, View like) {
    View view{.yaw = like.yaw, .pitch = like.pitch, .perspective = like.perspective};
    const Box data = study.bounds();
    if (data.empty())
        return view;
    const bool graph = !scene.isSpatial() && stretchFor(scene, data) != 1;
    Box box;
    Subject{scene, study}.forEachShown([&](std::size_t k, const Object& object, const auto& own) {
        box.add(extentOf(object, own, k == scene.objects.activeIndex() ? &scene : nullptr, graph));
    });
    if (scene.isSpatial() && scene.shows(overlay::grid))
        box.low.z = std::min(box.low.z, groundHeight(data));
    // A computed curve can run beyond what a scene file may hold as a view.
    box = {glm::clamp(box.low, -limits::magnitude, limits::magnitude),
           glm::clamp(box.high, -limits::magnitude, limits::magnitude)};
    const Vec half = box.size() / 2.0;
    view.centre = box.centre();
    if (largestComponent(half) == 0) {
        view.reach *= std::max(1.0, 1e-6 * largestComponent(view.centre));
    } else if (scene.isSpatial()) {
        const double across = norm({half.x, half.y, 0}), pitch = glm::radians(view.pitch);
        view.reach = 1.12 * Vec2(std::max(across, half.z),
                                 std::cos(pitch) * half.z + std::max(0.3, std::abs(std::sin(pitch))) * across);
        // Objects that stand apart reach the near corners of their box, which perspective enlarges.
        view.reach.y *= scene.objects.size() > 1 ? 1.25 : 1;
    } else {
        frameFlat(view, box, stretchFor(scene, box));
    }
    const Vec2 smallest(smallestReach({view.centre.x, 0, view.centre.z}),
                        smallestReach({0, view.centre.y, 0}) * view.stretch);
    view.reach =
        glm::min(glm::max(view.reach, smallest), 10 * limits::magnitude * Vec2(1, std::max(view.stretch, 1.0)));
    return view;
}

} // namespace batten
