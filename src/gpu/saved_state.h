#pragma once

#include "gpu/gl.h"

#include <map>

namespace batten {

/// A SavedState notes the OpenGL state that drawing and read-back change, and puts it back when it is destroyed,
/// even if they threw half way.
class SavedState {
public:
    SavedState();
    SavedState(const SavedState&) = delete;
    SavedState& operator=(const SavedState&) = delete;
    ~SavedState();

private:
    static constexpr std::array<GLenum, 5> switches{GL_BLEND, GL_SCISSOR_TEST, GL_DEPTH_TEST, GL_CULL_FACE,
                                                    GL_POLYGON_OFFSET_FILL};

    std::array<bool, switches.size()> wereOn_{};
    glm::ivec4 viewport_{0}, scissor_{0};
    glm::vec4 clearColor_{0};
    glm::vec2 polygonOffset_{0};
    /// This holds each part of the state that is one integer, by its name.
    std::map<GLenum, GLuint> integers_;
};

} // namespace batten
