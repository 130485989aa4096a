#include "figure/captions.h"

#include "figure/numbers.h"

#include <fmt/format.h>

namespace batten {

std::string describe(const CurveSettings& settings, std::span<const CurveSettings> others) {
    const CurveSettings own = usableSettings(settings);
    const Method& method = methodNamed(own.method);
    const auto differs = [&](auto member, bool withinMethod) {
        return std::any_of(others.begin(), others.end(), [&](const CurveSettings& other) {
            return (!withinMethod || other.method == own.method) && usableSettings(other).*member != own.*member;
        });
    };
    const auto lower = [](std::string_view title) {
        return char(std::tolower(title[0])) + std::string(title.substr(1));
    };
    std::string name(method.title);
    if (own.spacing == Spacing::Alpha)
        name += ", α = " + rounded(own.alpha);
    else if (differs(&CurveSettings::spacing, false) && !method.has(ControlPoints))
        name += ", " + (own.spacing == Spacing::Chebyshev ? "Chebyshev"
                                                          : lower(entryFor(spacingNames, own.spacing).title));
    if (method.has(UsesDegree))
        name += fmt::format(", degree {}", own.degree);
    if (own.ends && differs(&CurveSettings::ends, true))
        name += fmt::format(", {} ends", entryFor(endsNames, *own.ends).name);
    for (const auto& [word, value] :
         {std::pair("tension", own.tension), {"continuity", own.continuity}, {"bias", own.bias}})
        if (value != 0)
            name += fmt::format(", {} {}", word, rounded(value));
    return own.closed && differs(&CurveSettings::closed, false) ? name + ", closed" : name;
}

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
