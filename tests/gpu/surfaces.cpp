#include "curves/methods/bicubic.h"
#include "figure/canvas/picking.h"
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

TEST_CASE("of two surfaces that cross, the nearer is seen and picked, whichever is active") {
    const auto slope = [](double way) {
        Object object{{{{-1, -1, -way}, {1, -1, way}, {-1, 1, -way}, {1, 1, way}}}, {}, {"bicubic"}};
        object.points.spatial = true;
        object.settings.set(gridSetting, GridSize{2, 2});
        object.overlays = {};
        return object;
    };
    Scene scene{.objects = slope(-0.3)};
    scene.objects.append(slope(0.3));
    Graphics graphics;
    for (const std::size_t active : {0, 1}) {
        scene.objects.activate(active);
        const Study study(scene);
        const Subject subject{scene, study, graphics.style()};
        const Canvas canvas =
            drawCanvas(subject, {{0, 0}, {300, 300}}, {.view = View{{}, {1.2, 1.2}, 1, 0, 90}, .heading = false});
        const std::vector<Color> pixels = graphics.pixelsOf(canvas.drawing);
        for (const std::size_t upper : {0, 1}) {
            const std::size_t x = upper == 0 ? 90 : 210;
            const Color seen = pixels[std::size_t(130) * 300 + x];
            CHECK((seen.b > seen.r + 30) == (upper == active)); // the active one is blue
            CHECK(objectAt(subject, canvas.camera, Vec2(x, 130), 8) == upper);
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
