#pragma once

#include "figure/canvas/canvas.h"
#include "gpu/coefficients.h"
#include "io/preferences.h"
#include "scene/animation.h"
#include "scene/history.h"

namespace batten {

/// The open document and how it is being played. It knows nothing of widgets.
class Workspace {
public:
    explicit Workspace(Document first) : document(std::move(first)), history(document) { document.markSaved(); }

    Document document;
    History history;
    Preferences preferences;
    bool presenting = false;

    Scene& scene() { return document.scene(); }
    /// The scene as it is drawn: with its wiggle and a view, and without an answer that is held back.
    const Scene& shown();
    /// The same, under the words that are true of it.
    Scene worded();
    /// Up to date with the scene. An edit outdates whatever was taken from it.
    const Study& study();
    /// Both are null unless the active object is a curve, and there is one.
    const CurveStudy* curve() { return study().curve(); }
    const Fit* fit() { return study().fit(); }

    /// The view at this moment, which may be on its way to the scene's.
    View view();
    /// The scene's view, or its question's while that is being asked.
    std::optional<View>& ownView();
    /// For gestures: it takes effect at once.
    void setView(const View& view);
    /// The same, for a view whose axes the user has scaled one by one. Fitting will not make them equal again.
    void scaleAxes(const View& view);
    /// Glides to whatever view the scene has by the next frame.
    void glide();
    void fitView();
    /// Fits the view with this stretch, now and from now on.
    void stretchView(double stretch);
    /// If all the points are in sight of `camera`, the view follows so that the new method's handles are too.
    void switchMethod(std::string_view name, const Camera& camera);
    void goToStep(std::size_t index);
    /// Takes back the play, erases the guess, and asks the question again.
    void resetStep();
    void resetEveryStep();
    /// What a clicker does. A question takes one click of its own, either way.
    void forward();
    void back();
    bool canGoForward() { return isAsking() || document.index + 1 < document.steps.size(); }
    bool canGoBack() { return document.index > 0 || (scene().question && !isAsking()); }

    /// Whether the step's answer is being held back. It is on coming to a step, unless the lesson is being edited.
    bool isAsking();
    /// The same, as it was when last asked.
    bool holdsAnswer() const { return shown_.isAsking; }
    void setAsking(bool asking);
    Guess& guess() { return *document.step().guess; }

    /// While the editor is open, no step has any play in it.
    bool editingLesson = false;
    /// Makes each step, as it is on the screen, what Reset returns to.
    void keepSteps();
    /// Goes to a new step that has this one's picture, but neither its words nor its question. Any play moves
    /// with it.
    void addStep();
    /// Undo or redo.
    void travel(void (History::*way)(Document&));

    Animation playing() const { return playing_; }
    /// Stops it if it is playing.
    void toggle(Animation animation);
    void stop() { playing_ = Animation::None; }
    void advance(double seconds);
    bool isMoving() const { return playing_ != Animation::None || glidingFrom_; }

    struct Message {
        std::string text;
        bool isError = false;
        double secondsLeft = 0;
    };
    Message message;
    void tell(std::string text, bool isError = false);

private:
    void fitMissingView();
    /// Starts afresh if another step has come.
    void noticeStep();

    Scene shown_;
    Study study_;
    Animation playing_ = Animation::None;
    double phase_ = 0;
    std::optional<View> glidingFrom_;
    double glided_ = 0;
    std::weak_ptr<Guess> noticedStep_;
    bool revealed_ = false;
};

} // namespace batten
