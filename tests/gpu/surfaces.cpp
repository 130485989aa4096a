#include "curves/methods/bicubic.h"
#include "figure/patches.h"
#include "support/graphics.h"

using namespace batten;
using namespace batten::test;

TEST_CASE("both paths evaluate the surface as the CPU does") {
    Graphics graphics;
    const Surface surface = bicubic(Random(1).walk(12, true).positions, 3, 4);
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        for (const std::size_t count : {2, 9, 140}) {
            const std::vector<SurfacePoint> points = graphics.renderer.surfaces().sample(surface, count, path);
            CHECK(points.size() >= count * count);
            double worst = 0;
            for (std::size_t i = 0; i < points.size(); i += 1 + count / 10)
                worst = std::max(worst, norm(points[i].point - surface.at(points[i].place.x, points[i].place.y)));
            CHECK(worst < 1e-5);
        }
    }
}

TEST_CASE("a surface has no cracks at any zoom, and is lit by its analytic normal") {
    Graphics graphics;
    Scene scene;
    chooseSample(scene, Shape::Hills);
    const Study study(scene);
    const Surface& surface = *study.as<SurfaceStudy>()->surface();
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        graphics.renderer.choosePath(path);
        for (const double reach : {1.0, 0.05, 1e-6}) {
            const View fromAbove{surface.at(1 + reach / 3, 2 - reach / 4), Vec2(reach / 2), 1, 17, 90, false};
            const Canvas canvas = drawCanvas({scene, study, graphics.style()}, {{0, 0}, {301, 301}},
                                             {.view = fromAbove, .bare = true});
            const std::vector<Color> pixels = graphics.pixelsOf(canvas.drawing);
            CHECK(std::count(pixels.begin(), pixels.end(), canvas.drawing.background) == 0);
            const Color middle = pixels[pixels.size() / 2];
            const double u = 1 + reach / 3, v = 2 - reach / 4;
            const Vec normal =
                glm::cross(surface.at(u + 1e-6, v) - surface.at(u, v), surface.at(u, v + 1e-6) - surface.at(u, v));
            if (reach > 0.01) // closer in, float32 cannot tell the pixel from the border between patches
                CHECK(std::abs(middle.r - 0xD8 * brightnessOf(canvas.camera.rotation * normal)) < 1.5);
        }
    }
}
