// Patch files in, and meshes and vector figures out.

#include "support/surfaces.h"
#include "figure/cutting/tessellation.h"
#include "figure/drawing/lighting.h"
#include "io/patch_file.h"
#include "io/pictures/vector_paths.h"
#include "io/source.h"
#include "io/surface/mesh.h"
#include "support/meshes.h"
#include "support/scenes.h"

#include <numbers>
#include <regex>

using namespace batten;
using namespace batten::test;

namespace {

std::string lineOf(const Vec& point, std::string_view between = " ", std::string_view end = "\n") {
    return fmt::format("{1}{0}{2}{0}{3}{4}", between, point.x, point.y, point.z, end);
}

/// In the order .bpt, .bez with a row to a line, .bez with a point to a line, and Newell's.
std::array<std::string, 4> layoutsOf(const PointSet& points) {
    std::array<std::string, 4> texts;
    texts.fill(fmt::format("{}\n", points.patches().size()));
    std::string listed = fmt::format("{}\n", points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        texts[0] += (i % 16 == 0 ? "3 3\n" : "") + lineOf(points.positions[i]);
        texts[1] += lineOf(points.positions[i], " ", i % 16 == 15 ? "\n\n" : i % 4 == 3 ? "\n" : "   ");
        texts[2] += lineOf(points.positions[i], "\t");
        texts[3] += fmt::format("{}{}", points.size() - i, i % 16 == 15 ? "\n" : ",");
        listed += lineOf(points.positions[points.size() - 1 - i], ",");
    }
    texts[3] += listed;
    return texts;
}

PointFile readAsPoints(const std::string& text, std::string_view name = "model") {
    return std::get<PointFile>(readSource(text, name));
}

std::string patchRefusal(const std::string& text, std::string_view name = "model") {
    return errorOf([&] { readSource(text, name); });
}

Color colorOnTop(const std::vector<Facet>& facets, const Vec2& pixel) {
    const auto covers = [&](const Facet& facet) {
        int turns = 0;
        for (std::size_t k = 0; k < facet.corners.size(); ++k)
            turns += glm::cross(Vec(facet.corners[k] - pixel, 0),
                                Vec(facet.corners[(k + 1) % facet.corners.size()] - pixel, 0))
                                 .z > 0
                         ? 1
                         : -1;
        return std::size_t(std::abs(turns)) == facet.corners.size();
    };
    return std::find_if(facets.rbegin(), facets.rend(), covers)->color;
}

} // namespace

TEST_CASE("patches read alike from each layout, however the file was saved") {
    const PointSet urn = urns();
    for (const std::string& text : layoutsOf(urn)) {
        CHECK(readAsPoints(text).points == urn);
        std::string wide = "\xFF\xFE";
        for (const char c : "# an urn\r\n\r\n" + std::regex_replace(text, std::regex("\n"), " \r\n"))
            wide += {c, '\0'};
        CHECK(readAsPoints(wide).points == urn);
        CHECK(readAsPoints(
                  std::regex_replace(text.substr(0, text.find_last_not_of('\n') + 1), std::regex("\n"), "\r"))
                  .points == urn);
    }
}

TEST_CASE("a .bez file may have any count of numbers on a line") {
    const PointSet urn = urns();
    for (const std::size_t each : {1, 2, 3, 5, 6, 12, 48, 1000}) {
        std::string text = fmt::format("{}\n", urn.patches().size());
        for (std::size_t i = 0; i < 3 * urn.size(); ++i)
            text += fmt::format("{}{}", urn.positions[i / 3][int(i % 3)], (i + 1) % each == 0 ? "\n" : " ");
        CHECK_MESSAGE(readAsPoints(text, "urn.bez").points == urn, each);
    }
}

