#pragma once

#include "curves/support/limits.h"
#include "figure/cutting/cut_view.h"
#include "gpu/program.h"
#include "gpu/strokes/coefficients.h"

namespace batten {

/// An Upload is coefficients and stretches that have been sent to the GPU.
struct Upload {
    const Form* form;
    int mostPoints;
    int firstStretch, stretchCount;
    DataTexture data;

    Upload(Coefficients coefficients, std::span<const Stretch> stretches);
};

/// A Probe is one vertex, as it left the shader.
struct Probe {
    glm::vec3 eye;
    float u;
    float stretch;
};

/// A StrokeVariant names one of the programs that evaluate a curve.
struct StrokeVariant {
    /// The rooms are the lengths that a triangular scheme's arrays may have. Compilers take far longer over long
    /// arrays, so each curve gets the shortest that will do. They double, so that adding a point seldom needs a new
    /// program.
    static constexpr std::array rooms{4, 8, 16, 32, mostOwnPoints, 64, 128, int(limits::polynomialPoints)};
    enum class Use { Stroke, Raw, Vertices, ReadBack };

    const Form* form;
    Path path;
    /// This is one of `rooms`, or 0 for a form that has no arrays.
    int room;
    Use use;

    ProgramSource source() const;
};

/// StrokeShaders runs the shaders for curves, on either path, to draw or to read back.
class StrokeShaders {
public:
    explicit StrokeShaders(Programs& programs) : programs_(programs) {}

    /// A Pass says how an upload is to be evaluated and seen.
    struct Pass {
        Path path;
        const Camera& camera;
        /// The tolerance is how far segments may stray, in pixels.
        double tolerance;
        StrokeVariant::Use use = StrokeVariant::Use::ReadBack;
        /// The reframing carries the eye space of the coefficients to the camera's.
        Reframing reframing;
        /// If the gain is above 0, the control shader measures bends before the reframing, and multiplies them by
        /// it.
        double gain = 0;
    };

    /// This tells whether the driver has failed on a form, so that another must stand in for it.
    bool avoids(const Form* form, Path path) const { return programs_.avoids({std::string(form->name), path}); }

    /// This draws an upload. On the vertex path each stretch is one run, and on the other the control shader cuts
    /// it into runs.
    void draw(const Upload& upload, const Pass& pass, const Stroke& stroke, const Target& target);

    /// This returns vertices in order, with no repeats. The vertex path gives the start of each stretch, and the
    /// other gives the ends of its runs.
    std::vector<Probe> readBack(const Upload& upload, const Pass& pass);

private:
    void run(const Upload& upload, const Pass& pass, const std::function<void(const Program&)>& draw);

    Programs& programs_;
    /// Naming a program takes longer than drawing a block, so each is named once.
    std::map<std::tuple<const Form*, Path, int, StrokeVariant::Use>, ProgramSource> sources_;
    GlObject layout_{GlObject::Kind::VertexArray};
};

} // namespace batten
