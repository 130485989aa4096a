#include "figure/drawing/labels.h"

#include <doctest/doctest.h>

#include <algorithm>

using namespace batten;

TEST_CASE("a label may cross a line, but only an essential one may cover dots") {
    const Typeface typeface;
    const Style style{&typeface};
    const auto isDrawn = [&](int weight, int rank) {
        Drawing drawing{{{0, 0}, {200, 200}}};
        Pen pen(drawing, style);
        Labels labels(pen);
        for (int y = 0; y < 200; y += 20) // closer than the label is tall, so that no place is clear
            labels.avoid({0, y}, {200, y}, weight);
        labels.add({{100, 100}}, "pq", {20, true}, {}, rank);
        labels.place();
        return std::any_of(drawing.items.begin(), drawing.items.end(),
                           [](const Drawing::Item& item) { return std::holds_alternative<Text>(item); });
    };
    constexpr int line = 1, dot = 12;
    CHECK(isDrawn(line, 1));
    CHECK_FALSE(isDrawn(dot, Labels::essential - 1));
    CHECK(isDrawn(dot, Labels::essential));
}

TEST_CASE("a point's name is never nearer to another point") {
    const Typeface typeface;
    Drawing drawing{{{0, 0}, {200, 200}}};
    Pen pen(drawing, {&typeface});
    Labels labels(pen);
    const Vec2 own(100, 100), other(114, 100);
    labels.addRival(own);
    labels.addRival(other);
    labels.add({own}, "p", {20, true}, {}, 1);
    labels.place();
    CHECK(std::get<Text>(drawing.items.at(0)).at.x + typeface.width("p", 20, true) / 2 < 107);
}