TEST_CASE("either order of a patch's two degrees is read, and the choice is told") {
    std::string rows;
    for (int k = 0; k < 8; ++k)
        rows += lineOf(glm::ivec3(k % 4, k / 4, k % 4 == 1 ? 1 : 0));
    for (const auto& [degrees, way] : {std::pair("3 1", "along"), {"1 3", "across"}}) {
        const PointFile file = readAsPoints(fmt::format("1\n{}\n{}", degrees, rows));
        CHECK(file.points.patches()[0] == glm::ivec2(3, 1));
        CHECK(mentions(file.notes.at(0), way));
    }
}

TEST_CASE(
    "a patch file that is cut anywhere is refused, and so is any other damage, with the place and the cause") {
    const std::array texts = layoutsOf(urns());
    Random random(1);
    for (const std::size_t layout : {0, 1, 2, 3}) {
        const std::string& text = texts[layout];
        for (int round = 0; round < 40; ++round) {
            const std::string message = patchRefusal(text.substr(0, 120 + random.below(text.size() - 150)),
                                                     layout == 2 ? "urn.bez" : "urn");
            CHECK_MESSAGE((mentions(message, "cut short") && mentions(message, ", line ")), layout, ": ", message);
        }
        CHECK(mentions(patchRefusal(text + "1 2 3\n", layout == 2 ? "urn.bez" : "urn"), "goes on after"));
    }
    const auto changed = [](std::string text, std::string_view old, std::string_view with) {
        return text.replace(text.find(old), old.size(), with);
    };
    CHECK(patchRefusal(changed(texts[3], "\n496,", "\n513,")) ==
          "model, line 3: patch 2 of 32 has the index 513, and the points are numbered from 1 to 512.");
    CHECK(mentions(patchRefusal(changed(texts[3], "\n496,", "\n0,")), "index 0"));
    CHECK(mentions(patchRefusal(changed(texts[3], "\n496,", "\n")),
                   "line 3: in patch 2 of 32, there should be 16 indices"));
    CHECK(mentions(patchRefusal(changed(texts[0], "\n3 3\n", "\n3 26\n")), "limit of 25"));
    CHECK(mentions(patchRefusal(changed(texts[0], "0.35", "O.35")), "\"O.35\" is not a number"));
    CHECK(mentions(patchRefusal(changed(texts[0], "32\n", "100001\n")), "limit of 100000"));
}

TEST_CASE("a table that starts with a count is still a table") {
    const PointFile file = readAsPoints("3\n0 0 1\n1 2 0\n3 1 4\n");
    CHECK((file.points.patches().empty() && file.points.size() == 3));
    // These have lines as long as those of a .bez file, or of Newell's indices.
    for (const char* text : {"6\n0 1 1 3 2 2 3 5 4 4 5 0\n", "8\n1 1 2 3 3 2 4 5 5 4 6 1 7 2 8 9\n",
                             "12\n1 2 3 4 5 6 7 8 9 10 11 12\n3 1 4 1 5 9 2 6 5 3 5 8\n"})
        CHECK_FALSE(readPatches(text, "table"));
    CHECK(mentions(patchRefusal("1\n2\n4\n8\n"), "There are no points"));
}

TEST_CASE("patches, sweeps and lattices are saved and opened whole") {
    Scene scene = patchScene(urns());
    scene.active().properties.level = 5;
    scene.active().perturbation = {3, {0, 0, 1}, true};
    scene.viewState.patch = 7;
    scene.viewState.cursorThrough = 0.125;
    scene.objects.append(sphereScene().active());
    scene.objects.append({.points = textbookPoints(), .properties = {.sweep = Sweep::Tube, .tubeRadius = 0.3}});
    scene.objects.append(gridScene(generate({Preset::Lattice, 4}, {}), {8, 4, 2}, "tricubic").active());
    CHECK(readDocument(savedText(Document(scene)), "file").scene() == scene);
    CHECK(mentions(refusal(R"({"objects": [{"points": [[0, 0, 0]], "patches": [[1, 1]]}]})", 2), "need 4 points"));
    CHECK(mentions(refusal(R"({"objects": [{"tubeRadius": 0}]})", 2), "tubeRadius"));
}

