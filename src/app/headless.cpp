#include "app/headless.h"

#include "app/crash_watch.h"
#include "app/terminal.h"
#include "curves/support/error.h"

#ifdef BATTEN_HAS_EGL
#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#else
#include "app/window/glfw_window.h"
#endif

namespace batten {

#ifdef BATTEN_HAS_EGL

struct HeadlessContext::Platform {
    EGLDisplay display = EGL_NO_DISPLAY;
    EGLContext context = EGL_NO_CONTEXT;

    Platform() {
        // Mesa has the surfaceless platform. Other drivers serve through the default display.
        if (!start(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr)) &&
            !start(eglGetDisplay(EGL_DEFAULT_DISPLAY)))
            fail("Batten needs OpenGL 3.3, and EGL could not provide it. Update the graphics driver, or install "
                 "Mesa "
                 "(libegl-mesa0 and libgl1-mesa-dri). \"batten render\" writes SVG without it.");
        loadOpenGl(eglGetProcAddress);
    }
    ~Platform() {
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglDestroyContext(display, context);
    }

    bool start(EGLDisplay tried) {
        display = tried;
        if (display == EGL_NO_DISPLAY || !eglInitialize(display, nullptr, nullptr) || !eglBindAPI(EGL_OPENGL_API))
            return false;
        for (const auto& [major, minor] : {std::pair(4, 1), {3, 3}}) {
            const std::array<EGLint, 7> attributes{EGL_CONTEXT_MAJOR_VERSION,
                                                   major,
                                                   EGL_CONTEXT_MINOR_VERSION,
                                                   minor,
                                                   EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                                   EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                                   EGL_NONE};
            context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes.data());
            if (context != EGL_NO_CONTEXT)
                return eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context) == EGL_TRUE;
        }
        return false;
    }
};

#else

struct HeadlessContext::Platform {
    GlfwWindow window{GlfwWindow::Visibility::Hidden};
};

#endif

HeadlessContext::HeadlessContext() : platform_(std::make_unique<Platform>()), surface_(glm::ivec2(1)) {}

HeadlessContext::~HeadlessContext() = default;

Renderer& HeadlessRenderer::get() {
    if (!renderer_) {
        context_.emplace();
        if (path_ == Path::Tessellation && !hasTessellation())
            fail("{} Use --on vertex.", whyNoTessellation());
        renderer_.emplace(typeface_).choosePath(path_);
        if (const std::string note = watchForCrashes(*renderer_, crashes_); !note.empty())
            warn(note);
    }
    return *renderer_;
}

} // namespace batten
