#include "scene/quantities.h"

#include "curves/methods/coons.h"

namespace batten {
namespace {

using Measure = std::optional<double>;

/// Makes a measure from `pick`, which gets the influence of the nudged point and the size of the nudge.
template <class Pick>
auto ofNudge(Pick pick) {
    return [pick](const Scene& scene, const Study& study) {
        const auto* own = study.as<SurfaceStudy>();
        const Perturbation* nudge = scene.active().nudge();
        return own && own->hasShape() && nudge ? Measure(pick(*own->influenceOf(nudge->index), norm(nudge->offset)))
                                               : Measure();
    };
}

/// Makes a measure from `pick`, which gets the scene and the surface that the active object makes.
template <class Pick>
auto ofSurface(Pick pick) {
    return [pick](const Scene& scene, const Study& study) {
        return study.surface() ? Measure(pick(scene, *study.surface())) : Measure();
    };
}

/// Returns the least over all seams, or with a sign of −1 the greatest.
template <auto Member, int Sign = 1>
Measure worstSeam(const Scene& /*scene*/, const Study& study) {
    Measure worst;
    if (study.as<SurfaceStudy>() && study.surface())
        for (const Seam& seam : study.surface()->seams())
            worst = !worst || Sign * seam.*Member < Sign * *worst ? seam.*Member : *worst;
    return worst;
}

int highestDegreeAtCursor(const Scene& scene, const StudiedSurface& surface) {
    const glm::ivec2 degree = surface.patch(surface.cursor(scene.viewState).patch).degree;
    return std::max(degree.x, degree.y);
}

template <double Curvatures::*Member>
Measure curvatureAtCursor(const Scene& scene, const Study& study) {
    const StudiedSurface* surface = study.surface();
    const auto found = surface ? surface->curvaturesAt(surface->cursor(scene.viewState)) : std::nullopt;
    return found ? Measure((*found).*Member) : Measure();
}

double heightOfMiddle(const Scene& scene, const StudiedSurface& surface) {
    return surface.at(surface.cursor({.cursor = 0.5, .cursorAcross = 0.5, .patch = scene.viewState.patch})).z;
}

/// Returns how far a Coons fill would move a point of the net, at most, or 0 if only by rounding.
Measure gapToCoons(const Scene& scene, const Study& study) {
    constexpr std::size_t mostMeasured = 10'000;
    const auto* own = study.as<SurfaceStudy>();
    if (!own || !own->hasShape())
        return {};
    const Net net = own->nets().netOf(own->surface()->cursor(scene.viewState).patch);
    if (net.points().last - net.first > mostMeasured)
        return {};
    const SharedArray<Vec>&points = own->nets().points, filled = withCoonsInside(points, net);
    double gap = 0;
    for (std::size_t i = net.first; i < net.points().last; ++i)
        gap = std::max(gap, norm(filled[i] - points[i]));
    return gap <= 64 * epsilon * own->surface()->bounds().magnitude() ? 0 : gap;
}

} // namespace

std::vector<Quantity> surfaceQuantities() {
    // clang-format off
    return {
        {"degree", "Degree", 3, ofSurface(highestDegreeAtCursor), true},
        {"nudge", "Size of the nudge", 3, ofNudge([](const Influence&, double size) { return size; }), true},
        {"movement", "Movement", 3, ofNudge([](const Influence& moved, double size) { return moved.largest * size; })},
        {"amplification", "Amplification", 3, ofNudge([](const Influence& moved, double) { return moved.largest; })},
        {"parametric", "Parametric continuity", 1, worstSeam<&Seam::parametric>},
        {"geometric", "Geometric continuity", 1, worstSeam<&Seam::geometric>},
        {"crease", "Largest angle at a seam", 3, worstSeam<&Seam::crease, -1>},
        {"gaussian", "Gaussian curvature", 3, curvatureAtCursor<&Curvatures::gaussian>},
        {"mean", "Mean curvature", 3, curvatureAtCursor<&Curvatures::mean>},
        {"middle-height", "Height of the middle", 3, ofSurface(heightOfMiddle)},
        {"coons-gap", "Distance from the Coons net", 3, gapToCoons},
        {"patches", "Patches", 7, ofSurface([](const Scene&, const StudiedSurface& surface) { return surface.patchCount(); })},
        {"patches-moved", "Patches that the nudge moves", 7, ofNudge([](const Influence& moved, double size) { return size > 0 ? moved.patches.size() : 0; })},
        {"level", "Level of the triangles", 3, ofSurface([](const Scene& scene, const StudiedSurface&) { return scene.active().properties.level; }), true},
        {"unequal-levels", "Whether levels are unequal", 1, ofSurface([](const Scene& scene, const StudiedSurface&) { return scene.shows(overlay::cracks); }), true},
    };
    // clang-format on
}

} // namespace batten
