#include "point_reading.h"

using namespace batten;
using namespace batten::test;

TEST_CASE("rows named for the axes are one point a column") {
    for (const char* text : {
             "x: 0 1 2\ny: 1 3 2\n",
             "x = 0, 1, 2\ny = 1, 3, 2\n",
             "f(x);1;3;2\nx;0;1;2\n",
             "Table\ni 0 1 2\nx_i 0 1 2\nf(x_i) 1 3 2\n",
             "| x | 0 | 1 | 2 |\n|---|---|---|---|\n| y | 1 | 3 | 2 |\n",
             "$x$ & 0 & 1 & 2 \\\\ \\hline\n$f(x)$ & 1 & 3 & 2 \\\\\n",
             "\tA\tB\tC\nx\t0\t1\t2\ny\t1\t3\t2\n",
         })
        checkReads(text, "0,1 1,3 2,2");
    checkReads("Year 1900 1910 1920 1930\nPeople (millions) 76 92 106 123\n", "1900,76 1910,92 1920,106 1930,123",
               "one point a column");
    checkReads("x,0,1,,4\ny,1,3,2,5\n", "0,1 1,3 4,5", "point 3 was skipped");
    checkReads("A 0 1\nX 1 3\nY 2 2\n", "0,1 1,3 2,2");
    checkRefuses("x 0 1 2\ny 1 3\n", "3 values on line 1 and 2 on line 2");
}

TEST_CASE("unnamed rows are turned only when asked") {
    const std::string rows = "0 1 2 4\n1 3 2 5\n";
    checkRefuses(rows, "--across");
    checkReads(rows, "0,1 1,3", "", {{"1", "2"}});
    checkReads(rows, "0,1 1,3 2,2 4,5", "", {.across = true});
    checkReads(rows, "1,0 3,1 2,2 5,4", "", {{"2", "1"}, true});
    checkReads("x = [0 1 2]; y = [1 3 2];", "0,1 1,3 2,2", "", {.across = true});
    checkReads("x 0 4\ny 1 3\n", "0,4 1,3", "", {.down = true});
    checkRefuses("0 1 1 3 2 2\n", "one row of numbers");
    CHECK(!mentions(withoutFlags(errorOf([&] { pointsIn(rows); })), "--"));
}

TEST_CASE("points need not have a line each") {
    for (const char* text :
         {"0,1 1,3 2,2", "0 1, 1 3, 2 2", "0,1; 1,3; 2,2;", "3\n0 1\n1 3\n2 2\n", "3,\n0,1\n1,3\n2,2\n",
          "3\n0 1  1 3  2 2\n", "3 0 1 1 3 2 2", "3\n0 1 1 3\n2 2\n", "3\n0,1 1,3 2,2\n"})
        checkReads(text, "0,1 1,3 2,2");
    checkReads("4\n0 1\n1 3\n2 2\n", "0,1 1,3 2,2", "count 4");
    checkReads("0,5 1,5\n", "0.5,1.5");
    checkReads("0,5 1,5 2,5\n3,5 4,5 5,5\n", "0.5,1.5,2.5 3.5,4.5,5.5", "three columns");
    checkReads("x;y;z\n0,5;1,5;2,5\n", "0.5,1.5,2.5");
}

TEST_CASE("a row is left out if its label and its numbers both say that it is a total") {
    const std::string table = "name;x;y\na;0;1\nb;1;3\nc;3;3\n";
    for (const char* last :
         {"Total;4;7", "SUMME:;4;7", "Moyenne;1,33;2,33", "Итого;4;7", "Mean;1.3;2.3\nMax;3;3", "Sum;;7"})
        checkReads(table + last, "0,1 1,3 3,3", "Line 5: the row");
    checkRefuses(table + "Total;4;8", "is not the sum or mean");
    checkReads(table + "Total;4;8", "0,1 1,3 3,3 4,8", "", {{"x", "y"}});
    checkReads(table + "d;4;7", "0,1 1,3 3,3 4,7");
    checkReads(table + "Total;4;7\ne;5;5", "0,1 1,3 3,3 5,5", "Line 5");
    checkReads(",a,b,Total\nx,1,2,3\ny,1,3,4\n", "1,1 2,3", "left out");
}

