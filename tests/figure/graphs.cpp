// Framing, stretched axes, and what is drawn on them.

#include "figure/canvas/canvas.h"
#include "figure/inspector/page.h"
#include "support/data.h"
#include "support/drawings.h"

using namespace batten;
using namespace batten::test;

namespace {

struct Picture {
    Scene scene;
    Vec2 size{800, 450};
    Typeface typeface;
    Study study{scene};
    Canvas canvas = drawCanvas({scene, study, {&typeface}}, {{0, 0}, size}, {.heading = false});

    /// The curve's own bounds, as fractions of the picture.
    Rect covered() const {
        Rect rect{Vec2(infinity), Vec2(-infinity)};
        for (const double t : study.fit()->curve.stations(64)) {
            const Vec2 at = canvas.camera.project(study.fit()->curve.at(t)).value() / size;
            rect = {glm::min(rect.low, at), glm::max(rect.high, at)};
        }
        return rect;
    }
    bool holdsCurve() const { return covered().within({{0, 0}, {1, 1}}) == covered(); }
};

bool says(const Drawing& drawing, std::string_view words) {
    const std::vector<Text> texts = itemsOf<Text>(drawing);
    return std::any_of(texts.begin(), texts.end(), [&](const Text& text) { return mentions(text.text, words); });
}

Scene census(double unit = 1) {
    Scene scene =
        sceneOf({{{1900, 76 * unit, 0}, {1930, 123 * unit, 0}, {1960, 179 * unit, 0}, {2000, 281 * unit, 0}}},
                "catmull-rom");
    scene.active().settings.spacing = Spacing::X;
    scene.active().points.names = {"Year", "Population"};
    return scene;
}

} // namespace

TEST_CASE("the fitted view holds the whole curve") {
    for (const double height : {3.0, 3000.0}) {
        Scene arch = sceneOf({{{0, 0, 0}, {1, 0, 0}}}, "hermite");
        arch.active().points.tangents = {{0, height, 0}, {0, -height, 0}};
        CHECK(Picture{arch}.holdsCurve());
    }
    Random random(1);
    for (const std::string& method : curveMethods()) {
        for (int round = 0; round < 6; ++round) {
            Scene scene =
                sceneOf(random.walk(round < 4 || methodNamed(method).has(OnePolynomial) ? countFor(method, 6) : 90,
                                    round == 3),
                        method);
            for (std::size_t i = 0; i < scene.active().points.size(); ++i)
                scene.active().points.tangents.append(std::pow(5, round % 3) * random.vector(round == 3));
            scene.active().settings.spacing = round == 2 ? Spacing::X : Spacing::Uniform;
            CHECK_MESSAGE(Picture{scene}.holdsCurve(), method, " round ", round);
        }
    }
}

TEST_CASE("a wild polynomial does not shrink its data to a speck") {
    const Picture picture{sceneOf(generate({Preset::Runge, 41}, Spacing::Uniform), "lagrange")};
    CHECK(picture.canvas.camera.cover(picture.study.bounds()).height() > 150);
}

TEST_CASE("a graph fills a picture of any shape, in any units, unless a stretch is asked for") {
    for (const Vec2 size : {Vec2(800, 450), Vec2(400, 900)}) {
        for (const double unit : {1e-100, 1.0, 1e6}) {
            const Picture picture{census(unit), size};
            CHECK((picture.holdsCurve() && picture.covered().width() > 0.8 && picture.covered().height() > 0.7));
        }
    }
    for (const double stretch : {0.25, 1.0, 3.0}) {
        Scene scene = census();
        scene.viewState.stretch = stretch;
        const Picture picture{scene};
        CHECK(picture.canvas.camera.scale.y / picture.canvas.camera.scale.x == doctest::Approx(stretch));
        CHECK(picture.holdsCurve());
    }
}

