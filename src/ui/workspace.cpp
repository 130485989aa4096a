#include "ui/workspace.h"

#include "figure/captions.h"
#include "scene/asking.h"
#include "scene/curve/conversions.h"
#include "scene/edits.h"
#include "scene/grid.h"

namespace batten {

const Study& Workspace::study() {
    shown_ = playing_ == Animation::Wiggle ? animated(scene(), study_, playing_, phase_) : scene();
    if (isAsking())
        shown_ = asked(std::move(shown_));
    study_.update(shown_);
    // A question keeps the angles of its answer's view, which say nothing of the answer.
    if (!ownView())
        shown_.outlook.view = ownView() = framing(shown_, study_, scene().outlook.view.value_or(View()));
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

std::optional<View>& Workspace::ownView() {
    return isAsking() && scene().question->hasOwnView() ? scene().outlook.questionView : scene().outlook.view;
}

void Workspace::setView(const View& view) {
    glidingFrom_.reset();
    ownView() = view;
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
    ownView() = framing(shown(), study_, *glidingFrom_);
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
    const bool wasFitted = before == framing(shown(), study_, before);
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
        const Shape shape = sampleFor(scene().active().method());
        chooseSample(scene(), shape);
        tell(fmt::format("{}, so here is one. Undo brings yours back.", shape == Shape::Lattice
                                                                            ? "A volume needs a lattice of points"
                                                                            : "A surface needs a grid of points"));
        return;
    }
    if (scene().active().points.size() == 0 || !inSight(study().bounds()))
        return;
    const View wanted = framing(shown(), study_, before);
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
    noticedOrigin_.reset();
}

void Workspace::forward() {
    if (isAsking())
        setAsking(false);
    else
        goToStep(document.index + 1);
}

void Workspace::back() {
    if (scene().question && !isAsking()) {
        setAsking(true);
    } else if (document.index > 0) {
        goToStep(document.index - 1);
        noticeStep();
        revealed_ = true;
    }
}

void Workspace::noticeStep() {
    if (noticedOrigin_.lock() == document.origin && noticedIndex_ == document.index)
        return;
    noticedOrigin_ = document.origin;
    noticedIndex_ = document.index;
    revealed_ = editingLesson;
    guess_ = {};
}

bool Workspace::isAsking() {
    noticeStep();
    return scene().question && !revealed_;
}

void Workspace::setAsking(bool asking) {
    if (isAsking() != asking && scene().question) {
        stop();
        glide();
    }
    revealed_ = !asking;
    if (asking || guess_.strokes.empty() || scene().isSpatial())
        return;
    // The answer's view widens until it holds the sketch too.
    View widened = *shown().outlook.view;
    const Vec reach(widened.reach.x, widened.reach.y / widened.stretch, 0);
    Box box{widened.centre - reach, widened.centre + reach};
    for (const std::vector<Vec>& stroke : guess_.strokes)
        for (const Vec& point : stroke)
            box.add(blend(widened.centre, point, 1.08));
    widened.centre = box.centre();
    widened.reach = Vec2(box.size().x, box.size().y * widened.stretch) / 2.0;
    ownView() = widened;
}

Guess& Workspace::guess() {
    noticeStep();
    return guess_;
}

void Workspace::takeWordsInForce() {
    const Step& step = document.steps[document.index];
    const Scene words = wordsInForce(step, study()) ? batten::worded(scene(), step, study_) : Scene();
    scene().title = words.title;
    scene().caption = words.caption;
}

void Workspace::addStep() {
    takeWordsInForce();
    const bool wasLesson = document.isLesson(), wordsFollow = document.steps[document.index].caveats.has_value();
    document.addStep();
    if (!wasLesson)
        return;
    // A question stays with the step that asked it, and so do words that know nothing of the change.
    scene().question.reset();
    if (!wordsFollow)
        scene().title = scene().caption = "";
    document.steps[document.index].start = scene();
}

void Workspace::keepStep() {
    takeWordsInForce();
    document.steps[document.index] = Step(Scene(scene()));
}

void Workspace::duplicateStep() {
    if (!sameContent(scene(), document.steps[document.index].start))
        keepStep();
    document.duplicateStep();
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
    if (playing_ == Animation::Turn && ownView())
        ownView() = animated(shown(), study_, playing_, seconds / secondsPerLoop(playing_)).outlook.view;
    phase_ = std::fmod(phase_ + seconds / secondsPerLoop(playing_), 1);
    if (playing_ == Animation::Sweep)
        scene() = animated(scene(), study_, playing_, phase_);
}

void Workspace::tell(std::string text, bool isError) {
    const double seconds = std::min((isError ? 6 : 3) + double(text.size()) / 20, 20.0);
    message = {std::move(text), isError, seconds};
}

} // namespace batten
