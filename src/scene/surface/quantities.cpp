#include "scene/quantities.h"

namespace batten {
namespace {

using Measure = std::optional<double>;

/// Returns the influence of the nudged point, or null if there is none.
const Influence* nudgeInfluence(const Scene& scene, const Study& study) {
    const auto* own = study.as<SurfaceStudy>();
    const Perturbation* nudge = scene.active().nudge();
    return own && own->hasShape() && nudge ? own->influenceOf(nudge->index).get() : nullptr;
}

template <class Pick>
auto ofNudge(Pick pick) {
    return [pick](const Scene& scene, const Study& study) {
        const Influence* influence = nudgeInfluence(scene, study);
        return influence ? Measure(pick(*influence, norm(scene.active().nudge()->offset))) : Measure();
    };
}

/// Returns the least over all seams, or with a sign of −1 the greatest.
template <auto Member, int Sign = 1>
Measure worstSeam(const Scene& /*scene*/, const Study& study) {
    Measure worst;
    if (study.as<SurfaceStudy>() && study.skin())
        for (const Seam& seam : study.skin()->seams())
            worst = !worst || Sign * seam.*Member < Sign * *worst ? seam.*Member : *worst;
    return worst;
}

Measure highestDegreeAtCursor(const Scene& scene, const Study& study) {
    if (!study.skin())
        return {};
    const glm::ivec2 degree = study.skin()->surface().patch(study.skin()->cursor(scene.outlook).patch).degree;
    return std::max(degree.x, degree.y);
}

} // namespace

std::vector<Quantity> surfaceQuantities() {
    return {
        {"degree", "Degree", 3, highestDegreeAtCursor, true},
        {"nudge", "Size of the nudge", 3, ofNudge([](const Influence&, double size) { return size; }), true},
        {"movement", "Movement", 3,
         ofNudge([](const Influence& moved, double size) { return moved.largest * size; })},
        {"amplification", "Amplification", 3,
         ofNudge([](const Influence& moved, double) { return moved.largest; })},
        {"parametric", "Parametric continuity", 1, worstSeam<&Seam::parametric>},
        {"geometric", "Geometric continuity", 1, worstSeam<&Seam::geometric>},
        {"crease", "Largest angle at a seam", 3, worstSeam<&Seam::crease, -1>},
        {"patches", "Patches", 7,
         [](const Scene&, const Study& study) {
             return study.skin() ? Measure(study.skin()->surface().patchCount()) : Measure();
         }},
        {"patches-moved", "Patches that the nudge moves", 7,
         ofNudge([](const Influence& moved, double size) { return size > 0 ? moved.patches.size() : 0; })},
        {"level", "Level of the triangles", 3,
         [](const Scene& scene, const Study& study) {
             return study.skin() ? Measure(scene.active().level) : Measure();
         },
         true},
        {"unequal-levels", "Whether levels are unequal", 1,
         [](const Scene& scene, const Study& study) {
             return study.skin() ? Measure(scene.shows(Overlay::Cracks)) : Measure();
         },
         true},
    };
}

} // namespace batten
