#include "io/source.h"
#include "io/text.h"
#include "support/data.h"

#include <fmt/ranges.h>

using namespace batten;
using namespace batten::test;
using namespace std::string_literals;

namespace {

PointFile read(std::string bytes, const std::vector<std::string>& columns = {}) {
    return std::get<PointFile>(readSource(std::move(bytes), "data", {columns}));
}

std::string utf16(std::string_view ascii, bool bigEndian) {
    std::string bytes;
    for (const char c : ascii)
        bytes += bigEndian ? std::string{'\0', c} : std::string{c, '\0'};
    return bytes;
}

const SharedArray<Vec> three{{0.5, 2, 0}, {-1.5, 30, 0}, {4, 0.25, 0}};

} // namespace

TEST_CASE("a file reads the same however it was saved, and without comment") {
    for (const std::string& bytes : {
             "0.5,2\n-1.5,30\n4,0.25"s,
             "\xEF\xBB\xBFx,y\r\n0.5,2\r\n-1.5,30\r\n4,0.25\r\n\x1A\r\n9,9"s,
             "x,y\r0.5,2\r-1.5,30\r4,0.25\r"s,
             "\xFF\xFE" + utf16("x\ty\r\n0.5\t2\r\n-1.5\t30\r\n4\t0.25\r\n", false),
             utf16("0.5 2\n-1.5 30\n4 0.25\n", true),
             "sep=;\nL\xE4nge;\n;\nX (\xB5m);Y (\xB5m)\n0,5;2\n-1,5;30\n4;0,25\n;\n"s,
             "0,5\t2\n-1,5\t30\n4\t0,25\n"s,
             "\"x\",\"y\"\n\"0,5\",\"2\"\n\"-1,5\",\"30\"\n\"4\",\"0,25\"\n"s,
             "(0.5, 2), (−1.5, 30)\n(4, 0.25)"s,
             "[[0.5, 2], [-1.5, 30], [4, 0.25]]"s,
             " .5  2.\n -1.5D0\t3d1\n +4 2.5E-1\n"s,
             "x,y\n０．５,２\n-1.5,30\n4,0.25\n"s,
             "Y,X\n2,0.5\n30,-1.5\n0.25,4\n"s,
             "name,x_m,note,y_m\n\"a, \"\"b\"\"\",0.5,,2\nc,-1.5,ok,30\nd,4,,0.25\n"s,
             "First run\n# X [m] Y [m]\n0.5 2 # first\n\n-1.5 30\n% later\n4 0.25\nMeasured twice\n"s,
             "| x | y |\n|---|---|\n| 0.5 | 2 |\n| -1.5 | 30 |\n| 4 | 0.25 |\n"s,
             "x,y,z,\n0.5,2,,\n-1.5,30,,\n4,0.25,,\n"s,
         }) {
        INFO(bytes);
        const PointFile file = read(bytes);
        CHECK(file.points.positions == three);
        CHECK(!file.points.spatial);
        CHECK(file.notes.empty());
    }
}

TEST_CASE("one sign in a short heading reads the same in every encoding") {
    const auto bytesOf = [](const auto& units, bool bigEndian) {
        constexpr std::size_t width = sizeof(units[0]);
        std::string bytes;
        for (const char32_t unit : units)
            for (std::size_t k = 0; k < width; ++k)
                bytes += char(unit >> 8 * (bigEndian ? width - 1 - k : k));
        return bytes;
    };
    const auto nameIn = [](const std::string& bytes) { return read(bytes).points.names[1]; };
    for (const auto& [windows, sign] :
         {std::pair("\xB0"s, "°"s), {"\xE9", "é"}, {"\xB5", "µ"}, {"\xB2", "²"}, {"\x80", "€"}}) {
        CHECK(nameIn("x,n" + windows + "\n0,1\n1,2\n") == "n" + sign);
        CHECK(nameIn("x,n" + sign + "\n0,1\n1,2\n") == "n" + sign);
        CHECK(nameIn(fmt::format("x,n{}{}\n0,1\n1,2\n", windows, sign)) == fmt::format("n{0}{0}", sign));
    }
    for (const bool bigEndian : {false, true}) {
        CHECK(nameIn(bytesOf(u"\uFEFFx,é𝛼\r\n0,1\r\n1,2\r\n"s, bigEndian)) == "é𝛼");
        CHECK(nameIn(bytesOf(U"\uFEFFx,é𝛼\r\n0,1\r\n1,2\r\n"s, bigEndian)) == "é𝛼");
        CHECK(nameIn(bytesOf(u"x,é\r\n0,1\r\n1,2\r\n"s, bigEndian)) == "é");
        const std::string damaged = bytesOf(u"\uFEFFx,"s + char16_t(0xD800) + u"\n0,1\n1,2\n", bigEndian);
        CHECK(errorOf([&] { read(damaged); }).starts_with("data is a binary file"));
    }
}

