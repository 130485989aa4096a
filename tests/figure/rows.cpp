// The row of an overlay or a page is a claim about it. These walk every row.

#include "figure/inspector/page.h"
#include "figure/overlay.h"
#include "support/scenes.h"

using namespace batten;
using namespace batten::test;

namespace {

/// Gives a scene as each method leaves it when it is chosen, and the same with a revolved curve and with a
/// function.
std::vector<Scene> scenesOfEveryMethod() {
    std::vector<Scene> scenes;
    for (const Method& method : methods()) {
        Scene scene = welcomeScene();
        chooseMethod(scene, method.name);
        scenes.push_back(scene);
        chooseSweep(scene, Sweep::Revolve);
        scenes.push_back(scene);
        scenes.push_back(functionScene("exp(x)", method.name));
    }
    scenes.push_back(sceneOf(Random(1).walk(4, true), "aitken"));
    return scenes;
}

template <class Row>
void checkRows(std::span<const Row> rows) {
    const std::vector<Scene> scenes = scenesOfEveryMethod();
    for (const Row& row : rows) {
        INFO(row.name, ", ", row.title);
        CHECK(std::any_of(scenes.begin(), scenes.end(), [&](const Scene& s) { return row.suits(s.active()); }));
    }
    for (const Scene& scene : scenes) {
        std::set<std::string_view> suited;
        for (const Row& row : rows)
            if (row.suits(scene.active()) && row.name != page::none)
                CHECK_MESSAGE(suited.insert(row.name).second, row.name, " twice for ",
                              scene.active().settings.method);
    }
}

} // namespace

TEST_CASE("every overlay and page suits some object, and no object has two of one name") {
    checkRows(overlays());
    checkRows(pages());
}

TEST_CASE("choosing a method shows only overlays and a page that suit it") {
    for (const Method& method : methods()) {
        INFO(method.name);
        Scene scene = welcomeScene();
        chooseMethod(scene, method.name);
        for (const OverlayName name : scene.active().overlays)
            CHECK_MESSAGE(overlayFor(name, scene.active()), name);
        if (method.makesCurve())
            CHECK(pageFor(scene.viewState.page, scene.active()).name == scene.viewState.page);
    }
}

TEST_CASE("a tab opens on the basis that its method is written in") {
    const std::map<std::string_view, PageName> bases{{"aitken", "lagrange"},    {"bernstein", "bernstein"},
                                                     {"monomial", "monomial"},  {"b-spline", "knots"},
                                                     {"monotone", "bernstein"}, {"bicubic", "tensor"}};
    for (const auto& [method, basis] : bases)
        CHECK(pageFor("cardinal", {.settings = {std::string(method)}}).name == basis);
}
