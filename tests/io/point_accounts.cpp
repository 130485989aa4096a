// Numbers as people write them, splines that arrive whole, and the promise that no number is dropped in silence.

#include "curves/methods/b_spline.h"
#include "point_reading.h"

using namespace batten;
using namespace batten::test;

namespace {

bool holdsValue(const PointFile& file, double value) {
    std::vector<double> all = file.knots.toVector();
    for (const SharedArray<Vec>* vectors :
         {&file.points.positions, &file.points.tangents, &file.points.accelerations})
        for (const Vec& vector : vectors->toVector())
            all.insert(all.end(), {vector.x, vector.y, vector.z});
    for (const SharedArray<double>* numbers : {&file.points.times, &file.points.weights})
        for (const double number : numbers->toVector())
            all.push_back(number);
    return std::any_of(all.begin(), all.end(), [&](double own) { return std::abs(own) == value; });
}

Scene sceneFrom(std::string_view text) {
    Scene scene;
    adoptPoints(scene, pointsIn(text));
    return scene;
}

} // namespace

TEST_CASE("a number that is changed is in the result, or its line is named") {
    for (const char* text : {
             "Run 7\n# 3 probes\nx,y,e\n0.5,2,0.1\n-1.5,30,0.2 # 9 degrees\n4,,0.3\n5,π,0.1\nfit 2 and 6\n",
             "i t x y vx vy w\n1 0 5 6 1 2 1\n2 1 7 − 8 3 4 2\n3 2 9 1 5 6 1\n",
             "Table 4\nx: 0 1 2 3\nf(x): 5 7 (9) 4\nf'(x): 1 2 3 4\n",
             "3\n0 1\n1 3\n2 2\n",
             "3\n0 1\n1 3\n2 2\n6\n0 0 0\n1 1 1\n",
             "0 1\n1 3\n\n0 5\n1 6\n",
             "year;balance;remark\n2020;30;12 kg\n2021;(45);\n2022;80-;\n",
             "n = 3;\nh = 0.5;\nunused = 9;\nx = [0 h 2];\ny = [1 3 2];\nplot(x, y, 'LineWidth', 2)\n",
             "P = [0 1; 1 3; 2 2]\nQ = [5 5; 6 6]\nfigure(1)\n",
             "Exercise 3, page 14: through (0, 1),\n(1, 3) and (2, 2), at 7.\n",
             "{\"size\": [800, 600],\n\"points\": [[0, 1], [1, 3],\n[5, null], [2, 2]],\n\"zoom\": 2}",
             "{\"points\": [[0, 1], [1, 3], [2, 2]],\n\"weights\": [1, 5, 1],\n\"knots\": [0, 0, 1, 2, 2]}",
             "> x\n[1] 0 1 2\n> y\n[1] 1 3 2\n> mean(y) is 2 of 3\n",
         }) {
        INFO(std::string(text));
        CHECK(errorOf([&] { pointsIn(text); }) == "");
        int seen = 0;
        forEachNumberChanged(text, {}, [&](const PointFile& file, std::size_t line, double value) {
            CHECK((holdsValue(file, value) || namesLine(file, line)));
            ++seen;
        });
        CHECK(seen >= 6);
    }
}

TEST_CASE("a cell is read as a field is, whatever parts the cells") {
    for (const char* between : {"\t", ";", ",", " "}) {
        const auto table = [&](std::initializer_list<const char*> ys) {
            std::string text = fmt::format("T{}k\n", between);
            for (int x = 0; const char* y : ys)
                text += fmt::format("{}{}{}\n", x++, between, y);
            return text;
        };
        checkReads(table({"4.0 × 10⁻³", "8 x 10^2", "2 ×10³"}), "0,0.004 1,800 2,2000");
        checkReads(table({"π", "1", "pi"}), "0,3.141592653589793 1,1 2,3.141592653589793");
        checkReads(table({"− 2", "sqrt(4)/8", "- 3"}), "0,-2 1,0.25 2,-3");
    }
    checkReads("x\t− 1\t0\t1\t2\ny\t− 3\t1\t4\t9\n", "-1,-3 0,1 1,4 2,9");
    checkReads("T (°C): 0, 10, 20, 30\nk (10^-3 m/s): 1.8, 1.3, 1.0, 0.8\n", "0,1.8 10,1.3 20,1 30,0.8",
               "one point a column");
    checkReads("Year\tPeople\n1990\t12 400\n2000\t950\n", "1990,12400 2000,950");
    checkReads("d 0 1\ne 1 3\nf 2 2\n", "0,1 1,3 2,2");
    checkReads("exp1,0,1\nexp2,1,3\n", "0,1 1,3");
    CHECK(pointsIn("xi,pi\n0,0.25\n1,0.75\n").points.names[1] == "pi");
    for (const char* cell : {"10-20", "10–20", "1.23(4)", "3<4"})
        checkReads(fmt::format("x,y\n0,1\n{},5\n1,3\n", cell), "0,1 1,3", "Line 3");
    checkRefuses("1990 - 12\n2000 - 15\n", "dash");
}

