#include "gpu/surfaces.h"

#include "curves/support/error.h"
#include "curves/support/limits.h"

namespace batten {
namespace {

constexpr double tolerance = 0.24;
constexpr int mostSteps = 64; // the level that every driver allows

std::vector<std::string> evaluatingFiles(Path path) {
    if (path == Path::Vertex)
        return {"surface.vert"};
    return {"patch.vert", "surface.tesc", "surface.tese"};
}

/// The lamp and the lines are compiled in, because llvmpipe fetches a uniform again for every pixel.
ProgramSource shading(Path path, bool wireframe) {
    ProgramSource source{.files = evaluatingFiles(path)};
    source.files.emplace_back("surface.frag");
    source.defines = {fmt::format("TOWARD_LAMP vec3({}, {}, {})", towardLamp.x, towardLamp.y, towardLamp.z),
                      fmt::format("AMBIENT {:f}", ambientLight)};
    if (wireframe)
        source.defines.emplace_back("WIREFRAME");
    return source;
}

/// For a square grid of vertices: the two triangles of every cell, and then the five edges of every cell.
std::vector<GLushort> gridIndices(int steps) {
    const int a = 0, b = 1, c = steps + 1, d = steps + 2;
    std::vector<GLushort> indices;
    for (const std::vector<int>& corners : {std::vector{a, b, c, c, b, d}, {a, b, a, c, b, c, b, d, c, d}})
        for (int cell = 0; cell < steps * steps; ++cell)
            for (const int corner : corners)
                indices.push_back(GLushort(cell + cell / steps + corner));
    return indices;
}

/// The part of a patch between two corners, each in [0, 1]².
Patch partOf(Patch patch, const Vec2& low, const Vec2& high) {
    for (Cubic& row : patch)
        row = batten::partOf(row, low.x, high.x);
    for (std::size_t j = 0; j < 4; ++j) {
        const Cubic column =
            batten::partOf(Cubic{patch[0][j], patch[1][j], patch[2][j], patch[3][j]}, low.y, high.y);
        for (std::size_t i = 0; i < 4; ++i)
            patch[i][j] = column[i];
    }
    return patch;
}

} // namespace

GlObject Surfaces::prepare(const Program& program, std::span<const EyePatch> patches, const Camera& camera,
                           int steps) {
    std::vector<glm::vec4> texels;
    for (const EyePatch& patch : patches)
        for (std::size_t k = 0; k < 16; ++k)
            texels.push_back(
                toTexel(patch.points[k / 4][k % 4], k < 4 ? glm::dvec4(patch.low, patch.high)[int(k)] : 0));
    program.set("perspective", camera.perspective);
    program.set("nearDepth", Camera::nearDepth);
    program.set("tolerance", tolerance);
    program.set("steps", steps);
    glBindVertexArray(layout_);
    return makeDataTexture(texels);
}

void Surfaces::drawPatches(Path path, std::size_t count, int steps) {
    if (path == Path::Tessellation) {
        glPatchParameteri(GL_PATCH_VERTICES, 1);
        // llvmpipe's clipper takes time that grows with the square of the vertices in one call.
        const int atOnce = std::max(1, 4096 / (steps * steps));
        for (int first = 0; first < int(count); first += atOnce)
            glDrawArrays(GL_PATCHES, first, std::min(atOnce, int(count) - first));
        return;
    }
    if (std::exchange(indexedSteps_, steps) != steps) {
        const std::vector<GLushort> indices = gridIndices(steps);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, GLsizeiptr(indices.size() * sizeof(GLushort)), indices.data(),
                     GL_STATIC_DRAW);
    }
    glDrawElementsInstanced(GL_TRIANGLES, 6 * steps * steps, GL_UNSIGNED_SHORT, nullptr, GLsizei(count));
}

void Surfaces::drawEdges(Path path, std::size_t count, int steps) {
    if (path == Path::Tessellation) {
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        drawPatches(path, count, steps);
        glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
        return;
    }
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes an offset in the place of a pointer
    const auto* afterTriangles = reinterpret_cast<void*>(6 * std::size_t(steps * steps) * sizeof(GLushort));
    glDrawElementsInstanced(GL_LINES, 10 * steps * steps, GL_UNSIGNED_SHORT, afterTriangles, GLsizei(count));
}

