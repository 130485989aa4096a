// A control for each setting in a method's row.

#include "curves/methods/spline_surface.h"
#include "curves/support/rounding.h"
#include "figure/curve/graph_terms.h"
#include "scene/curve/edits.h"
#include "scene/curve/weights.h"
#include "scene/editing/connecting.h"
#include "ui/panel/sections.h"

namespace batten {
namespace {

void setSetting(Workspace& work, const Setting& setting, const SettingValue& value) {
    work.attempt([&] { chooseSetting(work.scene(), work.study().undisturbed(), setting, value); });
}

void rangeControl(Ui& ui, const Setting& setting, const SwitchRange& /*range*/, const SettingValue& now) {
    if (bool on = std::get<bool>(now); checkbox(ui.kit, {setting.name, setting.label}, on))
        setSetting(ui.work, setting, on);
}

void rangeControl(Ui& ui, const Setting& setting, const ChoiceRange& range, const SettingValue& now) {
    const auto isSet = [&](const Setting& own) {
        return ui.object().method().setting(own.name) && ui.object().settings.get(own) != own.usual();
    };
    const bool overridden =
        setting.name == "knots" && std::any_of(directionKnotsSettings.begin(), directionKnotsSettings.end(), isSet);
    const auto* current = overridden ? nullptr : std::get_if<std::string_view>(&now);
    // The knots of a closed spline are the same under every rule.
    const bool periodic = range.orList && ui.object().settings.closed;
    const std::string_view shown = !current   ? "Your own"
                                   : periodic ? "Uniform"
                                              : entryNamed(range.options, *current)->title;
    if (const Group list = dropDown(ui.kit, {setting.name, setting.label}, shown))
        for (const auto& [name, title] : range.offered()) {
            if (periodic && name != range.offered().back().name)
                continue;
            if (option(ui.kit, {name, title}, current && (periodic || name == *current))) {
                ui.work.glide();
                setSetting(ui.work, setting, name);
            }
        }
}

/// Every way of laying the points out in rows.
void rangeControl(Ui& ui, const Setting& setting, const GridRange& range, const SettingValue& now) {
    const auto grid = std::get<GridSize>(now);
    const std::string layers = range.layered ? fmt::format("{} × ", grid.layers) : "";
    const std::string shown = fmt::format("{}{} × {}", layers, grid.rows, grid.columns);
    if (const Group list = dropDown(ui.kit, {setting.name, setting.label}, shown))
        for (const GridSize& other : gridsFor(ui.object().points.size(), range.layered)) {
            const std::string deep = range.layered ? fmt::format("{} layers, ", other.layers) : "";
            const std::string label = fmt::format("{}{} rows of {}", deep, other.rows, other.columns);
            if (option(ui.kit, {fmt::format("{}x{}", other.layers, other.rows), label}, other == grid))
                setSetting(ui.work, setting, other);
        }
}

void wholeSlider(Toolkit& kit, Workspace& work, const Setting& setting, const NumberRange& range, int value) {
    const Object& object = work.object();
    if (range.inUse && work.fit())
        value = range.inUse(*work.fit());
    const std::optional<int> highest =
        range.highest ? range.highest(object.points, object.settings, work.fit()) : int(range.slide.high);
    if (highest && range.isCapped)
        value = std::min(value, *highest);
    if (highest && slider(kit, {setting.name, setting.label}, value, int(range.slide.low), *highest,
                          std::string(value == 0 ? range.atZero : ""), range.isCapped ? 0 : int(range.slide.high)))
        setSetting(work, setting, double(value));
}

void rangeControl(Ui& ui, const Setting& setting, const NumberRange& range, const SettingValue& now) {
    const double common = std::get<double>(now);
    if (range.whole) {
        wholeSlider(ui.kit, ui.work, setting, range, int(common));
        return;
    }
    Object& object = ui.object();
    const std::optional<std::size_t> row =
        range.atPoints && ui.panel.shapesOnePoint ? ui.scene().viewState.selected : std::nullopt;
    Vec extra = row ? object.points.tcb.valueOr(*row, Vec(0)) : Vec(0);
    double value = row ? shortestWithin(common + extra[*range.atPoints], 4 * epsilon) : common;
    const Slider own{.low = range.slide.low,
                     .high = range.slide.high,
                     .step = range.slide.step,
                     .typable = Vec2(range.low, range.high)};
    if (!slider(ui.kit, {setting.name, setting.label}, own, value))
        return;
    if (!row) {
        setSetting(ui.work, setting, value);
        return;
    }
    if (object.points.tcb.empty())
        object.points.tcb = SharedArray<Vec>(object.points.size(), Vec(0));
    extra[*range.atPoints] = value - common;
    object.points.tcb.set(*row, extra);
    object.sample.reset();
}

bool variesByPoint(const Setting& setting) {
    const auto* number = std::get_if<NumberRange>(&setting.range);
    return number && number->atPoints;
}

} // namespace

std::optional<double> weightSlider(Toolkit& kit, const ControlSpec& spec, const PointSet& points, std::size_t row,
                                   const std::function<double(double)>& tidy) {
    assert(row < points.size());
    constexpr double decades = 2;
    const double usual = usualWeight(points);
    double weight = points.weighted(row).weight;
    const Slider own{.low = -decades,
                     .high = decades,
                     .step = 0.04,
                     .placeOf = [&](double value) { return std::log10(value / usual); },
                     .valueAt = [&](double place) { return tidy(usual * std::pow(10, place)); },
                     .typable = Vec2(limits::leastWeight, limits::magnitude)};
    return slider(kit, spec, own, weight) ? std::optional(weight) : std::nullopt;
}

void settingControl(Ui& ui, const Setting& setting) {
    const Settings usable = usableSettings(ui.object().settings);
    if (setting.obstacle(usable).empty())
        std::visit([&](const auto& own) { rangeControl(ui, setting, own, usable.get(setting)); }, setting.range);
}

bool shapeSettings(Ui& ui, bool hasMore, bool openAtFirst) {
    const Method& method = ui.object().method();
    std::vector<Setting> own = method.settings;
    std::erase_if(own, [](const Setting& setting) { return setting.offered < Offered::UnderShape; });
    const auto isProminent = [](const Setting& setting) { return setting.offered == Offered::Prominently; };
    if ((own.empty() && !hasMore) ||
        !section(ui, Section::Shape, openAtFirst || std::any_of(own.begin(), own.end(), isProminent)))
        return false;
    if (const auto row = ui.scene().viewState.selected; row && std::any_of(own.begin(), own.end(), variesByPoint))
        checkbox(ui.kit, {"one-point", fmt::format("For point {} only", *row)}, ui.panel.shapesOnePoint);
    for (std::size_t i = 0; i < own.size(); ++i) {
        settingControl(ui, own[i]);
        if (own[i].inFormula && (i + 1 == own.size() || !own[i + 1].inFormula))
            richRemark(ui.kit, wordsFor(ui.work.study(), method.formula));
    }
    return true;
}

} // namespace batten
