#include "figure/canvas/canvas.h"
#include "figure/curve/code_light.h"
#include "figure/inspector/page.h"
#include "io/files.h"
#include "support/data.h"
#include "support/drawings.h"
#include "support/graphics.h"

#include <set>

using namespace batten;
using namespace batten::test;

namespace {

struct ShadedStep {
    Scene scene;
    Graphics& graphics;
    Study study{scene};
    Canvas canvas = drawCanvas({scene, study, graphics.style()}, {{0, 0}, {900, 600}});
    double t = study.fit()->curve.timeAt(scene.viewState.cursor);
    Shading shading = graphics.renderer.shadingOf(canvas.drawing, t).value();
};

} // namespace

TEST_CASE("the Code page shows each form's own source, and every remark in it lights something") {
    Graphics graphics;
    const std::string file = readFile(BATTEN_SOURCE "/shaders/forms.glsl");
    std::set<const Form*> seen;
    for (const std::string& name : curveMethods()) {
        INFO(name);
        PointSet points = Random(2).walk(5);
        points.weights = {1, 2, 0.5, 1, 1};
        const ShadedStep shown{sceneOf(points, name), graphics};
        const Shading& shading = shown.shading;
        seen.insert(shading.form);
        CHECK(mentions(file, fmt::format("defined(FORM_{})\n{}\n#", shading.form->name, shading.source)));

        Subject subject{shown.scene, shown.study, graphics.style(), {}, {}, &shading};
        const std::string page = wordsIn(drawPage(subject, "code", {{0, 0}, {1200, 400}}));
        const Listing listing(shading.source);
        CHECK_FALSE(listing.layout.empty());
        for (std::size_t i = 0; i < listing.lines.size(); ++i) {
            INFO(std::string(listing.lines[i].code));
            CHECK(mentions(page, listing.lines[i].code));
            subject.focus = {Focus::Kind::CodeLine, i};
            Drawing light{shown.canvas.drawing.rect};
            drawCodeLight(light, shown.canvas.camera, subject);
            CHECK((light.items.size() > 1) == !listing.lines[i].remark.empty());
        }
    }
    CHECK(seen.size() == allForms().size());
}

TEST_CASE("the coefficients shown are those sent, and the vertices read back lie on the curve, on both paths") {
    Graphics graphics;
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        graphics.renderer.choosePath(path);
        for (const char* name : {"aitken", "newton", "hermite-polynomial"}) {
            const ShadedStep shown{sceneOf(textbookPoints(), name), graphics};
            const Camera& camera = shown.canvas.camera;
            CHECK(shown.shading.tessellates == (path == Path::Tessellation));
            CHECK(shown.shading.coefficientTexels == std::size_t(shown.study.fit()->curve.highestDegree()) + 1);
            CHECK(norm(Vec(shown.shading.texels[0]) - camera.eye(textbookPoints().positions[0])) < 1e-3);
            CHECK(shown.shading.vertices.size() > 5);
            for (const glm::vec4& vertex : shown.shading.vertices)
                CHECK(norm(Vec(vertex) - camera.eye(shown.study.fit()->curve.at(3.0 * vertex.w))) < 0.1);
        }
        // The page's own numbers, put through the page's own formula.
        const ShadedStep cubic{sceneOf(Random(1).walk(40), "cubic-spline"), graphics};
        Vec sum(0);
        for (std::size_t j = 0; j < 4; ++j)
            sum += hermiteBasis(cubic.shading.u)[j] * Vec(cubic.shading.texels.at(j));
        CHECK(norm(sum - cubic.canvas.camera.eye(cubic.study.fit()->curve.at(cubic.t))) < 1e-2);
    }
}

TEST_CASE("where a form gives out, the page shows the cubic that really draws") {
    Graphics graphics;
    const ShadedStep shown{sceneOf(Random(1).walk(14), "monomial"), graphics};
    CHECK(shown.shading.form == &cubicForm);
    CHECK_FALSE(shown.shading.isWholePiece);
}
