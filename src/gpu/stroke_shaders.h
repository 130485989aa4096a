#pragma once

#include "curves/support/limits.h"
#include "figure/anchor.h"
#include "gpu/coefficients.h"
#include "gpu/program.h"

namespace batten {

/// Coefficients and stretches, on the GPU.
struct Upload {
    const Form* form;
    int mostPoints;
    int firstStretch, stretchCount;
    DataTexture data;

    Upload(Coefficients coefficients, std::span<const Stretch> stretches);
};

/// One vertex, as it left the shader.
struct Probe {
    glm::vec3 eye;
    float u;
    float stretch;
};

/// One program for a curve.
struct StrokeVariant {
    /// The lengths that a triangular scheme's arrays may have. Compilers take far longer over long arrays, so each
    /// curve gets the shortest that will do. They double, so that adding a point seldom needs a new program.
    static constexpr std::array rooms{4, 8, 16, 32, mostOwnPoints, 64, 128, int(limits::polynomialPoints)};
    enum class Use { Stroke, Raw, Vertices, ReadBack };

    const Form* form;
    Path path;
    /// One of `rooms`, or 0 for a form that has no arrays.
    int room;
    Use use;

    ProgramSource source() const;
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
        StrokeVariant::Use use = StrokeVariant::Use::ReadBack;
        /// From the eye space of the coefficients to the camera's.
        Reframing reframing;
        /// If above 0, the control shader measures bends before that, and multiplies them by this.
        double gain = 0;
    };

    /// Whether the driver has failed on this form, so that another must stand in for it.
    bool avoids(const Form* form, Path path) const { return programs_.avoids({std::string(form->name), path}); }

    /// On the vertex path each stretch is one run; on the other, the control shader cuts it into runs.
    void draw(const Upload& upload, const Pass& pass, const Stroke& stroke, const Target& target);

    /// The vertex path gives the start of each stretch. The other gives the ends of its runs. They are in order,
    /// with no repeats.
    std::vector<Probe> readBack(const Upload& upload, const Pass& pass);

private:
    void run(const Upload& upload, const Pass& pass, const std::function<void(const Program&)>& draw);

    Programs& programs_;
    /// Naming a program takes longer than drawing a block, so each is named once.
    std::map<std::tuple<const Form*, Path, int, StrokeVariant::Use>, ProgramSource> sources_;
    GlObject layout_{GlObject::Kind::VertexArray};
};

} // namespace batten
