#include "scene/lesson/document.h"

namespace batten {

namespace {

bool sameRules(const Step& a, const Step& b) {
    return a.caveats == b.caveats && a.givesNothingAway == b.givesNothingAway && a.addsPoints == b.addsPoints;
}

Difference stepDifference(const Step& a, const Step& b, bool plain) {
    if (!sameRules(a, b) || (!plain && a.start != b.start))
        return Difference::Work;
    if (!sameContent(a.scene, b.scene))
        return plain ? Difference::Work : Difference::Play;
    return a.scene == b.scene && (!plain || a.start == b.start) ? Difference::None : Difference::Looks;
}

} // namespace

bool Contents::isPlayed() const {
    return std::any_of(steps.begin(), steps.end(), std::mem_fn(&Step::isPlayed));
}

void Contents::shareFit(const Scene& unfitted, const Scene& fitted) {
    for (Step& step : steps)
        for (Scene* scene : {&step.scene, &step.start})
            if (*scene == unfitted)
                *scene = fitted;
}

Difference differenceOf(const Contents& a, const Contents& b) {
    if (a.title != b.title || a.steps.size() != b.steps.size())
        return Difference::Work;
    Difference most = Difference::None;
    for (std::size_t i = 0; i < a.steps.size() && most != Difference::Work; ++i)
        most = std::max(most, stepDifference(a.steps[i], b.steps[i], a.isPlain() && b.isPlain()));
    return most;
}

bool sameContent(Scene a, const Scene& b) {
    if (!a.objects.sameObjects(b.objects))
        return false;
    a.objects = b.objects;
    a.viewState = b.viewState;
    return a == b;
}

bool sameContent(const Contents& a, const Contents& b) {
    const auto same = [](const Step& x, const Step& y) {
        return sameContent(x.scene, y.scene) && sameContent(x.start, y.start) && sameRules(x, y);
    };
    return a.title == b.title && std::equal(a.steps.begin(), a.steps.end(), b.steps.begin(), b.steps.end(), same);
}

void Origin::shareFit(const Scene& unfitted, const Scene& fitted) {
    if (saved)
        saved->shareFit(unfitted, fitted);
    if (copy.contents)
        copy.contents->shareFit(unfitted, fitted);
    if (link)
        link->contents.shareFit(unfitted, fitted);
}

Difference Document::unsaved() const {
    return origin->saved ? std::max(origin->restoredWith, differenceOf(*origin->saved, *this)) : Difference::Work;
}

void Document::markSaved() {
    origin->saved = *this;
    origin->restoredWith = Difference::None;
}

void Document::insertStep(Step added) {
    if (steps.size() >= mostSteps)
        fail("A lesson has at most {} steps.", mostSteps);
    added.guess = std::make_shared<Guess>();
    steps.insert(steps.begin() + std::ptrdiff_t(++index), std::move(added));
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

} // namespace batten