TEST_CASE("named columns give parameter values, tangents and accelerations") {
    const PointSet points = read("ay,VX,t,y,x,vy,ax\n1,2,3,4,5,6,7\n").points;
    CHECK(points.positions[0] == Vec(5, 4, 0));
    CHECK(points.times[0] == 3);
    CHECK(points.tangents[0] == Vec(2, 6, 0));
    CHECK(points.accelerations[0] == Vec(7, 1, 0));
}

TEST_CASE("a damaged row is skipped with its line, wherever it is, and never read as 0") {
    for (const char* damaged :
         {"7,", ",7", "7,NaN", "7,#N/A", "#N/A,7", "7,1e999", "7,1.2.3", "7,oops", "about 7,7"}) {
        for (std::size_t place = 0; place <= 3; ++place) {
            std::vector<std::string> rows{"0.5,2", "-1.5,30", "4,0.25"};
            rows.insert(rows.begin() + std::ptrdiff_t(place), damaged);
            const PointFile file = read(fmt::format("x,y\n{}\n", fmt::join(rows, "\n")));
            INFO(damaged, " at ", place);
            CHECK(file.points.positions == three);
            REQUIRE(file.notes.size() == 1);
            CHECK(mentions(file.notes[0], fmt::format("Line {}", place + 2)));
        }
    }
}

TEST_CASE("a guess is reported, and columns can be chosen") {
    const std::string table = "a b c d\n1 2 3 4\n5 6 7 8\n";
    CHECK(read(table).ambiguous);
    CHECK(mentions(read(table).notes.at(0), "--columns"));
    CHECK(read(table, {"D", "1", "b"}).points.positions[1] == Vec(8, 5, 6));
    CHECK(mentions(errorOf([&] { read(table, {"a", "e"}); }), "no column \"e\""));
    CHECK(read("1\u00A0200,5;2\n3;4\n").points.positions[0].x == 1200.5);
    CHECK(read("1 2 3\n4 5 6\n").points.spatial);
    CHECK(read("1,200.5\t2\n3,000\t4\n").points.positions[1].x == 3000);
}

TEST_CASE("Lednicer's layout becomes Selig's") {
    const PointFile file = read("WING\n3. 3.\n\n0 0\n0.5 0.1\n1 0.01\n\n0 0\n0.5 -0.1\n1 -0.01\n");
    CHECK(file.points.positions ==
          SharedArray<Vec>{{1, 0.01, 0}, {0.5, 0.1, 0}, {0, 0, 0}, {0.5, -0.1, 0}, {1, -0.01, 0}});
    CHECK(read("MAIN\n3 2\n0 0\n0.5 0.1\n1 0\n0 0\n0.4 -0.1\n").points.positions ==
          SharedArray<Vec>{{1, 0, 0}, {0.5, 0.1, 0}, {0, 0, 0}, {0.4, -0.1, 0}});
    const PointFile cut = read("CUT\n3 3\n0 0\n0.5 0.1\n1 0\n0 0\n0.4 -0.1\n");
    CHECK(cut.points.size() == 4);
    CHECK(mentions(cut.notes.back(), "should have 3 points, and has 2"));
    CHECK(read("2 2\n3 1\n4 5\n5 0\n6 3\n").points.size() == 5);
}

