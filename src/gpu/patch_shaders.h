#pragma once

#include "curves/support/limits.h"
#include "figure/cutting/tessellation.h"
#include "gpu/program.h"
#include "gpu/strokes/coefficients.h"

namespace batten {

/// A CellBatch holds cells and their control points, as shaders/cell.glsl reads them. A cell is a part of a patch
/// that is drawn as one grid of triangles.
class CellBatch {
public:
    /// With `cubic`, every patch is raised to degree 3, which must not be too low for it.
    explicit CellBatch(bool cubic) : cubic_(cubic) {}

    /// This adds a cell. `values` has a basis function's coefficients as its x, and the shaders add `zOrigin` to
    /// every z.
    void add(const Cell& cell, Patch patch, const Patch* values = nullptr, double zOrigin = 0);
    /// A batch is full when any more would make one upload too large.
    bool isFull() const { return headers_.size() + points_.size() > 100'000; }
    const std::vector<glm::ivec2>& steps() const { return steps_; }
    /// This sends the batch to the GPU. Nothing can be added afterward.
    void upload();
    const DataTexture& data() const { return data_.value(); }

private:
    bool cubic_;
    std::vector<glm::vec4> headers_, points_;
    std::vector<glm::ivec2> steps_;
    std::optional<DataTexture> data_;
};

/// PatchShaders has the shaders make the vertices of cells, on either path.
class PatchShaders {
public:
    /// The rooms are the lengths that the shaders' arrays may have. Compilers take far longer over long arrays.
    static constexpr std::array rooms{4, 8, 16, limits::splineDegree + 1};

    /// This returns the stages that come before the fragment shader, for patches up to this degree.
    static ProgramSource evaluating(Path path, int degree);

    enum class Primitive { Triangles, Edges, Vertices };
    /// This draws the listed cells of a batch that has been uploaded, with the program in use. The tessellation
    /// path has no bare vertices, and gives triangles for them.
    void draw(const Program& program, const CellBatch& batch, std::span<const std::size_t> cells, Path path,
              Primitive primitive);

private:
    void bindIndices(int stepsAlong, Primitive primitive);

    GlObject layout_{GlObject::Kind::VertexArray};
    std::map<std::pair<int, Primitive>, GlObject> indices_;
};

} // namespace batten
