// Feeds the real interface random actions. BATTEN_ACTIONS says how many, and BATTEN_SEED which.
// BATTEN_TRACE=1 names each as it starts, which finds one that crashes or hangs. BATTEN_SLOW names a folder, where
// the scene is saved after each that takes over a second.

#include "io/scene_file.h"
#include "random/hands.h"

#include <ctime>

using namespace batten;
using namespace batten::test;

namespace {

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

Contents afterReset(Contents lesson) {
    for (Step& step : lesson.steps)
        step.scene = step.start;
    return lesson;
}

struct Tally {
    int actions = 0, edits = 0;
    /// In seconds of all threads' processor time, which other work on the machine does not change.
    double total = 0, slowest = 0;
    std::string slowestCase;
};

class Driver {
public:
    explicit Driver(unsigned seed) : seed_(seed), hands_(window_, seed) { ui_.storage.autosave.keepForReloads(); }

    /// Some actions, and then undo after undo, which must lead back to the start.
    void episode(int actions) {
        hands_.startAfresh();
        const Document start = ui_.work.document;
        for (int k = 0; k < actions; ++k)
            timedAction();
        ui_.noteEdits();
        while (ui_.work.history.canUndo())
            ui_.work.history.undo(ui_.work.document);
        const Document& end = ui_.work.document;
        REQUIRE((end.origin == start.origin && end.steps.size() == start.steps.size()));
        for (std::size_t i = 0; i < start.steps.size(); ++i)
            REQUIRE(sameContent(end.steps[i].scene, start.steps[i].scene));
        if (start.isLesson())
            requireSame(afterReset(end), afterReset(start));
    }

    void report() const {
        fmt::print("{:<13}{:>8}{:>8}{:>9}{:>12}\n", "", "actions", "edits", "mean, ms", "slowest, ms");
        for (const auto& [kind, tally] : tallies_)
            fmt::print("{:<13}{:>8}{:>8}{:>9.1f}{:>12.0f}  {}\n", kind, tally.actions, tally.edits,
                       1000 * tally.total / tally.actions, 1000 * tally.slowest, tally.slowestCase);
    }

private:
    std::string situation() {
        return fmt::format("action {}, with {} on {} points", done_, ui_.object().settings.method,
                           ui_.object().points.size());
    }

    void timedAction() {
        const Scene before = ui_.scene();
        const std::clock_t start = std::clock();
        ++done_;
        const std::string_view kind = hands_.act();
        const std::string description = fmt::format("{}: {}", kind, situation());
        INFO(description);
        if (traces_)
            fmt::print(stderr, "{}\n", description);
        do
            window_.frame(0.02);
        while (!window_.host.events.empty() || ui_.job);
        glFinish();
        const double seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
        if (slowFolder_ && seconds > 1)
            saveDocument(Document(ui_.scene()), std::filesystem::path(slowFolder_) /
                                                    fmt::format("{}-{}-{:.0f}s.json", seed_, done_, seconds));
        Tally& tally = tallies_[kind];
        ++tally.actions;
        tally.edits += sameContent(before, ui_.scene()) ? 0 : 1;
        tally.total += seconds;
        if (seconds > tally.slowest)
            std::tie(tally.slowest, tally.slowestCase) = std::pair(seconds, situation());
        inspect();
    }

    void inspect() {
        REQUIRE(glGetError() == GL_NO_ERROR);
        REQUIRE(faultIn(ui_.canvas.drawing) + faultIn(window_.interface.inspector()) == "");
        REQUIRE_FALSE(mentions(window_.interface.status(), "nan"));
        REQUIRE(errorOf([&] { validate(ui_.scene()); }) == ""); // so it could be saved
        REQUIRE_FALSE((ui_.work.editingLesson && ui_.work.document.isPlayed()));
        const ImDrawData& drawn = *ImGui::GetDrawData();
        bool finite = true;
        for (int i = 0; i < drawn.CmdListsCount; ++i)
            for (const ImDrawVert& vertex : drawn.CmdLists[i]->VtxBuffer)
                finite = finite && std::isfinite(vertex.pos.x + vertex.pos.y);
        REQUIRE(finite);
    }

    Scratch kept_;
    /// No check here reads pixels, and filling them would take most of the time. So only a corner has any.
    Window window_{Document(welcomeScene()), {64, 48}, {{}, kept_.path}};
    Ui& ui_ = window_.ui;
    unsigned seed_;
    Hands hands_;
    const char* slowFolder_ = std::getenv("BATTEN_SLOW");
    bool traces_ = setting("BATTEN_TRACE", 0) != 0;
    int done_ = 0;
    std::map<std::string_view, Tally> tallies_;
};

} // namespace

TEST_CASE("random use never fails, work always comes back whole, and undoing everything restores the start") {
    constexpr int perEpisode = 100;
    const int seed = setting("BATTEN_SEED", 1), actions = setting("BATTEN_ACTIONS", 1000);
    Driver driver(seed);
    INFO("seed ", seed);
    for (int done = 0; done < actions; done += perEpisode)
        driver.episode(perEpisode);
    driver.report();
    MESSAGE(actions, " actions with seed ", seed);
}