TEST_CASE("a mesh is closed, wound outward and within a thousandth, however its patches lie") {
    Scene ring = sceneOf({{{2, 0, 0}, {0, 2, 0}, {-2, 0, 0}, {0, -2, 0}}}, "cubic-spline"),
          reversed = sphereScene();
    ring.active().settings.closed = true;
    ring.active().properties.sweep = Sweep::Tube;
    for (std::size_t i = 0; i < 5; ++i)
        reversed.active().points.positions.set(i, reversed.active().points.positions[i] * Vec(1, -1, 1));
    for (const Scene& scene : {patchScene(urns(2)), ring, sphereScene(), reversed}) {
        const Mesh mesh = meshOf(surfaceOf(scene));
        CHECK(isClosedAndWoundAlike(mesh));
        CHECK(volumeOf(mesh) > 0);
        for (const Vec& normal : mesh.normals)
            REQUIRE(std::abs(norm(normal) - 1) < 1e-12);
    }
    const Mesh ball = meshOf(surfaceOf(sphereScene()));
    CHECK(std::abs(volumeOf(ball) - 4 * std::numbers::pi / 3) < 0.01);
    for (const auto& t : ball.triangles)
        REQUIRE(norm(ball.points[t[0].point] + ball.points[t[1].point] + ball.points[t[2].point]) / 3 > 1 - 0.002);
}

TEST_CASE("in a vector figure, the facet that is on top has the colour that the shaders give") {
    const Camera camera = Camera::of({{}, Vec2(1.1), 1, 20, 30, false}, true, {{0, 0}, {400, 400}});
    const auto mesh = std::make_shared<const Tessellation>(surfaceOf(sphereScene()), camera);
    Random random(2);
    for (const auto paint : {SurfaceFill::Paint::Plain, SurfaceFill::Paint::Stripes, SurfaceFill::Paint::Curvature,
                             SurfaceFill::Paint::Gaussian}) {
        const std::vector<Facet> facets =
            facetsOf(std::array{SurfaceFill{mesh, lightTheme.surface, paint, 2}}, ignoreProgress);
        for (int round = 0; round < 30; ++round) {
            const Vec2 offset = 0.6 * Vec2(random.vector()), pixel = camera.pixel(camera.scale * Vec(offset, 0));
            const Vec normal(offset, std::sqrt(1 - glm::dot(offset, offset)));
            const double offDark = std::abs(std::remainder(lighting::stripePhase(normal), 1));
            const std::array colors{lightTheme.surface,
                                    offDark < 0.25 ? lighting::darkStripe : lighting::lightStripe, lighting::warm,
                                    Color(), lighting::warm};
            if (std::abs(offDark - 0.25) > 0.05)
                CHECK(std::abs(colorOnTop(facets, pixel).b - lighting::lit(colors[std::size_t(paint)], normal).b) <
                      12);
        }
    }
}

TEST_CASE("in a vector figure, a flat sheet cuts a sphere along the true circle") {
    const Camera camera = Camera::of({{}, Vec2(1.2), 1, 0, 90, false}, true, {{0, 0}, {400, 400}});
    const auto fillOf = [&](const Surface& surface, Color color) {
        return SurfaceFill{std::make_shared<const Tessellation>(surface, camera), color};
    };
    const Surface sheet = bicubicThrough({{-2, -2, 0.6}, {2, -2, 0.6}, {-2, 2, 0.6}, {2, 2, 0.6}}, 2, 2);
    const std::vector<Facet> facets = facetsOf(
        std::array{fillOf(surfaceOf(sphereScene()), Color::hex(0xFF0000)), fillOf(sheet, Color::hex(0x0000FF))},
        ignoreProgress);
    for (int k = 0; k < 40; ++k) {
        for (const double radius : {0.785, 0.815}) {
            const Color seen =
                colorOnTop(facets, camera.project(radius * Vec(std::cos(k + 0.1), std::sin(k + 0.1), 0)).value());
            CHECK((seen.r > seen.b) == (radius < 0.8));
        }
    }
}
