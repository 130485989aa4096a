// SVG files and letters, as outlines.

#include "curves/analysis/conic.h"
#include "curves/analysis/shape.h"
#include "figure/drawing/typeface.h"
#include "io/drawings/lettering.h"
#include "io/scene_file.h"
#include "io/source.h"
#include "support/data.h"

#include <numbers>

using namespace batten;
using namespace batten::test;
using std::numbers::pi;

namespace {

DrawingFile drawingOf(std::string_view inside) {
    return std::get<DrawingFile>(
        readSource(fmt::format(R"(<svg viewBox="0 0 200 100">{}</svg>)", inside), "art.svg"));
}

Scene pathOf(std::string_view data) {
    const DrawingFile file = drawingOf(fmt::format(R"(<path d="{}"/>)", data));
    CHECK(file.note == "");
    return file.scene;
}

Curve outlineOf(const Scene& scene, std::size_t k = 0) {
    return fitCurve(scene.objects[k].points, scene.objects[k].settings).curve;
}

double lengthOf(const Scene& scene, std::size_t k = 0) {
    return ArcLength(outlineOf(scene, k)).total();
}

/// In the file's own coordinates, with y down.
std::vector<Vec2> pointsOf(const Scene& scene, std::size_t k = 0) {
    std::vector<Vec2> points;
    for (const Vec& point : scene.objects[k].points.positions.toVector())
        points.emplace_back(point.x, -point.y);
    return points;
}

bool sameOutlines(const Scene& a, const Scene& b) {
    return a.objects.sameObjects(b.objects);
}

} // namespace

TEST_CASE("every way of spelling a path gives the same outlines") {
    const Scene plain = pathOf("M 10,20 L 30,20 L 30,40 L 30.5,40.5 L 20,30 C 15,30 10,35 10,40 C 10,45 0,50 -5,50 "
                               "Q -10,50 -10,40 Q -10,30 0,30 Z M 10,20 L 12,22 M 13,23 L 14,20");
    CHECK(plain.objects.size() == 3);
    CHECK((plain.objects[0].settings.closed && !plain.objects[1].settings.closed));
    for (const char* data :
         {"m10 20h20v20l.5.5-10.5-10.5c-5 0-10 5-10 10s-10 10-15 10q-5 0-5-10t10-10zl2 2m1 1 1-3",
          "\n M1e1+2.E1 30 20V4e+1L305e-1,40.5 20 30C15 30 10 35 10 40 10 45 0 50-5 50\tQ-10 50-10 40T0 30"
          "z L12,22 M 0 0 M13 23,14 20 M5 5z"})
        CHECK_MESSAGE(sameOutlines(pathOf(data), plain), data);
}

TEST_CASE("a smooth command mirrors a handle only after a curve of its own degree") {
    for (const char* before : {"A5 5 0 0 1 10 0", "L10 0", "Q5 5 10 0", "C1 1 5 5 8 0L10 0"})
        CHECK(sameOutlines(pathOf(fmt::format("M0 0{}S20 5 30 0", before)),
                           pathOf(fmt::format("M0 0{}C10 0 20 5 30 0", before))));
    CHECK(pointsOf(pathOf("M0 0C1 1 5 5 10 0T20 0"))[4] == Vec2(10, 0));
}

TEST_CASE("arcs are exact, with packed flags and with radii too small, huge or zero") {
    CHECK(sameOutlines(pathOf("M50 0a25,25 0 1125,25"), pathOf("M50 0 A 25 25 0 1 1 75 25")));
    CHECK(sameOutlines(pathOf("M0 0a1 1 0 00.5.5"), pathOf("M0 0 A -1 -1 720 0 0 0.5 0.5")));
    for (const auto& [flags, centre, quarters] :
         {std::tuple("0 1", Vec2(0, 5), 1), {"0 0", {5, 0}, 1}, {"1 1", {5, 0}, 3}, {"1 0", {0, 5}, 3}}) {
        const Scene arc = pathOf(fmt::format("M0 0A5 5 0 {} 5 5", flags));
        CHECK(lengthOf(arc) == doctest::Approx(quarters * 2.5 * pi).epsilon(1e-13));
        for (const double t : outlineOf(arc).stations(5))
            CHECK(std::abs(norm(outlineOf(arc).at(t) - Vec(centre.x, -centre.y, 0)) - 5) < 1e-14);
    }
    for (const char* radius : {"5", "0.1", "1e-320"})
        CHECK(lengthOf(pathOf(fmt::format("M0 0A{0} {0} 33 0 1 6 8", radius))) ==
              doctest::Approx(5 * pi).epsilon(1e-13));
    CHECK(outlineOf(pathOf("M0 0A1e12 1e12 0 0 1 2 0")).at(0.5).y * 1e12 == doctest::Approx(0.5).epsilon(1e-12));
    CHECK(lengthOf(pathOf("M0 0A1e300 1e300 0 0 1 3 4")) == doctest::Approx(5).epsilon(1e-13));
    CHECK(sameOutlines(pathOf("M0 0A0 5 0 0 1 3 4A5 5 0 1 1 3 4"), pathOf("M0 0 3 4")));

    // Half an ellipse whose long axis is tilted by the angle of (4, 3).
    const Curve tilted = outlineOf(pathOf(fmt::format("M-4-3A5 2 {} 0 1 4 3", glm::degrees(std::atan2(3, 4)))));
    for (const double t : tilted.stations(5)) {
        const Vec2 at(tilted.at(t).x, -tilted.at(t).y);
        CHECK(std::hypot(glm::dot(at, {0.8, 0.6}) / 5, glm::dot(at, {-0.6, 0.8}) / 2) ==
              doctest::Approx(1).epsilon(1e-12));
    }
}

