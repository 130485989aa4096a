#include "curves/fitting/setting.h"

namespace batten {
namespace {

template <class Enum, std::size_t Count>
constexpr auto optionsOf(const std::array<Named<Enum>, Count>& table) {
    std::array<ChoiceRange::Option, Count> options{};
    for (std::size_t i = 0; i < Count; ++i)
        options[i] = {table[i].name, table[i].title};
    return options;
}

constexpr auto spacingOptions = optionsOf(spacingNames);
constexpr auto endsOptions = optionsOf(endsNames);

template <auto Member>
SettingValue getMember(const Settings& settings) {
    return settings.*Member;
}

template <auto Member>
void setMember(Settings& settings, const SettingValue& value) {
    settings.*Member = std::get<std::decay_t<decltype(settings.*Member)>>(value);
}

SettingValue getSpacing(const Settings& settings) {
    return entryFor(spacingNames, settings.spacing).name;
}

void setSpacing(Settings& settings, const SettingValue& value) {
    settings.spacing = entryNamed(spacingNames, std::get<std::string_view>(value))->value;
}

SettingValue getEnds(const Settings& settings) {
    return settings.ends ? SettingValue(entryFor(endsNames, *settings.ends).name) : SettingValue();
}

void setEnds(Settings& settings, const SettingValue& value) {
    const auto* name = std::get_if<std::string_view>(&value);
    settings.ends = name ? std::optional(entryNamed(endsNames, *name)->value) : std::nullopt;
}

std::string_view alphaObstacle(const Settings& settings) {
    return settings.spacing == Spacing::Alpha
               ? ""
               : "--alpha is a rule of its own, so it cannot go with other --parameters.";
}

std::string_view closingObstacle(const Settings& settings) {
    return settings.chordExponent() ? "" : "--closed needs uniform, centripetal or chord parameters.";
}

std::string_view endsObstacle(const Settings& settings) {
    return settings.closed && settings.chordExponent() ? "A closed curve has no ends, so it cannot use --ends."
                                                       : "";
}

} // namespace

constinit const Setting parametersSetting{
    .name = "parameters",
    .label = "Parameters",
    .help = "The rule that gives each point its t",
    .range = ChoiceRange{spacingOptions},
    .initial = std::string_view("uniform"),
    .offered = Offered::BesideMethod,
    .get = getSpacing,
    .set = setSpacing,
};

constinit const Setting alphaSetting{
    .name = "alpha",
    .label = "α in Δ = chord^{α}",
    .help = "Steps of t are chords to this power",
    .range = NumberRange{.low = 0, .high = 1, .slide = {0, 1, 0.02}},
    .initial = 0.5,
    .offered = Offered::AsOption,
    .obstacle = alphaObstacle,
    .get = getMember<&Settings::alpha>,
    .set = setMember<&Settings::alpha>,
};

constinit const Setting normalizeSetting{
    .name = "normalize",
    .help = "Map t onto [0, 1]",
    .range = SwitchRange(),
    .initial = false,
    .offered = Offered::AsOption,
    .get = getMember<&Settings::normalize>,
    .set = setMember<&Settings::normalize>,
};

constinit const Setting closedSetting{
    .name = "closed",
    .label = "Closed",
    .help = "Join the last point to the first",
    .range = SwitchRange(),
    .initial = false,
    .offered = Offered::UnderShape,
    .obstacle = closingObstacle,
    .get = getMember<&Settings::closed>,
    .set = setMember<&Settings::closed>,
};

constinit const Setting gridSetting{
    .name = "grid",
    .label = "Grid",
    .help = "The points go row by row, and for a volume layer by layer",
    .range = GridRange(),
    .initial = GridSize(),
};

Setting endsSetting(std::span<const std::string_view> taken) {
    return {
        .name = "ends",
        .label = "Ends",
        .help = "What fixes the two end tangents",
        .range = ChoiceRange{endsOptions, taken},
        .offered = Offered::UnderShape,
        .obstacle = endsObstacle,
        .get = getEnds,
        .set = setEnds,
    };
}

Setting degreeSetting(std::string_view label, int lowest, decltype(NumberRange::highest) highest) {
    return {
        .name = "degree",
        .label = label,
        .help = "The degree of the polynomial, or of each piece",
        .range = NumberRange{0, 1e6, true, {double(lowest), limits::fitDegree, 1}, highest},
        .initial = 3.0,
    };
}

std::vector<Setting> withParameters(std::vector<Setting> own, Offered alpha) {
    own.insert(own.begin(), {parametersSetting, alphaSetting.offeredAs(alpha), normalizeSetting});
    return own;
}

std::vector<ChoiceRange::Option> ChoiceRange::offered() const {
    std::vector<Option> some;
    some.reserve(taken.size());
    for (const std::string_view name : taken)
        some.push_back(*entryNamed(options, name));
    return taken.empty() ? std::vector(options.begin(), options.end()) : some;
}

SettingValue Settings::get(const Setting& setting) const {
    if (setting.get)
        return setting.get(*this);
    const auto found = own.find(setting.name);
    return found != own.end() ? found->second : setting.usual();
}

void Settings::set(const Setting& setting, const SettingValue& value) {
    if (setting.set)
        setting.set(*this, value);
    else if (value == setting.usual())
        own.erase(setting.name);
    else
        own[setting.name] = value;
}

} // namespace batten
