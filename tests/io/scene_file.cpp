#include "io/scene_file.h"
#include "figure/canvas/canvas.h"
#include "io/autosave.h"
#include "io/lessons.h"
#include "io/preferences.h"
#include "io/source.h"
#include "support/scenes.h"

#include <fmt/ranges.h>

using namespace batten;
using namespace batten::test;
namespace fs = std::filesystem;

namespace {

/// Every field that version 1 had is away from its default.
Scene fullScene() {
    Random random(1);
    Object object{{.spatial = true}, Sample{Preset::Helix, 5, 0.1, 7}};
    PointSet& points = object.points;
    for (int i = 0; i < 3; ++i) {
        for (auto* column :
             {&points.positions, &points.tangents, &points.arrivals, &points.accelerations, &points.tcb})
            column->append(random.vector(true) / 3.0 * std::pow(1e70, i - 1));
        points.times.append(i / 3.0);
        points.links.append(Link(i));
    }
    object.settings =
        with({"kochanek-bartels", Spacing::Alpha, 0.3, true, Ends::Phantom, true},
             {{"degree", 5}, {"tension", 0.1}, {"continuity", 0.2}, {"bias", 0.3}, {"pieceDegree", 6}});
    object.settings.set(gridSetting, GridSize{4, 5});
    object.pinned = {{"monotone"}, object.settings};
    object.perturbation = {2, {1e-3, 2e-3, 3e-3}};
    object.overlays = {overlay::comb, overlay::ride};
    object.properties.columns = 2;
    object.properties.constantSpeed = true;
    Scene scene{
        "Courbe « à » \"%s\" {} \\ Ωж", "line\nbreak <&>", object, {}, {Section::Shape, Section::Rendering}};
    scene.viewState = {View{{1, 2, 3}, {4, 5}, 6, 7, 8, false}, 0.1, 0.2, 0.5, 0, 1, "growth"};
    return scene;
}

/// The same, with what came after version 1.
Scene fullSceneOfObjects() {
    Scene scene = fullScene();
    scene.active().points.names = {"Année", "", "\"z\""};
    scene.active().properties.sharedParameters = true;
    scene.active().properties.arrowDivisor = 3;
    scene.objects.append({.points = textbookPoints(), .settings = {"aitken"}, .hidden = true});
    Object surface{{{{0, 0, 0}, {1, 0, 1}, {0, 1, 1}, {1, 1, 0}}}, {}, {"bicubic"}};
    surface.points.spatial = true;
    surface.settings.set(gridSetting, GridSize{2, 2});
    scene.objects.append(surface);
    scene.objects.activate(2);
    scene.overlays = {overlay::grid};
    scene.sections.set(Section::Objects, true);
    scene.viewState.stretch = autoStretch;
    scene.viewState.view->fill = 1;
    return scene;
}

/// The same, with what came in version 3.
Scene fullSceneWithAnnotations() {
    Scene scene = fullSceneOfObjects();
    scene.caption = R"(\$5 for $\frac{1}{2}$)";
    Object& object = scene.active();
    object.name = "$S_1$";
    object.hue = Hue::Green;
    object.carriedBy = {1, 2, 3, 4, 5, 6, 7, 8, 10};
    object.overlays = {overlay::grips, overlay::gaussian, overlay::nearest};
    object.properties.freePoint = Vec(1, 2, 3);
    object.properties.integralFrom = 0.25;
    object.properties.integralTo = 0.5;
    object.properties.depth = 7;
    const Spot tied = Spot::on(scene.objects, 1, 2);
    scene.annotations = {
        {.path = {{0, 1, 0}, {2, 3, 4}}},
        {.kind = Annotation::Kind::Arrow, .hue = Hue::Ink, .spot = {{5, 6, 0}}, .head = tied},
        {.kind = Annotation::Kind::Label, .spot = tied, .offset = {7, -8}, .text = "é $x$", .withQuestion = true}};
    return scene;
}

} // namespace

TEST_CASE("a document is read back to the last bit, and written again to the same bytes") {
    const Scene scene = fullSceneWithAnnotations();
    Document document(scene);
    document.title = "Leçon";
    document.steps.emplace_back(Scene{});
    document.index = 1;
    const Document read = std::get<Document>(readSource("\xEF\xBB\xBF" + savedText(document), "file"));
    CHECK(read.steps[0].scene == scene);
    CHECK(read.steps[1].scene == Scene{});
    CHECK(savedText(read) == savedText(document));
}

TEST_CASE("files of format version 1 open whole") {
    const fs::path folder = BATTEN_SOURCE "/tests/io/version-1";
    CHECK(readDocument(readFile(folder / "scene.json"), "file").steps.at(0).scene == fullScene());
    CHECK(loadPreferences(folder) == Preferences{true, 1.3, 300, {"/a.csv"}, "b.json"});
}

TEST_CASE("files of format version 2 open whole") {
    const Document read = readDocument(readFile(BATTEN_SOURCE "/tests/io/version-2/scene.json"), "file");
    CHECK(read.scene() == fullSceneOfObjects());
}

