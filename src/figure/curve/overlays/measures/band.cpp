// This overlay shades everywhere that the curve could go if every point moved by the size of the nudge: the discs
// of radius ‖ε‖ Λ(t) round it.
#include "figure/curve/subject.h"

#include <numbers>

namespace batten {
namespace {

void drawBand(Stage& stage, const CurveSubject& subject) {
    const CurveStudy& study = subject.study;
    if (!study.isPerturbed() || !study.basis())
        return;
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
        // The outline of two discs has, at each angle, the point of whichever reaches further that way.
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

extern const Overlay bandOverlay{.name = "band",
                                 .title = "Worst-case region",
                                 .suits = curveWith<Linear>,
                                 .draw = onCurve<drawBand, 1>,
                                 .pass = Pass::UnderShape,
                                 .order = 0,
                                 .reveals = Reveals::Number,
                                 .sections = {Section::Perturbation}};

} // namespace batten