TEST_CASE("the basic shapes are the paths that the specification gives") {
    const Scene shapes =
        drawingOf(R"(<rect x="1" y="2" width="10%" height="0.25in"/><rect width="10" height="6" rx="2"/>
        <rect width="10" height="10" ry="99"/><circle r="2"/><ellipse cx="5" rx="3"/><line x2="3" y2="4"/>
        <polyline points="0,0 3,4 3,0"/><polygon points="0,0 3,4 3,0"/>
        <rect width="0" height="5"/><circle r="-1"/><line/><path d=""/><path d="none"/><polygon points="1,1"/>)")
            .scene;
    const std::array lengths{88.0, 16 + 4 * pi, 10 * pi, 4 * pi, 6 * pi, 5.0, 9.0, 12.0};
    REQUIRE(shapes.objects.size() == lengths.size());
    for (std::size_t k = 0; k < lengths.size(); ++k)
        CHECK(lengthOf(shapes, k) == doctest::Approx(lengths[k]).epsilon(1e-13));
    CHECK(outlineOf(shapes, 2).pieceCount() == 4);
    CHECK(conicOf(outlineOf(shapes, 3).piece(0)) == Conic::Circle);
    CHECK(pointsOf(shapes, 3)[2] == Vec2(0, 2));
}

TEST_CASE("transforms nest, and so do viewports and uses") {
    const auto endUnder = [](std::string_view transform) {
        return pointsOf(
            drawingOf(fmt::format(R"svg(<g transform="translate(100)"><line x2="2" y2="1" transform="{}"/></g>)svg",
                                  transform))
                .scene)[1];
    };
    CHECK(endUnder("translate(1,2) , scale(2 -3)") == Vec2(105, -1));
    CHECK(endUnder("rotate (90)") == Vec2(99, 2));
    CHECK(endUnder("rotate(-270 1 1)scale(1)") == Vec2(101, 2));
    CHECK(endUnder("matrix(1 2 3 4 5 6)") == Vec2(110, 14));
    CHECK(glm::distance(endUnder("skewX(45) skewY(45)"), Vec2(105, 3)) < 1e-13);

    const Scene used =
        drawingOf(R"(<defs><line id="a" x2="1"/></defs><symbol id="b" viewBox="0 0 1 1"><use href="#a"/></symbol>
        <use xlink:href="#a" x="5" y="6"/><use href="#b" width="40" height="10"/>
        <svg x="1" width="20" height="8" viewBox="0 0 2 2" preserveAspectRatio="none"><line x2="100%" y2="1"/></svg>)")
            .scene;
    REQUIRE(used.objects.size() == 3);
    CHECK(pointsOf(used, 0) == std::vector<Vec2>{{5, 6}, {6, 6}});
    CHECK(pointsOf(used, 1) == std::vector<Vec2>{{15, 0}, {25, 0}});
    CHECK(pointsOf(used, 2) == std::vector<Vec2>{{1, 0}, {21, 4}});
}