TEST_CASE("files of format version 3 open whole") {
    const Document read = readDocument(readFile(BATTEN_SOURCE "/tests/io/version-3/scene.json"), "file");
    CHECK(read.scene() == fullSceneWithAnnotations());
}

TEST_CASE("every setting of every method is saved, and read back") {
    Scene scene;
    for (const Method& method : methods()) {
        for (const Setting& setting : method.settings) {
            Object object{.settings = {std::string(method.name)}};
            object.settings.set(setting, otherValueOf(setting));
            object.pinned = {object.settings};
            scene.objects.append(object);
        }
    }
    CHECK(readDocument(savedText(Document(scene)), "file").scene() == scene);
}

TEST_CASE("a step's objects are read over those of the common part, place by place") {
    const Document lesson = readDocument(R"({"format": "batten", "version": 2,
        "common": {"objects": [{"method": "cardinal", "tension": 0.5, "points": [[0, 0], [1, 1]]},
                               {"method": "bicubic", "grid": [2, 2], "sample": {"shape": "hills", "count": 2}}]},
        "steps": [{"objects": [{"closed": true}]}, {"active": 3, "objects": [{}, {"hidden": true}, {}]}]})",
                                         "file");
    const ObjectList &first = lesson.steps[0].scene.objects, &second = lesson.steps[1].scene.objects;
    REQUIRE((first.size() == 2 && second.size() == 3));
    CHECK(first[0].settings == with({.method = "cardinal", .closed = true}, {{"tension", 0.5}}));
    CHECK((first[1].points.size() == 4 && !first[1].hidden));
    CHECK((second[1].points == first[1].points && second[1].hidden && !second[0].settings.closed));
    CHECK((second.activeIndex() == 2 && second[2] == Object()));
}

