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

#ifdef __EMSCRIPTEN__

bool hasTessellation() {
    return false;
}

#else

void loadOpenGl(GLADloadfunc loader) {
    if (gladLoadGL(loader) == 0)
        fail("OpenGL could not be loaded. Install your graphics driver, or Mesa (libgl1-mesa-dri).");
    if (!GLAD_GL_VERSION_3_3)
        fail("Batten needs OpenGL 3.3, and this driver has {}. {}", driverString(GL_VERSION), oldDriverAdvice);
}

bool hasTessellation() {
    return GLAD_GL_VERSION_4_1 != 0;
}

#endif

std::string openGlVersion() {
    GLint major = 0, minor = 0;
    glGetIntegerv(GL_MAJOR_VERSION, &major);
    glGetIntegerv(GL_MINOR_VERSION, &minor);
    return fmt::format("{}.{}", major, minor);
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
    GLint side = 0;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &side);
    return std::max(side, 1024); // OpenGL 3.3 promises so many, and a lost context gives no answer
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