void Surfaces::draw(const SurfaceFill& fill, Path path, const Target& target, bool amongOthers) {
    const Program& program = programs_.use(shading(path, fill.wireframe));
    program.set("middle", target.toWindow(fill.camera.middle));
    program.set("targetSize", Vec2(target.size));
    program.set("fewestSteps", 1);
    const Vec color = Vec(fill.color.r, fill.color.g, fill.color.b) / 255.0;
    glDisable(GL_SCISSOR_TEST); // clearing all of it is quicker than clearing some
    if (!amongOthers)
        glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    glEnable(GL_DEPTH_TEST);
    glDisable(GL_BLEND);
    glPolygonOffset(1, 1); // lets the edges lie on the facets
    forVisiblePatches(fill.surface, fill.camera, tolerance, mostSteps,
                      [&](std::span<const EyePatch> patches, int steps) {
                          const GlObject texture = prepare(program, patches, fill.camera, steps);
                          program.set("color", color);
                          glEnable(GL_POLYGON_OFFSET_FILL);
                          drawPatches(path, patches.size(), steps);
                          glDisable(GL_POLYGON_OFFSET_FILL); // Chromium's SwiftShader would offset lines too
                          if (!fill.triangles)
                              return;
                          program.set("color", 0.55 * color);
                          drawEdges(path, patches.size(), steps);
                      });
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
}

std::vector<SurfacePoint> Surfaces::sample(const Surface& surface, std::size_t count, Path path) {
    const glm::ivec2 extent = surface.extent();
    const int needed = std::max((int(count) - 2) / std::min(extent.x, extent.y) + 1, 1);
    const int parts = (needed - 1) / mostSteps + 1, steps = (needed - 1) / parts + 1;
    const glm::ivec2 cells = extent * parts;
    const Program& program = programs_.use({.files = evaluatingFiles(path), .captured = {"place", "eye"}});
    program.set("fewestSteps", steps);
    program.set("targetSize", Vec2(1));

    // Each vertex goes to its place in the grid, which also drops those that patches and triangles repeat.
    const std::size_t across = std::size_t(cells.x) * std::size_t(steps) + 1,
                      down = std::size_t(cells.y) * std::size_t(steps) + 1;
    if (across * down > limits::samples)
        fail("Reading back this grid would give {} samples, and the limit is {}.", across * down, limits::samples);
    std::vector<SurfacePoint> points(across * down);
    for (int k = 0; k < cells.x * cells.y; ++k) {
        const glm::ivec2 cell(k % cells.x, k / cells.x), whole = cell / parts;
        const Vec2 low = Vec2(cell % parts) / double(parts);
        EyePatch patch{partOf(surface.patch(whole.x, whole.y), low, low + 1.0 / parts), {0, 0}, {1, 1}};
        const Vec origin = patch.points[0][0];
        double size = 1e-290;
        for (std::size_t j = 0; j < 16; ++j)
            size = std::max(size, largestComponent(patch.points[j / 4][j % 4] -= origin));
        for (std::size_t j = 0; j < 16; ++j)
            patch.points[j / 4][j % 4] /= size;
        const GlObject texture = prepare(program, {&patch, 1}, {}, steps);
        const int inGrid = (steps + 1) * (steps + 1);
        const std::vector<float> floats =
            path == Path::Vertex
                ? capture(GL_POINTS, 5, std::size_t(inGrid), [&] { glDrawArrays(GL_POINTS, 0, inGrid); })
                : capture(GL_TRIANGLES, 5, 6 * std::size_t(steps * steps), [&] { drawPatches(path, 1, steps); });
        for (std::size_t i = 0; i < floats.size(); i += 5) {
            const Vec2 inCell(floats[i], floats[i + 1]);
            if (!Rect{{0, 0}, {1, 1}}.grown(0.25 / steps).contains(inCell))
                fail("The driver gave back vertices that were not asked for.");
            const glm::ivec2 vertex = cell * steps + glm::ivec2(glm::round(inCell * double(steps)));
            points[std::size_t(vertex.y) * across + std::size_t(vertex.x)] = {
                (Vec2(cell) + inCell) / double(parts),
                origin + size * Vec(floats[i + 2], floats[i + 3], floats[i + 4])};
        }
    }
    return points;
}

} // namespace batten
