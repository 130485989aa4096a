// A real window under Xvfb, worked by real X events from xdotool. Each step waits for what it expects to see, so
// nothing depends on how fast the machine is.

#include "desktop.h"
#include "ui/interface.h"

using namespace batten;
using namespace batten::test;

namespace {

struct RealWindow {
    GlfwWindow window{GlfwWindow::Visibility::Shown};
    Interface interface { window, Document(welcomeScene()), Path::Vertex };
    Ui& ui = interface.ui();

    RealWindow() {
        interface.frame();
        xdotool("search --sync --onlyvisible --name Batten windowfocus --sync");
    }

    static void moveTo(const Vec2& at) {
        const glm::ivec2 pixel(glm::round(at));
        xdotool(fmt::format("search --onlyvisible --name Batten mousemove --window %1 {} {}", pixel.x, pixel.y));
    }
    void pointAt(const Vec& point) const { moveTo(ui.canvas.camera.project(point).value()); }
    void click(std::string_view name) const {
        const Control* control = entryNamed(ui.kit.controls, name);
        REQUIRE(control);
        moveTo(control->rect.centre());
        xdotool("click 1");
    }

    template <class Condition>
    bool eventually(const Condition& holds) {
        for (int tries = 0; tries < 2000; ++tries) {
            window.wait(0.02);
            interface.frame();
            window.present();
            if (holds() && !interface.isBusy() && !ui.work.isMoving())
                return true;
        }
        return false;
    }
};

} // namespace

TEST_CASE("in a real window, a point is dragged, modes are switched and Ctrl+Q quits") {
    RealWindow real;
    const auto points = [&] { return real.ui.object().points.positions; };
    const Vec from = points()[2], to(1, 0.6, 0);
    real.pointAt(from);
    xdotool("mousedown 1");
    real.pointAt(to);
    xdotool("mouseup 1");
    CHECK(real.eventually([&] { return norm(points()[2] - to) < 0.02; }));
    CHECK(points().size() == 4);

    for (const auto& [key, form] :
         {std::pair("2", "Bernstein"), {"3", "Hermite"}, {"4", "Cubic"}, {"1", "Aitken"}}) {
        xdotool(std::string("key ") + key);
        CHECK(real.eventually([&, start = std::string("Vertex shader  ·  ") + form] {
            return real.interface.status().starts_with(start);
        }));
    }

    xdotool("key --repeat 5 ctrl+z");
    CHECK(real.eventually([&] { return points()[2] == from; }));
    real.click("panel/method/hermite");
    CHECK(real.eventually([&] { return real.ui.object().settings.method == "hermite"; }));
    xdotool("key ctrl+q");
    CHECK(real.eventually([&] { return real.window.closing; }));
    CHECK(glGetError() == GL_NO_ERROR);
}

TEST_CASE("an old driver gets a message, or the vertex path") {
    const Scratch folder;
    const Outcome old = shell(folder, "MESA_GL_VERSION_OVERRIDE=3.0 batten");
    CHECK(old.status == 1);
    CHECK(mentions(old.err, "OpenGL 3.3"));
    const Outcome laptop =
        shell(folder, "printf '0,0\\n1,1\\n' | MESA_GL_VERSION_OVERRIDE=3.3 batten eval - --on tessellation");
    CHECK(laptop.status == 1);
    CHECK(mentions(laptop.err, "--on vertex"));
}

TEST_CASE("check tries the driver that a window gets") {
    const Scratch folder;
    const Outcome outcome = shell(folder, "batten check");
    CHECK(outcome.status == 0);
    CHECK(mentions(outcome.out, "in a window"));
    const Outcome old = shell(folder, "MESA_GL_VERSION_OVERRIDE=3.0 batten check");
    CHECK(old.status == 1);
    CHECK(mentions(old.err, "OpenGL 3.3"));
}

TEST_CASE("a signal just after an edit keeps it, and then ends the program") {
    for (const auto& [signal, status] : {std::pair("TERM", 143), {"INT", 130}, {"HUP", 129}}) {
        const Scratch folder;
        const Outcome outcome = shell(folder, fmt::format(R"sh(
env --default-signal '{0}' & program=$!
xdotool search --sync --onlyvisible --name Batten windowfocus --sync key 3
timeout 60 xdotool search --sync --name '^\*Untitled' > /dev/null
kill -{1} $program; wait $program; echo $? $(grep -l hermite batten/work/*.json | wc -l))sh",
                                                          BATTEN_PROGRAM, signal));
        CHECK(outcome.out == fmt::format("{} 1\n", status));
    }
}

TEST_CASE("a table that leaves a question opens the window, which asks it") {
    const Scratch folder;
    writeFile(folder.path / "rows.txt", "0 1 2 4 7\n1 3 2 5 4\n");
    const Outcome outcome = shell(folder, fmt::format(R"sh(
'{0}' rows.txt & program=$!
timeout 60 xdotool search --sync --onlyvisible --name Batten > /dev/null; echo $?
kill $program; wait $program
'{0}' rows.txt --method aitken; echo $?)sh",
                                                      BATTEN_PROGRAM));
    CHECK(outcome.out == "0\n1\n");
    CHECK(mentions(outcome.err, "--across"));
}
