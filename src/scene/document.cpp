#include "scene/document.h"

#include "curves/support/error.h"

namespace batten {

namespace {

void checkRoomForStep(const Document& document) {
    if (document.steps.size() >= Document::mostSteps)
        fail("A lesson has at most {} steps.", Document::mostSteps);
}

bool sameSteps(const std::vector<Step>& a, const std::vector<Step>& b) {
    const auto same = [](const Step& x, const Step& y) {
        return sameContent(x.scene, y.scene) && x.givesNothingAway == y.givesNothingAway;
    };
    return std::equal(a.begin(), a.end(), b.begin(), b.end(), same);
}

} // namespace

bool Document::isModified() const {
    return title != origin->keptTitle || !sameSteps(steps, origin->keptSteps);
}

void Document::markKept() {
    origin->keptTitle = title;
    origin->keptSteps = steps;
}

void Document::addStep() {
    checkRoomForStep(*this);
    origin->builtIn = false;
    const Step added(scene());
    if (!isLesson()) {
        title = "My lesson";
        steps = {added};
        return;
    }
    scene() = steps[index].start;
    steps.insert(steps.begin() + std::ptrdiff_t(++index), added);
}

void Document::duplicateStep() {
    checkRoomForStep(*this);
    origin->builtIn = false;
    const Step copy = steps[index];
    steps.insert(steps.begin() + std::ptrdiff_t(++index), copy);
}

void Document::removeStep() {
    if (steps.size() == 1)
        return;
    steps.erase(steps.begin() + std::ptrdiff_t(index));
    index = std::min(index, steps.size() - 1);
}

void Document::moveStep(std::size_t to) {
    if (to >= steps.size())
        return;
    std::swap(steps[index], steps[to]);
    index = to;
}

bool sameContent(Scene a, const Scene& b) {
    if (!a.objects.sameObjects(b.objects))
        return false;
    a.objects = b.objects;
    a.outlook = b.outlook;
    return a == b;
}

bool sameContent(const Document& a, const Document& b) {
    return a.origin == b.origin && a.title == b.title && sameSteps(a.steps, b.steps);
}

} // namespace batten
