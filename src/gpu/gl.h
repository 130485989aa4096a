#pragma once

#include "figure/drawing/rect.h"
#include "gpu/opengl.h"

#include <cassert>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace batten {

inline constexpr const char* oldDriverAdvice =
#ifdef __linux__
    "Update the graphics driver, or set LIBGL_ALWAYS_SOFTWARE=1 to draw in software. "
#else
    "Update the graphics driver, or open batten.html in a browser. "
#endif
    "\"batten render\" writes SVG without OpenGL.";

/// This returns the context's version, such as "4.5".
std::string openGlVersion();
/// This returns the driver's answer to GL_VENDOR, GL_RENDERER or GL_VERSION.
std::string driverString(GLenum name);
/// This tells whether the current context has tessellation shaders.
inline bool hasTessellation() {
    return GLAD_GL_VERSION_4_1 != 0;
}
/// This tells whether the CPU does the rasterising, as far as the renderer's name shows.
bool drawsInSoftware();
/// This returns a sentence that tells the user why there are no tessellation shaders.
std::string whyNoTessellation();
/// This returns the most texels along either side of a texture. Many phones allow only 4,096.
int largestTextureSide();

/// A GlObject owns one OpenGL name. It must be destroyed before its context is.
class GlObject {
public:
    enum class Kind { Buffer, Texture, VertexArray, Framebuffer, Renderbuffer, Query };

    explicit GlObject(Kind kind);
    GlObject(GlObject&& other) noexcept : kind_(other.kind_), name_(std::exchange(other.name_, 0)) {}
    GlObject& operator=(GlObject&& other) noexcept {
        std::swap(kind_, other.kind_);
        std::swap(name_, other.name_);
        return *this;
    }
    ~GlObject();

    operator GLuint() const { return name_; }

private:
    Kind kind_;
    GLuint name_ = 0;
};

/// This makes a texture with no mipmaps, and binds it to unit 0. It throws if the driver allows none so large.
GlObject makeTexture(GLint format, glm::ivec2 size, GLenum channels, GLenum type, const void* pixels,
                     GLint filter = GL_NEAREST);

/// This gives the bound framebuffer a colour and a depth buffer, with so many samples to a pixel, or 0 for no
/// multisampling. It returns whether the driver could make them.
bool attachBuffers(const GlObject& color, const GlObject& depth, glm::ivec2 size, int samples);

/// This returns the integer that OpenGL's state holds under a name, or 0 if the context is lost.
GLint integerOf(GLenum name);

/// A KeptFramebuffer notes which framebuffer is bound, and binds it again when it is destroyed.
struct KeptFramebuffer {
    GLint name = integerOf(GL_FRAMEBUFFER_BINDING);

    KeptFramebuffer() = default;
    KeptFramebuffer(const KeptFramebuffer&) = delete;
    KeptFramebuffer& operator=(const KeptFramebuffer&) = delete;
    ~KeptFramebuffer() { glBindFramebuffer(GL_FRAMEBUFFER, GLuint(name)); }
};

/// A row of a data texture has at least this many texels. Drivers round the height up, so wider rows would waste
/// more.
inline constexpr std::size_t dataWidth = 128;

/// A DataTexture holds numbers for shaders to read with texel(i).
struct DataTexture {
    /// A row holds 2 to this power of texels.
    int rowBits;
    GlObject texture;

    /// This pads `texels` to whole rows, and uploads them.
    explicit DataTexture(std::vector<glm::vec4>& texels);
};

/// A Target is the part of a drawing that the bound framebuffer shows.
struct Target {
    glm::ivec2 size;
    /// The origin is the pixel of the drawing that lies at the target's top left.
    Vec2 origin{0};

    Rect area() const { return {origin, origin + Vec2(size)}; }
    /// This converts the drawing's pixels to OpenGL's window coordinates, whose y runs up.
    Vec2 toWindow(const Vec2& pixel) const { return {pixel.x - origin.x, size.y - (pixel.y - origin.y)}; }
    void scissor(const Rect& rect) const;
};

/// This turns on the blending with which everything flat is drawn.
void blendByAlpha();

/// This calls `draw` with transform feedback on and rasterising off, and returns the outputs of the vertices that
/// it made. A browser can capture only points, and not from indices.
std::vector<float> capture(GLenum primitive, std::size_t floatsPerVertex, std::size_t mostVertices,
                           const std::function<void()>& draw);

} // namespace batten
