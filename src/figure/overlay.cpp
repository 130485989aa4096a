#include "figure/overlay.h"

namespace batten {

const Overlay* overlayFor(OverlayName name, const Object& object) {
    for (const Overlay& row : overlays())
        if (row.name == name && row.suits(object))
            return &row;
    return nullptr;
}

std::vector<const Overlay*> overlaysListed(const Scene& scene, Section section) {
    std::vector<const Overlay*> listed;
    for (const Overlay& row : overlays()) {
        // A swept curve's surface has a section of its own.
        const bool isOfSweep = row.sections.has(Section::Surface) && scene.active().sweepInForce() != Sweep::None;
        if ((isOfSweep ? section == Section::Surface : row.sections.has(section)) && row.suits(scene.active()) &&
            (!row.isListed || row.isListed(scene)))
            listed.push_back(&row);
    }
    return listed;
}

void drawOverlays(Stage& stage, Pass pass) {
    std::multimap<int, const Overlay*> drawn;
    for (const Overlay& row : overlays())
        if (row.draw && row.pass == pass &&
            (stage.scene.shows(row.name) || (row.drawsUnasked && !stage.scene.holdsBack(Held::Curve))) &&
            row.suits(stage.scene.active()))
            drawn.emplace(row.order, &row);
    for (const auto& [order, row] : drawn)
        row->draw(stage);
}

bool canvasFollowsCursor(const Scene& scene) {
    return std::any_of(overlays().begin(), overlays().end(), [&](const Overlay& row) {
        return row.followsCursor && scene.shows(row.name) && row.suits(scene.active());
    });
}

Animation animationOf(const Scene& scene) {
    const Object& object = scene.active();
    if (object.nudge() && !scene.shows(overlay::construction) && !scene.shows(overlay::marks) &&
        !scene.shows(overlay::ride))
        return Animation::Wiggle;
    const bool isSolid = !object.method().makesCurve() || object.properties.sweep != Sweep::None;
    return isSolid && !canvasFollowsCursor(scene) ? Animation::Turn : Animation::Travel;
}

} // namespace batten
