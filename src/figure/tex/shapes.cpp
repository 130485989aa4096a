#include "figure/tex/shapes.h"

#include <numbers>
#include <string_view>

namespace batten::tex {
namespace {

template <class At>
std::vector<Vec2> sampledStroke(At at, int steps = 16) {
    std::vector<Vec2> points;
    for (int k = 0; k <= steps; ++k)
        points.push_back(at(double(k) / steps));
    return points;
}

/// Each half of a brace is a hook, a stem, and a hook the other way.
std::vector<Vec2> halfOfBrace(double end) {
    const auto place = [&](double x, double y) { return Vec2(x, end + (0.5 - end) * y); };
    std::vector<Vec2> points =
        sampledStroke([&](double s) { return place(0.5 + 0.5 * (1 - s) * (1 - s), 0.25 * s * s); }, 6);
    for (const Vec2& point :
         sampledStroke([&](double s) { return place(0.5 - 0.5 * s * s, 1 - 0.25 * (1 - s) * (1 - s)); }, 6))
        points.push_back(point);
    return points;
}

Shape openingShape(char32_t delimiter) {
    switch (delimiter) {
    case U'(':
        return {sampledStroke(
            [](double s) { return Vec2(0.7 * std::pow(2 * s - 1, 2) + 0.3 * std::pow(2 * s - 1, 4), s); })};
    case U'[':
        return {{{1, 0}, {0.15, 0}, {0.15, 1}, {1, 1}}};
    case U'⌊':
        return {{{0.15, 0}, {0.15, 1}, {1, 1}}};
    case U'⌈':
        return {{{1, 0}, {0.15, 0}, {0.15, 1}}};
    case U'⟨':
        return {{{1, 0}, {0, 0.5}, {1, 1}}};
    case U'{':
        return {halfOfBrace(0), halfOfBrace(1)};
    case U'‖':
        return {{{0, 0}, {0, 1}}, {{1, 0}, {1, 1}}};
    default:
        return {{{0.5, 0}, {0.5, 1}}};
    }
}

} // namespace

Shape delimiterShape(char32_t delimiter) {
    constexpr std::u32string_view closing = U")]⌋⌉⟩}", opening = U"([⌊⌈⟨{";
    const std::size_t at = closing.find(delimiter);
    if (at == std::u32string_view::npos)
        return openingShape(delimiter);
    Shape shape = openingShape(opening[at]);
    for (std::vector<Vec2>& stroke : shape)
        for (Vec2& point : stroke)
            point.x = 1 - point.x;
    return shape;
}

Shape accentShape(char32_t accent, double head) {
    switch (accent) {
    case U'\u0302':
        return {{{0, 1}, {0.5, 0}, {1, 1}}};
    case U'\u0303':
        return {sampledStroke([](double s) { return Vec2(s, 0.6 - 0.35 * std::sin(2 * std::numbers::pi * s)); })};
    case U'\u0307':
        return {{{0.49, 0.6}, {0.51, 0.6}}};
    case U'\u0308':
        return {{{0.17, 0.6}, {0.19, 0.6}}, {{0.81, 0.6}, {0.83, 0.6}}};
    case U'\u20D7':
        return {{{0, 0.4}, {1, 0.4}}, {{1 - head, -0.3}, {1, 0.4}, {1 - head, 1.1}}};
    default:
        return {{{0, 0.7}, {1, 0.7}}};
    }
}

} // namespace batten::tex
