// This overlay shows the view from a point that travels along the curve.

#include "figure/curve/layers.h"
#include "figure/kinds.h"

namespace batten {
namespace {

double sizeOfData(const CurveSubject& subject) {
    return std::max(largestComponent(subject.study.pointIndex().bounds().size()), 1e-200);
}

/// A tower is a landmark beside the path, by which the rider can tell how the view moves.
struct Tower {
    Vec foot;
    double half, height;
    Color color;
};

void drawTower(Stage& stage, const Tower& tower, const Vec& viewer) {
    const Box box{tower.foot - Vec(tower.half, tower.half, 0),
                  tower.foot + Vec(tower.half, tower.half, tower.height)};
    for (int axis = 0; axis < 3; ++axis) {
        // Of two opposite faces, at most one is turned to the viewer.
        const bool high = viewer[axis] > box.high[axis];
        if (!high && viewer[axis] >= box.low[axis])
            continue;
        const int base = high ? 1 << axis : 0, one = 1 << (axis + 1) % 3, other = 1 << (axis + 2) % 3;
        const Color shade = tower.color.toward(stage.theme.paper, std::array{0.25, 0.45, 0.65}[std::size_t(axis)]);
        stage.polygon(
            {box.corner(base), box.corner(base | one), box.corner(base | one | other), box.corner(base | other)},
            shade.withAlpha(0.85));
    }
}

void drawLandmarks(Stage& stage, const CurveSubject& subject) {
    constexpr std::size_t most = 8;
    const SharedArray<Vec>& points = subject.object.points.positions;
    const Camera& camera = stage.camera;
    const double extent = sizeOfData(subject), ground = groundHeight(stage.subject.study.bounds());
    // They stand beside the data and not beside the curve, so that they stay put when the method changes.
    std::vector<Tower> towers;
    for (std::size_t i = 0; i + 1 < points.size(); i += 1 + (points.size() - 2) / most) {
        const Vec middle = (points[i] + points[i + 1]) / 2.0,
                  aside = unit(glm::cross(unit(points[i + 1] - points[i]), Vec(0, 0, 1)));
        const Vec foot = Vec(middle.x, middle.y, ground) + aside * (towers.size() % 2 == 0 ? 0.12 : -0.12) * extent;
        towers.push_back(
            {foot, 0.016 * extent, middle.z - ground + 0.08 * extent, stage.theme.series(towers.size())});
    }
    std::sort(towers.begin(), towers.end(),
              [&](const Tower& a, const Tower& b) { return camera.eye(a.foot).z < camera.eye(b.foot).z; });
    const double distance = camera.perspective > 0 ? 1 / (camera.perspective * camera.scale.z) : 1e6 * extent;
    for (const Tower& tower : towers)
        drawTower(stage, tower, camera.centre + glm::transpose(camera.rotation)[2] * distance);
}

Camera rideCamera(const CurveSubject& subject, const Rect& viewport) {
    const Frame frame = subject.study.frames().at(subject.t());
    // The eye is a little above the path, so that the path ahead can be seen.
    const double extent = sizeOfData(subject), ahead = extent / 4, focal = std::max(0.75 * viewport.height(), 1.0);
    const glm::dmat3 axes(glm::cross(frame.forward, frame.up), frame.up, -frame.forward);
    return {viewport,           viewport.centre(),    frame.at + 0.03 * extent * frame.up + ahead * frame.forward,
            Vec(focal / ahead), glm::transpose(axes), 1 / focal};
}

/// Draws the frame that the ride's camera sits on, as it is seen from outside.
void drawRider(Stage& stage, const CurveSubject& subject) {
    if (!stage.scene.isSpatial())
        return;
    drawLandmarks(stage, subject);
    const Frame frame = subject.study.frames().at(subject.t());
    const double length = stage.pen.pixels(44) / stage.camera.scale.x;
    stage.arrow(frame.at, frame.at + length * frame.forward, stage.pen.stroke(stage.theme.green, 2.6));
    stage.arrow(frame.at, frame.at + length * frame.up, stage.pen.stroke(stage.theme.purple, 2.6));
}

} // namespace

/// Fills the frame with the view from the curve, during a ride.
std::optional<Inset> drawBackdrop(Pen& pen, const Subject& subject, const CurveStudy& /*study*/,
                                  const View& /*view*/, const Rect& frame) {
    const CurveSubject curve(subject);
    if (!subject.scene.shows(overlay::ride) || !subject.scene.isSpatial() || !curve.study.hasShape())
        return std::nullopt;
    const Camera camera = rideCamera(curve, frame);
    pen.clipTo(frame);
    Stage stage(pen, camera, subject);
    drawScenery(stage, true);
    drawLandmarks(stage, curve);
    drawCurve(stage, curve, false);
    for (std::size_t i = 0; i < curve.fit().nodes.size() && i < 100; ++i)
        stage.marker(curve.fit().joint(i), Marker::Disc, 7, stage.theme.ink);
    stage.finish();
    const Vec2 size = glm::floor(frame.size() * Vec2(0.36, 0.44)), corner = glm::floor(frame.high - pen.pixels(14));
    pen.box(Rect{corner - size, corner}.grown(pen.pixels(2)), stage.theme.rule, 3);
    pen.box({corner - size, corner}, stage.theme.paper);
    return Inset{{corner - size, corner}, 0.65};
}

extern const Overlay rideOverlay{.name = overlay::ride,
                                 .title = "Ride along",
                                 .suits = isCurve,
                                 .draw = onCurve<drawRider>,
                                 .pass = Pass::BehindAll,
                                 .followsCursor = true,
                                 .reveals = Reveals::PointAtCursor,
                                 .sections = {Section::Motion},
                                 .isListed = [](const Scene& scene) { return scene.isSpatial(); }};

} // namespace batten
