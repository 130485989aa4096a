// These overlays draw the circle that fits the curve best at t, and in space the frame that turns with the curve.
#include "figure/curve/overlays/answers/answers.h"

namespace batten {
namespace {

/// Gives the circle as four rational quarters. Its points are measured from the curve, so that it touches exactly.
Curve osculatingCircle(const Frenet& at) {
    constexpr std::array<Vec2, 9> square{
        {{0, 0}, {1, 0}, {1, 1}, {1, 2}, {0, 2}, {-1, 2}, {-1, 1}, {-1, 0}, {0, 0}}};
    const auto control = [&](std::size_t k) {
        return Weighted{at.point + at.radius() * (square[k].x * at.tangent + square[k].y * at.normal),
                        k % 2 == 0 ? 1 : std::sqrt(0.5)};
    };
    auto block = std::make_shared<PieceBlock>();
    for (std::size_t k = 0; k < 8; k += 2)
        block->addRational(double(k), double(k + 2), std::array{control(k), control(k + 1), control(k + 2)});
    return Curve({block}, true);
}

void drawOsculatingCircle(Stage& stage, const CurveSubject& subject) {
    const Frenet at = frenetAt(subject.fit(), subject.t(), subject.object.formula());
    const Color color = stage.theme.green; // not the pink of a sketch, which may be a guess at it
    if (!at.curvature)
        return stage.note({at.point}, "no curvature: the point stands still", color);
    // A circle that is far larger than the picture cannot be told from its tangent.
    const double reach = 4 * glm::length(stage.pen.clip().size()) / norm(stage.camera.eyeDirection(at.tangent));
    const Stroke stroke = stage.pen.stroke(color, 3);
    if (!at.bends() || at.radius() > std::min(1e7 * reach, limits::magnitude)) {
        stage.line(at.point - reach * at.tangent, at.point + reach * at.tangent, stroke, Labels::curve);
        return stage.note({at.point},
                          at.bends() ? "radius " + rounded(at.radius(), 4) : "κ = 0: the circle is a line", color);
    }
    stage.curve(osculatingCircle(at), stroke, Labels::curve);
    stage.line(at.point, at.centre(), stage.pen.stroke(color, 2), Labels::curve);
    stage.marker(at.centre(), Marker::Disc, 4.5, color);
    const double along =
        std::min(at.radius() / 2, stage.pen.pixels(110) / norm(stage.camera.eyeDirection(at.normal)));
    stage.note({at.point + along * at.normal, at.point}, "radius " + rounded(at.radius(), 4), color);
}

void drawFrenetFrame(Stage& stage, const CurveSubject& subject) {
    const Frenet at = frenetAt(subject.fit(), subject.t(), subject.object.formula());
    if (!at.curvature)
        return stage.note({at.point}, "no frame: the point stands still", stage.theme.ink);
    const double length = stage.pen.pixels(120) / stage.camera.scale.x;
    const auto tip = [&](const Vec& way) { return at.point + length * way; };
    if (at.bends())
        stage.polygon({at.point, tip(0.6 * at.tangent), tip(0.6 * (at.tangent + at.normal)), tip(0.6 * at.normal)},
                      stage.theme.purple.withAlpha(0.2));
    for (const auto& [way, name, color] : {std::tuple(at.tangent, "T", stage.theme.green),
                                           {at.normal, "N", stage.theme.purple},
                                           {at.binormal, "B", stage.theme.vermilion}}) {
        if (way == Vec(0))
            continue;
        stage.arrow(at.point, tip(way), stage.pen.stroke(color, 3.5));
        stage.note({tip(way)}, name, color);
    }
    if (stage.scene.shows(overlay::values)) // whose card has both numbers
        return;
    stage.announce(at.torsion ? fmt::format("κ = {},  τ = {}", rounded(*at.curvature, 4), rounded(*at.torsion, 4))
                              : "κ = 0",
                   at.torsion ? "curvature and torsion" : "so there is no normal, and no torsion", stage.theme.ink);
}

} // namespace

extern const Overlay osculatingCircleOverlay{.name = "osculating-circle",
                                             .title = "Osculating circle",
                                             .suits = isCurve,
                                             .draw = onCurve<drawOsculatingCircle>,
                                             .pass = Pass::UnderShape,
                                             .followsCursor = true,
                                             .reveals = Reveals::Measures,
                                             .sections = {Section::Answers}};

extern const Overlay frenetOverlay{
    .name = "frenet",
    .title = "Frenet frame",
    .suits = [](const Object& object) { return isCurve(object) && object.points.spatial; },
    .draw = onCurve<drawFrenetFrame>,
    .followsCursor = true,
    .reveals = Reveals::Measures,
    .sections = {Section::Answers}};

} // namespace batten
