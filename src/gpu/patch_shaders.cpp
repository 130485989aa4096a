#include "gpu/patch_shaders.h"

#include "gpu/backlog.h"

namespace batten {
namespace {

using Primitive = PatchShaders::Primitive;

/// For each square of a grid: its two triangles, anticlockwise in (u, v); or its five edges.
std::vector<int> cornersOfSquare(int stepsAlong, Primitive primitive) {
    const int a = 0, b = 1, c = stepsAlong + 1, d = stepsAlong + 2;
    return primitive == Primitive::Edges ? std::vector{a, b, a, c, b, c, b, d, c, d}
                                         : std::vector{a, b, c, c, b, d};
}

void tessellate(const std::vector<glm::ivec2>& steps, std::span<const std::size_t> cells) {
    // llvmpipe's clipper takes time that grows with the square of the vertices in one call.
    constexpr int squaresAtOnce = 4096;
    Backlog backlog;
    glPatchParameteri(GL_PATCH_VERTICES, 1);
    for (std::size_t first = 0, last = 0; first < cells.size(); first = last) {
        int squares = 0;
        for (; last < cells.size() && cells[last] == cells[first] + (last - first) && squares < squaresAtOnce;
             ++last)
            squares += steps[cells[last]].x * steps[cells[last]].y;
        glDrawArrays(GL_PATCHES, GLint(cells[first]), GLsizei(last - first));
        backlog.add(squares);
    }
}

} // namespace

void CellBatch::add(const Cell& cell, Patch patch, const Patch* values, double zOrigin) {
    assert(!data_ && (!cubic_ || std::max(patch.degree.x, patch.degree.y) <= 3));
    patch = cubic_ ? raisedTo(std::move(patch), 3) : std::move(patch);
    headers_.emplace_back(points_.size(), patch.degree, cell.reversed);
    headers_.push_back(toTexel({cell.steps, zOrigin}));
    headers_.emplace_back(cell.low, cell.high);
    for (const auto& [point, weight] : patch.points)
        points_.push_back(toTexel(point - Vec(0, 0, zOrigin), weight));
    if (values)
        for (const Weighted& control : raisedTo(*values, cubic_ ? 3 : 0).points)
            points_.push_back(toTexel(control.point));
    steps_.push_back(cell.steps);
}

void CellBatch::upload() {
    std::vector<glm::vec4> texels = std::move(headers_);
    for (std::size_t i = 0; i < texels.size(); i += 3)
        texels[i].x += float(texels.size());
    const std::vector<glm::vec4> points = std::move(points_);
    texels.insert(texels.end(), points.begin(), points.end());
    data_.emplace(texels);
}

ProgramSource PatchShaders::evaluating(Path path, int degree) {
    assert(degree <= limits::splineDegree);
    const int room = *std::upper_bound(rooms.begin(), rooms.end() - 1, degree);
    return evaluatingStages({ProgramFamily::surfaces, path}, "surface", room);
}

/// They go row by row, so the start of one buffer serves any number of rows.
void PatchShaders::bindIndices(int stepsAlong, Primitive primitive) {
    const auto [entry, isNew] = indices_.try_emplace({stepsAlong, primitive}, GlObject::Kind::Buffer);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, entry->second);
    if (!isNew)
        return;
    const std::vector<int> corners = cornersOfSquare(stepsAlong, primitive);
    std::vector<GLushort> indices;
    for (int square = 0; square < stepsAlong * Fineness::mostSteps; ++square)
        for (const int corner : corners)
            indices.push_back(GLushort(square + square / stepsAlong + corner));
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, GLsizeiptr(indices.size() * sizeof(GLushort)), indices.data(),
                 GL_STATIC_DRAW);
}

void PatchShaders::draw(const Program& program, const CellBatch& batch, std::span<const std::size_t> cells,
                        Path path, Primitive primitive) {
    const std::vector<glm::ivec2>& steps = batch.steps();
    program.bind(batch.data());
    glBindVertexArray(layout_);
    if (path == Path::Tessellation) {
        glPolygonMode(GL_FRONT_AND_BACK, primitive == Primitive::Edges ? GL_LINE : GL_FILL);
        tessellate(steps, cells);
        glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
        return;
    }
    Backlog backlog;
    for (std::size_t first = 0, last = 0; first < cells.size(); first = last) {
        const glm::ivec2 grid = steps[cells[first]];
        while (last < cells.size() && cells[last] == cells[first] + (last - first) && steps[cells[last]] == grid)
            ++last;
        const auto instances = GLsizei(last - first);
        program.set("firstCell", int(cells[first]));
        if (primitive == Primitive::Vertices) {
            glDrawArraysInstanced(GL_POINTS, 0, (grid.x + 1) * (grid.y + 1), instances);
            continue;
        }
        bindIndices(grid.x, primitive);
        const bool edges = primitive == Primitive::Edges;
        glDrawElementsInstanced(edges ? GL_LINES : GL_TRIANGLES, (edges ? 10 : 6) * grid.x * grid.y,
                                GL_UNSIGNED_SHORT, nullptr, instances);
        backlog.add(grid.x * grid.y * instances);
    }
}

} // namespace batten
