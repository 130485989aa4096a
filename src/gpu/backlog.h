#pragma once

#include "gpu/opengl.h"

#include <deque>
#include <memory>

namespace batten {

/// A Backlog hands a long run of draw calls to the driver in portions, so that it draws one while the next is made
/// ready. Only a few may wait, because a software rasteriser holds every waiting triangle, and a million pieces
/// make gigabytes.
class Backlog {
public:
    /// Call this after each draw call, with the number of primitives that it drew.
    void add(int primitives) {
        if (isWebGl || (unsent_ += primitives) < portion) // a page may not wait for a fence
            return;
        unsent_ = 0;
        fences_.emplace_back(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0), glDeleteSync);
        glFlush();
        if (fences_.size() > mostWaiting) {
            glClientWaitSync(fences_.front().get(), 0, longestWaitNanoseconds);
            fences_.pop_front();
        }
    }

private:
    static constexpr int portion = 4096;
    static constexpr std::size_t mostWaiting = 8;
    static constexpr GLuint64 longestWaitNanoseconds = 1'000'000'000;

    int unsent_ = 0;
    std::deque<std::unique_ptr<std::remove_pointer_t<GLsync>, PFNGLDELETESYNCPROC>> fences_;
};

} // namespace batten
