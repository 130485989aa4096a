// An export is what was on the screen.

#include "curves/methods/tensor_product.h"
#include "io/source.h"
#include "output/figure.h"
#include "scene/editing/connecting.h"
#include "support/drawings.h"
#include "support/scenes.h"
#include "support/window.h"

#include <gif_lib.h>
#include <png.h>

using namespace batten;
using namespace batten::test;

namespace {

/// A window whose canvas is made the size at which a figure's type is the window's.
struct Darkroom : Window {
    static constexpr glm::ivec2 canvas{1280, 720};
    Scratch folder;

    Darkroom() : Window(Document(), {1700, 1500}) {}

    void show(const Scene& scene) {
        adopt(ui, Document(scene));
        for (int round = 0; round < 3; ++round) {
            hover(nowhere);
            host.extent += canvas - glm::ivec2(ui.canvas.drawing.rect.size());
        }
        hover(nowhere);
        REQUIRE((ui.kit.scale == 1 && ui.canvas.drawing.rect.size() == Vec2(canvas)));
    }
    std::vector<Color> onScreen() const {
        const glm::ivec2 low(ui.canvas.drawing.rect.low);
        std::vector<Color> pixels(std::size_t(canvas.x) * canvas.y);
        for (int y = 0; y < canvas.y; ++y)
            glReadPixels(low.x, host.extent.y - 1 - low.y - y, canvas.x, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                         &pixels[std::size_t(y) * canvas.x]);
        return pixels;
    }
    std::string exported(ExportFormat format, glm::ivec2 size = canvas) {
        ui.dialogs.exportRequest.format = format;
        ui.dialogs.exportRequest.figure.size = size;
        const std::filesystem::path path =
            folder.path / ("figure" + std::string(ui.dialogs.exportRequest.extension()));
        exportTo(ui, path);
        settle();
        press(Escape);
        return path.string();
    }
    std::vector<Color> png(glm::ivec2 size = canvas) {
        png_image image{.version = PNG_IMAGE_VERSION};
        REQUIRE(png_image_begin_read_from_file(&image, exported(ExportFormat::Png, size).c_str()));
        image.format = PNG_FORMAT_RGBA;
        std::vector<Color> pixels(std::size_t(size.x) * size.y);
        REQUIRE(png_image_finish_read(&image, nullptr, pixels.data(), 0, nullptr));
        return pixels;
    }
};

/// Those that differ by more than antialiasing could.
std::size_t differing(const std::vector<Color>& one, const std::vector<Color>& other) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < one.size(); ++i)
        if (std::max({std::abs(one[i].r - other[i].r), std::abs(one[i].g - other[i].g),
                      std::abs(one[i].b - other[i].b)}) > 64)
            ++count;
    return count;
}

Scene usualSceneOf(const Method& method) {
    Scene scene = welcomeScene();
    if (!method.makesCurve())
        chooseSample(scene, sampleFor(method));
    if (method.name == patchesMethod)
        scene.active().points.connectivity = PatchList{{1, {3, 3}}};
    chooseMethod(scene, method.name);
    return scene;
}

PointSet readBack(const std::string& path) {
    const Source source = readSource(readFile(path), "file");
    CHECK(std::get<PointFile>(source).notes.empty());
    return std::get<PointFile>(source).points;
}

} // namespace

TEST_CASE_FIXTURE(Darkroom,
                  "for every method, a PNG and the shapes of SVG, TikZ and handouts have the window's pixels") {
    constexpr std::size_t fewPixels = 20; // the point at t alone has over 200
    for (const Method& method : methods()) {
        INFO(std::string(method.name));
        show(usualSceneOf(method));
        REQUIRE(ui.work.study().hasShape());
        const std::vector<Color> seen = onScreen();
        CHECK(differing(seen, png()) < fewPixels);
        const std::function<Renderer&()> renderer = [&]() -> Renderer& { return ui.renderer; };
        const Drawing shapes = Figure(ui.work.worded(), figureOptions(ui), ui.kit.typeface, renderer, canvas)
                                   .drawAsVectors(ui.work.worded());
        CHECK(differing(seen, renderRows(ui.renderer, shapes, 0, canvas.y)) < fewPixels);
    }
}

TEST_CASE_FIXTURE(Darkroom, "a figure has the class's sketch and its typed guess") {
    Scene scene = welcomeScene();
    scene.question = Question{.holds = {Held::Curve}};
    show(scene);
    const std::vector<Color> blank = onScreen();
    drag({600, 400}, {1200, 500});
    type("an s");
    hover(nowhere);
    const std::vector<Color> seen = onScreen();
    CHECK((differing(seen, blank) > 2000 && differing(seen, png()) < 20));
}

