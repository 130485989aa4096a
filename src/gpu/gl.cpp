#include "gpu/gl.h"

#include "curves/support/error.h"

#include <bit>

namespace batten {
namespace {

/// Rows are made longer only where there would be too many for the driver.
int rowBitsFor(std::size_t texels) {
    return std::countr_zero(std::bit_ceil(std::max(dataWidth, texels / std::size_t(largestTextureSide()) + 1)));
}

GlObject textureInRows(std::vector<glm::vec4>& texels, std::size_t width) {
    const std::size_t rows = texels.size() / width + 1;
    texels.resize(rows * width);
    return makeTexture(GL_RGBA32F, {width, rows}, GL_RGBA, GL_FLOAT, texels.data());
}

} // namespace

#ifndef __EMSCRIPTEN__

void loadOpenGl(GLADloadfunc loader) {
    if (gladLoadGL(loader) == 0)
        fail("OpenGL could not be loaded. Install your graphics driver, or Mesa (libgl1-mesa-dri).");
    if (!GLAD_GL_VERSION_3_3)
        fail("Batten needs OpenGL 3.3, and this driver has {}. {}", driverString(GL_VERSION), oldDriverAdvice);
}

#endif

GLint integerOf(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

std::string openGlVersion() {
    return fmt::format("{}.{}", integerOf(GL_MAJOR_VERSION), integerOf(GL_MINOR_VERSION));
}

std::string driverString(GLenum name) {
    const auto ask = [](GLenum what) {
        const GLubyte* text = glGetString(what);
        return std::string(text ? reinterpret_cast<const char*>(text) : "unknown");
    };
    // A browser's own answers are stock phrases. Where it allows, an extension has the real ones.
    constexpr GLenum unmaskedVendor = 0x9245, unmaskedRenderer = 0x9246;
    if (isWebGl && name != GL_VERSION && ask(GL_EXTENSIONS).find("WEBGL_debug_renderer_info") != std::string::npos)
        return ask(name == GL_VENDOR ? unmaskedVendor : unmaskedRenderer);
    return ask(name);
}

bool drawsInSoftware() {
    constexpr std::array names{"llvmpipe", "softpipe", "SwiftShader", "Software", "Basic Render"};
    const std::string renderer = driverString(GL_RENDERER);
    return std::any_of(names.begin(), names.end(),
                       [&](const char* name) { return renderer.find(name) != std::string::npos; });
}

std::string whyNoTessellation() {
    if (isWebGl)
        return "Browsers have no tessellation shaders. The desktop program has that path.";
    return fmt::format("Tessellation needs OpenGL 4.1, and this driver has {}.", openGlVersion());
}

int largestTextureSide() {
    // OpenGL 3.3 promises 1,024, and a lost context gives no answer.
    return std::max(integerOf(GL_MAX_TEXTURE_SIZE), 1024);
}

GlObject::GlObject(Kind kind) : kind_(kind) {
    const std::array generators{glGenBuffers,      glGenTextures,      glGenVertexArrays,
                                glGenFramebuffers, glGenRenderbuffers, glGenQueries};
    generators[std::size_t(kind)](1, &name_);
}

GlObject::~GlObject() {
    const std::array deleters{glDeleteBuffers,      glDeleteTextures,      glDeleteVertexArrays,
                              glDeleteFramebuffers, glDeleteRenderbuffers, glDeleteQueries};
    if (name_ != 0)
        deleters[std::size_t(kind_)](1, &name_);
}

GlObject makeTexture(GLint format, glm::ivec2 size, GLenum channels, GLenum type, const void* pixels,
                     GLint filter) {
    if (const int most = largestTextureSide(); std::max(size.x, size.y) > most)
        fail("This needs a texture of {} × {}, and the graphics driver allows {} each way.", size.x, size.y, most);
    GlObject texture(GlObject::Kind::Texture);
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, format, size.x, size.y, 0, channels, type, pixels);
    return texture;
}

bool attachBuffers(const GlObject& color, const GlObject& depth, glm::ivec2 size, int samples) {
    const auto attach = [&](GLuint buffer, GLenum format, GLenum attachment) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, size.x, size.y);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
    };
    attach(color, GL_RGBA8, GL_COLOR_ATTACHMENT0);
    attach(depth, GL_DEPTH_COMPONENT24, GL_DEPTH_ATTACHMENT);
    return glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
}

DataTexture::DataTexture(std::vector<glm::vec4>& texels)
    : rowBits(rowBitsFor(texels.size())), texture(textureInRows(texels, std::size_t(1) << rowBits)) {}

void Target::scissor(const Rect& rect) const {
    const Rect inside = rect.within(area());
    const glm::ivec2 low(glm::round(toWindow({inside.low.x, inside.high.y}))),
        high(glm::round(toWindow({inside.high.x, inside.low.y})));
    glEnable(GL_SCISSOR_TEST);
    glScissor(low.x, low.y, std::max(high.x - low.x, 0), std::max(high.y - low.y, 0));
}

void blendByAlpha() {
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

std::vector<float> capture(GLenum primitive, std::size_t floatsPerVertex, std::size_t mostVertices,
                           const std::function<void()>& draw) {
    if (mostVertices == 0)
        return {};
    const GlObject buffer(GlObject::Kind::Buffer), query(GlObject::Kind::Query);
    // The buffer gets its storage first, since a driver may take the size of the range when it is bound.
    // For a READ buffer, browsers keep a second copy that only a fence fills.
    glBindBuffer(GL_TRANSFORM_FEEDBACK_BUFFER, buffer);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, GLsizeiptr(mostVertices * floatsPerVertex * sizeof(float)), nullptr,
                 isWebGl ? GL_STREAM_COPY : GL_STREAM_READ);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glEnable(GL_RASTERIZER_DISCARD);
    const bool counted = primitive == GL_TRIANGLES; // asking how many were made waits for the whole pipeline
    if (counted)
        glBeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, query);
    glBeginTransformFeedback(primitive);
    draw();
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    std::size_t vertices = mostVertices;
    if (counted) {
        GLuint triangles = 0;
        glEndQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
        glGetQueryObjectuiv(query, GL_QUERY_RESULT, &triangles);
        vertices = 3 * std::size_t(triangles);
    }
    std::vector<float> floats(vertices * floatsPerVertex);
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, GLsizeiptr(floats.size() * sizeof(float)), floats.data());
    return floats;
}

} // namespace batten
