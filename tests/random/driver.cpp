// Feeds the real interface random actions. BATTEN_ACTIONS says how many, and BATTEN_SEED which.

#include "io/lessons.h"
#include "io/scene_file.h"
#include "support/window.h"
#include "ui/commands.h"

using namespace batten;
using namespace batten::test;
namespace fs = std::filesystem;

namespace {

constexpr glm::ivec2 largest{640, 448};

int setting(const char* name, int otherwise) {
    const char* value = std::getenv(name);
    return value ? std::stoi(value) : otherwise;
}

/// What would show as NaN, or as nothing; empty if all is well.
std::string faultIn(const Drawing& drawing) {
    const auto sane = [](const Vec2& p) { return std::abs(p.x) < 1e7 && std::abs(p.y) < 1e7; };
    const auto sound = [](const Camera& camera) {
        return isFinite(camera.centre) && isFinite(camera.scale) && camera.scale.x > 0;
    };
    const auto check = [&]<class Item>(const Item& item) {
        if constexpr (std::is_same_v<Item, Text>)
            return sane(item.at) && std::isfinite(item.size) && !mentions(item.text, "nan");
        else if constexpr (std::is_same_v<Item, RoundedBox> || std::is_same_v<Item, Clip>)
            return sane(item.rect.low) && sane(item.rect.high);
        else if constexpr (std::is_same_v<Item, CurveStroke>)
            return sound(item.camera);
        else if constexpr (std::is_same_v<Item, SurfaceFill>)
            return sound(item.mesh->camera) && std::isfinite(item.fullTint);
        else
            return std::all_of(item.points.begin(), item.points.end(), sane);
    };
    for (const Drawing::Item& item : drawing.items)
        if (!std::visit(check, item))
            return fmt::format("an item of kind {} is not finite {}", item.index(),
                               std::holds_alternative<Text>(item) ? std::get<Text>(item).text : "");
    return {};
}

class Driver {
public:
    explicit Driver(unsigned seed) : random_(seed) {
        const std::array<std::string, 14> files{
            "x,y\n0,0\n",
            "x,y,w\n0,0,1e-9\n1,2,1e-5\n3,2,1e-9\n4,0,0\n5,1,1e-9\n",
            R"(<svg><path d="M0 0h9a4 2 30 1 1 0 9q-5 3-9 0z"/><circle r="3"/></svg>)",
            "1,1\n1,1\n1,1\n2,2\n",
            "t,x,y\n0,0,0\n1,1,1\n1,2,0\n3,3,3\n",
            "words",
            "{\"format\": ",
            "1 2 3 4\n5 6 7 8\n9 1 2 3\n",
            "0,0,0\n1,0,1\n0,1,1\n1,1,0\n0,2,0\n1,2,1\n",
            "2\n1 1\n0 0 0\n1 0 1\n0 1 1\n1 1 0\n1 2\n1 0 1\n2 0 0\n1 1 0\n2 1 0\n2 2 2\n2 2 2\n",
            walk(9, 1e150, 0),
            walk(9, 1e-150, 0),
            walk(70, 1, 1.7e12),
            walk(1100, 1, 0)};
        for (const std::string& content : files)
            writeFile(files_.emplace_back(folder_.path / fmt::format("{}.csv", files_.size())), content);
    }

    /// Some actions, and then undo after undo, which must lead back to the start.
    void episode(int actions) {
        ui_.work.history =
            History(ui_.work.document = random_.below(2) == 0 ? Document(welcomeScene()) : anyLesson());
        const Document start = ui_.work.document;
        for (int k = 0; k < actions; ++k) {
            confine();
            act();
            do
                window_.frame(0.02);
            while (!window_.host.events.empty() || ui_.job);
            INFO("action ", k, " with ", ui_.scene().active().settings.method, " on ",
                 ui_.scene().active().points.size(), " points");
            inspect();
        }
        ui_.noteEdits();
        while (ui_.work.history.canUndo())
            ui_.work.history.undo(ui_.work.document);
        REQUIRE(sameContent(ui_.work.document, start));
    }

private:
    std::string walk(std::size_t count, double scale, double shift) {
        std::string text;
        for (const Vec& point : random_.walk(count).positions.toVector())
            text += fmt::format("{},{}\n", scale * point.x + shift, scale * point.y);
        return text;
    }

    template <class List>
    auto anyOf(const List& list) {
        return list[random_.below(list.size())];
    }
    Document anyLesson() {
        Document lesson = loadLesson(anyOf(lessonNames()));
        lesson.index = random_.below(lesson.steps.size());
        return lesson;
    }
    Vec2 within(const Rect& rect) {
        return glm::round(rect.low + rect.size() * Vec2(random_.between(0, 1), random_.between(0, 1)));
    }
    Vec2 anywhere() { return within({{0, 0}, window_.host.extent}); }
    Vec2 onPanel() {
        return within({{0, 0}, {std::max(ui_.canvas.drawing.rect.low.x, 60.0), window_.host.extent.y}});
    }
    Vec2 onHandle() {
        const std::vector<Hotspot>& spots =
            (random_.below(4) == 0 ? window_.interface.sheet() : ui_.canvas.drawing).hotspots;
        return spots.empty() ? anywhere() : anyOf(spots).rect.centre();
    }

    /// Keeps random clicks away from the user's own files, and exports small.
    void confine() {
        if (ui_.browser.folder != folder_.path && ui_.dialog == Dialog::Browser)
            window_.press(Escape);
        ui_.browser.folder = folder_.path;
        ui_.exportRequest.figure.size = {48, 32};
        ui_.exportRequest.samples = 9;
        window_.host.closing = false;
    }

