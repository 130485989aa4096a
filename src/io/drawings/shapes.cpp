#include "io/drawings/shapes.h"

#include "io/drawings/scanner.h"

#include <numbers>

namespace batten::svg {
namespace {

constexpr double quarterWeight = std::numbers::sqrt2 / 2;

} // namespace

void drawEllipse(Outlines& outlines, const Vec2& centre, const Vec2& radii) {
    if (!(radii.x > 0 && radii.y > 0))
        return;
    Vec2 way(1, 0);
    outlines.moveTo(centre + radii * way);
    for (int quarter = 0; quarter < 4; ++quarter) {
        const Vec2 next(-way.y, way.x);
        outlines.conicTo(centre + radii * (way + next), quarterWeight, centre + radii * next);
        way = next;
    }
    outlines.close();
}

void drawRectangle(Outlines& outlines, const Vec2& corner, const Vec2& size, Vec2 radii) {
    if (!(size.x > 0 && size.y > 0))
        return;
    radii = radii.x > 0 && radii.y > 0 ? glm::min(radii, size / 2.0) : Vec2(0);
    Vec2 way(1, 0);
    outlines.moveTo(corner + radii * way);
    for (const Vec2& place : {Vec2(1, 0), Vec2(1, 1), Vec2(0, 1), Vec2(0, 0)}) {
        const Vec2 turn = corner + size * place, next(-way.y, way.x);
        if (glm::dot(size - 2.0 * radii, glm::abs(way)) > 0)
            outlines.curveTo({turn - radii * way});
        outlines.conicTo(turn, quarterWeight, turn + radii * next);
        way = next;
    }
    outlines.close();
}

std::optional<std::string_view> drawPolyline(Outlines& outlines, std::string_view points, bool closed) {
    std::optional<std::string_view> fault;
    Scanner scanner(points);
    for (bool isFirst = true; !scanner.atEnd() && !fault; isFirst = false) {
        const std::string_view from = scanner.rest();
        const std::optional<double> x = scanner.number(), y = scanner.number();
        if (!x || !y)
            fault = from;
        else if (isFirst)
            outlines.moveTo({*x, *y});
        else
            outlines.curveTo({Vec2(*x, *y)});
    }
    if (closed)
        outlines.close();
    outlines.endStroke();
    return fault;
}

} // namespace batten::svg
