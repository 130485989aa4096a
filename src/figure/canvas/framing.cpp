#include "curves/limits.h"
#include "curves/tableau.h"
#include "figure/canvas/canvas.h"
#include "figure/canvas/layers.h"

namespace batten {
namespace {

constexpr std::size_t mostKnotsWithExtras = 64;

/// What is drawn round a curve, and should be in the picture if it is not too far away.
std::vector<Vec> extras(const Scene& scene, const Fit& fit) {
    std::vector<Vec> points;
    for (const double t : fit.curve.stations(12, 1024))
        points.push_back(fit.curve.at(t));
    if (fit.knots.size() > mostKnotsWithExtras)
        return points;
    for (std::size_t i = 0; scene.shows(Overlay::Polygon) && i < fit.curve.pieceCount(); ++i)
        for (const Vec& control : fit.curve.piece(i).controls())
            points.push_back(control);
    for (std::size_t i = 0;
         scene.shows(Overlay::Tangents) && !fit.method->has(ControlPoints) && i < fit.knots.size(); ++i) {
        const bool pushes = fit.method->has(UsesAccelerations);
        points.push_back(handlePosition(fit, {pushes ? Focus::Kind::Acceleration : Focus::Kind::Leaving, i}));
    }
    if (scene.shows(Overlay::Construction))
        for (const std::vector<Vec>& column : tableauAt(fit, fit.curve.timeAt(scene.outlook.cursor)).columns)
            points.insert(points.end(), column.begin(), column.end());
    return points;
}

Box contentBox(const Scene& scene, const Study& study) {
    const bool computed = study.fit() && !pointsAreHandles(scene);
    Box box = computed ? Box() : study.pointIndex().bounds();
    // A wild polynomial must not shrink the data to a speck.
    const Vec size = box.size(),
              slack = glm::max(size, std::min(largestComponent(size), 4 * size.y) * Vec(0.4, 0.5, 0.4)) *
                      Vec(0.7, 2, 1);
    const Box allowed{box.low - slack, box.high + slack};
    const auto include = [&](const Fit& fit) {
        Box own;
        for (const Vec& point : extras(scene, fit))
            if (isFinite(point))
                own.add(point);
        const bool tame = glm::clamp(own.low, allowed.low, allowed.high) == own.low &&
                          glm::clamp(own.high, allowed.low, allowed.high) == own.high;
        const Vec margin = tame ? slack : 0.25 * slack;
        if (!own.empty())
            box.add(computed ? own
                             : Box{glm::max(own.low, allowed.low + slack - margin),
                                   glm::min(own.high, allowed.high - slack + margin)});
    };
    if (study.fit())
        include(*study.fit());
    for (const Study::Pinned& pin : study.pinned())
        if (pin.fit)
            include(*pin.fit);
    return box;
}

} // namespace

View framing(const Scene& scene, const Study& study, View like) {
    View view{.yaw = like.yaw, .pitch = like.pitch, .perspective = like.perspective};
    if (scene.points.size() == 0)
        return view;
    Box box = contentBox(scene, study);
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
        // Axes of quite different extent are taken to have different units.
        const bool flat = half.y <= 1e3 * epsilon * std::abs(view.centre.y),
                   upright = half.x <= 1e3 * epsilon * std::abs(view.centre.x);
        if (const double ratio = half.x / half.y;
            !flat && !upright && (ratio > 25 || ratio < 1.0 / 8) && ratio < 1e50 && ratio > 1e-50)
            view.stretch = ratio / 2;
        view.reach = Vec2(1.12 * half.x, 1.2 * half.y * view.stretch);
        view.reach = glm::max(view.reach, 0.05 * Vec2(view.reach.y, view.reach.x));
    }
    const Vec2 smallest(smallestReach({view.centre.x, 0, view.centre.z}),
                        smallestReach({0, view.centre.y, 0}) * view.stretch);
    view.reach = glm::min(glm::max(view.reach, smallest), Vec2(10 * limits::magnitude));
    return view;
}

} // namespace batten