TEST_CASE("an index is not a coordinate") {
    for (const char* text :
         {"i,x,f(x)\n0,5,1\n1,6,3\n", "n,x,value\n1,5,1\n2,6,3\n", ",Year,Level\n0,5,1\n1,6,3\n",
          "\"x\" \"y\"\n\"1\" 5 1\n\"2\" 6 3\n", "   0  1\n0  5  1\n1  6  3\n", "id,level,x\n1,1,5\n2,3,6\n",
          "# A tibble\n      x     y\n  <dbl> <dbl>\n1     5     1\n2     6     3\n"})
        checkReads(text, "5,1 6,3");
    checkReads("name,x,y\na,5,1,good\nb,6,3,poor\n", "5,1 6,3");
    checkReads("(1) 5 1\n(2) -6 3\n", "5,1 -6,3", "(1)");
    checkReads("   x  y\n4  5  1\n9  6  3\n", "5,1 6,3", "Lines 2 to 3");
    checkRefuses("x,y\n0,1,5\n1,2,5\n", "Decimal commas");
}

TEST_CASE("fractions have their value, and what only looks like one has none") {
    checkReads("x;y\n1/4;-7/2\n1 1/2;½\n-2¾;−1/8\n", "0.25,-3.5 1.5,0.5 -2.75,-0.125");
    for (const char* cell : {"1/0", "01/02", "2023/24", "1/2/3", "1/"})
        checkReads(fmt::format("x,y\n0,1\n{},5\n1,3\n", cell), "0,1 1,3", "Line 3");
}

TEST_CASE("dates become days, and times of day seconds") {
    for (const auto& [first, second] : {std::pair("2024-02-28", "2024-03-01"),
                                        {"28.2.2024", "1.3.2024"},
                                        {"28/02/2024", "01/03/2024"},
                                        {"2/28/24", "3/1/24"},
                                        {"28-Feb-2024", "1 March 2024"},
                                        {"\"Feb 28, 2024\"", "\"Mar 1, 2024\""},
                                        {"2024-02-28T00:00:00Z", "2024-03-01T01:00+01:00"}})
        checkReads(fmt::format("when,level\n{},1\n{},3\n", first, second), "0,1 2,3", "days since 2024-02-28");
    checkReads("2024-01-30 12:00 1\n2024-01-31 00:00 3\n", "0,1 0.5,3", "days since");
    checkReads("2024-01,1\n2024-02,3\n", "0,1 31,3", "days since");
    checkReads("09:30:00,1\n09:30:45.5,3\n", "0,1 45.5,3", "seconds since 09:30:00");
    checkReads("11:30 PM,1\n12:30 AM,3\n", "0,1 3600,3", "midnight");
    checkReads("2024-01-30,\n2024-01-31,1\n2024-02-30,2\n2024-02-02,3\n", "0,1 2,3", "Line 3");
    checkReads("day 2024-01-30 2024-01-31 2024-02-02 2024-02-03\nlevel 1 3 2 5\n", "0,1 1,3 3,2 4,5", "days since");

    const std::string twoSeries = "d,a,b\n2024-01-30,1,2\n2024-02-01,3,4\n";
    checkReads(twoSeries, "1,2 3,4", R"(("d") was not used)");
    checkReads(twoSeries, "0,2 2,4", "days since", {{"d", "b"}});
    checkRefuses("01/02/2024,1\n02/03/2024,3\n", "the day or the month");
}

TEST_CASE("of several series the first is read, with a warning") {
    for (const char* text :
         {"X,Y,X,Y\n0,1,5,5\n1,3,6,6\n", "x,y1,y2\n0,1,5\n1,3,6\n", "0 1\n1 3\n\n\n0 5\n1 6\n",
          "run,x,y\na,0,1\na,1,3\nb,0,5\nb,1,6\n", "x1 = [0 1]; y1 = [1 3];\nx2 = [5 6]; y2 = [5 6];"})
        checkReads(text, "0,1 1,3", "more series than one");
    checkReads("[[[0, 1], [1, 3]], [[5, 5], [6, 6]]]", "0,1 1,3", "[[5, 5]");
    checkReads("P = [0 1; 1 3];\nQ = [5 5; 6 6];", "0,1 1,3", "Q = [5 5");
    checkReads("0 0\n1 0\n\n0 0\n", "0,0 1,0 0,0");
    checkReads("x y z\n0 0 1\n1 0 2\n\n0 1 3\n1 1 4\n", "0,0,1 1,0,2 0,1,3 1,1,4");
}

