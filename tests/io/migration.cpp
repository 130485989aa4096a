// What a file of an earlier version means, said again in the present version.

#include "figure/captions.h"
#include "support/scenes.h"
#include "support/surfaces.h"

using namespace batten;
using namespace batten::test;

TEST_CASE("a lesson of version 1 becomes one object a step, with its common part, its starts and its words") {
    const Document old = readDocument(R"({"format": "batten", "version": 1, "title": "Week 3", "step": 2,
        "common": {"points": [[0, 0], [1, 1], [2, 0], [3, 1]], "names": ["Year", "Rain"], "arrowDivisor": 2,
                   "curve": {"method": "cardinal", "tension": 0.5, "ends": "natural"}, "show": ["grid", "comb"]},
        "steps": [
            {"curve": {"closed": true, "ends": null}, "allows": ["shape"], "while": "tension > 0"},
            {"show": ["labels"], "sharedParameters": true, "pinned": [{"method": "aitken"}], "selected": 3,
             "start": {"sample": {"shape": "runge"}, "columns": 1}}]})",
                                      "file");
    const Document now = readDocument(R"({"format": "batten", "version": 2, "title": "Week 3", "step": 2,
        "common": {"show": ["grid"], "objects": [{
            "points": [[0, 0], [1, 1], [2, 0], [3, 1]], "names": ["Year", "Rain"], "arrowDivisor": 2,
            "method": "cardinal", "tension": 0.5, "ends": "natural", "show": ["comb"]}]},
        "steps": [
            {"objects": [{"closed": true, "ends": null}], "allows": ["shape"], "while": "tension > 0"},
            {"show": ["labels"], "selected": 3,
             "objects": [{"show": [], "sharedParameters": true, "pinned": [{"method": "aitken"}]}],
             "start": {"objects": [{"sample": {"shape": "runge"}, "columns": 1}]}}]})",
                                      "file");
    CHECK(savedText(old) == savedText(now));
    const Scene& first = old.steps[0].scene;
    CHECK((first.shows(overlay::grid) && first.shows(overlay::comb) && !first.shows(overlay::labels)));
    CHECK(first.active().settings == with({.method = "cardinal", .closed = true}, {{"tension", 0.5}}));
    CHECK(old.steps[1].start.active().points.size() == 11);
}

TEST_CASE("a surface of version 1 keeps what it had as a curve") {
    Scene scene = readDocument(R"({"format": "batten", "version": 1, "steps": [{
        "points": [[0, 0, 0], [1, 0, 1], [0, 1, 1], [1, 1, 0]], "pinned": [{"method": "aitken"}],
        "curve": {"method": "bicubic", "grid": [2, 2], "parameters": "chord"},
        "perturbation": {"point": 1, "offset": [0.5, 0, 0]}}]})",
                               "file")
                      .scene();
    CHECK(pointAt(surfaceOf(scene), 1, 0) == Vec(1, 0, 1));
    chooseMethod(scene, "catmull-rom");
    const CurveStudy study(scene.active());
    CHECK(study.requireFit().nodes.point(1) == Vec(1.5, 0, 1));
    CHECK((study.fit()->settings.spacing == Spacing::Chord && study.pinned().size() == 1));
}

TEST_CASE("a file of version 1 is held to that version's keys") {
    CHECK(mentions(refusal(R"({"objects": []})"), R"(no key "objects")"));
    CHECK(mentions(refusal(R"({"method": "aitken"})"), R"(no key "method")"));
    CHECK(mentions(refusal(R"({}, {"curve": {"points": [[1, 2]]}})"), R"(In step 2: There is no key "points")"));
    CHECK(mentions(refusal(R"({"curve": 3})"), R"("curve" must be an object)"));
    CHECK(mentions(refusal(R"({"show": "grid"})"), R"("show" must be a list)"));
    CHECK(mentions(refusal("3"), "must be an object"));
    CHECK(mentions(refusal(R"({"curve": {}})", 2), R"(no key "curve")"));
}

TEST_CASE("the words of versions 1 and 2 are shown as they were, wherever they stand") {
    const std::string typed = R"($x$ costs \$5, $$\alpha$$ or \\$ p_{$} \)";
    for (const int version : {1, 2}) {
        const Document old = readDocument(
            fmt::format(R"({{"format": "batten", "version": {1}, "title": {0},
            "common": {{"title": {0}}}, "steps": [{{"caption": {0}, "start": {{"caption": {0}}}, {2}
            "instead": [{{"if": "points > 9", "title": {0}, "caption": {0}}}]}}]}})",
                        R"("$x$ costs \\$5, $$\\alpha$$ or \\\\$ p_{$} \\")", version,
                        version == 1
                            ? ""
                            : fmt::format(R"("question": {{"title": {0}, "caption": {0}, "holds": ["curve"]}},)",
                                          R"("$x$")")),
            "file");
        for (const Document& document : {old, readDocument(savedText(old), "saved")}) {
            const Step& step = document.step();
            const Caveats::Variant& variant = step.caveats->variants.at(0);
            for (const std::string& words : {document.title, step.scene.title, step.scene.caption, step.start.title,
                                             step.start.caption, variant.title, variant.caption})
                CHECK(markupOf(words) == typed);
            if (version == 2)
                CHECK(markupOf(step.scene.question->title + step.scene.question->caption) == "$x$$x$");
        }
    }
}

TEST_CASE("an older caption that is as long as may be, and all dollars, opens and saves") {
    const std::string dollars(limits::captionBytes, '$');
    const Document old =
        readDocument(R"({"format": "batten", "version": 2, "steps": [{"caption": ")" + dollars + "\"}]}", "file");
    CHECK(markupOf(readDocument(savedText(old), "saved").scene().caption) == dollars);
    CHECK(mentions(refusal(R"({"caption": "$)" + dollars + "\"}", 2), "4000"));
    CHECK(mentions(refusal(R"({"caption": 5})", 2), R"("caption" must be)"));
}

TEST_CASE("a name in braces that has since become a live number stays words in an older caption") {
    const auto captionIn = [](int version) {
        const Scene scene =
            readDocument(fmt::format(R"({{"format": "batten", "version": {}, "steps": [{{)", version) +
                             R"("caption": "{roots} of {points}, x_{mean} {roots}",
                                                "objects": [{"points": [[0, -1], [1, 1]]}]}]})",
                         "file")
                .scene();
        return captionOf(scene, Study(scene));
    };
    CHECK(captionIn(2) == "{roots} of 2, x_{mean} {roots}");
    CHECK(captionIn(3) == "1 of 2, x_{mean} 1");
}
