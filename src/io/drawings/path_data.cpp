// SVG 2, chapter 9: the grammar of path data, and its elliptical arcs.

#include "io/drawings/scanner.h"
#include "io/drawings/shapes.h"

#include <numbers>

namespace batten::svg {
namespace {

Vec2 turned(const Vec2& v, double angle) {
    return std::cos(angle) * v + std::sin(angle) * Vec2(-v.y, v.x);
}

struct Arc {
    Vec2 radii;
    double degrees;
    bool large, sweeps;
    Vec2 end;
};

// The ellipse is squeezed into a circle, whose arc is built from its chord. The centre is never found, since with
// huge radii it is so far away that the arc would be lost in its rounding.
void drawArc(Outlines& outlines, const Arc& arc) {
    using std::numbers::pi;
    const Vec2 start = outlines.position();
    const double longer = std::max(arc.radii.x, arc.radii.y), tilt = glm::radians(std::fmod(arc.degrees, 360));
    const Vec2 shape = arc.radii / longer, halfChord = turned(arc.end - start, -tilt) / shape / 2.0;
    const double halfLength = norm({halfChord, 0});
    if (!std::isnormal(halfLength)) { // a radius is zero, or the ends are one point
        outlines.curveTo({arc.end});
        return;
    }
    // Radii that are too small grow until the chord is a diameter.
    const bool isHalf = halfLength >= longer * (1 - 4 * epsilon);
    const double radius = isHalf ? halfLength : longer, lesser = isHalf ? pi / 2 : std::asin(halfLength / radius);
    const double half = arc.large ? pi - lesser : lesser, side = arc.sweeps ? 1 : -1;
    const int pieces = std::max(1, int(std::ceil(half / (pi / 4) - 1e-9)));
    const double step = half / pieces; // half the angle of a piece
    const auto along = [&](double angle, double length) {
        return turned(shape * turned(halfChord / halfLength * length, side * (angle - half)), tilt);
    };
    for (int k = 1; k <= pieces; ++k)
        outlines.conicTo(outlines.position() + along(2 * (k - 1) * step, radius * std::tan(step)), std::cos(step),
                         k == pieces ? arc.end : start + along(k * step, radius * (2 * std::sin(k * step))));
}

class PathReader {
public:
    PathReader(Outlines& outlines, std::string_view data) : outlines_(outlines), scanner_(data) {}

    std::optional<std::string_view> read() {
        for (char letter = '\0'; !scanner_.atEnd();) {
            const std::string_view from = scanner_.rest();
            const bool isFirst = letter == '\0';
            if (isLetter(from[0])) {
                letter = from[0];
                scanner_.take(from.substr(0, 1));
            } else if (command_ == 'm') { // more pairs after a move are lines
                letter = letter == 'm' ? 'l' : 'L';
            } else if (command_ == 'z') {
                return from;
            }
            const char before = std::exchange(command_, char(letter | 0x20));
            if ((isFirst && command_ != 'm') || !readArguments())
                return from;
            draw(before, letter == command_ && !isFirst ? outlines_.position() : Vec2(0));
        }
        return std::nullopt;
    }

private:
    bool readArguments() {
        constexpr std::string_view commands = "zhvmltsqca";
        constexpr std::array<std::size_t, commands.size()> counts{0, 1, 1, 2, 2, 2, 4, 4, 6, 7};
        const std::size_t which = commands.find(command_);
        for (std::size_t i = 0; which != std::string_view::npos && i < counts[which]; ++i) {
            const std::optional<double> value =
                command_ == 'a' && (i == 3 || i == 4) ? scanner_.flag() : scanner_.number();
            if (!value)
                return false;
            values_[i] = *value;
        }
        return which != std::string_view::npos;
    }

    void draw(char before, const Vec2& origin) {
        const Vec2 here = outlines_.position();
        const auto point = [&](std::size_t i) { return origin + Vec2(values_[i], values_[i + 1]); };
        // A smooth command mirrors the last handle only after a curve of its own degree.
        const auto mirrored = [&](char full, char smooth) {
            return before == full || before == smooth ? here + (here - handle_) : here;
        };
        switch (command_) {
        case 'm':
            return outlines_.moveTo(point(0));
        case 'l':
            return outlines_.curveTo({point(0)});
        case 'h':
            return outlines_.curveTo({Vec2(origin.x + values_[0], here.y)});
        case 'v':
            return outlines_.curveTo({Vec2(here.x, origin.y + values_[0])});
        case 'c':
            return outlines_.curveTo({point(0), handle_ = point(2), point(4)});
        case 's':
            return outlines_.curveTo({mirrored('c', 's'), handle_ = point(0), point(2)});
        case 'q':
            return outlines_.curveTo({handle_ = point(0), point(2)});
        case 't':
            return outlines_.curveTo({handle_ = mirrored('q', 't'), point(0)});
        case 'a':
            return drawArc(outlines_, {glm::abs(Vec2(values_[0], values_[1])), values_[2], values_[3] != 0,
                                       values_[4] != 0, point(5)});
        default:
            return outlines_.close();
        }
    }

    Outlines& outlines_;
    Scanner scanner_;
    /// In lower case.
    char command_ = '\0';
    std::array<double, 7> values_{};
    Vec2 handle_{0};
};

} // namespace

std::optional<std::string_view> drawPathData(Outlines& outlines, std::string_view data) {
    const std::optional<std::string_view> fault = PathReader(outlines, data).read();
    outlines.endStroke();
    return fault;
}

} // namespace batten::svg
