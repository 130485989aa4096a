#include "point_reading.h"

#include <fmt/ranges.h>

using namespace batten;
using namespace batten::test;

namespace {

void checkEachReadsThree(std::initializer_list<const char*> texts) {
    for (const char* text : texts)
        checkReads(text, "0,1 1,-3 2,2");
}

} // namespace

TEST_CASE("MATLAB gives the points that it would hold") {
    checkEachReadsThree({
        "P = [0 1; 1 -3; 2 2];",
        "P = [0 1 2; 1 -3 2]';",
        "x = 0:2;\ny = [1 ...\n -3 2];\nplot(x, y, 'o')",
        "h = 1;\nx = [0 h 2]';\ny = [h; -3; 2];",
        "P = reshape([0 1 2 1 -3 2], [], 2);",
        ">> P\n\nP =\n\n     0     1\n     1    -3\n     2     2\n",
        "x =\n\n  Columns 1 through 2\n\n  0  1\n\n  Column 3\n\n  2\n\ny =\n\n  1  -3  2\n",
        "P =\n\n   1.0e+03 *\n\n   0   0.0010\n   0.0010  -0.0030\n   0.0020   0.0020\n",
    });
}

TEST_CASE("Python gives the points that it would hold") {
    checkEachReadsThree({
        "[[ 0.  1.]\n [ 1. -3.]\n [ 2.  2.]]",
        "[(np.float64(0.0), np.float64(1.0)), (1, np.float64(-3.0)), (Fraction(4, 2), 4/2)]",
        "np.array([0, 1, 1, -3, 2, 2]).reshape(-1, 2)",
        "np.array([[0, 1, 2], [1, -3, 2]]).T",
        "list(zip([0, 1, 2], [1, -3, 2]))",
        "x, y = [0, 1, 2], [1, -3, 2]",
        "ys: list[float] = [1, -3, 2]\nxs: list[float] = [0, 1, 2]",
        "pd.DataFrame([[1, 0], [-3, 1], [2, 2]], columns=['y', 'x'])",
        "[Point(x=0, y=1), Point(y=-3, x=1), {'x': 2, 'y': 2},]",
        "pts = [(0, 1), (1, -3)]\npts.append((2, 2))",
    });
    checkReads("array([[0, 1],\n       ...,\n       [9, 5]], shape=(10, 2))", "0,1 9,5", "left out");
    checkReads("x = [0. 1. 2. 3.\n 4.]\ny = [5. 6. 7. 8.\n 9.]", "0,5 1,6 2,7 3,8 4,9");
}

TEST_CASE("R gives the points that it would hold") {
    checkEachReadsThree({
        "x <- c(0, 1, 2)\ny <- c(1, -3, 2)",
        "matrix(c(0, 1, 2, 1, -3, 2), ncol = 2)",
        "matrix(c(0, 1, 1, -3, 2, 2), 3, 2, byrow = TRUE)",
        "data.frame(year = 0:2, level = c(1L, -3L, 2L))",
        "cbind(c(0, 1, 2), c(1, -3, 2))",
        "> x\n[1] 0 1\n[3] 2\n> y\n[1]  1 -3  2\n",
        "     [,1] [,2]\n[1,]    0    1\n[2,]    1   -3\n[3,]    2    2\n",
        "      y x\n[1,]  1 0\n[2,] -3 1\n[3,]  2 2\n",
    });
}

TEST_CASE("C++ and its relatives give the points that they would hold") {
    checkEachReadsThree({
        "std::array<Vec2, 3> p{{{0, 1}, {1, -3}, {2, 2}}};",
        "float p[3][2] = {0, 1, 1, -3, 2, 2};",
        "double x[3] = {0, 1, 2};\ndouble y[] = {1, -3, 2};",
        "Point p[] = {{.x = 0, .y = 1}, {.x = 1, .y = -3}, {.x = 2, .y = 2}};",
        "p[0] = vec2(0, 1);\np[1] = vec2(1, -3);\np.push_back({2, 2});",
        "var p = new Vector2[] { new Vector2(0, 1), new Vector2(1, -3), new Vector2(2, 2) };",
        "p := [][]float64{{0, 1}, {1, -3}, {2, 2}}",
    });
    checkReads("GLfloat v[] = {\n 0.0f, 1.0f,\n 1.0f, 3.0f,\n};", "0,1 1,3", "flat list");
    checkReads("Eigen::MatrixXd P(2, 2);\nP << 0, 1,\n     1, 3;", "0,1 1,3", "flat list");
    checkReads("glColor3f(1, 0, 0);\nglVertex2f(0, 1);\nglVertex2f(1, 3);", "0,1 1,3", "glColor3f");
    checkRefuses("mark(0, 1)\nmark(1, 3)", "mark(0, 1)");
}

