// Fingers, and the compact layout that they get.

#include "figure/captions.h"
#include "io/lessons.h"
#include "support/drawings.h"
#include "support/window.h"

using namespace batten;
using namespace batten::test;

namespace {

struct Phone : Window {
    explicit Phone(const Document& document, glm::ivec2 size = {390, 664}) : Window(document, size) {
        host.touchScreen = true;
        hover(nowhere);
    }
};

std::string withoutSpaces(std::string text) {
    std::erase(text, ' ');
    return text;
}

} // namespace

TEST_CASE("a tap adds a point, but a pinch, a third finger or a touch that is taken away adds none") {
    Phone phone{Document(welcomeScene()), {820, 1100}};
    const Scene before = phone.scene();
    const Vec2 paper(500, 220), beside(600, 220);
    phone.touch(1, paper, true);
    phone.host.events.push_back({.kind = Event::Kind::LostTouch, .code = 1});
    for (const bool down : {true, false})
        for (const int finger : {2, 3, 4})
            phone.touch(finger, blend(paper, beside, finger / 4.0), down);
    phone.settle();
    CHECK(phone.scene() == before);

    phone.touch(5, paper, true);
    phone.touch(5, paper + 5.0, true);
    phone.touch(5, paper + 5.0, false);
    phone.settle();
    REQUIRE(phone.scene().active().points.size() == before.active().points.size() + 1);
    CHECK(glm::distance(phone.pixelOf(phone.scene().active().points.positions.back()), paper) < 2 * tidying);
}

TEST_CASE("what is under two fingers stays under them, however many moves a frame gets") {
    for (const bool frameByFrame : {false, true}) {
        Phone phone{Document(welcomeScene()), {820, 1100}};
        const Scene before = phone.scene();
        const std::array from{phone.pixelOf(before.active().points.positions[1]),
                              phone.pixelOf(before.active().points.positions[2])};
        const auto goal = [&](const Vec2& at) { return from[0] + Vec2(-40, 25) + 1.5 * (at - from[0]); };
        for (int part = 0; part <= 11; ++part) {
            for (const int finger : {0, 1})
                phone.touch(finger, blend(from[finger], goal(from[finger]), std::min(part, 10) / 10.0), part < 11);
            if (frameByFrame)
                phone.frame();
        }
        phone.settle();
        CHECK(sameContent(phone.scene(), before));
        for (const std::size_t finger : {0, 1})
            CHECK(glm::distance(phone.pixelOf(before.active().points.positions[1 + finger]), goal(from[finger])) <
                  0.01);
    }
}

TEST_CASE("on the narrowest phones, Present ends inside the screen and can be tapped") {
    for (const int width : {300, 320, 330, 360}) {
        INFO(width);
        Phone phone(Document(welcomeScene()), {width, 560});
        const std::vector<Color> pixels = phone.screen.pixels();
        for (int y = 0; y < 44; ++y)
            for (int x = width - 4; x < width; ++x)
                CHECK(pixels[std::size_t(y * width + x)] == phone.ui.theme().bar);
        CHECK(phone.control("menus/present").rect.contains({width - 30, 24}));
        phone.tap("menus/present");
        CHECK(phone.ui.work.presenting);
    }
}

TEST_CASE("on a phone, either way up, every step shows its whole caption and names no key" *
          doctest::test_suite("walk")) {
    for (const glm::ivec2 size : {glm::ivec2(360, 600), glm::ivec2(740, 340)}) {
        Phone phone(Document(welcomeScene()), size);
        for (const std::string& name : lessonNames()) {
            adopt(phone.ui, loadLesson(name));
            for (std::size_t step = 0; step < phone.ui.work.document.steps.size(); ++step) {
                phone.ui.work.document.index = step;
                for (const bool panelOut : {false, true}) {
                    INFO(name, " step ", step + 1, " at ", size.x, ", panel ", panelOut);
                    phone.frame();
                    phone.ui.panel.isOut = panelOut;
                    phone.frame();
                    const std::string caption = captionOf(phone.ui.work.worded(true), phone.ui.work.study());
                    std::string wanted, shown;
                    for (const TextLayout::Run& run : layOut(phone.ui.kit.typeface, caption, 16, false).runs)
                        wanted += run.text;
                    for (const Text& text : itemsOf<Text>(phone.ui.canvas.drawing))
                        shown += text.text;
                    CHECK(withoutSpaces(shown).ends_with(withoutSpaces(wanted)));
                    CHECK_FALSE((mentions(caption, "ress S") || mentions(caption, "Space")));
                    // On a ride, the camera is that of the inset.
                    if (!phone.scene().shows(overlay::ride))
                        CHECK(phone.ui.canvas.camera.viewport.height() >= 120);
                }
            }
        }
    }
}
