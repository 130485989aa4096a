#include "scene/quantities.h"

#include "scene/animation.h"

#include <cassert>

namespace batten {
namespace {

std::vector<Quantity> allQuantities() {
    std::vector<Quantity> all{
        {"points", "Points", 7,
         [](const Scene& scene, const Study&) { return double(scene.active().points.size()); }, true}};
    for (const std::vector<Quantity>& ofKind : {curveQuantities(), surfaceQuantities()}) {
        for (const Quantity& row : ofKind) {
            const auto known =
                std::find_if(all.begin(), all.end(), [&](const Quantity& q) { return q.name == row.name; });
            if (known == all.end())
                all.push_back(row);
            else
                known->measure = [first = known->measure, second = row.measure](const Scene& scene,
                                                                                const Study& study) {
                    const std::optional<double> value = first(scene, study);
                    return value ? value : second(scene, study);
                };
        }
    }
    for (const Setting& setting : allSettings())
        if (const auto* range = std::get_if<NumberRange>(&setting.range);
            range && range->atZero.empty() && setting.offered > Offered::InFiles && !entryNamed(all, setting.name))
            all.push_back({setting.name, setting.label, 3,
                           [&setting](const Scene& scene, const Study& study) {
                               const Object& object = scene.active();
                               const bool applies =
                                   study.fit() || (study.hasShape() && object.method().setting(setting.name));
                               return applies ? std::optional(usableSettings(object.settings).number(setting))
                                              : std::nullopt;
                           },
                           true});
    return all;
}

} // namespace

std::optional<double> Quantity::of(const Scene& scene, const Study& study) const {
    const bool isTooLong = isSlow && study.fit() && !canTravelByLength(study.fit()->curve);
    const std::optional<double> value = isTooLong ? std::nullopt : measure(scene, study);
    return value && isUpperBound ? roundedUp(*value, digits) : value;
}

std::span<const Quantity> quantities() {
    static const std::vector<Quantity> all = allQuantities();
    return all;
}

std::optional<double> measureNamed(std::string_view name, const Scene& scene, const Study& study) {
    assert(entryNamed(quantities(), name));
    return entryNamed(quantities(), name)->measure(scene, study);
}

} // namespace batten