TEST_CASE("equal axes have square cells, and enough of them to give a scale") {
    for (int height = 300; height < 1000; height += 37) {
        const Picture picture{welcomeScene(), {1300, height}};
        std::vector<double> across, up;
        for (const RoundedBox& box : itemsOf<RoundedBox>(picture.canvas.drawing)) {
            if (box.rect.height() >= height)
                across.push_back(box.rect.low.x);
            if (box.rect.width() >= picture.size.x)
                up.push_back(box.rect.low.y);
        }
        REQUIRE((across.size() >= 3 && up.size() >= 2));
        CHECK(std::abs((across[2] - across[1]) - (up[0] - up[1])) <= 1);
    }
}

TEST_CASE("the axes have the data's names, and years keep their digits beside millions") {
    const Picture picture{census(1e6)};
    CHECK((says(picture.canvas.drawing, "Year") && says(picture.canvas.drawing, "Population")));
    CHECK(says(drawPage({picture.scene, picture.study, {&picture.typeface}}, page::tableau, {{0, 0}, {1600, 200}}),
               "(1930, "));

    const Picture tiny{census(1e-100)};
    CHECK(says(drawPage({tiny.scene, tiny.study, {&tiny.typeface}}, page::tableau, {{0, 0}, {2400, 200}}),
               "(1930.0, 1.23"));

    Scene wordy = census();
    wordy.active().points.names[1] = std::string(150, 'w');
    CHECK(says(Picture{wordy}.canvas.drawing, "w…"));
}

TEST_CASE("the comb stands at right angles to the curve as drawn, whatever the stretch") {
    for (const double stretch : {0.1, 1.0, 7.0}) {
        Scene scene = sceneOf({{{0, 0, 0}, {1, 2, 0}, {4, 1, 0}}}, "bezier");
        scene.overlays = {overlay::comb};
        scene.viewState.stretch = stretch;
        const Picture picture{scene, {2000, 2000}};
        std::vector<Polyline> teeth = itemsOf<Polyline>(picture.canvas.drawing);
        std::erase_if(teeth, [](const Polyline& line) { return line.stroke.width > 1.5; });
        REQUIRE(teeth.size() > 20);
        for (std::size_t k = 0; k < teeth.size(); ++k) {
            const Vec way = picture.canvas.camera.eyeDirection(
                picture.study.fit()->curve.at(evenlySpaced(0, 1, k, teeth.size()), 1));
            CHECK(std::abs(glm::dot(glm::normalize(teeth[k].points[1] - teeth[k].points[0]),
                                    glm::normalize(Vec2(way.x, -way.y)))) < 1e-6);
        }
    }
}

TEST_CASE("the mark of an inflection shows round the point that it lies under") {
    Scene scene = sceneOf({{{-2, -1, 0}, {-1, -1, 0}, {0, 0, 0}, {1, 1, 0}, {2, 1, 0}}}, "cubic-spline");
    scene.overlays = {"inflections"};
    const Picture picture{scene};
    const Vec2 centre = picture.canvas.camera.project(Vec(0)).value();
    const std::vector<Polyline> rings = itemsOf<Polyline>(picture.canvas.drawing);
    REQUIRE(rings.size() == 1);
    for (const RoundedBox& dot : itemsOf<RoundedBox>(picture.canvas.drawing))
        for (const Vec2& point : rings[0].points)
            CHECK((std::abs(glm::distance(point, centre) - 13) < 1e-3 &&
                   glm::distance(point, dot.rect.centre()) > dot.rect.width() / 2 + 2));
}

TEST_CASE("a glide between two views from above never tilts past the vertical") {
    for (int k = 0; k <= 1000; ++k)
        CHECK(between({.pitch = 90}, {.pitch = 90}, k / 1000.0).pitch <= 90);
}

TEST_CASE("a glide turns the short way, and may stop anywhere with a yaw that a file can hold") {
    CHECK(between({.yaw = 170}, {.yaw = -150}, 0.5).yaw == doctest::Approx(-170));
    Random random(1);
    View view;
    for (int k = 0; k < 1000; ++k) {
        view = between(view, {.yaw = random.between(-360, 360)}, random.between(0, 1));
        REQUIRE(std::abs(view.yaw) <= 180);
    }
}
