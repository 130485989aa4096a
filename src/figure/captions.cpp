#include "figure/captions.h"

#include "figure/numbers.h"
#include "scene/animation.h"

#include <fmt/format.h>

namespace batten {

namespace {

bool isNudged(const Scene& scene) {
    return scene.perturbation && !methodNamed(scene.curve.method).has(UsesGrid);
}

/// Empty for an unknown name, and a dash for a quantity that this scene does not have.
std::optional<std::string> liveValue(std::string_view name, const Scene& scene, const Study& study) {
    const Fit* fit = study.fit();
    const auto when = [&](bool exists, auto value, int digits = 3) {
        return fit && exists ? rounded(value(), digits) : "–";
    };
    const auto has = [&](unsigned trait) { return fit && fit->method->has(trait); };
    if (name == "points")
        return std::to_string(scene.points.size());
    if (name == "degree")
        return when(true, [&] { return fit->curve.piece(0).degree(); });
    if (name == "t")
        return when(true, [&] { return fit->curve.timeAt(scene.outlook.cursor); });
    if (name == "nudge")
        return when(study.isPerturbed(), [&] { return norm(scene.perturbation->offset); });
    if (name == "amplification")
        return when(study.isPerturbed(), [&] { return study.amplification().value; });
    if (name == "movement")
        return when(study.isPerturbed(),
                    [&] { return study.amplification().value * norm(scene.perturbation->offset); });
    if (name == "lebesgue")
        return when(fit && study.basis(), [&] { return study.lebesgueConstant().value; });
    if (name == "condition")
        return when(
            has(OnePolynomial) && !has(ControlPoints), [&] { return study.condition(); }, 2);
    if (name == "length")
        return when(fit && canTravelByLength(fit->curve), [&] { return study.arcLength().total(); });
    if (name == "rms")
        return when(
            has(Approximates), [&] { return study.rootMeanSquare(); }, 2);
    return std::nullopt;
}

} // namespace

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
    return isNudged(scene) ? fmt::format("{}, with one point nudged", method) : std::string(method);
}

std::string captionOf(const Scene& scene, const Study& study) {
    if (!scene.caption.empty() || !scene.title.empty()) {
        std::string text = scene.caption;
        for (std::size_t open = 0; (open = text.find('{', open)) != std::string::npos; ++open) {
            const std::size_t close = text.find('}', open);
            const bool isScript = open > 0 && (text[open - 1] == '_' || text[open - 1] == '^');
            if (const auto value = isScript || close == std::string::npos
                                       ? std::nullopt
                                       : liveValue(text.substr(open + 1, close - open - 1), scene, study))
                text.replace(open, close + 1 - open, *value);
        }
        return text;
    }
    if (isNudged(scene))
        return "The parameter values stay as they were. How far does the curve move, and where?";
    return std::string(methodNamed(scene.curve.method).summary);
}

} // namespace batten