TEST_CASE("tables from print and from laboratories keep their meaning") {
    checkReads("h\terr\n0.1\t1.5 × 10−3\n0.05\t3 × 10−4\n", "0.1,0.0015 0.05,0.0003");
    checkReads("0·1 0·0998\n0·2 0·1987\n", "0.1,0.0998 0.2,0.1987");
    checkReads("1 1.20 ± 0.02\n2 1.45 ± 0.03\n", "1,1.2 2,1.45", "column 4");
    checkReads("k xk f (xk) f ′(xk)\n0 1.3 0.62 -0.52\n1 1.6 0.45 -0.56\n", "1.3,0.62 1.6,0.45");
    checkReads("Time (mm:ss),T\n00:30,5\n01:15,6\n", "0,5 45,6", "seconds since");
    checkReads("1 s 4.9 m\n2 s 19.6 m\n", "1,4.9 2,19.6");
    checkRefuses("10\t1.2 × 103\n20\t2.3 × 103\n", "1.2 × 103");
    checkRefuses("100 Hz 0.99\n500 Hz 0.9\n1 kHz 0.7\n", "one unit");
    const std::string people = "Jahr;Einwohner\n1990;985\n2000;1.250\n";
    checkRefuses(people, "thousands");
    checkReads(people, "1990,985 2000,1250", "thousands", {.comma = Comma::Decimal});
    checkReads(people, "1990,985 2000,1.25", "", {.comma = Comma::Thousands});
    checkReads("x = [0 1 2];\ny = [1 3 2];\n%{\ny = [7 7 7];\n%}\n", "0,1 1,3 2,2", "Line 4");
}

TEST_CASE("brackets make a number negative in a spreadsheet, but not in an airfoil's table") {
    checkReads("year,balance\n2020,30\n2021,(45)\n2022,80-\n", "2020,30 2021,-45 2022,-80", "Lines 3 to 4");
    checkReads("year,balance\n2020,\"(1,200.5)\"\n2021,(45)\n", "2020,-1200.5 2021,-45", "negative");
    checkReads("(1),5,1\n(2),6,3\n", "5,1 6,3", "(1)");
    for (const char between : {' ', '\t'})
        checkReads(fmt::format("1{0}(0.002)\n0.95{0}0.01\n0.5{0}0.1\n0{0}0\n0.5{0}-0.1\n1{0}0\n", between),
                   "0.95,0.01 0.5,0.1 0,0 0.5,-0.1 1,0", "Line 1");
}

TEST_CASE("12,400 means what the rest of the file shows, and is refused where nothing does") {
    const std::string people = "Year,People\n1990,\"12,400\"\n2000,\"15,950\"\n";
    checkRefuses(people, "--comma thousands");
    checkReads(people, "1990,12400 2000,15950", "", {.comma = Comma::Thousands});
    checkReads(people, "1990,12.4 2000,15.95", "", {.comma = Comma::Decimal});
    checkReads(people + "2010,0.5\n", "1990,12400 2000,15950 2010,0.5", "thousands");
    checkReads(people + "2010,\"0,5\"\n", "1990,12.4 2000,15.95 2010,0.5");
    checkReads("1990;12,400\n2000;15,950\n", "1990,12.4 2000,15.95", "decimal commas");
    std::string late;
    for (int row = 0; row < 700; ++row)
        late += fmt::format("{}\t{}\n", row, row);
    checkRefuses(late + "700\t1,200\n", "Line 701");
    checkRefuses("Year,People\n1990,12,400\n2000,15,950\n", "thousands");
}

TEST_CASE("times of day run on to the next day, and are refused where they might not") {
    checkReads("08:00 1\n20:00 2\n08:00 3\n20:00 4\n", "0,1 43200,2 86400,3 129600,4", "midnight");
    checkReads("08:00,2024-01-30,1\n20:00,2024-01-30,2\n08:00,2024-01-31,3\n", "0,1 0.5,2 1,3", "days since");
    checkReads("10:00 1\n09:00 2\n", "0,1 -3600,2", "seconds since");
    checkRefuses("09:00 1\n15:00 2\n09:00 3\n", "another day");
}

TEST_CASE("a first line that may be a count stays a point, with a note") {
    const std::string text = "# a curve\n3 1\n0.5 0.5\n2.5 0.5\n3.5 2.5\n";
    checkReads(text, "3,1 0.5,0.5 2.5,0.5 3.5,2.5", "count and a flag. --skip 2");
    CHECK(pointsIn(text).ambiguous);
    checkReads(text, "0.5,0.5 2.5,0.5 3.5,2.5", "", {.skip = 2});
}

