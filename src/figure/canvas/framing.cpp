#include "curves/fitting/tableau.h"
#include "curves/support/limits.h"
#include "figure/canvas/canvas.h"
#include "figure/canvas/layers.h"
#include "scene/handles.h"

namespace batten {
namespace {

constexpr std::size_t mostKnotsWithExtras = 64;
/// In sizes of the data.
constexpr double wildest = 10;

/// A box close round the curve.
Box outlineOf(const Curve& curve) {
    Box box;
    if (curve.pieceCount() > mostKnotsWithExtras && curve.piece(0).degree() <= 3) {
        for (const auto& block : curve.blocks())
            box.add(block->bounds());
        return box;
    }
    for (const double t : curve.stations(16))
        if (const Vec point = curve.at(t); isFinite(point))
            box.add(point);
    return box;
}

/// What is drawn round a curve. A graph gives up none of its room to arrows that cannot be dragged.
Box extrasOf(const Scene& scene, const Fit& fit, bool graph) {
    std::vector<Vec> points;
    if (fit.knots.size() > mostKnotsWithExtras)
        return {};
    for (std::size_t i = 0; scene.shows(Overlay::Polygon) && i < fit.curve.pieceCount(); ++i)
        for (const Vec& control : fit.curve.piece(i).controls())
            points.push_back(control);
    for (std::size_t i = 0;
         scene.shows(Overlay::Tangents) && !fit.method->has(ControlPoints) && i < fit.knots.size(); ++i) {
        const bool pushes = fit.method->has(UsesAccelerations);
        if (!graph || pushes || hasTangentHandle(fit, i))
            points.push_back(
                handlePosition(scene, fit, {pushes ? Focus::Kind::Acceleration : Focus::Kind::Leaving, i}));
    }
    if (scene.shows(Overlay::Construction))
        for (const std::vector<Vec>& column : tableauAt(fit, fit.curve.timeAt(scene.outlook.cursor)).columns)
            points.insert(points.end(), column.begin(), column.end());
    Box box;
    for (const Vec& point : points)
        if (isFinite(point))
            box.add(point);
    return box;
}

/// Widens `box` to hold `more`, if that lies within `reach` of `core`. If not, it goes only `margin` that way.
void addIfNear(Box& box, const Box& more, const Box& core, const Vec& reach, const Vec& margin) {
    if (more.empty())
        return;
    const auto clamped = [&](const Vec& by) {
        return Box{glm::clamp(more.low, core.low - by, core.high + by),
                   glm::clamp(more.high, core.low - by, core.high + by)};
    };
    const bool near = clamped(reach).low == more.low && clamped(reach).high == more.high;
    box.add(near ? more : clamped(margin));
}

/// The length that counts as the box's size along each axis. On a graph each has a size of its own.
Vec sizeOf(const Box& box, bool graph) {
    const Vec size = box.size();
    return graph && size.x > 0 && size.y > 0 ? size : Vec(largestComponent(size));
}

/// How far beyond a box its handles may lie.
Vec slackOf(const Box& box, bool graph) {
    return glm::max(box.size(), sizeOf(box, graph) * Vec(0.4, 0.5, 0.4)) * Vec(0.7, 2, 1);
}

Box contentBox(const Scene& scene, const Study& study, bool graph) {
    std::vector<const Fit*> fits{study.fit()};
    for (const Study::Pinned& pin : study.pinned())
        fits.push_back(pin.fit ? &*pin.fit : nullptr);
    std::erase(fits, nullptr);

    const Box data =
        study.fit() && !pointsAreHandles(scene) ? outlineOf(study.fit()->curve) : study.pointIndex().bounds();
    Box box = data;
    for (const Fit* fit : fits) {
        // The whole curve is shown, unless it is a polynomial so wild that the data would shrink to a speck.
        if (fit->curve.piece(0).polynomial)
            addIfNear(box, outlineOf(fit->curve), data, wildest * sizeOf(data, graph), 0.25 * slackOf(data, graph));
        else
            box.add(outlineOf(fit->curve));
    }
    const Box curves = box;
    for (const Fit* fit : fits)
        addIfNear(box, extrasOf(scene, *fit, graph), curves, slackOf(curves, graph), 0.25 * slackOf(curves, graph));
    return box;
}

/// Whether an axis has no extent but rounding noise.
bool isFlat(const Box& box, int axis) {
    return box.size()[axis] <= 2e3 * epsilon * std::abs(box.centre()[axis]);
}

/// What was asked for; or else, filling the picture for a graph, and equal axes unless they are of such
/// different extent that they must have different units.
double stretchFor(const Scene& scene, const Box& box) {
    if (scene.outlook.stretch)
        return *scene.outlook.stretch;
    if (usableSettings(scene.curve).spacing == Spacing::X)
        return autoStretch;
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
    if (scene.points.size() == 0)
        return view;
    const bool graph = !scene.points.spatial && stretchFor(scene, study.pointIndex().bounds()) != 1;
    Box box = contentBox(scene, study, graph);
    if (scene.points.spatial && scene.shows(Overlay::Grid))
        box.low.z = std::min(box.low.z, groundHeight(study.pointIndex().bounds()));
    // A computed curve can run beyond what a scene file may hold as a view.
    box = {glm::clamp(box.low, -limits::magnitude, limits::magnitude),
           glm::clamp(box.high, -limits::magnitude, limits::magnitude)};
    const Vec half = box.size() / 2.0;
    view.centre = box.centre();
    if (largestComponent(half) == 0) {
        view.reach *= std::max(1.0, 1e-6 * largestComponent(view.centre));
    } else if (scene.points.spatial) {
        const double across = norm({half.x, half.y, 0}), pitch = glm::radians(view.pitch);
        view.reach = 1.12 * Vec2(std::max(across, half.z),
                                 std::cos(pitch) * half.z + std::max(0.3, std::abs(std::sin(pitch))) * across);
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
