#include "gpu/saved_state.h"

namespace batten {

SavedState::SavedState() {
    std::transform(switches.begin(), switches.end(), wereOn_.begin(), glIsEnabled);
    glGetIntegerv(GL_VIEWPORT, &viewport_.x);
    glGetIntegerv(GL_SCISSOR_BOX, &scissor_.x);
    glGetFloatv(GL_COLOR_CLEAR_VALUE, &clearColor_.x);
    glGetFloatv(GL_POLYGON_OFFSET_FACTOR, &polygonOffset_.x);
    glGetFloatv(GL_POLYGON_OFFSET_UNITS, &polygonOffset_.y);
    const auto save = [&](GLenum name) { integers_[name] = GLuint(integerOf(name)); };
    save(GL_ACTIVE_TEXTURE);
    glActiveTexture(GL_TEXTURE0); // the renderer uses this unit alone
    for (const GLenum name : {GL_BLEND_SRC_RGB, GL_BLEND_DST_RGB, GL_BLEND_SRC_ALPHA, GL_BLEND_DST_ALPHA,
                              GL_UNPACK_ALIGNMENT, GL_CURRENT_PROGRAM, GL_VERTEX_ARRAY_BINDING,
                              GL_ARRAY_BUFFER_BINDING, GL_RENDERBUFFER_BINDING, GL_TEXTURE_BINDING_2D})
        save(name);
    if (hasTessellation())
        save(GL_PATCH_VERTICES);
}

SavedState::~SavedState() {
    for (std::size_t i = 0; i < switches.size(); ++i)
        wereOn_[i] ? glEnable(switches[i]) : glDisable(switches[i]);
    glViewport(viewport_.x, viewport_.y, viewport_.z, viewport_.w);
    glScissor(scissor_.x, scissor_.y, scissor_.z, scissor_.w);
    glClearColor(clearColor_.x, clearColor_.y, clearColor_.z, clearColor_.w);
    glPolygonOffset(polygonOffset_.x, polygonOffset_.y);
    glBlendFuncSeparate(integers_[GL_BLEND_SRC_RGB], integers_[GL_BLEND_DST_RGB], integers_[GL_BLEND_SRC_ALPHA],
                        integers_[GL_BLEND_DST_ALPHA]);
    glPixelStorei(GL_UNPACK_ALIGNMENT, GLint(integers_[GL_UNPACK_ALIGNMENT]));
    glUseProgram(integers_[GL_CURRENT_PROGRAM]);
    glBindVertexArray(integers_[GL_VERTEX_ARRAY_BINDING]);
    glBindBuffer(GL_ARRAY_BUFFER, integers_[GL_ARRAY_BUFFER_BINDING]);
    // These two may have been the renderer's own, which it has since dropped or made again at another size.
    const GLuint renderbuffer = integers_[GL_RENDERBUFFER_BINDING], texture = integers_[GL_TEXTURE_BINDING_2D];
    glBindRenderbuffer(GL_RENDERBUFFER, glIsRenderbuffer(renderbuffer) ? renderbuffer : 0);
    glBindTexture(GL_TEXTURE_2D, glIsTexture(texture) ? texture : 0);
    glActiveTexture(integers_[GL_ACTIVE_TEXTURE]);
    if (hasTessellation())
        glPatchParameteri(GL_PATCH_VERTICES, GLint(integers_[GL_PATCH_VERTICES]));
}

} // namespace batten
