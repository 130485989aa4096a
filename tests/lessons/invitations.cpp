// Does what the captions ask of the mouse and the keys, in the real interface while presenting. What they ask of
// the panel's sliders and lists is done in captions.cpp.

#include "curves/analysis/shape.h"
#include "lessons/lecture.h"
#include "scene/animation.h"
#include "support/drawings.h"

using namespace batten;
using namespace batten::test;
using Kind = Focus::Kind;

namespace {

/// The largest angle between a direction and the next.
double sharpestTurn(const std::vector<Vec>& ways) {
    std::vector<double> angles;
    for (std::size_t k = 1; k < ways.size(); ++k)
        angles.push_back(std::acos(std::min(glm::dot(unit(ways[k - 1]), unit(ways[k])), 1.0)));
    return *std::max_element(angles.begin(), angles.end());
}

} // namespace

TEST_CASE_FIXTURE(Lecture, "cubic, aitken and forms keep their promises") {
    open("cubic", 2);
    Shown before = pull(Kind::Point, 1, {60, 30});
    CHECK(collocationMatrix(shown().fit()).values == collocationMatrix(before.fit()).values);
    CHECK(shown().control(1) != before.control(1));
    CHECK(words() == 0);

    open("cubic", 3);
    before = pull(Kind::Control, 1, {-90, 40});
    CHECK(near(shown().point(1) - before.point(1), 4.0 / 9 * (shown().control(1) - before.control(1))));
    CHECK(words() == 1);

    open("aitken", 1);
    pull(Kind::Cursor, 0, {330, 70});
    CHECK(shown().tableau().weights[1][0] > 2);

    open("aitken", 3);
    const auto curves = [&] { return itemsOf<CurveStroke>(ui.canvas.drawing).size(); };
    CHECK(curves() == 1);
    hover(find(interface.inspector(), Kind::Entry, 1, 2));
    CHECK(curves() == 2);

    open("aitken", 5);
    pull(Kind::Point, 3, {0, 60});
    CHECK(words() == 0);

    open("forms", 5);
    pull(Kind::Point, 2, {40, -150});
    const Shown after = shown();
    CHECK(gap(after.curve(), after.pinned(0)) + gap(after.curve(), after.pinned(2)) < 1e-9);
}

TEST_CASE_FIXTURE(Lecture, "the semicircle wiggles, and rounding shows where the captions say that it does") {
    open("semicircle", 2);
    const double peak = shown().study.amplification().t, rest = shown().study.undisturbed()->curve.at(peak).x;
    const std::vector<double> swings =
        play([&] { return CHECK(words() == 0), ui.work.fit()->curve.at(peak).x - rest; });
    const auto [least, most] = std::minmax_element(swings.begin(), swings.end());
    CHECK((*least * *most < 0 && near(std::max(-*least, *most), 0.197, 0.001)));

    for (const auto& [step, shakes] : {std::pair(1, false), {2, true}, {3, true}, {4, false}}) {
        open("rounding", step);
        CHECK((shakes ? rawError() > 20 : rawError() < 0.1));
    }
    // The thin line can be seen: dark ink in the middle of the exact curve, which shows on both sides of it.
    open("rounding", 1);
    const glm::ivec2 top(pixelOf(shown().curve().at(7.5)));
    const std::vector<Color> pixels = screen.pixels();
    CHECK(pixels[top.y * 1024 + top.x].r < 80);
    for (const int side : {-4, 4})
        CHECK(pixels[(top.y + side) * 1024 + top.x].r > pixels[(top.y + side) * 1024 + top.x].b + 100);
    press('2');
    CHECK(rawError() < 0.1); // Bernstein's form "was exact enough at 16 points"
}

