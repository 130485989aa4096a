// OpenGL fixes the vertices of the quad domain, but leaves it to the driver how they are joined.

#include "support/graphics.h"
#include "support/surfaces.h"
#include "tessellator.h"

using namespace batten;
using namespace batten::test;

namespace {

using Diagonals = Cut::Diagonals;
using Rim = Cut::Rim;

constexpr std::array everyDiagonal{Diagonals::Rising, Diagonals::Falling, Diagonals::Mixed};
constexpr std::array everyRim{Rim::Nearest, Rim::InnerFirst, Rim::OuterFirst, Rim::Mixed};

/// Draws captured runs with the product's fragment shader, in whatever state the product has set.
class Replay {
public:
    static constexpr std::size_t floatCount = 23;
    static std::vector<const char*> outputs() {
        return {"gl_Position", "stepsX", "stepsY", "inverseSquares", "ink", "fromStart"};
    }

    void draw(const std::string& fragmentShader, const std::vector<float>& vertices) {
        GLint theirProgram = 0;
        glGetIntegerv(GL_CURRENT_PROGRAM, &theirProgram);
        if (fragmentShader != linked_)
            link(linked_ = fragmentShader);
        glUseProgram(program_);
        glBindVertexArray(layout_);
        glBindBuffer(GL_ARRAY_BUFFER, buffer_);
        glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(vertices.size() * sizeof(float)), vertices.data(), GL_STREAM_DRAW);
        for (GLuint k = 0; k < 6; ++k) {
            glEnableVertexAttribArray(k);
            // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes an offset in the place of a pointer
            const auto* offset = reinterpret_cast<const void*>(k * sizeof(glm::vec4));
            glVertexAttribPointer(k, k < 5 ? 4 : 3, GL_FLOAT, GL_FALSE, floatCount * sizeof(float), offset);
        }
        glDrawArrays(GL_TRIANGLES, 0, GLsizei(vertices.size() / floatCount));
        glUseProgram(GLuint(theirProgram));
    }

private:
    void link(const std::string& fragmentShader) {
        const char* passOn = R"(#version 410 core
            layout(location = 0) in vec4 given[6];
            out vec3 fromStart;
            flat out vec4 stepsX, stepsY, inverseSquares, ink;
            void main() {
                gl_Position = given[0], stepsX = given[1], stepsY = given[2], inverseSquares = given[3];
                ink = given[4], fromStart = given[5].xyz;
            })";
        program_ = glCreateProgram();
        for (const auto& [stage, text] :
             {std::pair(GL_VERTEX_SHADER, passOn), {GL_FRAGMENT_SHADER, fragmentShader.c_str()}}) {
            const GLuint shader = glCreateShader(stage);
            glShaderSource(shader, 1, &text, nullptr);
            glCompileShader(shader);
            glAttachShader(program_, shader);
        }
        glLinkProgram(program_);
    }

    std::string linked_;
    GLuint program_ = 0;
    GlObject layout_{GlObject::Kind::VertexArray}, buffer_{GlObject::Kind::Buffer};
};

int largestDifference(const std::vector<Color>& a, const std::vector<Color>& b) {
    int largest = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        largest = std::max(largest, std::abs(a[i].r - b[i].r));
    return largest;
}

/// How far the middles of a triangle and of its edges are seen to be from the surface. A vertex is (u, v) on the
/// middle patch, then eye.
double facetError(const float* vertices, const Surface& surface, const Camera& camera) {
    double worst = 0;
    for (const Vec& weights : {Vec(0.5, 0.5, 0), Vec(0.5, 0, 0.5), Vec(0, 0.5, 0.5), Vec(1.0 / 3)}) {
        std::array<double, 5> mean{};
        for (std::size_t k = 0; k < 15; ++k)
            mean[k % 5] += weights[int(k / 5)] * vertices[k];
        const Vec exact = camera.eye(surface.at({4, {mean[0], mean[1]}}));
        worst = std::max(worst, glm::distance(camera.pixel({mean[2], mean[3], mean[4]}), camera.pixel(exact)));
    }
    return worst;
}

} // namespace

TEST_CASE("a stroke is the same however the driver cuts the quad domain") {
    const Rect screen{{0, 0}, {400, 300}};
    const Camera camera{screen, screen.centre()};
    // From a straight piece, which is one run, to one that is as bent as a span gets and leaves the picture.
    Drawing drawing{screen, Color::hex(0xFFFFFF)};
    for (const double bend : {0, 4, 15, 40, 100, 299}) {
        const std::array<Vec, 4> points{
            {{-180, -140, 0}, {-60, -140, 0}, {60 - bend, bend - 140, 0}, {180 - 3 * bend, 2 * bend - 140, 0}}};
        drawing.items.emplace_back(CurveStroke{Curve::fromBezier(0, 1, points), camera, {Color(), 5}});
    }
    for (const bool raw : {false, true}) {
        Graphics graphics;
        graphics.renderer.choosePath(Path::Tessellation);
        for (Drawing::Item& item : drawing.items)
            std::get<CurveStroke>(item).raw = raw;
        Replay replay;
        OtherDriver driver(Replay::outputs(), Replay::floatCount, [&](const std::vector<float>& vertices) {
            replay.draw(driver.fragmentShader, vertices);
        });
        const std::vector<Color> expected = graphics.pixelsOf(drawing);
        REQUIRE(std::count(expected.begin(), expected.end(), Color()) > 2000);
        for (const Diagonals diagonals : everyDiagonal) {
            for (const Rim rim : everyRim) {
                INFO("diagonals ", int(diagonals), ", rim ", int(rim), ", raw ", raw);
                driver.tessellator.emplace(Cut{diagonals, rim});
                CHECK(largestDifference(graphics.pixelsOf(drawing), expected) <=
                      2); // blending rounds in its own order
            }
        }
        CHECK(driver.highestLevel > 20);
    }
}

TEST_CASE("a surface is true to half a pixel along either diagonal") {
    Graphics graphics;
    graphics.renderer.choosePath(Path::Tessellation);
    const Rect screen{{0, 0}, {400, 400}};
    const Camera camera{screen, screen.centre()};
    std::vector<float> facets;
    OtherDriver driver({"place", "eye"}, 5, [&](const std::vector<float>& more) {
        facets.insert(facets.end(), more.begin(), more.end());
    });
    // A trough that runs along one diagonal bends most along the other, and a saddle bends along both.
    // Only the middle patch is in sight, so it alone decides the levels.
    for (const Vec2& shape : {Vec2(1, 2), Vec2(1, -2), Vec2(0, 4)}) {
        SharedArray<Vec> points;
        for (const double v : {-1.5, -0.5, 0.5, 1.5})
            for (const double u : {-1.5, -0.5, 0.5, 1.5})
                points.append({2000 * u, 2000 * v + 200 * (shape.x * (u * u + v * v) + shape.y * u * v), 0});
        const Surface surface = bicubicThrough(points, 4, 4);
        for (const Diagonals diagonals : {Diagonals::Rising, Diagonals::Falling}) {
            INFO("twist ", shape.y, ", diagonals ", int(diagonals));
            facets.clear();
            driver.tessellator.emplace(Cut{diagonals, Rim::Nearest});
            graphics.pixelsOf(
                {screen, Color(), {SurfaceFill{std::make_shared<const Tessellation>(surface, camera)}}});
            REQUIRE(facets.size() > 15 * 100);
            double worst = 0;
            for (std::size_t i = 0; i < facets.size(); i += 15)
                worst = std::max(worst, facetError(&facets[i], surface, camera));
            CHECK(worst <= 0.5);
        }
    }
}
