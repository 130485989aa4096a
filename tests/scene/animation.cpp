#include "scene/animation.h"
#include "io/lessons.h"
#include "support/data.h"

using namespace batten;

TEST_CASE("every frame of the wiggle really moves the point, and to both sides") {
    const Scene scene = loadLesson("semicircle").steps[1].scene;
    const Study study(scene);
    const Perturbation& nudge = scene.active().perturbation.value();
    const auto offsetAt = [&](double phase) {
        return animated(scene, study, Animation::Wiggle, phase).active().perturbation.value().offset;
    };
    CHECK(offsetAt(0) == nudge.offset);
    CHECK(offsetAt(0.5) == -nudge.offset);
    const Vec point = scene.active().points.positions[nudge.index];
    for (int frame = 0; frame < 40; ++frame)
        CHECK(point + offsetAt(frame / 40.0) != point);
}
