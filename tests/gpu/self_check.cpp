#include "gpu/checks/self_check.h"

#include "driver.h"
#include "support/graphics.h"

using namespace batten;
using namespace batten::test;

namespace {

constexpr std::string_view inVertexPath = "emitCorner(gl_VertexID", inOtherPath = "layout(quads",
                           inAny = "#version";

/// A compiler that takes `old` for `with`, in the shaders that hold `marker`.
auto miscompiled(std::string_view marker, std::string_view old, std::string_view with) {
    return editedShaders([=](std::string& text) {
        if (mentions(text, marker))
            replaceIn(text, old, with);
    });
}

std::vector<std::string> failuresOf(const PathCheck& check) {
    std::vector<std::string> failures;
    for (const Trial& trial : check.trials)
        if (!trial.passed())
            failures.push_back(
                fmt::format("{} {}", trial.form, trial.kind == Trial::Kind::Drawn ? "drawn" : "read"));
    return failures;
}

std::vector<float> openGlState() {
    std::vector<float> state;
    for (const GLenum name : {GL_VIEWPORT,
                              GL_SCISSOR_BOX,
                              GL_SCISSOR_TEST,
                              GL_BLEND,
                              GL_BLEND_SRC_RGB,
                              GL_BLEND_DST_ALPHA,
                              GL_DEPTH_TEST,
                              GL_CULL_FACE,
                              GL_RASTERIZER_DISCARD,
                              GL_POLYGON_OFFSET_FILL,
                              GL_POLYGON_OFFSET_UNITS,
                              GL_COLOR_CLEAR_VALUE,
                              GL_UNPACK_ALIGNMENT,
                              GL_PATCH_VERTICES,
                              GL_CURRENT_PROGRAM,
                              GL_VERTEX_ARRAY_BINDING,
                              GL_ARRAY_BUFFER_BINDING,
                              GL_TRANSFORM_FEEDBACK_BUFFER_BINDING,
                              GL_FRAMEBUFFER_BINDING,
                              GL_RENDERBUFFER_BINDING,
                              GL_ACTIVE_TEXTURE,
                              GL_TEXTURE_BINDING_2D}) {
        state.resize(state.size() + 4);
        glGetFloatv(name, &state[state.size() - 4]);
    }
    return state;
}

} // namespace

TEST_CASE("a sound driver passes every trial, and keeps the path that is wanted") {
    Graphics graphics;
    std::vector<double> fractions;
    const DriverCheck report = checkDriver(graphics.renderer, [&](double done) { fractions.push_back(done); });
    REQUIRE(report.paths.size() == 2);
    for (const PathCheck& check : report.paths) {
        CHECK(check.trials.size() == 2 * (allForms().size() + 1));
        CHECK(failuresOf(check).empty());
    }
    CHECK(mentions(report.text(), reinterpret_cast<const char*>(glGetString(GL_RENDERER))));
    CHECK(report.text().ends_with("Batten draws truly with this driver.\n"));
    CHECK(fractions.size() == 2 * (allForms().size() + 1));
    CHECK(std::is_sorted(fractions.begin(), fractions.end()));
    for (const Path path : {Path::Tessellation, Path::Vertex}) {
        CHECK_FALSE(chooseSoundPath(graphics.renderer, path).has_value());
        CHECK(graphics.renderer.path() == path);
    }
}

TEST_CASE("the check names the form and the path that a driver gets wrong") {
    struct Fault {
        std::string_view old, with;
        std::vector<std::string> failures;
    };
    // A polynomial that reads back badly is still drawn truly, as cubics.
    for (const Fault& fault : std::initializer_list<Fault>{
             {"sum * u +", "sum * u * 1.001 +", {"Monomial read"}},
             {"(1.0 + 2.0 * u)", "(1.0 + 2.001 * u)", {"Hermite read"}},
             {"product = 1.0", "product = uintBitsToFloat(0x7FC00000u)", {"Lagrange read"}},
             {"turn * (origin", "turn * (0.9 * origin", {"Bicubic surface read", "Bicubic surface drawn"}},
             {"probe = vec3(index", "probe = 1e6 + vec3(index", {"Bicubic surface read"}}}) {
        INFO(fault.with);
        Graphics graphics;
        const auto compiler = miscompiled(inOtherPath, fault.old, fault.with);
        const DriverCheck report = checkDriver(graphics.renderer);
        CHECK(failuresOf(report.paths[0]).empty());
        CHECK(failuresOf(report.paths[1]) == fault.failures);
        CHECK(report.drawsTruly());
        CHECK(mentions(report.text(), "only on the vertex path"));
    }
}

TEST_CASE("at start-up, a path that fails gives way to the other") {
    struct Fault {
        std::string_view old, with, told;
    };
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        for (const Fault& fault : std::initializer_list<Fault>{
                 {"left + w *", "left + 1.01 * w *", "wrong numbers"},
                 {"probeStretch = float(index)", "probeStretch = 1e9", "does not run"},
                 {"(start + fromStart.xy)", "(start + fromStart.xy + 0.5)", "wrong pixels"},
                 {"void main", "void void main", "does not run"}}) {
            INFO(fault.with, " on path ", int(path));
            Graphics graphics;
            const auto compiler =
                miscompiled(path == Path::Vertex ? inVertexPath : inOtherPath, fault.old, fault.with);
            const std::string note = chooseSoundPath(graphics.renderer, path).value_or("");
            CHECK(mentions(note, fault.told));
            CHECK(graphics.renderer.path() != path);
            CHECK(checkDriver(graphics.renderer).paths[std::size_t(graphics.renderer.path())].passed());
        }
    }
}

TEST_CASE("when no path draws truly, the check says so") {
    Graphics graphics;
    const auto compiler = miscompiled(inAny, "ink.w - sqrt(least)", "ink.w - least");
    const DriverCheck report = checkDriver(graphics.renderer);
    CHECK_FALSE(report.drawsTruly());
    CHECK(mentions(report.text(), "cannot draw truly"));
    CHECK(mentions(chooseSoundPath(graphics.renderer, Path::Tessellation).value_or(""), "no other path"));
    CHECK(graphics.renderer.path() == Path::Tessellation);
}

TEST_CASE("the check leaves OpenGL as it was, though a shader is rejected or it is cancelled") {
    Graphics graphics;
    const auto compiler = miscompiled(inOtherPath, "void main", "void void main");
    const GlObject texture = makeTexture(GL_R8, {1, 1}, GL_RED, GL_UNSIGNED_BYTE, nullptr);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
    glViewport(1, 2, 3, 4);
    const std::vector<float> before = openGlState();
    const DriverCheck report = checkDriver(graphics.renderer, [&](double) { CHECK(openGlState() == before); });
    CHECK(mentions(report.text(), "The driver rejected stroke.tese: "));
    CHECK_FALSE(mentions(report.text(), "#version"));
    CHECK(chooseSoundPath(graphics.renderer, Path::Tessellation).has_value());
    CHECK_THROWS_AS(checkDriver(graphics.renderer, [](double done) { done > 0.7 ? fail("Cancelled.") : void(); }),
                    Error);
    CHECK(graphics.renderer.path() == Path::Vertex);
    CHECK(openGlState() == before);
}
