#include "ui/commands/objects.h"

#include "scene/objects.h"

namespace batten {

void addCurveObject(Ui& ui) {
    addCurve(ui.scene());
    ui.reveal(Section::Objects);
    ui.work.tell(fmt::format("{} to place the new curve's points.", ui.host.isTouchScreen() ? "Tap" : "Click"));
}

void addSurfaceObject(Ui& ui) {
    addSurface(ui.scene(), ui.work.study().bounds());
    ui.reveal(Section::Objects);
}

void duplicateActive(Ui& ui) {
    duplicateObject(ui.scene());
    ui.reveal(Section::Objects);
    ui.work.tell("The copy lies on top of the original. Drag a point, or change its method.");
}

void pickNextObject(Ui& ui) {
    const ObjectList& objects = ui.scene().objects;
    pickObject(ui.scene(), (objects.activeIndex() + 1) % objects.size());
}

void toggleHidden(Ui& ui) {
    setHidden(ui.scene(), ui.scene().objects.activeIndex(), !ui.object().hidden);
    ui.reveal(Section::Objects);
}

void deleteActive(Ui& ui) {
    removeObject(ui.scene(), ui.scene().objects.activeIndex());
}

} // namespace batten