TEST_CASE("what could be misread is read rightly, or comes with a note") {
    CHECK(read("x_err,x,y_err,y\n0.1,1,0.2,2\n").points.positions[0] == Vec(1, 2, 0));
    CHECK(read("x;y\n1.000;2,5\n3.000,5;4\n").points.positions[0] == Vec(1000, 2.5, 0));
    CHECK(read("1,5 2,5\n3,5 4,5\n").points.positions[1] == Vec(3.5, 4.5, 0));
    CHECK(read("x,y,vx,vy\n1,2,3,4\n", {"y", "x"}).points.tangents[0] == Vec(4, 3, 0));
    CHECK(mentions(errorOf([] { read("x,y\n1,5,2,5\n3,5,4,5\n"); }), "more numbers than its heading"));
    CHECK(mentions(errorOf([] { read("0,0\n1,200,3\n2,2\n"); }), "Line 2 has more numbers"));
    CHECK(read("0,0\n1,200,3\n2,2\n", {"1", "2"}).points.size() == 3);
    CHECK(read("wing\n-2.0 3.0 -2.5 3.5\n0.5 2\n-1.5 30\n4 0.25\n").points.positions == three);
    for (const auto& [text, note] : {std::pair("Run 7 of 12\n0,0\n1,1\n", "Line 1"),
                                     {"t,x,y\n0,0,0\n1,,\n2,3,1\n", "Line 3"},
                                     {"x,y,z\n0,0,1\n1,1,\n2,2,\n", "Line 2"},
                                     {"x y\n0 0\n1 1\n3 abc\n", "Line 4"},
                                     {"y,t\n1,2\n", "read as x and y"},
                                     {"0,0\n1,1\nmean,sd\n1,1.67\n", "from line 4"}}) {
        const std::string content = text;
        INFO(content);
        CHECK(mentions(fmt::format("{}", fmt::join(read(text).notes, " ")), note));
    }
}

TEST_CASE("the axes take the file's own names, but not their bare letters") {
    using Names = std::array<std::string, 3>;
    CHECK(read("Year,Population\n1900,76\n1910,92\n").points.names == Names{"Year", "Population"});
    CHECK(read("Y (mm);x\n1;2\n3;4\n").points.names == Names{"", "Y (mm)"});
    CHECK(read("X [m] Y [s]\n1 2\n3 4\n").points.names == Names{"X [m]", "Y [s]"});
    CHECK(read("x 0 1 2\nf(x) 1 3 2\n").points.names == Names{"", "f(x)"});
    CHECK(read("x,y\n1,2\n", {"y", "x"}).points.names == Names{"y", "x"});
    CHECK(read(",v\n2024-01-30,1\n2024-02-01,3\n").points.names == Names{"Date (days since 2024-01-30)", "v"});
    CHECK(read("Figure 3\n0 1\n1 3\n").points.names == Names{});
    CHECK(read("CLARK WING\n1 0\n0.5 0.1\n0 0\n0.5 -0.1\n1 0\n").points.names == Names{});

    std::string euros;
    while (euros.size() < 600)
        euros += "€";
    CHECK(read(euros + ",b\n1,2\n").points.names[0] == euros.substr(0, 198));
}

TEST_CASE("a column of weights is read, and costs no row") {
    for (const char* text :
         {"x,y,w\n0,0,1\n1,2,0.5\n2,0,\n3,1,2\n", "Weight;X;Y\n1;0;0\n0,5;1;2\nn/a;2;0\n2;3;1\n"}) {
        const PointFile file = readPoints(text, "file");
        CHECK(file.points.positions.toVector() == std::vector<Vec>{{0, 0, 0}, {1, 2, 0}, {2, 0, 0}, {3, 1, 0}});
        CHECK(file.points.weights.toVector() == std::vector{1.0, 0.5, 1.0, 2.0});
        CHECK(mentions(file.notes.at(0), "Line 4: there is no number for the weight"));
        CHECK(mentions(file.weightsUnused, "rational"));
    }
    CHECK(readPoints("height,weight\n170,65\n180,80\n", "file").points.weights.empty());
    CHECK(readPoints("x,y,w\n0,0,1\n1,2,5\n", "file", {{"x", "w"}}).points.weights.empty());
}
