#include "figure/kinds.h"
#include "figure/patches.h"

namespace batten {
namespace {

/// How far behind the centre of the view a pixel meets a triangle in eye space, if it does.
std::optional<double> depthInTriangle(const std::array<Vec, 3>& corners, const Camera& camera, const Vec2& pixel) {
    // Each corner's weight is the area of the triangle that the other two make with the pixel.
    Vec weights;
    for (std::size_t k = 0; k < 3; ++k) {
        if (camera.depth(corners[k]) < Camera::nearDepth)
            return std::nullopt;
        const Vec2 a = camera.pixel(corners[(k + 1) % 3]) - pixel, b = camera.pixel(corners[(k + 2) % 3]) - pixel;
        weights[int(k)] = a.x * b.y - a.y * b.x;
    }
    weights /= weights.x + weights.y + weights.z;
    if (!(weights.x >= 0 && weights.y >= 0 && weights.z >= 0))
        return std::nullopt;
    return -glm::dot(weights, Vec(corners[0].z, corners[1].z, corners[2].z));
}

} // namespace

std::optional<Hit> hitOn(const SurfaceStudy& study, const Camera& camera, const Vec2& pixel, double radius) {
    constexpr int mostSteps = 16;
    if (!study.surface())
        return std::nullopt;
    Camera narrow = camera;
    narrow.viewport = Rect::around(pixel, Vec2(1));
    double nearest = infinity;
    forVisiblePatches(
        *study.surface(), narrow, radius / 4, mostSteps, [&](std::span<const EyePatch> patches, int steps) {
            for (const EyePatch& patch : patches) {
                for (int k = 0; k < steps * steps; ++k) {
                    const Vec2 cell(glm::ivec2(k % steps, k / steps));
                    const auto corner = [&](double u, double v) {
                        return patchAt(patch.points, (cell.x + u) / steps, (cell.y + v) / steps);
                    };
                    for (const Vec& apex : {corner(0, 0), corner(1, 1)})
                        nearest = std::min(
                            nearest,
                            depthInTriangle({apex, corner(1, 0), corner(0, 1)}, camera, pixel).value_or(infinity));
                }
            }
        });
    return nearest < infinity ? std::optional(Hit{true, nearest}) : std::nullopt;
}

} // namespace batten
