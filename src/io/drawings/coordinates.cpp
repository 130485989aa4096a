#include "io/drawings/coordinates.h"

#include "io/drawings/scanner.h"

#include <sstream>

namespace batten::svg {
namespace {

Affine linear(double a, double b, double c, double d) {
    return {a, b, 0, c, d, 0, 0, 0, 1};
}

/// Exact for quarter turns, which drawings are full of.
Affine rotation(double degrees) {
    degrees = std::fmod(degrees, 360);
    const auto tidy = [&](double value) { return std::fmod(degrees, 90) == 0 ? std::round(value) : value; };
    const double cosine = tidy(std::cos(glm::radians(degrees))), sine = tidy(std::sin(glm::radians(degrees)));
    return linear(cosine, sine, -sine, cosine);
}

std::optional<Affine> transformCalled(std::string_view name, const std::vector<double>& v) {
    const std::size_t count = v.size();
    if (name == "matrix" && count == 6)
        return translation({v[4], v[5]}) * linear(v[0], v[1], v[2], v[3]);
    if (name == "translate" && (count == 1 || count == 2))
        return translation({v[0], count == 2 ? v[1] : 0});
    if (name == "scale" && (count == 1 || count == 2))
        return linear(v[0], 0, 0, v.back());
    if (name == "rotate" && count == 1)
        return rotation(v[0]);
    if (name == "rotate" && count == 3)
        return translation({v[1], v[2]}) * rotation(v[0]) * translation({-v[1], -v[2]});
    if ((name == "translatex" || name == "translatey") && count == 1)
        return translation(name.ends_with('x') ? Vec2(v[0], 0) : Vec2(0, v[0]));
    if ((name == "scalex" || name == "scaley") && count == 1)
        return name.ends_with('x') ? linear(v[0], 0, 0, 1) : linear(1, 0, 0, v[0]);
    if (name == "skewx" && count == 1)
        return linear(1, 0, std::tan(glm::radians(v[0])), 1);
    if (name == "skewy" && count == 1)
        return linear(1, std::tan(glm::radians(v[0])), 0, 1);
    return std::nullopt;
}

std::vector<double> takeNumbers(Scanner& scanner) {
    constexpr std::size_t most = 7; // more than anything takes
    std::vector<double> values;
    for (std::optional<double> value; values.size() < most && (value = scanner.number());) {
        values.push_back(*value * (scanner.take("rad") ? glm::degrees(1.0) : scanner.take("turn") ? 360 : 1));
        if (!scanner.take("px"))
            scanner.take("deg");
        scanner.take(",");
    }
    return values;
}

} // namespace

Affine translation(const Vec2& by) {
    return {1, 0, 0, 0, 1, 0, by.x, by.y, 1};
}

std::optional<Affine> parseTransform(std::string_view text) {
    Affine whole(1);
    Scanner scanner(text);
    scanner.take("none");
    while (!scanner.atEnd()) {
        const std::string_view name = scanner.rest().substr(0, scanner.rest().find_first_of("( \t\r\n"));
        if (!scanner.take(name) || !scanner.take("("))
            return std::nullopt;
        const std::optional<Affine> part = transformCalled(name, takeNumbers(scanner));
        if (!part || !scanner.take(")"))
            return std::nullopt;
        whole = whole * *part;
        scanner.take(",");
    }
    return whole;
}

std::optional<double> parseLength(std::string_view text, double whole) {
    constexpr double inch = 96, em = 16;
    // clang-format off
    const auto units = std::to_array<std::pair<std::string_view, double>>({
        {"", 1}, {"px", 1}, {"in", inch}, {"cm", inch / 2.54}, {"mm", inch / 25.4}, {"q", inch / 101.6},
        {"pt", inch / 72}, {"pc", inch / 6}, {"em", em}, {"rem", em}, {"ex", em / 2}, {"%", whole / 100}});
    // clang-format on
    Scanner scanner(text);
    const std::optional<double> value = scanner.number();
    const std::string unit = lowered(trimmed(scanner.rest()));
    for (const auto& [name, size] : units)
        if (value && name == unit)
            return *value * size;
    return std::nullopt;
}

std::optional<Vec2> parseOrigin(std::string_view text, const Vec2& size) {
    std::istringstream stream{std::string(text)};
    std::array<std::string, 2> words{"0", "center"};
    if (!(stream >> words[0]))
        return Vec2(0);
    stream >> words[1];
    // Two keywords may come in either order, but a length may not.
    if ((words[0] == "top" || words[0] == "bottom" || words[1] == "left" || words[1] == "right") &&
        !parseLength(words[0], 1) && !parseLength(words[1], 1))
        std::swap(words[0], words[1]);
    const auto along = [&](int axis) {
        const std::string& word = words[std::size_t(axis)];
        return word == "center"                           ? size[axis] / 2
               : word == (axis == 0 ? "left" : "top")     ? 0
               : word == (axis == 0 ? "right" : "bottom") ? size[axis]
                                                          : parseLength(word, size[axis]);
    };
    const std::optional<double> x = along(0), y = along(1);
    return x && y ? std::optional(Vec2(*x, *y)) : std::nullopt;
}

std::optional<ViewBox> parseViewBox(std::string_view text) {
    Scanner scanner(text);
    const std::vector<double> v = takeNumbers(scanner);
    if (v.size() != 4 || !scanner.atEnd() || !(v[2] > 0 && v[3] > 0))
        return std::nullopt;
    return ViewBox{{v[0], v[1]}, {v[2], v[3]}};
}

Affine fitted(const ViewBox& box, const Vec2& size, std::string_view aspect) {
    const auto says = [&](std::string_view word) { return contains(aspect, word); };
    Vec2 scale = size / box.size;
    if (!says("none"))
        scale = Vec2(says("slice") ? std::max(scale.x, scale.y) : std::min(scale.x, scale.y));
    const Vec2 share(says("xMin") ? 0 : says("xMax") ? 1 : 0.5, says("YMin") ? 0 : says("YMax") ? 1 : 0.5);
    return translation(share * (size - scale * box.size) - scale * box.corner) * linear(scale.x, 0, 0, scale.y);
}

} // namespace batten::svg
