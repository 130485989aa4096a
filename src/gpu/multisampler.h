#pragma once

#include "gpu/program.h"

namespace batten {

/// A Multisampler smooths the edges of surfaces. They are drawn aside with four samples to a pixel, and the result
/// is laid over the target, so nothing else pays for the samples.
class Multisampler {
public:
    explicit Multisampler(Programs& programs) : programs_(programs) {}

    static ProgramSource program() { return {{ProgramFamily::smoothing}, {"layer.vert", "layer.frag"}}; }

    /// This calls `draw` with a clear target that holds `area` and has depth. It returns false, and draws nothing,
    /// if the driver cannot make one.
    bool smooth(const Target& target, const Rect& area, const std::function<void(const Target&)>& draw);

private:
    struct Buffers {
        glm::ivec2 size;
        GlObject sampled{GlObject::Kind::Framebuffer}, resolved{GlObject::Kind::Framebuffer};
        GlObject color{GlObject::Kind::Renderbuffer}, depth{GlObject::Kind::Renderbuffer};
        GlObject picture;
        bool isComplete = true;

        explicit Buffers(glm::ivec2 wanted);
    };

    Programs& programs_;
    GlObject layout_{GlObject::Kind::VertexArray};
    std::optional<Buffers> buffers_;
};

} // namespace batten
