#include "gpu/checks/specimens.h"

#include "curves/support/error.h"

namespace batten {
namespace {

// A specimen's units are the pixels of a small picture, from its middle.
constexpr int pictureWidth = 128, pictureHeight = 96;
constexpr double toLargeScreen = 2048.0 / pictureWidth, strokeWidth = 4;
constexpr Color paper = Color::hex(0xFFFFFF), ink = Color::hex(0x000000);

Camera specimenCamera() {
    const Rect picture{{0, 0}, {pictureWidth, pictureHeight}};
    return {picture, picture.centre()};
}

/// It bends enough to take several runs a span, and never comes near itself.
Fit specimenCurve(const Form* form) {
    const Method* user = nullptr;
    for (const Method& method : methods())
        if (method.form() == form && (!user || (method.has(Rational) && !user->has(Rational))))
            user = &method;
    if (!user)
        fail("No method has the {} form.", form->title);
    PointSet points{.spatial = true};
    points.positions = {{-55, -31, 7}, {-33, 29, -12}, {2, 6, 20}, {31, -27, 3}, {56, 33, -16}};
    points.weights = {1, 1.5, 0.75, 2, 1};
    return fitCurve(points, {.method = std::string(user->name)});
}

/// Hills over an even grid, so that from above its outline is a rectangle.
Surface specimenSurface() {
    SharedArray<Vec> points;
    for (int row = 0; row < 3; ++row)
        for (int column = 0; column < 3; ++column)
            points.append({50.0 * column - 52.2, 35.0 * row - 33.2, 20 * std::sin(1 + 2 * column + 5 * row)});
    return Nets(points, Net{{Direction::catmullRom(3), Direction::catmullRom(3)}}).surface();
}

double worse(double worst, double error) {
    return std::isfinite(error) ? std::max(worst, error) : infinity;
}

std::vector<Color> pictureOf(Renderer& renderer, Drawing::Item item) {
    return renderRows(renderer, {specimenCamera().viewport, paper, {std::move(item)}}, 0, pictureHeight);
}

/// How much of each pixel the exact stroke covers.
std::vector<double> coverageOf(const Curve& curve, const Camera& camera) {
    constexpr int steps = 400, margin = 5;
    std::vector<double> covered(std::size_t(pictureWidth) * pictureHeight);
    const auto pixelAt = [&](int k) { return camera.pixel(camera.eye(curve.at(curve.timeAt(double(k) / steps)))); };
    for (int k = 0; k < steps; ++k) {
        const Vec2 a = pixelAt(k), b = pixelAt(k + 1);
        const glm::ivec2 low = glm::max(glm::ivec2(glm::min(a, b)) - margin, 0),
                         high = glm::min(glm::ivec2(glm::max(a, b)) + margin, {pictureWidth, pictureHeight});
        for (int y = low.y; y < high.y; ++y) {
            for (int x = low.x; x < high.x; ++x) {
                double& share = covered[std::size_t(y) * pictureWidth + std::size_t(x)];
                share = std::clamp(strokeWidth / 2 + 0.5 - distanceToSegment(Vec2(x, y) + 0.5, a, b), share, 1.0);
            }
        }
    }
    return covered;
}

} // namespace

double curveReadBackError(Renderer& renderer, const Form* form) {
    const Fit fit = specimenCurve(form);
    std::array<double, 12> times{};
    for (std::size_t i = 0; i < times.size(); ++i)
        times[i] = evenlySpaced(fit.curve.start(), fit.curve.end(), i, times.size());
    const std::vector<CurvePoint> points = renderer.strokes().sample(fit, times, renderer.path(), true, true);
    double worst = points.size() < times.size() ? infinity : 0;
    for (const CurvePoint& sample : points)
        worst = worse(worst, toLargeScreen * glm::distance(sample.point, fit.curve.at(sample.t)));
    return worst;
}

double surfaceReadBackError(Renderer& renderer) {
    constexpr std::size_t count = 9;
    const Surface cubic = specimenSurface();
    // Patches of a higher degree have a program of their own.
    const Surface quartic({1, {}, [&](std::size_t) { return raisedTo(cubic.patch(0), 4); }});
    double worst = 0;
    for (const Surface& surface : {cubic, quartic})
        for (const SurfacePoint& sample : renderer.surfaces().sample(surface, count, renderer.path()))
            worst = worse(worst, toLargeScreen * glm::distance(sample.point, surface.at(sample.place)));
    return worst;
}

double curvePictureError(Renderer& renderer, const Form* form) {
    const Fit fit = specimenCurve(form);
    const Camera camera = specimenCamera();
    const std::vector<Color> pixels =
        pictureOf(renderer, CurveStroke{fit.curve, camera, {ink, strokeWidth}, form, fit.nodes});
    const std::vector<double> covered = coverageOf(fit.curve, camera);
    double worst = 0;
    for (std::size_t i = 0; i < pixels.size(); ++i)
        for (const double channel : {pixels[i].r, pixels[i].g, pixels[i].b})
            worst = std::max(worst, std::abs(1 - channel / 255 - covered[i]));
    return worst;
}

double surfacePictureError(Renderer& renderer) {
    const Surface surface = specimenSurface();
    const Camera camera = specimenCamera();
    const std::vector<Color> pixels = pictureOf(
        renderer, SurfaceFill{std::make_shared<const Tessellation>(surface, camera), Color::hex(0x404040)});
    const Rect outline{camera.pixel(camera.eye(surface.at(surface.placeOf({0, surface.end().y})))),
                       camera.pixel(camera.eye(surface.at(surface.placeOf({surface.end().x, 0}))))};
    double worst = 0;
    for (std::size_t i = 0; i < pixels.size(); ++i) {
        const Vec2 middle = Vec2(glm::ivec2(i % pictureWidth, i / pictureWidth)) + 0.5;
        const Vec2 beyond = glm::abs(middle - outline.centre()) - outline.size() / 2.0;
        const double outside = std::max(beyond.x, beyond.y);
        worst = std::max(worst, pixels[i] == paper ? -outside : outside);
    }
    return worst;
}

} // namespace batten
