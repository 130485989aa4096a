#include "figure/captions.h"

#include "figure/numbers.h"

#include <fmt/format.h>

namespace batten {

std::string titleOf(const Scene& scene) {
    if (!scene.title.empty())
        return scene.title;
    const std::string_view method = methodNamed(scene.curve.method).title;
    return scene.perturbation ? fmt::format("{}, with one point nudged", method) : std::string(method);
}

std::string captionOf(const Scene& scene, const Study&) {
    if (!scene.caption.empty() || !scene.title.empty())
        return scene.caption;
    if (scene.perturbation)
        return "The parameter values stay as they were. How far does the curve move, and where?";
    return std::string(methodNamed(scene.curve.method).summary);
}

} // namespace batten
