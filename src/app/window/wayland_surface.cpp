#include "app/window/wayland_surface.h"

#ifdef __linux__

#include "app/window/glfw.h"
#include "app/window/wayland_client.h"

#include <sys/mman.h>
#include <unistd.h>

// These are weak, because a GLFW that was built for X11 alone has none of them.
extern "C" {
[[gnu::weak]] void* glfwGetWaylandDisplay();
[[gnu::weak]] void* glfwGetWaylandWindow(GLFWwindow* window);
[[gnu::weak]] void* glfwGetWaylandMonitor(GLFWmonitor* monitor);
}

namespace batten {
namespace {

/// These are the requests, as the core protocol numbers them within each type.
namespace request {
constexpr std::uint32_t getRegistry = 1, createSurface = 0, createRegion = 1, getSubsurface = 1, setPosition = 1,
                        createPool = 0, createBuffer = 0, attach = 1, frame = 3, setInputRegion = 5, commit = 6;
}

/// A surface learns which outputs show it, but has one listener, and the window's is GLFW's. So a marker of one
/// clear pixel, a surface of Batten's own, rides on the middle of the window.
class MarkedSurface : public WaylandSurface {
public:
    explicit MarkedSurface(GLFWwindow* window) : window_(window), surface_(glfwGetWaylandWindow(window)) {
        bindGlobals();
        if (compositor_ && subcompositor_ && memory_)
            addMarker();
    }

    GLFWmonitor* monitor() const override {
        int count = 0;
        GLFWmonitor** monitors = glfwGetMonitors(&count);
        for (void* output : outputs_)
            for (GLFWmonitor* monitor : std::span(monitors, std::size_t(count)))
                if (glfwGetWaylandMonitor(monitor) == output)
                    return monitor;
        return nullptr;
    }

    void announceFrame() override {
        static constexpr auto done =
            +[](void* self, void*, std::uint32_t) { static_cast<MarkedSurface*>(self)->frame_.reset(); };
        frame_ = client_.make("wl_callback", surface_, request::frame);
        client_.listen(frame_, &done, this);
        glm::ivec2 size;
        glfwGetWindowSize(window_, &size.x, &size.y);
        if (link_)
            client_.send(link_.get(), request::setPosition, size.x / 2, size.y / 2);
    }

    bool isFramePending() const override { return frame_ != nullptr; }

private:
    using Proxy = WaylandClient::Proxy;

    void bindGlobals() {
        static constexpr struct {
            void (*added)(void*, void*, std::uint32_t, const char*, std::uint32_t);
            void (*removed)(void*, void*, std::uint32_t);
        } handlers{[](void* self, void* registry, std::uint32_t global, const char* type, std::uint32_t) {
                       static_cast<MarkedSurface*>(self)->offer(registry, global, type);
                   },
                   [](void*, void*, std::uint32_t) {}};
        const Proxy registry = client_.make("wl_registry", glfwGetWaylandDisplay(), request::getRegistry);
        client_.listen(registry, &handlers, this);
        client_.roundTrip(glfwGetWaylandDisplay());
    }

    void offer(void* registry, std::uint32_t global, std::string_view type) {
        for (const auto& [wanted, proxy] : {std::pair("wl_compositor", &compositor_),
                                            {"wl_subcompositor", &subcompositor_},
                                            {"wl_shm", &memory_}})
            if (type == wanted)
                *proxy = client_.bind(wanted, registry, global);
    }

    /// A new file holds zeros, which is a clear pixel.
    Proxy clearPixel() const {
        constexpr int bytes = 4;
        constexpr std::uint32_t argb = 0;
        const int file = memfd_create("batten-marker", MFD_CLOEXEC);
        if (file < 0)
            return client_.none();
        const Proxy pool = ftruncate(file, bytes) == 0
                               ? client_.make("wl_shm_pool", memory_.get(), request::createPool, file, bytes)
                               : client_.none();
        close(file);
        return pool ? client_.make("wl_buffer", pool.get(), request::createBuffer, 0, 1, 1, bytes, argb)
                    : client_.none();
    }

    void addMarker() {
        static constexpr std::array<void (*)(void*, void*, void*), 2> enteredAndLeft{
            [](void* self, void*, void* output) { static_cast<MarkedSurface*>(self)->outputs_.push_back(output); },
            [](void* self, void*, void* output) {
                std::erase(static_cast<MarkedSurface*>(self)->outputs_, output);
            }};
        pixel_ = clearPixel();
        marker_ = client_.make("wl_surface", compositor_.get(), request::createSurface);
        client_.listen(marker_, enteredAndLeft.data(), this);
        link_ =
            client_.make("wl_subsurface", subcompositor_.get(), request::getSubsurface, marker_.get(), surface_);
        const Proxy nowhere = client_.make("wl_region", compositor_.get(), request::createRegion);
        client_.send(marker_.get(), request::setInputRegion, nowhere.get());
        client_.send(marker_.get(), request::attach, pixel_.get(), 0, 0);
        client_.send(marker_.get(), request::commit);
    }

    GLFWwindow* window_;
    void* surface_;
    WaylandClient client_;
    Proxy compositor_ = client_.none(), subcompositor_ = client_.none(), memory_ = client_.none();
    Proxy pixel_ = client_.none(), marker_ = client_.none(), link_ = client_.none(), frame_ = client_.none();
    /// These outputs show the marker.
    std::vector<void*> outputs_;
};

} // namespace

bool isWayland() {
    return glfwGetWaylandDisplay && glfwGetWaylandDisplay();
}

std::unique_ptr<WaylandSurface> WaylandSurface::of(GLFWwindow* window) {
    return isWayland() ? std::make_unique<MarkedSurface>(window) : nullptr;
}

} // namespace batten

#else

namespace batten {

bool isWayland() {
    return false;
}

std::unique_ptr<WaylandSurface> WaylandSurface::of(GLFWwindow*) {
    return nullptr;
}

} // namespace batten

#endif