TEST_CASE("a shape turns about its transform-origin, and follows simple style rules") {
    // The ends are those that Chromium gives for the same lines.
    for (
        const auto& [inside, end] : std::initializer_list<std::pair<std::string, Vec2>>{
            {R"svg(<line x1="10" x2="20" y2="4" transform="scale(2)" transform-origin="10 4"/>)svg", {30, 4}},
            {R"svg(<line x1="10" x2="20" y2="4" style="transform: rotate(90deg); transform-origin: center"/>)svg",
             {146, -30}},
            {R"svg(<line x1="10" x2="20" y2="4" style="transform: scale(3); transform-origin: top 50%"/>)svg",
             {60, 12}},
            {R"svg(<style>.a { transform-box: fill-box; transform-origin: right top }</style><line class="b a" x1="10" x2="20" y2="4" transform="scale(2)"/>)svg",
             {20, 8}},
            {R"svg(<style>#a { transform: translateX(5px) } line { transform: scale(9) }</style><line id="a" x1="10" x2="20" y2="4" transform="scale(2)"/>)svg",
             {25, 4}}}) {
        const Vec2 found = pointsOf(drawingOf(inside).scene)[1];
        CHECK_MESSAGE(glm::distance(found, end) < 1e-12, found.x, ", ", found.y);
    }
}

TEST_CASE("what a browser hides stays hidden, and is never the active object") {
    for (const char* hiding : {R"(class="off")", R"(id="gone")", R"(visibility="hidden")", R"(opacity="0")",
                               R"(style="display:none")"}) {
        const Scene scene =
            drawingOf(
                fmt::format(
                    R"(<style>.off, #gone {{ display: none }}</style><circle r="1" {0}/><line x2="1"/><g {0}><circle r="2"/></g>)",
                    hiding))
                .scene;
        REQUIRE(scene.objects.size() == 3);
        CHECK_MESSAGE((scene.objects[0].hidden && scene.objects[2].hidden && scene.objects.activeIndex() == 1),
                      hiding);
    }
    CHECK_FALSE(
        drawingOf(R"(<g visibility="hidden"><circle r="1" visibility="visible"/></g>)").scene.objects[0].hidden);
    CHECK(mentions(drawingOf(R"(<style>g > circle { display: none }</style><g><circle r="1"/></g>)").note, "rule"));
}

TEST_CASE("an editor's file reads like a clean one, in any encoding") {
    const std::string illustrator = R"(<?xml version="1.0" encoding="utf-16"?>
        <!-- Generator: a drawing program -->
        <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
            <!ENTITY ns_svg "http://www.w3.org/2000/svg"> <!ENTITY tag "<b>">
        ]>
        <svg xmlns="&ns_svg;" xmlns:i="&ns_ai;"><style><![CDATA[ .a > b {fill:none} ]]></style>
        <switch><foreignObject requiredExtensions="&ns_ai;"><i:ref/></foreignObject>
        <g i:extraneous="self"><path class="a" d="M0,0c1,1,2,1,3,0
            l0,4z"/></g></switch><i:pgf>AAAA</i:pgf></svg>)";
    const std::string inkscape =
        R"(<svg:svg xmlns:svg="http://www.w3.org/2000/svg"><svg:defs><svg:marker><svg:path d="M0 0 9 9"/>
        </svg:marker></svg:defs><sodipodi:namedview><path d="M0 0 1 1"/></sodipodi:namedview><svg:metadata/><svg:g inkscape:label="Layer">
        <svg:path d="m 0,0 c 1,1 2,1 3,0 v 4 z" sodipodi:nodetypes="cc"/></svg:g></svg:svg>)";
    std::string wide = "\xFF\xFE";
    for (const char c : illustrator)
        wide += {c, '\0'};
    for (const std::string& bytes : {illustrator, inkscape, wide, "\xEF\xBB\xBF" + inkscape}) {
        const auto file = std::get<DrawingFile>(readSource(bytes, "file"));
        CHECK(file.note == "");
        CHECK(sameOutlines(file.scene, pathOf("M0 0C1 1 2 1 3 0L3 4Z")));
    }
    CHECK(mentions(errorOf([] { readSource("<html><svg><path d=\"M0 0 1 1\"/></svg></html>", "page"); }), "HTML"));
}

TEST_CASE("all that is left out, hidden or faulty goes in one note") {
    const DrawingFile file = drawingOf(
        R"svg(<text>A</text><text/><image href="a.png"/><use href="other.svg#a"/><g id="g"><use href="#g"/></g>
        <path d="M0 0 1 1 L2 x 3 3"/><line x2="1" transform="spin(3)"/>
        <g style="display: none"><circle r="1"/></g>)svg");
    CHECK(file.note ==
          "art.svg: Left out: 1 broken link, 1 external link, 1 image, 2 texts. On line 2, the d of a <path> "
          "cannot be read at \"L2 x 3 3\", so it stops there. There is 1 more such fault. 1 outline is hidden, "
          "as in the file.");
    CHECK(pointsOf(file.scene) == std::vector<Vec2>{{0, 0}, {1, 1}});
    CHECK(file.scene.objects[2].hidden);
}