TEST_CASE("numbers that are not used are accounted for") {
    checkReads("x,y,width\n0,1,7\n1,3,7\n", "0,1 1,3", R"(column 3 ("width") was not used)");
    checkReads("7 8 9\n0 1\n1 3\n", "0,1 1,3", "Line 1");
    checkReads("0 1\n1 3\nfit gives 2 and 1\n", "0,1 1,3", "Line 3");
    checkReads("   x  y\n0  0  1\n.. .. ..\n9  1  3\n\n[10 rows x 2 columns]\n", "0,1 1,3", "left out");
}

TEST_CASE("a refusal names the cause, and offers a preview if a choice might mend it") {
    checkRefuses("", "empty");
    checkRefuses("1\n2\n3\n", "more than one number");
    checkRefuses("x,y\n1,5%\n2,7%\n", R"(Line 2 has "5%")");
    try {
        pointsIn("x,y,a,b\nleft,up,1,2\nright,down,3,4\n");
        FAIL("it was read");
    } catch (const ChoiceError& error) {
        CHECK(mentions(error.what(), R"(x is "left")"));
        CHECK(error.preview().rows.at(1).at(3) == "4");
    }
}

TEST_CASE("a format that is not read is refused by name") {
    using namespace std::string_literals;
    for (const auto& [text, name] : std::vector<std::pair<std::string, std::string>>{
             {"id,shape\n1,\"LINESTRING Z (30 10 1, 10 30 2)\"", "WKT"},
             {"POLYGON ((30 10, 40 40, 20 40))", "WKT"},
             {R"({"type": "LineString", "coordinates": [[0, 1], [1, 3]]})", "GeoJSON"},
             {R"(<?xml version="1.0"?><gpx><trkpt lat="1" lon="2"/></gpx>)", "GPX"},
             {"<kml><coordinates>\n1,2\n3,4\n</coordinates></kml>", "KML"},
             {R"(<svg viewBox="0 0 9 9"></svg>)", "no path or shape"},
             {"M 0 0 L 10 10 20 0", "SVG path"},
             {"  0\nSECTION\n  2\nENTITIES\n", "DXF"},
             {"v 0 0 0\nv 1 0 0\nv 1 1 0\nf 1 2 3\n", "OBJ"},
             {"%PDF-1.4\n1 0 obj\n", "PDF"},
             {"\x89PNG\r\n\x1A\n", "PNG"},
             {"PK\x03\x04", "spreadsheet"},
             {"\x01\x02\x03\x04\n1 2\n\x05\x06"s, "binary"}})
        checkRefuses(text, name);
}

TEST_CASE("millions show what their marks mean, whatever parts the cells") {
    for (const char* text :
         {"Year\tPeople\n1900\t76,212,168\n1910\t92,228\n", "1900 76,212,168\n1910 92,228\n",
          "Jahr;Leute\n1900;76.212.168\n1910;92.228\n", "Year,People\n1900,\"76,212,168\"\n1910,\"92,228\"\n"})
        checkReads(text, "1900,76212168 1910,92228", "between thousands");
    checkReads("Year\t1\t2\t3\t4\nPeople\t1,000,001\t2,002\t3\t4,000,004\n", "1,1000001 2,2002 3,3 4,4000004",
               "between thousands");
    checkReads("x,y,z\n100,200,300\n400,500,600\n", "100,200,300 400,500,600");
}

TEST_CASE("a date in words is one cell, even where spaces part the cells") {
    for (const char* text : {"30 Jan 2024 5\n2 Feb 2024 9\n", "Date Level\nJan 30, 2024  5\nFeb 2, 2024  9\n"})
        checkReads(text, "0,5 3,9", "days since 2024-01-30");
    CHECK(listed(pointsIn("Jan 12 2000\nFeb 14 2010\n").points) == "12,2000 14,2010");
}
