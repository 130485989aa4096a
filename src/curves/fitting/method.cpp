#include "curves/fitting/method.h"

#include "curves/support/error.h"

namespace batten {
namespace {

SettingValue valueTaken(const Setting& setting, const SettingValue& value) {
    const auto* choice = std::get_if<ChoiceRange>(&setting.range);
    if (!choice || choice->taken.empty() || (choice->orList && std::holds_alternative<NumberList>(value)))
        return value;
    const auto isValue = [&](std::string_view name) { return value == SettingValue(name); };
    return std::any_of(choice->taken.begin(), choice->taken.end(), isValue) ? value : choice->taken.front();
}

} // namespace

const Method& methodNamed(std::string_view name) {
    if (const Method* method = entryNamed(methods(), name))
        return *method;
    fail("There is no method \"{}\". The methods are {}.", name, listOfNames(methods()));
}

std::span<const Setting> allSettings() {
    static const std::vector<Setting> all = [] {
        std::vector<Setting> found;
        for (const Method& method : methods())
            for (const Setting& setting : method.settings)
                if (!entryNamed(found, setting.name))
                    found.push_back(setting);
        // Closing and ends come last, as they do in the panel.
        std::stable_partition(found.begin(), found.end(),
                              [](const Setting& setting) { return setting.offered != Offered::UnderShape; });
        return found;
    }();
    return all;
}

std::span<const Form* const> allForms() {
    static const std::vector<const Form*> all = [] {
        std::vector<const Form*> found;
        for (const Method& method : methods())
            if (method.form() && std::find(found.begin(), found.end(), method.form()) == found.end())
                found.push_back(method.form());
        return found;
    }();
    return all;
}

bool makeSameCurve(const Method& a, const Method& b) {
    return a.form() && b.form() && std::get<CurveRule>(a.makes).fit == std::get<CurveRule>(b.makes).fit;
}

std::vector<const Form*> rivalForms(const Method& method) {
    std::vector<const Form*> forms;
    for (const Method& other : methods())
        if (makeSameCurve(method, other))
            forms.push_back(other.form());
    forms.resize(forms.size() > 1 ? forms.size() : 0);
    return forms;
}

Settings usableSettings(const Settings& settings) {
    const Method& method = methodNamed(settings.method);
    Settings usable{.method = settings.method};
    for (const Setting& setting : method.settings)
        usable.set(setting, valueTaken(setting, settings.get(setting)));
    for (const Setting& setting : method.settings)
        if (!setting.obstacle(usable).empty())
            usable.set(setting, setting.usual());
    return usable;
}

} // namespace batten
