#include "figure/captions.h"

#include "figure/numbers.h"
#include "scene/quantities.h"

#include <fmt/format.h>

namespace batten {

namespace {

bool isNudged(const Scene& scene) {
    return scene.perturbation && !methodNamed(scene.curve.method).has(UsesGrid);
}

/// A dash for a quantity that this scene does not have.
std::string liveValue(std::string_view name, const Scene& scene, const Study& study) {
    const Quantity* quantity = entryNamed(quantities(), name);
    if (!quantity)
        return std::string(methodNamed(scene.curve.method).title);
    const std::optional<double> value = quantity->of(scene, study);
    return value ? rounded(*value, quantity->digits) : "–";
}

/// Replaces each quantity's name in braces, and {method}. Other braces stay.
std::string withValues(std::string text, const std::function<std::string(std::string_view name)>& valueOf) {
    for (std::size_t open = 0; (open = text.find('{', open)) != std::string::npos; ++open) {
        const std::size_t close = text.find('}', open);
        if (close == std::string::npos || (open > 0 && (text[open - 1] == '_' || text[open - 1] == '^')))
            continue;
        if (const std::string name = text.substr(open + 1, close - open - 1);
            name == "method" || entryNamed(quantities(), name))
            text.replace(open, close + 1 - open, valueOf(name));
    }
    return text;
}

/// What can be measured of a scene that a step's words no longer describe.
std::string plainFacts(const Scene& scene, const Study& study) {
    const auto has = [&](std::string_view name) {
        return entryNamed(quantities(), name)->of(scene, study).has_value();
    };
    if (has("nudge") && norm(scene.perturbation->offset) > 0)
        return "A nudge of {nudge} moves this curve by {movement}. ";
    if (has("rms"))
        return "Its RMS error is {rms}. ";
    if (has("parametric") && scene.shows(Overlay::Joins))
        return "Every join is at least C^{{parametric}} and G^{{geometric}}. ";
    return {};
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

std::optional<std::size_t> wordsInForce(const Step& step, const Study& study) {
    if (!step.caveats)
        return 0;
    const Caveats& caveats = *step.caveats;
    const Changes changes = changesBetween(step.start, step.scene);
    const bool drawn = study.surface() || (study.fit() && study.fit()->knots.size() > 1);
    if (!drawn || !caveats.allowed.hasAll(changes))
        return std::nullopt;
    for (std::size_t i = 0; i < caveats.variants.size(); ++i)
        if (caveats.variants[i].when.holds(step.scene, study, changes))
            return i + 1;
    return caveats.premise.holds(step.scene, study, changes) ? std::optional<std::size_t>(0) : std::nullopt;
}

Scene worded(Scene scene, const Step& step, const Study& study) {
    const std::optional<std::size_t> which = wordsInForce(step, study);
    if (!which) {
        scene.title = describe(scene.curve, std::array{step.start.curve});
        scene.caption =
            fmt::format("{}The step has been changed. R brings it back.", plainFacts(step.scene, study));
    } else if (*which > 0) {
        const Caveats::Variant& variant = step.caveats->variants[*which - 1];
        scene.title = variant.title.empty() ? scene.title : variant.title;
        scene.caption = variant.caption;
    }
    return scene;
}

std::string longestCaption(const Step& step) {
    if (!step.caveats)
        return {};
    const auto typical = [](std::string_view) { return "0.00"; };
    std::string longest = withValues(step.scene.caption, typical);
    for (const Caveats::Variant& variant : step.caveats->variants)
        if (std::string other = withValues(variant.caption, typical); other.size() > longest.size())
            longest = std::move(other);
    return longest;
}

std::string titleOf(const Scene& scene) {
    if (!scene.title.empty())
        return scene.title;
    const std::string_view method = methodNamed(scene.curve.method).title;
    return isNudged(scene) ? fmt::format("{}, with one point nudged", method) : std::string(method);
}

std::string captionOf(const Scene& scene, const Study& study) {
    if (!scene.caption.empty() || !scene.title.empty())
        return withValues(scene.caption, [&](std::string_view name) { return liveValue(name, scene, study); });
    if (isNudged(scene))
        return "The parameter values stay as they were. How far does the curve move, and where?";
    return std::string(methodNamed(scene.curve.method).summary);
}

} // namespace batten
