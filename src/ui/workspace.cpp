#include "ui/workspace.h"

#include "figure/captions.h"
#include "scene/curve/conversions.h"
#include "scene/edits.h"
#include "scene/grid.h"

namespace batten {

const Study& Workspace::study() {
    shown_ = playing_ == Animation::Wiggle ? animated(scene(), study_, playing_, phase_) : scene();
    study_.update(shown_);
    if (!scene().outlook.view)
        shown_.outlook.view = scene().outlook.view = framing(shown_, study_);
    return study_;
}

const Scene& Workspace::shown() {
    study();
    return shown_;
}

Scene Workspace::worded() {
    return batten::worded(shown(), document.steps[document.index], study_);
}

View Workspace::view() {
    const View target = *shown().outlook.view;
    return glidingFrom_ ? between(*glidingFrom_, target, glm::smoothstep(0.0, 1.0, glided_)) : target;
}

void Workspace::setView(const View& view) {
    glidingFrom_.reset();
    scene().outlook.view = view;
}

void Workspace::scaleAxes(const View& view) {
    setView(view);
    scene().outlook.stretch = autoStretch;
}

void Workspace::glide() {
    glidingFrom_ = view();
    glided_ = 0;
}

void Workspace::fitView() {
    glide();
    scene().outlook.view = framing(scene(), study(), *glidingFrom_);
}

void Workspace::stretchView(double stretch) {
    scene().outlook.stretch = stretch;
    fitView();
}

void Workspace::switchMethod(std::string_view name, const Camera& camera) {
    const auto inSight = [&](const Box& box) {
        return camera.cover(box).within(camera.viewport) == camera.cover(box);
    };
    const View before = view();
    const bool wasFitted = before == framing(scene(), study(), before);
    if (fit() && switchKeepsShape(scene().active(), *fit(), methodNamed(name))) {
        convertToSpline(scene(), Curve(fit()->curve));
        tell("The curve is the same, on new control points. To steer by the old points, undo, and choose "
             "B-spline on these points in the Edit menu.");
    }
    chooseMethod(scene(), name);
    if (needsGrid(scene().active()) && !findGrid(scene().active())) {
        // The points that go keep their file and their automatic save, if they were all that it held.
        if (!document.isLesson() && scene().objects.size() == 1)
            document.origin = std::make_shared<Origin>();
        chooseSample(scene(), Shape::Hills);
        tell("A surface needs a grid of points, so here is one. Undo brings yours back.");
        return;
    }
    if (scene().active().points.size() == 0 || !inSight(study().bounds()))
        return;
    const View wanted = framing(scene(), study(), before);
    const Vec reach(wanted.reach.x, wanted.reach.y / wanted.stretch, 0);
    if (wasFitted || !inSight({wanted.centre - 0.85 * reach, wanted.centre + 0.85 * reach}))
        fitView();
}

void Workspace::goToStep(std::size_t index) {
    if (index >= document.steps.size() || index == document.index)
        return;
    stop();
    glide();
    document.index = index;
}

void Workspace::resetStep() {
    stop();
    glide();
    scene() = document.steps[document.index].start;
}

void Workspace::takeWordsInForce() {
    const Scene words = wordsInForce(document.steps[document.index], study()) ? worded() : Scene();
    scene().title = words.title;
    scene().caption = words.caption;
}

void Workspace::addStep() {
    takeWordsInForce();
    document.addStep();
}

void Workspace::keepStep() {
    takeWordsInForce();
    document.steps[document.index] = Step(Scene(scene()));
}

void Workspace::toggle(Animation animation) {
    playing_ = playing_ == animation ? Animation::None : animation;
    phase_ = 0;
}

void Workspace::advance(double seconds) {
    constexpr double glideSeconds = 0.45;
    message.secondsLeft -= seconds;
    // A long frame, or the wait before the first, must not make things jump.
    seconds = std::min(seconds, 0.1);
    glided_ += seconds / glideSeconds;
    if (glided_ >= 1)
        glidingFrom_.reset();
    if (playing_ == Animation::Wiggle && !scene().active().perturbation)
        stop();
    if (playing_ == Animation::Sweep)
        phase_ = sweepPhase(scene(), study());
    phase_ = std::fmod(phase_ + seconds / secondsPerLoop(playing_), 1);
    if (playing_ == Animation::Sweep)
        scene() = animated(scene(), study_, playing_, phase_);
}

void Workspace::tell(std::string text, bool isError) {
    const double seconds = std::min((isError ? 6 : 3) + double(text.size()) / 20, 20.0);
    message = {std::move(text), isError, seconds};
}

} // namespace batten
