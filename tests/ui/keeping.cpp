// The file, the automatic copy and the gallery all hold what was on the screen.

#include "support/scenes.h"
#include "support/window.h"

using namespace batten;
using namespace batten::test;

namespace {

struct Desk {
    Scratch folder;
    UserFolders folders{folder.path / "settings", folder.path / "work"};
    Window window{Document(welcomeScene()), {1280, 720}, folders};
    Ui& ui = window.ui;

    /// The automatic copy of the open document, as quitting leaves it. Empty if there is none.
    std::string copy() {
        window.interface.keepEverything();
        const std::string& path = ui.work.document.origin->copy.path;
        return path.empty() ? "" : readFile(pathFromText(path));
    }
    std::filesystem::path fileOf(const Document& document, const char* name = "file.json") const {
        saveDocument(document, folder.path / name);
        return folder.path / name;
    }
};

} // namespace

TEST_CASE_FIXTURE(Desk, "going through a lesson changes nothing, though its views are fitted on the way") {
    for (const char* name : {"semicircle", "letters", "exercises"}) {
        adopt(ui, loadLesson(name));
        while (ui.work.canGoForward())
            window.press(PageDown);
        CHECK((ui.work.document.unsaved() == Difference::None && !ui.work.document.isPlayed() && copy().empty()));
    }
}

TEST_CASE_FIXTURE(Desk, "a view and a page that are set in the editor are unsaved work") {
    window.drop(fileOf(loadLesson("b-spline")));
    window.choose("menus/lessons", "edit");
    window.press('+');
    window.press('i');
    CHECK(copy() == savedText(ui.work.document));
    CHECK((ui.storage.autosave.list().at(0).holds == Difference::Work && window.host.title.starts_with('*')));
    window.press('n', Shortcut);
    restoreWork(ui, ui.storage.autosave.list().at(0));
    window.settle();
    CHECK(ui.work.editingLesson);
}

TEST_CASE_FIXTURE(Desk, "an edit that is undone leaves the automatic copy too") {
    window.drop(fileOf(Document(welcomeScene())));
    window.click({1100, 160});
    REQUIRE(readDocument(copy(), "copy").scene().active().points.size() == 5);
    window.press('z', Shortcut);
    CHECK((copy().empty() && ui.storage.autosave.list().empty()));
}

TEST_CASE_FIXTURE(Desk, "a zoom by accident is saved as play, which Reset takes back in the next window") {
    const std::filesystem::path path = fileOf(loadLesson("b-spline"));
    window.drop(path);
    const Scene made = window.scene();
    window.press('+');
    const Scene zoomed = window.scene();
    window.press('s', Shortcut);
    window.drop(path);
    CHECK(window.scene() == zoomed);
    window.press('r');
    CHECK(window.scene() == made);
}

TEST_CASE_FIXTURE(Desk, "restored work goes on in its own copy, and makes no second") {
    window.press('3');
    for (const char key : {'4', '2', '1'}) {
        copy();
        restoreWork(ui, ui.storage.autosave.list().at(0));
        window.settle();
        window.press(key);
        CHECK((copy() == savedText(ui.work.document) && ui.storage.autosave.list().size() == 1));
    }
}

TEST_CASE_FIXTURE(Desk, "a page keeps even an unchanged file for a reload, unlisted, and only while it is open") {
    ui.storage.autosave.keepForReloads();
    window.drop(fileOf(loadLesson("knots")));
    REQUIRE(copy() == savedText(ui.work.document));
    const std::filesystem::path path = pathFromText(ui.work.document.origin->copy.path);
    CHECK((ui.storage.autosave.list().empty() && ui.storage.autosave.find(path)));
    SUBCASE("until something else is opened") {
        window.press('n', Shortcut);
    }
    SUBCASE("or for a week after its tab has closed") {
        last_write_time(path, last_write_time(path) - std::chrono::hours(8 * 24));
        Autosave(folders.work).keepForReloads();
    }
    CHECK_FALSE(exists(path));
}

TEST_CASE_FIXTURE(Desk, "files are named for the lesson, whatever its title") {
    adopt(ui, lessonAt("knots", 2));
    for (const auto& [title, name] : {std::pair("Week 3.1: C² / G²?", "Week 3.1 C² G²"), {"../..", "lesson"}}) {
        ui.work.document.title = title;
        CHECK(suggestedName(ui, ".json") == std::string(name) + ".json");
        CHECK(suggestedName(ui, ".png") == std::string(name) + "-step-2.png");
    }
}
