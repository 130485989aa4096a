#pragma once

#include "gpu/renderer.h"
#include "io/preferences.h"

namespace batten {

/// A HeadlessContext is a current OpenGL context with no window: surfaceless EGL where there is EGL, otherwise a
/// hidden GLFW window.
class HeadlessContext {
public:
    HeadlessContext();
    ~HeadlessContext();

private:
    struct Platform;
    std::unique_ptr<Platform> platform_;
    /// Read-back draws nothing, but still needs a complete framebuffer.
    std::optional<Offscreen> surface_;
};

/// A HeadlessRenderer starts OpenGL when it is first asked for, since most commands never need it.
class HeadlessRenderer {
public:
    explicit HeadlessRenderer(Path path, std::filesystem::path crashes = UserFolders::usual().crashes)
        : path_(path), crashes_(std::move(crashes)) {}

    const Typeface& typeface() const { return typeface_; }
    /// Gives the renderer, or throws if the path is not available.
    Renderer& get();

private:
    Path path_;
    std::filesystem::path crashes_;
    Typeface typeface_;
    std::optional<HeadlessContext> context_;
    std::optional<Renderer> renderer_;
};

} // namespace batten
