#include "output/export.h"
#include "io/latex.h"
#include "support/graphics.h"

#include <gif_lib.h>
#include <png.h>

using namespace batten;
using namespace batten::test;

namespace {

struct Exporter : Graphics {
    Scratch folder;

    std::string write(const Scene& scene, const ExportOptions& options, const char* name) {
        exportFigure(
            scene, options, folder.path / name, headless.typeface(), [&]() -> Renderer& { return renderer; },
            ignoreProgress);
        return (folder.path / name).string();
    }
};

} // namespace

TEST_CASE("a PNG larger than a tile has its line where the view puts it, with no seams") {
    Exporter exporter;
    const Scene line = sceneOf({{{0, 0, 0}, {2, 1, 0}}}, "aitken");
    const std::string path =
        exporter.write(line, {.size = {1200, 600}, .view = {{0, 0, 2, 1}}, .stroke = 4, .bare = true}, "line.png");
    png_image image{.version = PNG_IMAGE_VERSION};
    REQUIRE(png_image_begin_read_from_file(&image, path.c_str()));
    image.format = PNG_FORMAT_GRAY;
    std::vector<unsigned char> grey(PNG_IMAGE_SIZE(image));
    REQUIRE(png_image_finish_read(&image, nullptr, grey.data(), 0, nullptr));
    std::size_t wrong = 0;
    for (std::size_t y = 0; y < 600; ++y) {
        for (std::size_t x = 0; x < 1200; ++x) {
            const double distance = distanceToSegment(Vec2(x, y) + 0.5, {0, 600}, {1200, 0});
            wrong +=
                std::abs(1 - grey.at(1200 * y + x) / 255.0 - std::clamp(2.5 - distance, 0.0, 1.0)) > 0.02 ? 1 : 0;
        }
    }
    CHECK(wrong == 0);
}

TEST_CASE("an SVG has the curve's own Bezier points, and keeps a user's text as text") {
    Exporter exporter;
    Scene scene = sceneOf({{{0, 0, 0}, {1, 1, 0}, {2, 1, 0}, {3, 0, 0}}}, "bezier");
    scene.title = "</text><a>&\x01é";
    const std::string svg =
        readFile(exporter.write(scene, {.size = {300, 100}, .view = {{0, 0, 3, 1}}}, "arch.svg"));
    CHECK(mentions(svg, "M0,100C100,0 200,0 300,100"));
    CHECK(mentions(svg, ">&lt;/text&gt;&lt;a&gt;&amp;é</text>"));
}

TEST_CASE("a GIF loops through frames that differ") {
    Exporter exporter;
    GifFileType* gif =
        DGifOpenFileName(exporter.write(welcomeScene(), {.size = {160, 90}}, "sweep.gif").c_str(), nullptr);
    REQUIRE(gif);
    CHECK(DGifSlurp(gif) == GIF_OK);
    REQUIRE(gif->ImageCount >= 20);
    CHECK(std::string_view(reinterpret_cast<const char*>(gif->SavedImages[0].ExtensionBlocks[0].Bytes), 8) ==
          "NETSCAPE");
    const std::span later(gif->SavedImages[10].RasterBits, 160 * 90);
    CHECK(std::count_if(later.begin(), later.end(), [](GifByteType index) { return index != 255; }) > 20);
    DGifCloseFile(gif, nullptr);
}

TEST_CASE("the matrix and the tableau copy as LaTeX") {
    Scene scene = sceneOf(textbookPoints(), "bernstein");
    const std::string system = matrixAsLatex(CurveSubject({scene, Study(scene)}));
    CHECK(system.starts_with(
        "\\frac{1}{27}\\left[\\begin{array}{rrrr}\n  27 & 0 & 0 & 0 \\\\\n  8 & 12 & 6 & 1 \\\\\n"));
    CHECK_MESSAGE(mentions(system, R"(-\tfrac{7}{6} & -\tfrac{9}{2})"), system);
    chooseMethod(scene, "aitken");
    scene.viewState.cursor = 0.5;
    CHECK(mentions(tableauAsLatex(CurveSubject({scene, Study(scene)})),
                   "p_{1}^{2} = (-0.125, -0.375) & p_{0}^{3} = (0.000, 0.000) \\\\"));
}
