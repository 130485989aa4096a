#include "scene/editing/history.h"
#include "scene/editing/handles.h"
#include "support/data.h"

using namespace batten;
using namespace batten::test;

TEST_CASE("looking round is not an edit, and undo leaves the view alone") {
    Document document(welcomeScene());
    document.scene().viewState.view = View();
    History history(document);
    document.scene().viewState.cursor = 0.9;
    CHECK_FALSE(history.settle(document));

    movePoint(document.scene(), 0, {5, 5, 0});
    CHECK(history.settle(document));
    const View view{{1, 2, 0}};
    document.scene().viewState.view = view;
    history.undo(document);
    CHECK(document.scene().active().points == welcomeScene().active().points);
    CHECK(document.scene().viewState.view == view);

    removePoint(document.scene(), 1);
    history.settle(document);
    CHECK_FALSE(history.canRedo());
}

TEST_CASE("a view that was fitted after an undo is not carried to what redo brings back") {
    Document document(welcomeScene());
    History history(document);
    movePoint(document.scene(), 0, {500, 500, 0});
    history.undo(document);
    document.scene().viewState.view = View();
    history.redo(document);
    CHECK((document.scene().active().points.positions[0].x == 500 && !document.scene().viewState.view));
}

TEST_CASE("an edit to many points copies one leaf, and refits one block") {
    Scene scene = sceneOf(Random(1).walk(20'000), "catmull-rom");
    const Scene before = scene;
    Study study(scene);
    const Curve old = study.fit()->curve;
    movePoint(scene, 10'000, {0, 0, 0});
    study.update(scene);
    CHECK(scene.active().points.positions.bytesNotSharedWith(before.active().points.positions) <
          1100 * sizeof(Vec));
    std::size_t remade = 0;
    for (std::size_t i = 0; i < old.blocks().size(); ++i)
        remade += old.blocks()[i] != study.fit()->curve.blocks()[i] ? 1 : 0;
    CHECK(remade == 1);
}

TEST_CASE("removing or inserting among many points copies one leaf, so undo goes all the way back") {
    Document document(sceneOf(Random(1).walk(200'000), "catmull-rom"));
    const PointSet start = document.scene().active().points;
    History history(document);
    constexpr std::size_t edits = 40;
    static_assert(edits * 200'000 * sizeof(Vec) > History::budgetBytes);
    for (std::size_t edit = 0; edit < edits; ++edit) {
        if (edit % 2 == 0)
            removePoint(document.scene(), edit);
        else
            document.scene().active().points.positions.insert(3000, {0, 0, 0});
        history.settle(document);
    }
    while (history.canUndo())
        history.undo(document);
    CHECK(document.scene().active().points == start);
}
