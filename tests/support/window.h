#pragma once

#include "support/graphics.h"
#include "ui/commands/commands.h"
#include "ui/interface.h"

namespace batten::test {

/// Stands in for the window, with a clock that ticks once a frame.
class FakeHost : public Host {
public:
    glm::ivec2 size() const override { return extent; }
    double scale() const override { return pixelRatio; }
    double seconds() const override { return now; }
    bool isTouchScreen() const override { return touchScreen; }
    Page* page() override { return browser; }
    void wait(double) override {}
    void present() override {}
    std::string clipboard() override { return copied; }
    void setClipboard(const std::string& text) override { copied = text; }
    void setPresenting(bool) override {}
    void setTitle(const std::string& text) override { title = text; }

    glm::ivec2 extent{1280, 720};
    double now = 0, pixelRatio = 1;
    bool touchScreen = false;
    Page* browser = nullptr;
    std::string copied, title = "Batten";
};

inline const Command& commandCalled(std::string_view title) {
    const std::span<const Command> all = commands();
    const auto command = std::find_if(all.begin(), all.end(), [&](const Command& c) { return c.title() == title; });
    REQUIRE(command != all.end());
    return *command;
}

/// The pixels by which a moved point may miss the pointer along an axis, so that it is a short decimal.
constexpr double tidying = 0.25;

/// Where the lesson's editor has these in a window of the usual size, while the lesson has one step.
inline const Vec2 lessonTitleField{1150, 80}, captionField{1150, 300};

/// The real interface, drawing with real OpenGL, worked by events.
struct Window {
    explicit Window(const Document& document, glm::ivec2 size = {1280, 720}, const UserFolders& folders = {})
        : screen(size), interface(host, document, Path::Vertex, folders) {
        host.extent = size;
        settle();
    }
    explicit Window(const Scene& scene) : Window(Document(scene)) {}
    ~Window() { CHECK(glGetError() == GL_NO_ERROR); }

    HeadlessContext context;
    Offscreen screen;
    FakeHost host;
    Interface interface;
    Ui& ui = interface.ui();

    Scene& scene() { return ui.scene(); }
    Vec2 pixelOf(const Vec& point) const { return ui.canvas.camera.project(point).value(); }

    void frame(double seconds = 0.1) {
        host.now += seconds;
        interface.frame();
    }
    /// Until input is used up and the view has stopped gliding.
    void settle() {
        do
            frame();
        while (interface.isBusy() || (ui.work.isMoving() && ui.work.playing() == Animation::None));
    }

    void move(const Vec2& to) { host.events.push_back({Event::Kind::Move, to}); }
    void button(int which, bool down) {
        host.events.push_back({.kind = Event::Kind::Button, .code = which, .down = down});
    }
    void touch(int finger, const Vec2& at, bool down) {
        host.events.push_back(
            {.kind = Event::Kind::Touch, .at = at, .code = finger, .down = down, .seconds = host.now});
    }
    void key(int code, unsigned modifiers = 0) {
        host.events.push_back({.kind = Event::Kind::Key, .code = code, .down = true, .modifiers = modifiers});
        if (code < Tab && (modifiers & Shortcut) == 0)
            host.events.push_back({.kind = Event::Kind::Text, .code = code});
        host.events.push_back({.kind = Event::Kind::Key, .code = code});
    }

    void hover(const Vec2& at) {
        move(at);
        settle();
    }
    void press(int code, unsigned modifiers = 0) {
        key(code, modifiers);
        settle();
    }
    void type(std::string_view text) {
        for (const char letter : text)
            key(letter == '\n' ? int(Enter) : letter);
        settle();
    }
    void drag(const Vec2& from, const Vec2& to, int which = 0) {
        move(from);
        button(which, true);
        move(to);
        button(which, false);
        settle();
    }
    void click(const Vec2& at, int which = 0) { drag(at, at, which); }
    void paste(const std::string& text) {
        host.copied = text;
        press('v', Shortcut);
    }
    void drop(const std::filesystem::path& path) {
        host.events.push_back({.kind = Event::Kind::Drop, .path = textOf(path)});
        settle();
    }
    /// As from its menu.
    void choose(std::string_view title) {
        run(ui, commandCalled(title));
        settle();
    }
    /// Clicks a button of the question that is open.
    void answer(std::string_view label) {
        REQUIRE(ui.dialog == Dialog::Confirmation);
        const Confirmation& question = ui.confirmation;
        std::size_t place = 0;
        while (place < question.answers.size() && question.answers[place].label != label)
            ++place;
        REQUIRE((place == question.answers.size()) == (label == "Cancel"));
        click(question.buttons.at(place).centre());
    }
};

} // namespace batten::test