TEST_CASE("pairs are found among words") {
    checkEachReadsThree({
        "P0 = (0, 1)\nP1 = (1, -3)\nP2 = (2, 2)",
        "A(0|1), B(1|-3), C(2,0|2,0)",
        R"($\{(0, 1), \left(1, -3\right), (2, 2)\}$)",
        R"(\draw[thick] (0,1) -- (1,-3) -- (2,2);)",
        "name,place\na,\"(0, 1)\"\nb,\"(1, -3)\"\nc,\"(2, 2)\"",
        "x=0, y=1\nx=1, y=-3\nx=2, y=2",
        "Map (1:5000000)\n0 1\n1 -3\n2 2",
        "Data (in mm\n0 1\n1 -3\n2 2",
    });
    checkRefuses("On [0, 9], through (0, 1)", "kinds of brackets");
    checkReads("f(x) = 2x + 1\nP0 = (0, 1)\nP1 = (1, 3)", "0,1 1,3", "f(x)");
    checkReads("(0,5; 1,5) (2,5; 3)", "0.5,1.5 2.5,3");
    checkReads("(Berlin, 52, 13)\n(Paris, 49, 2)", "52,13 49,2");
    for (const char* text : {"(0, 1), (5, ), (1, 3)", "(0, 1), (1, 3)\n2, 2"})
        checkReads(text, "0,1 1,3", "not used");
    checkReads("[(0, 1), (1, 3),", "0,1 1,3", "never closed");
}

TEST_CASE("other numbers round the points get a note, and no more") {
    for (const char* text : {
             "P = [0, 1 % 1st of 3\n     1, -3\n     2, 2];",
             "P = [0 1; 1 -3; 2 2];\nx = P(:, 1);\ny = P(:, 2);",
             "pts = np.array([[0, 1],\n  [1, -3],  # 7, 8\n  [2, 2]], dtype=np.float32)",
             "int main() {\n  vector<glm::vec2> p = {{0.f, 1.f}, /* 7, 8 */ {1.0f, -3.0f}, {2, 2}};\nreturn 0;}",
             "for(i=0;i<n;i++) draw();\nauto p = std::vector<Vec2>{{0, 1}, {1, -3}, {2, 2}};",
             "Exercise 3.2, page 14 (see [1]): interpolate (0, 1), (1, −3) and (2, 2).",
             "x,y,range\n0,1,\"[0, 5]\"\n1,-3,\"[0, 6]\"\n2,2,\"[0, 7]\"",
             R"({"columns": ["y", "x"], "index": [0, 1, 2], "data": [[1, 0], [-3, 1], [2, 2]]})",
         })
        checkReads(text, "0,1 1,-3 2,2", "numbers were not used");
}

TEST_CASE("code whose values would have to be computed is refused by name") {
    for (const auto& [text, culprit] :
         {std::pair("P = [0 2*h; 1 3];", "2*h"),
          {"[(0, 1), (f(2), 3)]", "f(2)"},
          {"x = linspace(0, 1);\ny = [1 3 2];", "linspace(0, 1)"},
          {"x = np.linspace(0, 1, 3, endpoint=False)\ny = [1, 3, 2]", "np.linspace(0, 1, 3, endpoint=False)"},
          {"x = [0 1 2];\ny = [1 3 2];\ny = 2*y;", "2*y"},
          {"[0 1; 1 3] * 2", "[0 1; 1 3] * 2"},
          {"np.array([[0, 1], [1, 3]]) / 2", "np.array([[0, 1], [1, 3]]) / 2"},
          {"P = [0 1; 1 3];\nP(2, :) = [5 5];", "P(2, :) = [5 5]"},
          {"x = [0 1 2 3];\ny = sin(x);\nP = [x' y'];", "sin(x)"},
          {"P = rand(5, 2)", "rand(5, 2)"}})
        checkRefuses(text, fmt::format("\"{}\"", culprit));
    checkRefuses("x = [0 1 2 3]; y = [1 3 2];", R"("x" has 4 values and "y" has 3)");
    checkRefuses("a = [0 1 2 3]; b = [1 3 2];", R"("a" has 4 values and "b" has 3)");
    checkRefuses("y = [1 3 2]", "the other coordinate");
}

