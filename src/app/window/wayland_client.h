#pragma once

#ifdef __linux__

#include "curves/support/error.h"

#include <dlfcn.h>

namespace batten {

/// A WaylandClient holds the few calls of libwayland-client that Batten makes. GLFW has loaded the library wherever
/// it uses Wayland, so neither building nor running under X11 needs it.
class WaylandClient {
public:
    /// A Proxy owns the client's end of a protocol object. The compositor's end goes with the connection.
    using Proxy = std::unique_ptr<void, void (*)(void*)>;

    Proxy none() const { return {nullptr, destroy_}; }

    template <class... Arguments>
    void send(void* object, std::uint32_t request, Arguments... arguments) const {
        marshal_(object, request, arguments...);
    }

    /// Sends a request whose first argument is a new object of this type.
    template <class... Arguments>
    Proxy make(const char* type, void* object, std::uint32_t request, Arguments... arguments) const {
        return {construct_(object, request, describe(type), firstVersion, nullptr, arguments...), destroy_};
    }

    Proxy bind(const char* type, void* registry, std::uint32_t global) const {
        return {construct_(registry, 0, describe(type), firstVersion, global, type, firstVersion, nullptr),
                destroy_};
    }

    /// `handlers` holds a function for each of the type's events, in the protocol's order, and must last.
    void listen(const Proxy& object, const void* handlers, void* data) const {
        addListener_(object.get(), handlers, data);
    }
    void roundTrip(void* display) const { roundTrip_(display); }

private:
    static constexpr std::uint32_t firstVersion = 1;

    void* find(const char* name) const {
        void* found = library_ ? dlsym(library_.get(), name) : nullptr;
        if (!found)
            fail("The Wayland library has no {}.", name);
        return found;
    }
    template <class Function>
    Function* function(const char* name) const {
        return reinterpret_cast<Function*>(find(name));
    }
    const void* describe(const char* type) const { return find(fmt::format("{}_interface", type).c_str()); }

    using Marshal = void(void*, std::uint32_t, ...);
    using Construct = void*(void*, std::uint32_t, const void*, std::uint32_t, ...);
    using AddListener = int(void*, const void*, void*);

    std::unique_ptr<void, int (*)(void*)> library_{dlopen("libwayland-client.so.0", RTLD_LAZY), dlclose};
    Marshal* marshal_ = function<Marshal>("wl_proxy_marshal");
    Construct* construct_ = function<Construct>("wl_proxy_marshal_constructor_versioned");
    AddListener* addListener_ = function<AddListener>("wl_proxy_add_listener");
    void (*destroy_)(void*) = function<void(void*)>("wl_proxy_destroy");
    int (*roundTrip_)(void*) = function<int(void*)>("wl_display_roundtrip");
};

} // namespace batten

#endif