TEST_CASE_FIXTURE(Lecture, "parameter values and Hermite's handles keep their promises") {
    open("parameters", 1);
    Shown before = shown();
    const Vec2 node = find(interface.inspector(), Kind::Node, 1);
    drag(node, node - Vec2(30, 0));
    CHECK(gap(shown().curve(), before.curve()) > 0.2);
    CHECK(words() == 1);

    open("parameters", 3);
    drag(pixelOf(shown().point(3)), pixelOf(shown().point(4)) - Vec2(14, 3));
    const Shown close = shown();
    CHECK((loops(close.curve(), 3) && !loops(close.pinned(0), 3) && !loops(close.pinned(1), 3)));

    open("hermite", 1);
    before = pull(Kind::Leaving, 0, {80, -60});
    CHECK(norm(unit(shown().curve().at(0, 1)) - unit(before.curve().at(0, 1))) < 2 * tidying / 100);
    CHECK(gap(shown().curve(), before.curve()) > 0.05);

    open("hermite", 2);
    pull(Kind::Leaving, 0, {-150, 100});
    pull(Kind::Leaving, 1, {-150, -100});
    CHECK_FALSE(loops(shown().curve(), 0));
    CHECK(words() == 1);

    open("hermite", 5);
    const Vec2 tip = find(ui.canvas.drawing, Kind::Leaving, 1), square = find(ui.canvas.drawing, Kind::Control, 1);
    pull(Kind::Control, 2, {0, 20});
    CHECK(glm::distance(find(ui.canvas.drawing, Kind::Leaving, 1), tip - Vec2(0, 60)) < 6 * tidying);
    pull(Kind::Leaving, 0, {30, 0});
    CHECK(glm::distance(find(ui.canvas.drawing, Kind::Control, 1), square + Vec2(10, 0)) < tidying);

    open("hermite", 6);
    drag(pixelOf({3.6, -1, 0}), pixelOf({2.6, -1.5, 0}));
    CHECK(near(shown().curve().at(4, 1), {-1, -0.5, 0}));
    CHECK(words() == 0);
}

TEST_CASE_FIXTURE(Lecture, "Bezier curves and their joins keep their promises") {
    open("bezier", 1);
    const std::vector<double> times = play([&] { return t(); });
    CHECK(*std::max_element(times.begin(), times.end()) - *std::min_element(times.begin(), times.end()) > 0.85);

    open("bezier", 2);
    drag(pixelOf(shown().curve().at(0.6)), pixelOf({0, -1.1, 0}));
    CHECK((staysInHull(shown()) && words() == 0));

    open("bezier", 3);
    const Shown whole = shown();
    press('s');
    CHECK(near(shown().curve().at(0.5), whole.curve().at(0.3)));
    CHECK(shown().study.pointIndex().bounds().high.y < whole.study.pointIndex().bounds().high.y);
    CHECK(words() == 1);
    press('s');
    CHECK(shown().curve().pieceCount() == 3);

    open("bezier", 4);
    pull(Kind::Point, 1, {430, 480});
    CHECK(inflections(shown().fit(), {0, 1}).empty());

    open("bezier", 5);
    const Vec2 low = pixelOf(shown().point(2)), high = pixelOf({1.4, 1.5, 0});
    drag(low, high);
    CHECK(words() == 1);
    drag(high, low);
    CHECK(words() == 0);

    open("continuity", 1);
    CHECK(sharpestTurn(play([&] { return ui.work.fit()->curve.at(t(), 1); })) > 0.9);

    open("continuity", 6);
    pull(Kind::Point, 4, {0, -60});
    CHECK((shown().join().parametric == 1 && words() == 1));
}

TEST_CASE_FIXTURE(Lecture, "monotone and drifting splines keep their promises") {
    open("monotone", 3);
    pull(Kind::Point, 5, {0, -110});
    const Shown raised = shown();
    CHECK(largest(-2, 2, [&](double x) { return raised.curve().at(x).y; }) <= raised.point(5).y);
    CHECK(words() == 0);

    open("drift", 2);
    const Shown before = pull(Kind::Acceleration, 1, {0, -10});
    CHECK(glm::distance(pixelOf(shown().curve().at(8)), pixelOf(before.curve().at(8))) > 100);
}

TEST_CASE_FIXTURE(Lecture, "the lessons in space keep their promises") {
    open("space-curve", 1);
    drag({150, 700}, {190, 560});
    CHECK((ui.canvas.view.pitch < 50 && words() == 0));

    open("space-curve", 2);
    Shown before = pull(Kind::Axis, 4, {5, -30}, 2);
    CHECK(
        (Vec2(shown().curve().at(3.5)) == Vec2(before.curve().at(3.5)) && shown().point(4).z > before.point(4).z));

    open("camera-path", 1);
    const std::vector<std::size_t> items = play([&] { return ui.canvas.drawing.items.size(); });
    CHECK(items.back() != items[items.size() / 2]); // marks are dropped as it goes

    open("camera-path", 3);
    CHECK(sharpestTurn(play([&] { return ui.work.curve()->frames().at(t()).forward; })) > 0.9);

    open("bicubic", 2);
    const Vec2 target = find(ui.canvas.drawing, Kind::Cursor, 0) + Vec2(120, 110);
    pull(Kind::Cursor, 0, {120, 110});
    CHECK(glm::distance(find(ui.canvas.drawing, Kind::Cursor, 0), target) < 1);

    open("bicubic", 3);
    before = pull(Kind::Axis, 14, {0, -50}, 2);
    CHECK(shown().at(3.5, 3.5).z > before.at(3.5, 3.5).z);
    CHECK(shown().at(4.5, 3.5) == before.at(4.5, 3.5));

    open("bicubic", 4);
    const std::vector<RoundedBox> boxes = itemsOf<RoundedBox>(ui.canvas.drawing);
    // Those under the surface are faint, but still redder than anything else.
    const auto isSquare = [&](const RoundedBox& box) { return box.color.r > box.color.b + 20; };
    CHECK(std::count_if(boxes.begin(), boxes.end(), isSquare) == 16);
    const std::vector<Color> plain = screen.pixels();
    scene().show(overlay::vertices, true);
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        ui.renderer.choosePath(path);
        settle();
        CHECK((screen.pixels() != plain && words() == 0));
    }
}