TEST_CASE_FIXTURE(Darkroom, "a GIF moves the point at t, and draws no construction that is switched off") {
    Scene scene = usualSceneOf(methodNamed("catmull-rom"));
    scene.viewState.page = page::none;
    scene.overlays = scene.active().overlays = {};
    show(scene);
    GifFileType* gif = DGifOpenFileName(exported(ExportFormat::Gif, {320, 180}).c_str(), nullptr);
    REQUIRE((gif && DGifSlurp(gif) == GIF_OK));
    for (const SavedImage& frame : std::span(gif->SavedImages, std::size_t(gif->ImageCount))) {
        const GifColorType* colors = (frame.ImageDesc.ColorMap ? frame.ImageDesc.ColorMap : gif->SColorMap)->Colors;
        const std::span pixels(frame.RasterBits, std::size_t(frame.ImageDesc.Width) * frame.ImageDesc.Height);
        const auto isOrange = [&](GifByteType k) { return k != 255 && colors[k].Red > colors[k].Blue + 60; };
        CHECK(std::none_of(pixels.begin(), pixels.end(), isOrange));
        CHECK(std::any_of(pixels.begin(), pixels.end(), [](GifByteType k) { return k != 255; }));
    }
    DGifCloseFile(gif, nullptr);
}

TEST_CASE_FIXTURE(Darkroom, "TikZ has no background, and is for a white page whatever the window's theme") {
    show(welcomeScene());
    const std::string light = readFile(exported(ExportFormat::Tikz, paperSize));
    CHECK_FALSE(mentions(light, "] (0,0) rectangle (680,440);"));
    press('t');
    CHECK(readFile(exported(ExportFormat::Tikz, paperSize)) == light);
}

TEST_CASE_FIXTURE(Darkroom, "the export dialog shows the figure that it would write") {
    show(usualSceneOf(methodNamed("catmull-rom")));
    press('e', Shortcut);
    REQUIRE(ui.dialogs.exportPreview.picture);
    const glm::ivec2 size = ui.dialogs.exportPreview.size;
    CHECK(std::abs(size.x * 9 - size.y * 16) < 16);
    ui.dialogs.exportRequest.format = ExportFormat::Points;
    hover(nowhere);
    CHECK(ui.dialogs.exportPreview.text.starts_with("t,x,y,vx,vy\n0,-2.3,-0.7,"));
}

TEST_CASE_FIXTURE(Darkroom, "the points' CSV has their names, their dates and their tangents, and reads back") {
    paste("Day,\"=Rain, \"\"mm\"\"\"\n2024-01-30,1\n2024-02-02,4\n2024-02-03,2\n2024-02-09,3\n");
    press('4');
    const PointSet data = scene().active().points;
    const Curve curve = ui.work.fit()->curve;
    const std::string path = exported(ExportFormat::Points);
    CHECK(readFile(path).starts_with("t,x: Day (days since 2024-01-30),\"y: =Rain, \"\"mm\"\"\",vx,vy\n"));
    const PointSet read = readBack(path);
    CHECK((read.positions == data.positions && read.names == data.names));
    const Curve again = fitCurve(read, {"hermite", Spacing::Given}).curve;
    for (const double fraction : {0.1, 0.5, 0.8})
        CHECK(norm(again.at(again.timeAt(fraction)) - curve.at(curve.timeAt(fraction))) < 1e-12);
}

TEST_CASE_FIXTURE(Darkroom, "an outline's CSV has its anchors, and reads back as the same outline") {
    for (const std::size_t k : {0, 1, 2}) {
        Scene letters = loadLesson("letters").scene();
        pickObject(letters, k);
        show(letters);
        const std::string path = exported(ExportFormat::Points);
        adopt(ui, Document(welcomeScene()));
        drop(path);
        CHECK((scene().active().points == letters.active().points && scene().active().settings.closed));
        CHECK(scene().active().settings.method == "outline");
    }
}

TEST_CASE_FIXTURE(Darkroom, "the Points page goes out with its table, and counts the rows that have no room") {
    Scene scene = usualSceneOf(methodNamed("hermite"));
    scene.viewState.page = page::points;
    show(scene);
    ui.dialogs.exportRequest.ofInspector = true;
    const std::string svg = readFile(exported(ExportFormat::Svg, {1280, 320}));
    for (const char* cell : {">vx<", ">−2.3<", ">0.75<", ">0.9<"})
        CHECK_MESSAGE(mentions(svg, cell), cell);
    scene.active().points = Random(1).walk(100);
    show(scene);
    CHECK(mentions(readFile(exported(ExportFormat::Svg, {1280, 320})), " more rows<"));
}
