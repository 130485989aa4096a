#include "gpu/saved_state.h"

namespace batten {
namespace {

GLuint valueOf(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return GLuint(value);
}

std::function<void()> savedSwitch(GLenum name) {
    return [name, on = glIsEnabled(name)] { on ? glEnable(name) : glDisable(name); };
}

std::function<void()> savedRectangles() {
    glm::ivec4 view, box;
    glGetIntegerv(GL_VIEWPORT, &view.x);
    glGetIntegerv(GL_SCISSOR_BOX, &box.x);
    return [=] {
        glViewport(view.x, view.y, view.z, view.w);
        glScissor(box.x, box.y, box.z, box.w);
    };
}

std::function<void()> savedPixelRules() {
    glm::vec4 clear;
    glm::vec2 offset;
    glGetFloatv(GL_COLOR_CLEAR_VALUE, &clear.x);
    glGetFloatv(GL_POLYGON_OFFSET_FACTOR, &offset.x);
    glGetFloatv(GL_POLYGON_OFFSET_UNITS, &offset.y);
    const std::array factors{valueOf(GL_BLEND_SRC_RGB), valueOf(GL_BLEND_DST_RGB), valueOf(GL_BLEND_SRC_ALPHA),
                             valueOf(GL_BLEND_DST_ALPHA)};
    return [=, alignment = valueOf(GL_UNPACK_ALIGNMENT)] {
        glClearColor(clear.x, clear.y, clear.z, clear.w);
        glPolygonOffset(offset.x, offset.y);
        glBlendFuncSeparate(factors[0], factors[1], factors[2], factors[3]);
        glPixelStorei(GL_UNPACK_ALIGNMENT, GLint(alignment));
    };
}

std::function<void()> savedBindings() {
    return [program = valueOf(GL_CURRENT_PROGRAM), layout = valueOf(GL_VERTEX_ARRAY_BINDING),
            buffer = valueOf(GL_ARRAY_BUFFER_BINDING), renderbuffer = valueOf(GL_RENDERBUFFER_BINDING)] {
        glUseProgram(program);
        glBindVertexArray(layout);
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glBindRenderbuffer(GL_RENDERBUFFER,
                           glIsRenderbuffer(renderbuffer) ? renderbuffer : 0); // it may have been resized
    };
}

/// The renderer uses unit 0 alone. The texture there may be one of its own, which it drops meanwhile.
std::function<void()> savedTexture() {
    const GLenum unit = valueOf(GL_ACTIVE_TEXTURE);
    glActiveTexture(GL_TEXTURE0);
    return [unit, texture = valueOf(GL_TEXTURE_BINDING_2D)] {
        glBindTexture(GL_TEXTURE_2D, glIsTexture(texture) ? texture : 0);
        glActiveTexture(unit);
    };
}

} // namespace

SavedState::SavedState() : restorers_{savedRectangles(), savedPixelRules(), savedBindings(), savedTexture()} {
    for (const GLenum name : {GL_BLEND, GL_SCISSOR_TEST, GL_DEPTH_TEST, GL_CULL_FACE, GL_POLYGON_OFFSET_FILL})
        restorers_.push_back(savedSwitch(name));
    if (hasTessellation())
        restorers_.emplace_back(
            [count = valueOf(GL_PATCH_VERTICES)] { glPatchParameteri(GL_PATCH_VERTICES, GLint(count)); });
}

SavedState::~SavedState() {
    for (const auto& restore : restorers_)
        restore();
}

} // namespace batten