TEST_CASE_FIXTURE(Lecture, "the lessons on B-splines, conics and letters keep their promises") {
    open("b-spline", 2);
    Shown before = pull(Kind::Point, 5, {30, 60});
    CHECK((shown().curve().at(1.9) == before.curve().at(1.9) && shown().curve().at(2.1) != before.curve().at(2.1)));
    CHECK(words() == 0);

    open("knots", 1);
    drag(find(interface.inspector(), Kind::Knot, 4), find(interface.inspector(), Kind::Knot, 5));
    CHECK((words() == 2 && shown().join().parametric == 1));
    open("knots", 2);
    drag(find(interface.inspector(), Kind::Knot, 7), find(interface.inspector(), Kind::Knot, 5));
    CHECK(words() == 1);
    open("knots", 3);
    pull(Kind::Point, 4, {40, 50});
    CHECK((words() == 0 && near(shown().curve().at(2.5), shown().point(4))));

    open("de-boor", 2);
    const std::vector<long> firsts = play([&] { return shown().tableau().first; });
    CHECK((std::is_sorted(firsts.begin(), firsts.end()) && firsts.front() == 0 && firsts.back() == 2));

    open("corner-cutting", 1);
    click(pixelOf(shown().curve().at(1.5)));
    CHECK(words() == 1);

    open("conics", 1);
    pull(Kind::Weight, 1, {0, 9});
    CHECK((words() == 1 && near(shown().curve().piece(0).weight(1), std::sqrt(0.5))));
    pull(Kind::Weight, 1, {0, 9});
    CHECK(words() == 2);
    pull(Kind::Weight, 1, {0, -50});
    CHECK(words() == 3);

    open("letters", 2);
    click(pixelOf(std::get<CurveStudy>(ui.work.study()[1]).fit()->curve.at(0.5)));
    CHECK((scene().objects.activeIndex() == 1 && words() == 0));
}

TEST_CASE_FIXTURE(Lecture, "newton, convergence and derivatives keep their promises") {
    open("newton", 1);
    hover(find(interface.inspector(), Kind::Entry, 1, 1));
    CHECK(itemsOf<CurveStroke>(ui.canvas.drawing).size() == 2);

    open("newton", 2);
    click(pixelOf({5, 3, 0}));
    CHECK((shown().count() == 5 && words() == 1));

    open("convergence", 4);
    pull(Kind::Point, 1, {-45, 120});
    pull(Kind::Point, 9, {45, -80});
    CHECK(near(shown().point(1).y, 1 / (1 + 25 * std::pow(shown().point(1).x, 2))));
    CHECK(words() == 1);

    open("derivatives", 3);
    pull(Kind::Point, 1, {60, 0});
    CHECK(loopCount(shown().fit()) == 1);
    pull(Kind::Point, 1, {-120, 0});
    CHECK(largest(0, 1, [&](double t) { return -shown().curve().at(t, 1).x; }) < -0.05);
}

TEST_CASE_FIXTURE(Lecture, "on-the-gpu keeps its promises") {
    const auto shading = [&] { return ui.renderer.shadingOf(ui.canvas.drawing, t()).value(); };
    open("on-the-gpu", 1);
    CHECK(shading().coefficientTexels == 4);
    const std::size_t unlit = ui.canvas.drawing.items.size();
    hover(find(interface.inspector(), Kind::CodeLine, 11));
    CHECK(ui.canvas.drawing.items.size() > unlit);

    open("on-the-gpu", 2);
    CHECK((shading().texels.size() == 4 && !mentions(shading().source, "for (")));

    open("on-the-gpu", 3);
    const float step = shading().vertices[1].w - shading().vertices[0].w;
    move(find(ui.canvas.drawing, Kind::Cursor, 0));
    host.events.push_back({Event::Kind::Wheel, {0, 25}});
    settle();
    CHECK(shading().vertices.back().w - shading().vertices.front().w < step);
    CHECK(shading().coefficientTexels == 4);

    open("on-the-gpu", 4);
    CHECK((shading().form == &cubicForm && ui.renderer.prepare(ui.canvas.drawing).curve->formError > 1));
}