TEST_CASE("a drawing that is damaged, empty or past a limit is refused") {
    const auto refusalOf = [](const std::string& inside) { return errorOf([&] { drawingOf(inside); }); };
    const auto times = [](std::string_view part, int count) {
        std::string text;
        for (int k = 0; k < count; ++k)
            text += part;
        return text;
    };
    CHECK(mentions(refusalOf("\n<g>"), "art.svg: It is damaged on line 2"));
    CHECK(mentions(refusalOf("<text/>"), "no path or shape to draw. Left out: 1 text."));
    CHECK(mentions(refusalOf(R"(<path d="L1 1"/>)"), "L1 1"));
    CHECK(mentions(refusalOf(R"(<line x2="1e300"/>)"), "beyond the limit"));
    CHECK(refusalOf(times("<g>", 62) + R"(<line x2="1"/>)" + times("</g>", 62)) == "");
    CHECK(mentions(refusalOf(times("<g>", 20'000) + times("</g>", 20'000)), "64 deep"));
    CHECK(mentions(refusalOf(R"(<path d="M0 0)" + times("h1m1 0", 10'001) + R"("/>)"), "10000 outlines"));
    std::string doubling = fmt::format(R"(<defs><g id="0" class="{}"/>)", std::string(1 << 20, 'a'));
    for (int k = 1; k <= 25; ++k)
        doubling += fmt::format(R"(<g id="{0}"><use href="#{1}"/><use href="#{1}"/></g>)", k, k - 1);
    CHECK(mentions(refusalOf(doubling + R"(</defs><use href="#25"/>)"), "256 MB"));
}

TEST_CASE("a drawing is saved whole") {
    const Scene scene = drawingOf(R"(<path d="M0 0h3a2 1 20 1 0 1 2q1 1 2 0C9 9 0 0 0 0z"/><circle r="3"/>)").scene;
    std::string saved;
    writeDocument(Document(scene), [&](std::string_view part) { saved += part; });
    CHECK(readDocument(saved, "file").scene() == scene);
    CHECK(outlineOf(scene).piece(outlineOf(scene).pieceCount() - 1).degree() ==
          3); // its last handle is on its start
}

TEST_CASE("words that need shaping are refused with the cause, and others are not") {
    const auto refusalOf = [](std::string_view words) { return errorOf([&] { letteringOf(words); }); };
    CHECK(
        mentions(refusalOf("a \u05E9\u05DC"), "character 3 of the text, U+05E9: its script is written from right"));
    for (const char* words : {"\u0633\u0644\u0627\u0645", "\uFEFB", "\u07CA", "\U00010900"})
        CHECK(mentions(refusalOf(words), "right to left"));
    for (const char* words : {"a\u200Fb", "\u202Eab\u202C", "\u2067ab\u2069"})
        CHECK(mentions(refusalOf(words), "direction"));
    for (const char* words : {"e\u0301", "v\u20D7", "\u0E81\u0EB4"})
        CHECK(mentions(refusalOf(words), "combining mark"));
    CHECK(mentions(refusalOf("\u0915\u093F"), "joined or reordered"));
    CHECK(refusalOf("Ünï café Жук αβγ ∮").empty());
}

TEST_CASE("a letter's contours are closed, and enclose the ink that the typeface draws") {
    const Typeface typeface;
    CHECK(letteringOf("OS").objects.size() == 3);
    for (const std::string_view letter : {"S", "o", "é", "∮"}) {
        INFO(letter);
        const Scene scene = letteringOf(letter);
        double area = 0, ink = 0;
        for (std::size_t k = 0; k < scene.objects.size(); ++k) {
            const Curve curve = outlineOf(scene, k);
            CHECK(curve.closed());
            const std::vector<double> times = curve.stations(40, 100'000);
            for (std::size_t i = 1; i < times.size(); ++i)
                area += glm::cross(curve.at(times[i - 1]), curve.at(times[i])).z / 2;
        }
        std::string_view rest = letter;
        for (const unsigned char covered : typeface.rasterise(takeCharacter(rest), false, 400, 0).coverage)
            ink += covered / 255.0;
        CHECK(std::abs(area) * std::pow(400 / typeface.unitsPerEm(), 2) == doctest::Approx(ink).epsilon(0.02));
    }
    CHECK(pointsOf(letteringOf("l l"), 1)[0].x > pointsOf(letteringOf("ll"), 1)[0].x);
    CHECK(mentions(errorOf([] { letteringOf("a\U00020000"); }), "character 2 of the text, U+20000"));
    CHECK(mentions(errorOf([] { letteringOf("  "); }), "no letters"));
}
