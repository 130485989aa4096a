#include "support/data.h"
#include "support/window.h"

using namespace batten;
using namespace batten::test;

namespace {

void pasteInto(Window& window, std::string text) {
    window.host.copied = std::move(text);
    window.press('v', Shortcut);
}

void chooseIn(Window& window, TableChoice choice) {
    previewChoice(window.ui, std::move(choice));
    window.settle();
}

} // namespace

TEST_CASE("an ambiguous table waits in the preview, which can turn it round") {
    Window window(welcomeScene());
    pasteInto(window, "0 1 2 4 7\n1 3 2 5 4\n");
    REQUIRE(window.ui.dialogs.open == Dialog::Columns);
    CHECK(mentions(window.ui.dialogs.tableImport.refusal, "may be x and y"));

    chooseIn(window, {.across = true});
    CHECK(window.ui.dialogs.tableImport.reading.preview.rows.at(4) == std::vector<std::string>{"7", "4"});
    CHECK(window.scene().active().points == welcomeScene().active().points);

    window.press(Enter);
    CHECK(window.ui.dialogs.open == Dialog::None);
    CHECK(window.scene().active().points.positions.back() == Vec(7, 4, 0));
    CHECK(mentions(window.ui.work.message.text, "Read 5 points."));
    CHECK(mentions(window.ui.work.message.text, "t = x"));
}

TEST_CASE("a refusal that other columns would mend opens the preview") {
    Window window(welcomeScene());
    pasteInto(window, "x,y,a,b\nleft,up,1,2\nright,down,3,4\n");
    REQUIRE(window.ui.dialogs.open == Dialog::Columns);
    CHECK(mentions(window.ui.dialogs.tableImport.refusal, "not a number"));
    window.press(Enter);
    CHECK(window.scene().active().points == welcomeScene().active().points);

    chooseIn(window, {{"3", "4"}});
    window.press(Enter);
    CHECK(window.scene().active().points.positions == SharedArray<Vec>{{1, 2, 0}, {3, 4, 0}});
}

TEST_CASE("a plain table comes in at once, with no talk of flags, and can be reopened") {
    Window window(welcomeScene());
    CHECK(!window.ui.dialogs.tableImport.hasColumns());
    pasteInto(window, "x,y,width\n2,1,7\n1,3,8\n3,3,9\n");
    CHECK(window.ui.dialogs.open == Dialog::None);
    CHECK(mentions(window.ui.work.message.text, "width"));
    CHECK(!mentions(window.ui.work.message.text, "--"));
    CHECK(!mentions(window.ui.work.message.text, "t = x"));

    pasteInto(window, "LINESTRING (30 10, 10 30)");
    CHECK(window.ui.work.message.isError);
    REQUIRE(window.ui.dialogs.tableImport.hasColumns());
    chooseColumns(window.ui);
    chooseIn(window, {{"x", "width"}});
    window.press(Enter);
    CHECK(window.scene().active().points.positions[1] == Vec(1, 8, 0));
}

TEST_CASE("the preview outlasts a window that is squeezed to any size") {
    Window window(welcomeScene());
    pasteInto(window, "0 1 2 4 7\n1 3 2 5 4\n");
    for (const glm::ivec2 size : {glm::ivec2(0, 0), {1, 1}, {640, 30}, {40, 448}, {400, 300}}) {
        for (const glm::ivec2 extent : {size, glm::ivec2(640, 448)}) {
            window.host.extent = extent;
            window.frame();
            window.frame();
        }
    }
    CHECK(window.ui.dialogs.open == Dialog::Columns);
}
