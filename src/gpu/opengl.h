#pragma once

// The declarations of OpenGL 4.1, or of WebGL 2.

#ifdef __EMSCRIPTEN__
#include <GLES3/gl3.h>
#include <webgl/webgl2.h>

// Only the tessellation path uses these, and it is never chosen in a browser.
enum : GLenum {
    GL_PATCHES = 1,
    GL_PATCH_VERTICES,
    GL_TESS_CONTROL_SHADER,
    GL_TESS_EVALUATION_SHADER,
    GL_LINE,
    GL_FILL
};
inline constexpr int GLAD_GL_VERSION_4_1 = 0;
inline void glPatchParameteri(GLenum, GLint) {}
inline void glPolygonMode(GLenum, GLenum) {}

namespace batten {
inline constexpr bool isWebGl = true;
} // namespace batten

#else
#include <glad/gl.h>

namespace batten {
inline constexpr bool isWebGl = false;

/// This loads the current context's functions, and throws if the context is older than OpenGL 3.3.
void loadOpenGl(GLADloadfunc loader);
} // namespace batten

#endif
