#pragma once

// Reads a drawn page as a student would: its lines of text, the numbers in them, and its graphs against their axes.

#include "support/data.h"
#include "support/drawings.h"

namespace batten::test::reading {

/// A number as it is printed.
struct Printed {
    double value;
    /// Half a unit of its last digit, and 0 for a fraction.
    double doubt;

    /// Trailing zeros may have been left out, so `digits` says how many significant ones it stands for at least.
    bool is(double expected, int digits = 0, double slack = 0) const {
        const double significant = std::pow(10, std::floor(std::log10(std::abs(value))) + 1 - digits) / 2;
        return std::abs(value - expected) <=
               (digits > 0 ? std::min(doubt, significant) : doubt) + (slack + 1e-9) * std::abs(expected) + 1e-9;
    }
};

/// The numbers in a text, such as −0.25, 7/6 and 1.5 × 10^{3}. Those in sub- and superscripts are passed over.
inline std::vector<Printed> numbersIn(std::string text) {
    for (std::size_t at = 0; (at = text.find("−")) != std::string::npos;)
        text.replace(at, std::string_view("−").size(), "-");
    std::vector<Printed> numbers;
    std::string_view rest = text;
    const auto take = [&](std::string_view start) {
        const bool found = rest.starts_with(start);
        rest.remove_prefix(found ? start.size() : 0);
        return found;
    };
    const auto decimal = [&] {
        const std::string digits(rest.substr(0, rest.find_first_not_of("0123456789.", 1)));
        rest.remove_prefix(digits.size());
        const std::size_t point = std::min(digits.find('.'), digits.size() - 1);
        return Printed{std::stod(digits), std::pow(10, double(point + 1) - double(digits.size())) / 2};
    };
    const auto startsNumber = [&] { return rest.find_first_of("0123456789") == (rest.starts_with('-') ? 1 : 0); };
    while (!rest.empty()) {
        if (!startsNumber()) {
            rest.remove_prefix(rest[0] == '{' ? rest.find('}') : 1);
            continue;
        }
        Printed number = rest.starts_with("10^{") ? Printed{1, 0.5} : decimal();
        if (take("10^{") || take("\u00A0×\u00A010^{")) {
            const double power = std::pow(10, decimal().value);
            number = {number.value * power, number.doubt * power};
        } else if (take("/") && startsNumber()) {
            number = {number.value / decimal().value, 0};
        }
        numbers.push_back(number);
    }
    return numbers;
}

/// A line of text, with its scripts written _{i} and ^{n}.
struct Line {
    std::string text;
    /// Where it was placed: the x of its anchor, and the y of the middle of a capital.
    Vec2 at;
    /// 0 if it starts there, ½ if it is centred there, and 1 if it ends there.
    double alignment;
    bool bold;

    std::vector<Printed> numbers() const { return numbersIn(text); }
    bool isNumber() const { return text.find_first_of("0123456789") == (text.starts_with("−") ? 3 : 0); }
};

/// An axis, as its labels give it.
struct Axis {
    /// The pixel and the value of each label.
    std::vector<Vec2> marks;
    bool logarithmic = false;

    double pixelOf(double value) const {
        const Vec2 a = marks.front(), b = marks.back();
        return blend(a.x, b.x, (scaled(value) - scaled(a.y)) / (scaled(b.y) - scaled(a.y)));
    }
    /// Needs an axis that is not logarithmic.
    double valueAt(double pixel) const {
        const Vec2 a = marks.front(), b = marks.back();
        return a.y + (b.y - a.y) * (pixel - a.x) / (b.x - a.x);
    }
    double scaled(double value) const { return logarithmic ? std::log10(std::max(value, 1e-300)) : value; }
};

/// A function that a plot should show.
struct Expected {
    std::string name;
    std::function<double(double)> at;
    /// Empty if any colour will do.
    std::optional<Color> color;
    /// Whether the plot may leave it out.
    bool isOptional = false;
};

struct Chart {
    /// The pixels at which it starts and ends.
    double left, right;
    Axis x, y;
    std::vector<Polyline> lines;
    std::vector<Vec2> dots;

    bool hasDot(double atX, double atY, double pixels = 0.1) const {
        const Vec2 wanted(x.pixelOf(atX), y.pixelOf(atY));
        return std::any_of(dots.begin(), dots.end(),
                           [&](Vec2 dot) { return glm::distance(dot, wanted) <= pixels; });
    }

