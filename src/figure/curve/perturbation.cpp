// What a nudge does: the curve as it was, the largest movement, and the amplification.

#include "figure/curve/layers.h"
#include "figure/numbers.h"

#include <fmt/format.h>

#include <numbers>

namespace batten {
namespace {

/// Everywhere that the curve could go if every point moved by the size of the nudge: the discs of radius
/// ‖ε‖ Λ(t) round it.
void drawBand(Stage& stage, const CurveSubject& subject) {
    const CurveStudy& study = subject.study;
    const Curve& curve = study.undisturbed()->curve;
    const double size = norm(subject.object.perturbation->offset);
    const Color color = stage.theme.paper.toward(stage.theme.vermilion, 0.2);
    const Vec2 aspect(1, stage.camera.scale.y / stage.camera.scale.x);
    const double largest = 2 * glm::length(stage.camera.viewport.size() / aspect);

    struct Disc {
        Vec2 at;
        double radius;
    };
    std::vector<Disc> discs;
    for (const double t : curve.stations(12, 200)) {
        const Vec inEye = stage.camera.eye(curve.at(t));
        if (const double depth = stage.camera.depth(inEye); depth >= Camera::nearDepth)
            discs.push_back({stage.camera.pixel(inEye) / aspect,
                             std::min(size * study.basis()->lebesgue(t) * stage.camera.scale.x / depth, largest)});
    }
    for (std::size_t i = 1; i < discs.size(); ++i) {
        const Disc &a = discs[i - 1], &b = discs[i];
        const auto hides = [&](const Disc& other) {
            return glm::distance(other.at, a.at) + a.radius < other.radius &&
                   glm::distance(other.at, b.at) + b.radius < other.radius;
        };
        if (std::any_of(discs.begin(), discs.end(), hides))
            continue;
        // The outline of two discs: at each angle, the point of whichever reaches further that way.
        const int corners =
            8 + int(std::min(3 * std::sqrt(std::max(a.radius, b.radius) * std::max(aspect.y, 1.0)), 250.0));
        std::vector<Vec2> outline;
        for (int k = 0; k < corners; ++k) {
            const Vec2 way(std::cos(2 * std::numbers::pi * k / corners),
                           std::sin(2 * std::numbers::pi * k / corners));
            const Disc& further = glm::dot(b.at - a.at, way) + b.radius > a.radius ? b : a;
            outline.push_back((further.at + further.radius * way) * aspect);
        }
        stage.pen.polygon(std::move(outline), color);
    }
}

} // namespace

void drawUndisturbed(Stage& stage, const CurveSubject& subject) {
    const CurveStudy& study = subject.study;
    if (!study.isPerturbed())
        return;
    if (stage.scene.shows(Overlay::Band) && study.basis())
        drawBand(stage, subject);
    if (stage.scene.shows(Overlay::Undisturbed))
        stage.curve({study.undisturbed()->curve, stage.camera, stage.pen.stroke(stage.theme.muted, 2.4, {4, 7})});
}

void drawPerturbation(Stage& stage, const CurveSubject& subject, const Rect& frame) {
    const CurveStudy& study = subject.study;
    if (!study.isPerturbed())
        return;
    const Fit& fit = subject.fit();
    const Perturbation& nudge = *subject.object.perturbation;
    const Peak peak = study.amplification();
    const Color color = stage.theme.vermilion;
    const char letter = subject.working().names.input;
    const bool footIsHeld = stage.scene.holdsBack(Held::Curve) && fit.method->has(FromAccelerations);
    stage.note({fit.joint(footIsHeld ? 0 : nudge.index)},
               fmt::format("{}_{{{}}} moved by {}", letter, nudge.index, rounded(norm(nudge.offset))), color, 10);

    if (stage.scene.holdsMeasures())
        return;
    const Vec before = study.undisturbed()->curve.at(peak.t), after = fit.curve.at(peak.t);
    stage.line(before, after, stage.pen.stroke(stage.theme.ink, 2), Labels::curve);
    for (const Vec& end : {before, after})
        stage.marker(end, Marker::Disc, 3, stage.theme.ink);
    stage.note({after, before, blend(before, after, 0.5)},
               "curve moves " + rounded(peak.value * norm(nudge.offset)), stage.theme.ink);
    drawAmplification(stage, frame, peak.value);
}

} // namespace batten
