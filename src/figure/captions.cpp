#include "figure/captions.h"

#include "curves/methods/b_spline.h"
#include "figure/curve/graph_terms.h"
#include "figure/drawing/numbers.h"
#include "figure/swept/side_picture.h"
#include "figure/tex/markup.h"
#include "scene/editing/handles.h"
#include "scene/quantities.h"

#include <fmt/format.h>

namespace batten {

namespace {

/// Gives the markup of words, with a value for each quantity's name in braces, and for {method}. Other braces stay.
std::string withValues(std::string_view words, const std::function<std::string(std::string_view name)>& valueOf) {
    return markupOf(words, [&](std::string_view name) {
        return name == "method" || entryNamed(quantities(), name) ? std::optional(valueOf(name)) : std::nullopt;
    });
}

/// Estimates the room that a caption takes, in bytes of prose. TeX is longer than what it sets, which allows for
/// its height, and a display takes about two lines more.
std::size_t bulkOf(std::string_view markup) {
    std::size_t bulk = markup.size();
    for (const Passage& passage : passagesOf(markup))
        bulk += passage.kind == Passage::Kind::Display ? 200 : 0;
    return bulk;
}

/// Gives what can be measured of a scene that a step's words no longer describe.
std::string plainFacts(const Scene& scene, const Study& study) {
    const auto has = [&](std::string_view name) {
        return entryNamed(quantities(), name)->of(scene, study).has_value();
    };
    if (has("nudge") && norm(scene.active().perturbation->offset) > 0)
        return study.fit() ? "A nudge of {nudge} moves this curve by {movement}. "
                           : "A nudge of {nudge} moves this surface by {movement}. ";
    if (has("rms"))
        return "Its RMS error is {rms}. ";
    if (has("parametric") && scene.shows(overlay::joins))
        return fmt::format("Every {} is at least {}. ", study.fit() ? "join" : "seam",
                           "C^{{parametric}} and G^{{geometric}}");
    return {};
}

/// An invitation is what a method's caption asks the user to drag, with the overlay or else the page that shows it.
struct Invitation {
    std::string_view name, words;
    OverlayName overlay;
    std::optional<PageName> page;
};

constexpr auto invitations = std::to_array<Invitation>({
    {"aitken", " Drag t along the curve, or any data point.", overlay::construction},
    {"bernstein", " Drag a square and the data follows.", overlay::polygon},
    {"hermite", " Drag an arrow, or press and drag to add a point with its tangent.", overlay::tangents},
    {"hermite-polynomial", " Drag an arrow, and the whole curve answers.", overlay::tangents},
    {"acceleration", " Drag an arrow, and all that follows drifts.", overlay::tangents},
    {"b-spline", " Drag a knot on the number line, or click the curve to insert one.", {}, page::knots},
});

/// Gives the invitation that ends a method's caption. Nothing is asked of a handle that is not in sight.
std::string_view invitationTo(const Scene& scene) {
    const Object& object = scene.active();
    const Invitation* own = entryNamed(invitations, object.settings.method);
    if (own && (own->page ? scene.viewState.page == own->page : scene.shows(own->overlay)))
        return own->words;
    return object.function() && pointsAreHandles(object) ? " Drag a node along the function." : "";
}

/// Names `own` by how it differs from `others`. All of these settings must be usable ones.
std::string nameAmong(const Settings& own, std::span<const Settings> others) {
    const Method& method = methodNamed(own.method);
    const auto differs = [&](auto member, bool withinMethod) {
        return std::any_of(others.begin(), others.end(), [&](const Settings& other) {
            return (!withinMethod || other.method == own.method) && other.*member != own.*member;
        });
    };
    const auto lower = [](std::string_view title) {
        return char(std::tolower(title[0])) + std::string(title.substr(1));
    };
    std::string name(method.title);
    if (own.spacing == Spacing::Alpha)
        name += ", α = " + rounded(own.alpha);
    else if (differs(&Settings::spacing, false) && method.setting(parametersSetting.name))
        name += ", " + (own.spacing == Spacing::Chebyshev ? "Chebyshev"
                                                          : lower(entryFor(spacingNames, own.spacing).title));
    if (own.ends && differs(&Settings::ends, true))
        name += fmt::format(", {} ends", entryFor(endsNames, *own.ends).name);
    for (const Setting& setting : method.settings) {
        const auto* number = std::get_if<NumberRange>(&setting.range);
        if (number && setting.offered >= Offered::UnderShape &&
            ((number->whole && own.number(setting) >= number->low) || own.get(setting) != setting.usual()))
            name += fmt::format(", {} {}", setting.name, rounded(own.number(setting), number->whole ? 7 : 3));
    }
    const SettingValue knots = own.get(knotsSetting);
    if (knots != knotsSetting.usual() && others.size() > 1)
        name += std::holds_alternative<NumberList>(knots) ? ", own knots" : ", uniform knots";
    return own.closed && differs(&Settings::closed, false) ? name + ", closed" : name;
}

} // namespace

std::string liveValue(std::string_view name, const Scene& scene, const Study& study) {
    const Quantity* quantity = entryNamed(quantities(), name);
    if (!quantity)
        return std::string(scene.active().method().title);
    const bool isGiven =
        quantity->isGiven || (name == "x-at-t" && usableSettings(scene.active().settings).spacing == Spacing::X);
    if (scene.holdsMeasures() && (!isGiven || scene.question->number == name))
        return "?";
    const std::optional<double> value = quantity->of(scene, study);
    return value ? rounded(*value, quantity->digits) : "–";
}

std::string liveMarkup(std::string_view words, const Scene& scene, const Study& study) {
    return withValues(words, [&](std::string_view name) { return liveValue(name, scene, study); });
}

std::string describe(const Settings& settings, std::span<const Settings> others) {
    std::vector<Settings> usable(others.size());
    std::transform(others.begin(), others.end(), usable.begin(), usableSettings);
    return nameAmong(usableSettings(settings), usable);
}

std::vector<std::string> describeCurves(const Object& object) {
    std::vector<Settings> all = object.pinnedCurves();
    all.push_back(object.settings);
    std::transform(all.begin(), all.end(), all.begin(), usableSettings);
    std::vector<std::string> names(all.size());
    std::transform(all.begin(), all.end(), names.begin(), [&](const Settings& own) { return nameAmong(own, all); });
    return names;
}

std::optional<std::size_t> wordsInForce(const Step& step, const Study& study) {
    if (!step.caveats)
        return 0;
    const Caveats& caveats = *step.caveats;
    const Changes changes = changesBetween(step.start, step.scene);
    if (!study.hasShape() || !caveats.allowed.hasAll(changes))
        return std::nullopt;
    for (std::size_t i = 0; i < caveats.variants.size(); ++i)
        if (caveats.variants[i].when.holds(step.scene, study, changes))
            return i + 1;
    return caveats.premise.holds(step.scene, study, changes) ? std::optional<std::size_t>(0) : std::nullopt;
}

Scene worded(Scene scene, const Step& step, const Study& study) {
    const std::optional<std::size_t> which = wordsInForce(step, study);
    const bool isChanged = which != 0 && step.isPlayed();
    if (scene.isAsking) { // a variant is an answer, and so is a measured fact
        if (which != 0) {
            scene.title = "What do you expect now?";
            scene.caption = isChanged ? "The step has been changed. Reset brings it back." : "";
        }
    } else if (!which) {
        scene.title = describe(scene.active().settings, std::array{step.start.active().settings});
        scene.caption =
            plainFacts(step.scene, study) + (isChanged ? "The step has been changed. R brings it back." : "");
    } else if (*which > 0) {
        const Caveats::Variant& variant = step.caveats->variants[*which - 1];
        scene.title = variant.title.empty() ? scene.title : variant.title;
        scene.caption = variant.caption;
    }
    return scene;
}

std::string longestCaption(const Step& step) {
    std::string longest;
    const auto consider = [&](const std::string& caption) {
        if (bulkOf(caption) > bulkOf(longest))
            longest = caption;
    };
    if (!step.caveats && step.scene.objects.size() > 1 && step.scene.title.empty() && step.scene.caption.empty()) {
        // The caption is that of whichever object is picked.
        for (const Method& method : methods()) {
            const Invitation* own = entryNamed(invitations, method.name);
            consider(fmt::format("{}{}", method.summary, own ? own->words : ""));
        }
    } else if (step.caveats || step.scene.question) {
        const auto typical = [](std::string_view) { return "0.00"; };
        consider(withValues(step.scene.caption, typical));
        for (std::size_t i = 0; step.caveats && i < step.caveats->variants.size(); ++i)
            consider(withValues(step.caveats->variants[i].caption, typical));
        if (step.scene.question)
            consider(withValues(step.scene.question->caption, typical));
    }
    return longest;
}

std::string titleOf(const Scene& scene) {
    if (!scene.title.empty())
        return markupOf(scene.title);
    std::string method(scene.active().method().title);
    if (const Sweep sweep = scene.active().sweepInForce(); sweep != Sweep::None)
        method += sweep == Sweep::Revolve ? ", revolved" : ", with a tube";
    if (scene.active().hidden)
        return fmt::format("{} (hidden)", method);
    return scene.active().nudge() ? fmt::format("{}, with one point nudged", method) : method;
}

std::string captionOf(const Scene& scene, const Study& study) {
    if (!scene.caption.empty() || !scene.title.empty())
        return liveMarkup(scene.caption, scene, study);
    if (scene.active().nudge() && !scene.active().method().makesCurve())
        return "How far does the surface move, and where?";
    if (scene.active().nudge())
        return "The parameter values stay as they were. How far does the curve move, and where?";
    if (hasSidePicture(scene))
        return "Edit the profile, and its surface follows. Drag the surface to see it from another side.";
    if (scene.active().sweepInForce() == Sweep::Tube)
        return "A circle rides along the curve, on a frame that twists as little as it can.";
    return wordsFor(study, fmt::format("{}{}", scene.active().method().summary, invitationTo(scene)));
}

} // namespace batten
