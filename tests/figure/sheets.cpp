#include "figure/inspector/page.h"
#include "support/data.h"
#include "support/drawings.h"

using namespace batten;
using namespace batten::test;

namespace {

std::vector<Text> textsOn(PageName sheet, const Scene& scene, const Typeface& typeface) {
    const Study study(scene);
    return itemsOf<Text>(drawPage({scene, study, {&typeface}}, sheet, {{0, 0}, {1400, 200}}));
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

TEST_CASE("every page that a method's row lists has something on it") {
    const Typeface typeface;
    for (const std::string& name : curveMethods())
        // Those that need a function or the shaders have tests of their own.
        for (const PageName page : methodNamed(name).pages)
            if (!pageNamed(page).needsShading() && pageNamed(page).tab != "Error" &&
                !(methodNamed(name).has(Rational) && page == "powers"))
                CHECK_MESSAGE(textsOn(page, sceneOf(Random(1).walk(7), name), typeface).size() >
                                  (page == page::points || page == page::lebesgue ? 0 : 5),
                              name, " page ", int(page));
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
