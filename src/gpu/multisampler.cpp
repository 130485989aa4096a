#include "gpu/multisampler.h"

namespace batten {

Multisampler::Buffers::Buffers(glm::ivec2 wanted)
    : size(wanted), picture(makeTexture(GL_RGBA8, wanted, GL_RGBA, GL_UNSIGNED_BYTE, nullptr)) {
    glBindFramebuffer(GL_FRAMEBUFFER, sampled);
    isComplete = attachBuffers(color, depth, size, std::min(integerOf(GL_MAX_SAMPLES), 4));
    glBindFramebuffer(GL_FRAMEBUFFER, resolved);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, picture, 0);
    isComplete = isComplete && glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
}

bool Multisampler::smooth(const Target& target, const Rect& area, const std::function<void(const Target&)>& draw) {
    constexpr int grain = 64;
    const Vec2 low = target.origin + glm::floor(area.low - target.origin);
    const glm::ivec2 needed(glm::ceil(area.high - low));
    const int largest = largestTextureSide();
    if (std::max(needed.x, needed.y) > largest || programs_.avoids({ProgramFamily::smoothing}))
        return false;
    {
        const KeptFramebuffer kept;
        // They are kept while they are large enough, and not much too large.
        if (!buffers_ || glm::any(glm::lessThan(buffers_->size, needed)) ||
            glm::any(glm::greaterThan(buffers_->size, needed + 3 * grain)))
            buffers_.emplace(
                glm::min((needed / grain + 1) * grain, glm::clamp(target.size, needed, glm::ivec2(largest))));
        if (!buffers_->isComplete)
            return false;
        glBindFramebuffer(GL_FRAMEBUFFER, buffers_->sampled);
        glViewport(0, 0, needed.x, needed.y);
        glDisable(GL_SCISSOR_TEST);
        glClearColor(0, 0, 0, 0);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        draw({needed, low});
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, buffers_->resolved);
        glBlitFramebuffer(0, 0, needed.x, needed.y, 0, 0, needed.x, needed.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    }
    const glm::ivec2 corner(glm::round(target.toWindow({low.x, low.y + needed.y})));
    glBindTexture(GL_TEXTURE_2D, buffers_->picture);
    glBindVertexArray(layout_);
    glViewport(corner.x, corner.y, needed.x, needed.y);
    glEnable(GL_SCISSOR_TEST);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    programs_.run(program(), [&](const Program& layer) {
        layer.set("size", Vec2(needed));
        glDrawArrays(GL_TRIANGLES, 0, 3);
    });
    glViewport(0, 0, target.size.x, target.size.y);
    blendByAlpha();
    return true;
}

} // namespace batten