TEST_CASE("a bad object is refused with its number, and too many with the limit") {
    CHECK(mentions(refusal(R"({"objects": [{}, {"metod": 1}]})", 2), "In object 2: There is no key \"metod\""));
    CHECK(mentions(refusal(R"({"objects": [{}, {"alpha": 2}]})", 2), "In object 2: \"alpha\" is 2"));
    CHECK(mentions(refusal(R"({"objects": [{}, {}], "active": 3})", 2), "from 1 to 2"));
    CHECK(
        mentions(refusal(R"({"objects": [{"points": [[1, 2]]}, {}], "active": 2, "selected": 0})", 2), "selected"));
    CHECK(mentions(refusal(R"({"objects": {}})", 2), "a list"));
    CHECK(mentions(refusal(R"({"show": ["comb"]})", 2), "labels, grid"));
    const auto repeated = [](std::size_t count, const std::string& part) {
        return fmt::format("{}", fmt::join(std::vector(count, part), ","));
    };
    const auto stepOf = [&](std::size_t count) { return R"({"objects": [)" + repeated(count, "{}") + "]}"; };
    CHECK(mentions(refusal(stepOf(10'001), 2), "10000"));
    CHECK(mentions(refusal(repeated(11, stepOf(10'000)), 2), "100000"));
}

TEST_CASE("a bad scene is refused with its place and cause") {
    CHECK(mentions(errorOf([] { readDocument(R"({"format": "batten", "version": 4, "new": 1})", "file"); }),
                   "newer Batten"));
    CHECK(mentions(errorOf([] { readDocument(R"({"name": "x"})", "file"); }), "not a Batten scene"));
    CHECK(mentions(errorOf([] { readDocument("{\n\"a\": [1,\n", "file"); }), "line 3"));
    CHECK(mentions(refusal(std::string(100, '[')), "64"));
    CHECK(mentions(refusal(""), "no step"));
    CHECK(mentions(refusal(R"({}, {"titel": ""})"), "step 2: There is no key \"titel\""));
    CHECK(mentions(refusal(R"({"curve": {"method": "aitkin"}})"), "aitken"));
    CHECK(mentions(refusal(R"({"points": [[1, "2"]]})"), "\"points\""));
    CHECK(mentions(refusal(R"({"points": [[1, 2]], "times": [1, 2]})"), "2 values"));
    CHECK(mentions(refusal(R"({"points": [[1, 2]], "selected": 1})"), "selected"));
    CHECK(mentions(refusal(R"({"view": {"reach": [0, 1]}})"), "view"));
    CHECK(mentions(refusal(R"({"sample": {"shape": "hills", "count": 1000000}})"),
                   R"("count" of the sample "hills" is 1000000, and must be from 2 to 12)"));
    CHECK(mentions(refusal(R"({"pinned": [{"bias": 1e9}]})"), R"("bias" of a curve in "pinned")"));
    CHECK(mentions(refusal(R"({"view": {"pitch": 91}})"), R"("pitch" of "view")"));
    CHECK(mentions(refusal(R"({"points": [[1, 2]], "tangents": [[1e201, 0]]})"), R"("tangents")"));
    CHECK(mentions(refusal(R"({"stretch": 0})"), R"("stretch" must be "auto" or)"));
    CHECK(mentions(refusal(R"({"start": {"cursorAcross": 2}})"), R"("cursorAcross")"));
}

TEST_CASE("a save that fails or is cancelled leaves the earlier file, and nothing else") {
    const Scratch folder;
    const fs::path path = folder.path / "scene.json";
    saveDocument(Document(welcomeScene()), path);
    const std::string before = readFile(path);

    Scene unreadable = welcomeScene();
    unreadable.active().points.positions.set(0, Vec(infinity));
    CHECK(mentions(errorOf([&] { saveDocument(Document(unreadable), path); }), "point 0"));
    CHECK(errorOf([&] {
              saveDocument(Document(sceneOf(Random(1).walk(20'000), "hermite")), path,
                           [](double) { fail("cancelled"); });
          }) == "cancelled");
    fs::permissions(path, fs::perms::owner_read);
    CHECK(mentions(errorOf([&] { saveDocument(Document(), path); }), "read-only"));
    CHECK(readFile(path) == before);
    CHECK(std::distance(fs::directory_iterator(folder.path), {}) == 1);
}

TEST_CASE("the view that frames a runaway curve can still be saved") {
    Scene scene = sceneOf({.positions = {3, Vec(0)},
                           .times = {0, 1e75, 2e75},
                           .tangents = {3, Vec(0)},
                           .accelerations = {3, Vec(1e150, 1e150, 0)}},
                          "acceleration");
    scene.active().settings.spacing = Spacing::Given;
    scene.viewState.view = framing(scene, Study(scene));
    CHECK(errorOf([&] { validate(scene); }) == "");
}

TEST_CASE("damaged settings give the defaults, and are put aside") {
    const Scratch folder;
    for (const char* damaged : {"", "{\"dark\": tr", "[]", R"({"textSize": "big"})"}) {
        writeFile(folder.path / "settings.json", damaged);
        CHECK(loadPreferences(folder.path) == Preferences{});
        CHECK(readFile(folder.path / "settings.damaged.json") == damaged);
    }
}

TEST_CASE("each document's unsaved work is kept apart, until it is saved") {
    const Scratch folder;
    Document first(welcomeScene()), second(fullScene());
    second.origin->path = "/talks/week 3.json";
    {
        Autosave autosave(folder.path);
        autosave.follow(first, 0);
        CHECK(autosave.secondsToUpdate(0.5) == 1.5);
        autosave.follow(second, 1);
    }
    Autosave later(folder.path);
    CHECK(later.list().size() == 2);
    first.markSaved();
    later.renew(first, 0);
    later.flush();
    REQUIRE(later.list().size() == 1);
    CHECK(readDocument(readFile(later.list()[0].path), "file").scene() == fullScene());
    CHECK(later.list()[0].copyOf == "week 3");
}

TEST_CASE("no amount of later work, or of playing with lessons, pushes earlier work out") {
    const Scratch folder;
    Autosave autosave(folder.path);
    autosave.follow(Document(fullScene()), 0);
    Document lesson;
    for (int round = 0; round < 60; ++round) {
        lesson = Document(welcomeScene());
        if (round % 2 == 1) {
            lesson.title = "Played with";
            lesson.markSaved();
            chooseMethod(lesson.scene(), "hermite");
        }
        autosave.follow(lesson, 0);
    }
    autosave.flush();
    const auto own = [&] {
        std::vector<KeptWork> list = autosave.list();
        std::erase_if(list, [](const KeptWork& work) { return work.holds != Difference::Work; });
        return list;
    };
    const std::vector<KeptWork> kept = own();
    CHECK((kept.size() == 31 && autosave.list().size() == 61));
    CHECK(std::count_if(kept.begin(), kept.end(), [](const KeptWork& work) {
              return readDocument(readFile(work.path), "file").scene() == fullScene();
          }) == 1);

    lesson.insertStep(lesson.step()); // which is work
    autosave.follow(lesson, 0);
    autosave.flush();
    CHECK((own().size() == 32 && autosave.list().size() == 61));
}

TEST_CASE("a nudge in z is refused on flat points, whether they are listed or sampled") {
    for (const char* points : {R"("points": [[0, 0], [1, 1]])", R"("sample": {"count": 4})"}) {
        const std::string file = fmt::format(R"({{"format": "batten", "version": 2, "steps": [{{"objects": [
            {{{}, "perturbation": {{"point": 1, "offset": [0, 0, 0.5]}}}}]}}]}})",
                                             points);
        CHECK(mentions(errorOf([&] { readDocument(file, "flat"); }), "has a z"));
    }
}

TEST_CASE("a lesson's file names the topic that it starts, and a saved copy does not") {
    const Document lesson = loadLesson("cubic");
    CHECK(lesson.origin->startsTopic == "One polynomial");
    CHECK(loadLesson("aitken").origin->startsTopic.empty());
    CHECK(savedText(lesson).find("startsTopic") == std::string::npos);
}
