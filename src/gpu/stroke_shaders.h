#pragma once

#include "figure/anchor.h"
#include "gpu/coefficients.h"
#include "gpu/program.h"

namespace batten {

/// Coefficients and stretches, on the GPU.
struct Upload {
    const Form* form;
    int mostPoints;
    int firstStretch, stretchCount;
    GlObject texture;

    Upload(Coefficients coefficients, std::span<const Stretch> stretches);
};

/// One vertex, as it left the shader.
struct Probe {
    glm::vec3 eye;
    float u;
    float stretch;
};

/// Runs the stroke shaders, of either path, to draw or to read back.
class StrokeShaders {
public:
    explicit StrokeShaders(Programs& programs) : programs_(programs) {}

    struct Pass {
        Path path;
        const Camera& camera;
        /// How far, in pixels, segments may stray.
        double tolerance;
        bool raw = false;
        bool verticesOnly = false;
        /// From the eye space of the coefficients to the camera's.
        Reframing reframing;
        /// If above 0, the control shader measures bends before that, and multiplies them by this.
        double gain = 0;
    };

    /// On the vertex path each stretch is one run; on the other, the control shader cuts it into runs.
    void draw(const Upload& upload, const Pass& pass, const Stroke& stroke, const Target& target);

    /// The vertex path gives the start of each stretch. The other gives the ends of its runs. They are in order,
    /// with no repeats.
    std::vector<Probe> readBack(const Upload& upload, const Pass& pass);

private:
    const Program& prepare(const Upload& upload, const Pass& pass, bool readBack);

    Programs& programs_;
    /// Naming a program takes longer than drawing a block, so each is named once.
    std::map<std::tuple<const Form*, Path, std::array<bool, 4>>, const Program*> known_;
    GlObject layout_{GlObject::Kind::VertexArray};
};

} // namespace batten