TEST_CASE("ranges and constant formulas in code have their values") {
    for (const char* x : {"linspace(0, 0.3, 4)", "np.linspace(0, 0.3, num=4)", "np.arange(0, 0.35, 0.1)",
                          "0:0.1:0.3", "[0, 1/10, 2*10^-1, sqrt(0.09)]"})
        checkReads(fmt::format("x = {}\ny = [5, 6, 7, 8]", x), "0,5 0.1,6 0.2,7 0.3,8");
    checkReads("h = -1;\nP = [-h^2 2**3; (3+h)/4 4 × 10⁻³]", "-1,8 0.5,0.004");
    checkReads("[(0, np.cos(0)), (math.pi, np.float64(1)/4)]", "0,1 3.141592653589793,0.25");
    checkReads("t = [1 2 3]; v = [4 5 6];\ntq = 1.5:3.5;\nvq = interp1(t, v, tq);", "1,4 2,5 3,6", "Line 2");
    checkRefuses("x = [1 2 3];\nv = x.^2;\nxq = 1.5:3.5;\n", "Line 2 has \"x.^2\"");
    checkRefuses("x = [1 2 3];\nxq = [1.5 2.5 3.5];\nv = x.^2;\n", "x.^2");
    checkRefuses("t = [1 2 3];\nv = sin(t);\nu = [1.5 2.5 3.5];\n", "sin(t)");
    checkRefuses("x <- 0:4/2\ny <- c(1, 2, 3)", "0:4/2");
}

TEST_CASE("slopes and weights come in by name or by role") {
    for (const char* slope : {"f'(x)", "y'", "dy/dx", "Slope"}) {
        const Scene scene = sceneFrom(fmt::format("x f(x) {}\n0 0 0\n1 1 3\n2 8 12\n", slope));
        CHECK(Study(scene).fit()->curve.at(0.5).y == doctest::Approx(0.125));
    }
    CHECK(pointsIn("Time,Height,Slope\n0,1,2\n1,3,4\n").points.tangents[1] == Vec(1, 4, 0));
    const PointSet points = pointsIn("2 0 1 9\n2 2 5 9\n", {{"w=3", "x=2", "y=1"}}).points;
    CHECK((points.positions[0] == Vec(0, 2, 0) && points.weights == SharedArray<double>{1, 5}));
    CHECK(pointsIn("t,x,y\n5,0,1\n6,1,3\n", {{"t="}}).points.times.empty());
    CHECK(mentions(errorOf([] { pointsIn("0 1 2\n1 3 4\n", {{"x=1", "y=2", "mass=3"}}); }), "no role"));
    CHECK(mentions(errorOf([] { pointsIn("0 1 2\n1 3 4\n", {{"x=1", "y=2", "vx=3"}}); }), "each coordinate"));
}

TEST_CASE("a spline arrives with its degree, knots and weights") {
    const Scene counted = sceneFrom("5\n2 0\n-1 3\n3 4\n1 1\n6 0\n9\n0 0 0 0\n1\n4 4 4 4\n");
    CHECK(counted.active().settings.method == "b-spline");
    CHECK(listedKnots(counted.active().settings) == NumberList{0, 0, 0, 0, 1, 4, 4, 4, 4});
    CHECK(Study(counted).fit()->curve.at(4) == Vec(6, 0, 0));
    for (const char* text :
         {R"({"degree": 2, "knots": [0,0,0,1,4,4,4], "points": [[0,0],[1,2],[3,2],[4,0]], "weights": [1,5,1,1]})",
          R"({"shape": {"data": [{"degree": 2, "knotvector": [0,0,0,1,4,4,4],
                 "control_points": {"points": [[0,0],[1,2],[3,2],[4,0]], "weights": [1,5,1,1]}}]}})",
          "c.degree=2\nc.ctrlpts=[[0,0],[1,2],[3,2],[4,0]]\nc.weights=[1,5,1,1]\nc.knotvector=[0,0,0,1,4,4,4]",
          "knots = [0 0 0 1 4 4 4];\nw = [1 5 1 1];\nP = [0 0; 1 2; 3 2; 4 0];",
          "x = [0 1 3 4]; y = [0 2 2 0]; weights = [1 5 1 1]; knots = [0 0 0 1 4 4 4];"}) {
        INFO(std::string(text));
        CHECK(pointsIn(text).notes.empty());
        CHECK(norm(Study(sceneFrom(text)).fit()->curve.at(1) - Vec(1.125, 2, 0)) < 1e-14);
    }
    CHECK(pointsIn(R"({"degree": 1, "points": [[0,0],[1,2],[3,2]]})").degree == 1);
    checkReads("x = [0 1 2]; y = [1 3 2]; degree = 1", "0,1 1,3 2,2", "degree");
    checkRefuses("3\n0 0\n1 1\n2 0\n6\n0 0 2 1 3 3\n", "must not fall");
    checkRefuses("3\n0 0\n1 1\n2 0\n6\n0 0\n0 1\n1\n", "count of knots");
    checkRefuses(R"({"degree": 2, "knots": [0,0,1,1], "points": [[0,0],[1,2],[3,2]]})", "needs 6 knots");
    checkRefuses(R"({"weights": [1,2], "points": [[0,0],[1,2],[3,2]]})", "3 points and 2 weights");
}