TEST_CASE("JSON gives points in each of its usual shapes") {
    checkEachReadsThree({
        "[\n  [\n    0,\n    1\n  ],\n  [1, -3], [2, 2]\n]",
        R"([{"y": 1, "x": 0}, {"x": "1", "y": -3, "label": "b"}, {"x": 2, "y": 2}])",
        R"({"y": [1, -3, 2], "x": [0, 1, 2]})",
        R"({"name": "arch", "count": 3, "points": [[0, 1], [1, -3], [2, 2]]})",
        "{\"x\": 0, \"y\": 1}\n{\"x\": 1, \"y\": -3}\n{\"x\": 2, \"y\": 2}\n",
        R"({"x": {"0": 0, "1": 1, "2": 2}, "y": {"0": 1, "1": -3, "2": 2}})",
        R"([{"position": [0, 1]}, {"position": [1, -3]}, {"position": {"x": 2, "y": 2}}])",
        R"([["x", "y"], [0, 1], [1, -3], [2, 2]])",
        R"({"0": 1, "1": -3, "2": 2})",
    });
    checkReads(R"({"size": [800, 600], "points": [[0, 1], [1, 3]]})", "0,1 1,3", R"("size")");
    checkReads("[[0, 1], [5, null], [6, NaN], [1, 3]]", "0,1 1,3", "point 3 was skipped");
    checkRefuses(R"([{"lon": 1, "lat": "north"}, {"lon": 2, "lat": "south"}])", R"("lat" is "north")");
    checkRefuses(R"([{"x": 1}, {"x": 2}])", R"(only "x")");
    checkRefuses(R"({"port": 80, "workers": 4})", "no x and y");
    checkRefuses(R"({"points": [[0, 1], [1, 3], [2,)", "damaged");
}

TEST_CASE("a scene that is cut short anywhere is never taken for points") {
    const std::string scene = R"({"format": "batten", "version": 1, "steps": [{"points": [[0, 1], [1, 3]]}]})";
    CHECK(std::holds_alternative<Document>(readSource(scene, "data")));
    for (std::size_t length = 1; length < scene.size(); ++length)
        checkRefuses(scene.substr(0, length), "damaged");
    checkRefuses(R"({"version": 1, "steps": [{"points": [[0, 1], [1, 3]]}]})", "not a Batten scene");
}

TEST_CASE("nesting, ranges and variables cannot grow without limit") {
    checkRefuses(std::string(100'000, '['), "64 deep");
    checkRefuses("P = " + std::string(100'000, '('), "64 deep");
    checkRefuses("x = 1:999999999;\ny = [1 2];", "2000000");
}

TEST_CASE("random points read back exactly from each layout") {
    struct Layout {
        const char *before, *point, *between, *after;
    };
    Random random(11);
    for (int round = 0; round < 40; ++round) {
        PointSet points;
        std::vector<double> xs, ys;
        for (std::size_t count = 3 + random.below(9); points.size() < count;) {
            const Vec point = random.vector() * std::pow(10.0, double(random.below(40)) - 20);
            points.positions.append(point);
            xs.push_back(point.x);
            ys.push_back(point.y);
        }
        for (const Layout& layout : {Layout{"", "{},{}", "\n", ""},
                                     {"", "{},{}", " ", ""},
                                     {"P = [", "{} {}", "; ", "];"},
                                     {"[", R"({{"x": {}, "y": {}}})", ",\n", "]"},
                                     {"[", "[{} {}]", "\n ", "]"},
                                     {"p = {{", "vec2({}, {})", ", ", "}};"},
                                     {"Through ", "({}, {})", " and ", "."}}) {
            std::string text = fmt::format(fmt::runtime(layout.before));
            for (std::size_t i = 0; i < xs.size(); ++i)
                text += (i > 0 ? layout.between : "") + fmt::format(fmt::runtime(layout.point), xs[i], ys[i]);
            checkReads(text + fmt::format(fmt::runtime(layout.after)), listed(points));
        }
        for (const char* layout : {"x, {}\ny, {}", "x <- c({})\ny <- c({})", R"({{"x": [{}], "y": [{}]}})"})
            checkReads(fmt::format(fmt::runtime(layout), fmt::join(xs, ", "), fmt::join(ys, ", ")), listed(points));
    }
}

TEST_CASE("points that are added in a loop get a note") {
    checkReads("pts = []\nfor i in range(3):\n    pts.append((1, 2))\n    pts.append((3, 4))\n", "1,2 3,4",
               "Lines 3 to 4: loops");
}
