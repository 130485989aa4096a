#pragma once

#include "figure/captions.h"
#include "lessons/claims.h"
#include "support/window.h"

namespace batten::test {

/// The real interface, presenting on the smallest projector.
struct Lecture : Window {
    Lecture() : Window(Document(), {1024, 768}) { press(F5); }

    void open(const char* lesson, std::size_t step) {
        Document document = loadLesson(lesson);
        document.index = step - 1;
        adopt(ui, document);
        ui.work.setAsking(false);
        settle();
    }
    Shown shown() { return {scene()}; }
    std::optional<std::size_t> words() {
        return wordsInForce(ui.work.document.steps[ui.work.document.index], ui.work.study());
    }

    /// A handle must be in sight to be found.
    Vec2 find(const Drawing& drawing, Focus::Kind kind, std::size_t index, int column = 0) const {
        for (const Hotspot& spot : drawing.hotspots)
            if (spot.focus.is(kind, index) && spot.focus.column == column &&
                drawing.rect.contains(spot.rect.centre()))
                return spot.rect.centre();
        FAIL("there is no such handle in sight");
        return {};
    }
    /// Returns the scene as it was. The picture must hold still under the hand, whatever happens to the words.
    Shown pull(Focus::Kind kind, std::size_t index, const Vec2& by, int column = 0) {
        Shown before = shown();
        const Camera camera = ui.canvas.camera;
        const Vec2 from = find(ui.canvas.drawing, kind, index, column);
        drag(from, from + by);
        CHECK(ui.canvas.camera == camera);
        CHECK(scene() != before.scene);
        return before;
    }
    /// Presses Space, and gives what is measured in each frame of most of one loop.
    template <class Measure>
    auto play(Measure measure) {
        std::vector<decltype(measure())> values;
        scene().viewState.cursor = 0;
        press(Space);
        for (int k = 0; k < 10 * secondsPerLoop(ui.work.playing()) - 6; ++k) {
            frame();
            values.push_back(measure());
        }
        press(Space);
        return values;
    }
    double t() { return ui.work.fit()->curve.timeAt(scene().viewState.cursor); }
    double rawError() { return ui.renderer.prepare(ui.canvas.drawing).raw.value().formError.value(); }
};

} // namespace batten::test
