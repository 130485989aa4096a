#include "figure/inspector/page.h"
#include "figure/page_checks.h"
#include "support/drawings.h"
#include "support/scenes.h"
#include "support/surfaces.h"

#include <set>

using namespace batten;
using namespace batten::test;

namespace {

std::vector<Text> textsOn(PageName name, const Scene& scene, const Typeface& typeface) {
    const Study study(scene);
    return itemsOf<Text>(drawPage({scene, study, {&typeface}}, name, {{0, 0}, {1400, 200}}));
}

/// Uneven points with uneven weights and times, so that no two pages or functions are alike by chance.
Scene unevenSceneFor(const Method& method) {
    Random random(1);
    if (!method.makesCurve()) {
        const bool layered = std::holds_alternative<VolumeRule>(method.makes);
        Scene scene = gridScene(roughGrid(random, layered ? 16 : 8, 6),
                                layered ? GridSize{4, 6, 4} : GridSize{8, 6}, method.name);
        scene.viewState.cursorAcross = 0.31;
        scene.viewState.cursorThrough = 0.77;
        return scene;
    }
    PointSet points = random.walk(countFor(method.name, method.has(Approximates) ? 14 : 7));
    while (method.has(Rational) && points.weights.size() < points.size())
        points.weights.append(random.between(0.5, 2));
    Scene scene = sceneOf(points, method.name);
    scene.active().settings.spacing = Spacing::Chord;
    return scene;
}

/// Checks a page with made-up readings in the place of the shaders', which must appear as they were given.
void checkWithReadings(const Scene& scene, const Study& study, PageName page) {
    static const Typeface typeface;
    const Shading shading{.form = &cubicForm,
                          .source = "// Two points\nvec3 evaluate(int first, int count, float u) {\n"
                                    "    return mix(point(first), point(first + 1), u);\n}",
                          .isWholePiece = true,
                          .texels = {{-120.5, 3.25, 0, 0}, {48, -7.75, 0, 0}},
                          .first = 6,
                          .count = 2,
                          .u = 0.37,
                          .coefficientTexels = 19,
                          .stretchTexels = 42,
                          .vertices = {{-120.5, 3.25, 0, 0}, {-36.5, -2.25, 0, 0.5}}};
    Subject subject{.scene = scene, .study = study, .style = {&typeface}, .shading = &shading};
    for (double error = 0.023; const Form* form : rivalForms(scene.active().method()))
        subject.formErrors[form] = error *= 7;
    checkPage(subject, page);
}

} // namespace

TEST_CASE("a tableau's numbers start clear of their names, however long the subscripts") {
    const Typeface typeface;
    for (const std::size_t count : {4, 300, 30'000}) {
        const std::vector<Text> texts =
            textsOn(page::tableau, sceneOf(Random(1).walk(count), "catmull-rom"), typeface);
        int entries = 0;
        for (std::size_t i = 1; i < texts.size(); ++i) {
            if (!texts[i].text.starts_with('('))
                continue;
            ++entries;
            const Text& script = texts[i - 1];
            const double end = script.at.x + layOut(typeface, script.text, script.size, script.bold).width;
            CHECK(end < texts[i].at.x);
        }
        CHECK(entries == 10);
    }
}

TEST_CASE("every page that suits a method shows that method's own numbers and graphs") {
    std::set<PageName> checked{page::none};
    for (const Method& method : methods()) {
        INFO(method.name);
        const Scene scene = unevenSceneFor(method);
        const Study study(scene);
        REQUIRE(study.hasShape());
        // Those that need a function take long, and every method draws them by the same code.
        const Scene sampled = functionScene("exp(x) sin(3x)", method.name, 6);
        for (const InspectorPage& page : pages()) {
            const bool samples = !page.suits(scene.active());
            if (page.tab == InspectorTab::None ||
                (samples && (!page.suits(sampled.active()) || &method >= methods().data() + mainModeCount)))
                continue;
            checkWithReadings(samples ? sampled : scene, samples ? Study(sampled) : study, page.name);
            checked.insert(page.name);
        }
    }
    for (const InspectorPage& page : pages())
        CHECK_MESSAGE(checked.contains(page.name), page.name);
}

TEST_CASE("the Matrix page of the textbook's cubic has the textbook's numbers") {
    Scene scene = sceneOf(textbookPoints(), "bernstein");
    scene.active().settings.normalize = true;
    const Study study(scene);
    const Typeface typeface;
    const std::string words = wordsIn(drawPage({scene, study, {&typeface}}, page::matrix, {{0, 0}, {1400, 200}}));
    INFO(words);
    CHECK(mentions(words, "|1/27|M|27|0|0|0|8|12|6|1|1|6|12|8|0|0|0|27|"));
    CHECK(mentions(words, "|B|−1.000|0.000|1.167|4.500|−1.167|−4.500|1.000|0.000|=|P|"));
}

TEST_CASE("a matrix that is too large to draw says so") {
    const std::vector<Text> texts = textsOn(page::matrix, sceneOf(Random(1).walk(300), "cubic-spline"), Typeface());
    CHECK(std::any_of(texts.begin(), texts.end(),
                      [](const Text& text) { return text.text.ends_with("too large to draw."); }));
}

TEST_CASE("slopes and coefficients keep their digits when t is large") {
    Scene scene = sceneOf({{{0, 1, 0}, {1e6, 3, 0}, {2e6, 2, 0}}}, "cubic-spline");
    scene.active().settings.spacing = Spacing::X;
    const auto shows = [&](std::string_view start) {
        const std::vector<Text> texts = textsOn(page::matrix, scene, Typeface());
        return std::any_of(texts.begin(), texts.end(),
                           [&](const Text& text) { return text.text.starts_with(start); });
    };
    CHECK(shows("2.75")); // m₀, in millionths
    scene.active().settings.method = "monomial";
    CHECK(shows("−1.5")); // a₂, in millionths of millionths
}