    void drag(const Vec2& from, const Vec2& to, int button = 0) {
        window_.move(from);
        window_.button(button, true);
        window_.move(to);
        window_.button(button, false);
    }

    void act() {
        const bool obstructed =
            ui_.dialog != Dialog::None || ui_.blanked || ui_.work.presenting || window_.host.extent.y < 200;
        const std::size_t roll = obstructed && random_.below(5) == 0 ? 99 : random_.below(100);
        const Vec2 handle = onHandle(), spot = random_.below(3) == 0 ? anywhere() : onPanel();
        if (roll < 14)
            drag(handle, random_.below(4) == 0 ? onHandle() : anywhere());
        else if (roll < 18)
            touch(random_.below(2) == 0 ? handle : spot);
        else if (roll < 36)
            drag(spot, spot);
        else if (roll < 42)
            drag(spot, anywhere(), int(random_.below(3)));
        else if (roll < 46)
            drag(handle, handle, int(random_.below(2)));
        else if (roll < 50)
            window_.move(handle);
        else if (roll < 55)
            window_.host.events.insert(window_.host.events.end(),
                                       {{Event::Kind::Move, roll < 53 ? handle : spot},
                                        {Event::Kind::Wheel, {0, anyOf(std::array{-60, -3, -1, 1, 3, 60})}}});
        else if (roll < 72)
            shortcut();
        else if (roll < 80)
            window_.key(anyOf(std::array<int, 16>{Tab, Left, Right, Up, Down, Enter, Space, F10, Delete, PageDown,
                                                  PageUp, '0', '7', '-', 'e', '.'}));
        else if (roll < 94)
            choose(roll);
        else if (roll < 96) // the last file is large, and so is dropped less often
            window_.host.events.push_back(
                {.kind = Event::Kind::Drop,
                 .path = files_[random_.below(files_.size() - (random_.below(4) == 0 ? 0 : 1))].string()});
        else if (roll < 97)
            window_.host.extent =
                anyOf(std::array<glm::ivec2, 6>{{{0, 0}, {1, 1}, {640, 30}, {40, 448}, {400, 300}, largest}});
        else
            recover();
    }

    /// Fingers land, move and lift in any order, but all of them lift.
    void touch(const Vec2& start) {
        window_.host.touchScreen = random_.below(4) == 0;
        window_.touch(0, start, true);
        for (std::size_t moves = random_.below(6); moves > 0; --moves)
            window_.touch(int(random_.below(3)), anywhere(), random_.below(5) != 0);
        for (const int finger : {0, 1, 2})
            window_.touch(finger, start, false);
    }

    void shortcut() {
        const Command command = anyOf(commands());
        if (command.chords[0].key != NoKey)
            window_.key(command.chords[0].key, command.chords[0].modifiers);
        else if (ui_.dialog == Dialog::None && isOffered(ui_, command) &&
                 (!command.isEnabled || command.isEnabled(ui_)))
            ui_.attempt([&] { command.run(ui_); });
    }

    /// What a list or a checkbox does, which blind clicks would reach too seldom.
    void choose(std::size_t roll) {
        Scene& scene = ui_.scene();
        if (roll < 85)
            ui_.attempt([&] { ui_.work.switchMethod(anyOf(methods()).name, ui_.canvas.camera); });
        else if (roll < 87)
            ui_.attempt([&] { chooseSpacing(scene, ui_.work.study().undisturbed(), anyOf(spacingNames).value); });
        else if (roll < 90)
            chooseSheet(scene, anyOf(sheetNames).value);
        else if (roll < 93)
            chooseOverlay(scene, anyOf(overlayNames).value, random_.below(3) != 0);
        else if (random_.below(3) == 0)
            chooseSweep(scene, anyOf(sweepNames).value), scene.active().level = int(random_.below(3));
        else if (random_.below(2) == 0)
            ui_.renderer.choosePath(anyOf(pathNames).value);
        else
            adopt(ui_, anyLesson());
    }

    void recover() {
        window_.host.extent = largest;
        window_.host.touchScreen = false;
        window_.key(Escape);
    }

    void inspect() {
        REQUIRE(glGetError() == GL_NO_ERROR);
        REQUIRE(faultIn(ui_.canvas.drawing) + faultIn(window_.interface.sheet()) == "");
        REQUIRE_FALSE(mentions(window_.interface.status(), "nan"));
        REQUIRE(errorOf([&] { validate(ui_.scene()); }) == ""); // so it could be saved
        const ImDrawData& drawn = *ImGui::GetDrawData();
        bool finite = true;
        for (int i = 0; i < drawn.CmdListsCount; ++i)
            for (const ImDrawVert& vertex : drawn.CmdLists[i]->VtxBuffer)
                finite = finite && std::isfinite(vertex.pos.x + vertex.pos.y);
        REQUIRE(finite);
    }

    Random random_;
    Scratch folder_;
    std::vector<fs::path> files_;
    Window window_{Document(welcomeScene()), largest};
    Ui& ui_ = window_.ui;
};

} // namespace

TEST_CASE("random use never fails, and undoing everything restores the start") {
    constexpr int perEpisode = 100;
    const int seed = setting("BATTEN_SEED", 1), actions = setting("BATTEN_ACTIONS", 1000);
    Driver driver(seed);
    for (int done = 0; done < actions; done += perEpisode) {
        INFO("seed ", seed, ", after ", done, " actions");
        driver.episode(perEpisode);
    }
    MESSAGE(actions, " actions with seed ", seed);
}