    /// Every line must be the graph of one of these functions, and each must be drawn wherever it is in sight.
    void checkGraphs(const std::vector<Expected>& functions) const {
        REQUIRE((x.marks.size() > 1 && y.marks.size() > 1));
        std::vector<std::vector<Vec2>> stretches(functions.size());
        for (const Polyline& line : lines) {
            const Vec2 stretch(line.points.front().x, line.points.back().x);
            bool isKnown = stretch.x == stretch.y; // an upright line marks a value of t
            for (std::size_t i = 0; i < functions.size(); ++i) {
                if (functions[i].color.value_or(line.stroke.color) == line.stroke.color &&
                    follows(line, functions[i])) {
                    stretches[i].push_back(stretch);
                    isKnown = true;
                }
            }
            CHECK_MESSAGE(isKnown, "a line from ", x.valueAt(stretch.x), " to ", x.valueAt(stretch.y),
                          " is the graph of nothing that is expected");
        }
        int found = 0;
        for (std::size_t i = 0; i < functions.size(); ++i) {
            for (int k = 0; k < 9; ++k) {
                const double pixel = blend(left, right, (k + 0.43) / 9);
                const double height = y.pixelOf(functions[i].at(x.valueAt(pixel)));
                const bool isDrawn = std::any_of(stretches[i].begin(), stretches[i].end(),
                                                 [&](Vec2 own) { return own.x <= pixel && pixel <= own.y; });
                found += isDrawn ? 1 : 0;
                if (!functions[i].isOptional && height < y.marks.front().x + 1 && height > y.marks.back().x - 1 &&
                    std::abs(height - y.pixelOf(0)) > 3)
                    CHECK_MESSAGE(isDrawn, functions[i].name, " is missing at ", x.valueAt(pixel));
            }
        }
        CHECK(found > 0);
    }

private:
    /// Whether the line's corners are on the graph, or on either side of a jump in it.
    bool follows(const Polyline& line, const Expected& function) const {
        constexpr double beside = 1e-4, tolerance = 0.1;
        const auto isOn = [&](const Vec2& corner) {
            for (const double step : {0.0, -beside, beside})
                if (std::abs(y.pixelOf(function.at(x.valueAt(corner.x + step))) - corner.y) <= tolerance)
                    return true;
            return false;
        };
        // A line that leaves the plot is cut between two of its samples.
        const auto isOnOrCut = [&](const Vec2& end) { return isOn(end) || isAtEdge(end.y); };
        return std::all_of(line.points.begin() + 1, line.points.end() - 1, isOn) &&
               isOnOrCut(line.points.front()) && isOnOrCut(line.points.back());
    }

    /// Whether a height lies beyond the labels, with no corner further out.
    bool isAtEdge(double height) const {
        const double outward = height > y.marks.front().x ? 1 : height < y.marks.back().x ? -1 : 0;
        for (const Polyline& line : lines)
            for (const Vec2& corner : line.points)
                if (outward * (corner.y - height) > 1e-6)
                    return false;
        return outward != 0;
    }
};

struct Page {
    Drawing drawing;
    std::vector<Line> lines;
    std::vector<Chart> charts;

    explicit Page(Drawing drawn) : drawing(std::move(drawn)) {
        const std::vector<Drawing::Item>& items = drawing.items;
        for (std::size_t k = 0; k < items.size(); ++k) {
            if (const auto* text = std::get_if<Text>(&items[k]); text && !text->follows) {
                lines.push_back(lineAt(k));
                noteLabel(lines.back(), k > 0 ? std::get_if<RoundedBox>(&items[k - 1]) : nullptr);
            }
            if (charts.empty())
                continue;
            Chart& chart = charts.back();
            if (const auto* line = std::get_if<Polyline>(&items[k]); line && line->points[0].x < chart.right + 4)
                chart.lines.push_back(*line);
            if (const auto* box = std::get_if<RoundedBox>(&items[k]); box && box->radius > 0)
                chart.dots.push_back(box->rect.centre());
        }
    }

    /// The place of the first line that starts with these words.
    std::size_t find(std::string_view start) const {
        const auto line = std::find_if(lines.begin(), lines.end(),
                                       [&](const Line& each) { return each.text.starts_with(start); });
        REQUIRE_MESSAGE(line != lines.end(), "no line starts with ", std::string(start));
        return std::size_t(line - lines.begin());
    }
    void checkSays(std::string_view start) const { find(start); }
    /// The value that stands beside a name.
    const Line& fact(std::string_view name) const { return lines.at(find(name) - 1); }
    const Chart& chart(std::size_t k = 0) const {
        REQUIRE_MESSAGE(k < charts.size(), "a plot is missing");
        return charts[k];
    }

private:
    Line lineAt(std::size_t k) const {
        const Text& first = std::get<Text>(drawing.items[k]);
        Line line{first.text, {first.alignment.x, first.at.y - 0.365 * first.size}, first.alignment.y, first.bold};
        while (++k < drawing.items.size()) {
            const Text* run = std::get_if<Text>(&drawing.items[k]);
            if (!run || !run->follows)
                break;
            line.text +=
                run->size == first.size ? run->text : (run->at.y > first.at.y ? "_{" : "^{") + run->text + "}";
        }
        return line;
    }

    /// A label of y ends just left of its grid line. Those of x are centred below the plot.
    void noteLabel(const Line& line, const RoundedBox* before) {
        if (line.bold || !line.isNumber())
            return;
        const double value = line.numbers()[0].value;
        if (before && line.alignment == 1 && before->rect.height() == 1 && before->rect.low.x > line.at.x) {
            if (charts.empty() || charts.back().left != before->rect.low.x)
                charts.push_back({before->rect.low.x, before->rect.high.x});
            charts.back().y.marks.emplace_back(line.at.y, value);
        } else if (!charts.empty() && line.alignment == 0.5 && line.at.y > charts.back().y.marks[0].x) {
            charts.back().x.marks.emplace_back(line.at.x, value);
        }
    }
};

} // namespace batten::test::reading
