#pragma once

#include "curves/fitting/settings.h"
#include "curves/support/limits.h"

#include <span>
#include <vector>

/// How a method describes one of its settings. The panel, the command line and scene files know them by this alone.
namespace batten {

struct Fit;
struct PointSet;

struct SwitchRange {};
struct GridRange {
    bool layered = false;
};

struct ChoiceRange {
    struct Option {
        std::string_view name, title;
    };

    std::span<const Option> options;
    /// Where a method takes only some: their names, with its default first.
    std::span<const std::string_view> taken;
    /// Whether a list of numbers may stand in place of a name.
    bool orList = false;

    std::vector<Option> offered() const;
};

struct NumberRange {
    double low, high;
    bool whole = false;
    /// The part of the range that the slider covers.
    struct Slide {
        double low, high, step;
    } slide;
    /// Where the data sets the slider's upper end. Empty if no value would give a curve.
    std::optional<int> (*highest)(const PointSet&, const Settings&, const Fit*) = nullptr;
    /// The component of PointSet::tcb that a point adds to it.
    std::optional<int> atPoints;
    /// A scene file may hold this many times the range.
    double leeway = 1;
    /// Where the method may settle on another value than the one that is set.
    int (*inUse)(const Fit&) = nullptr;
    /// Where 0 is not a value but leaves it to another setting: what the slider then says.
    std::string_view atZero;
    /// Whether `highest` also bounds what may be typed, because no more points can be added to allow for more.
    bool isCapped = false;
};

/// Where the user meets a setting. Each place has those before it too, but the panel has one control for each.
enum class Offered { InFiles, AsOption, BesideMethod, UnderShape, Prominently };

/// Two methods may describe one name differently, but with the same kind of range, limits and default.
struct Setting {
    /// Its key in a file, and its option after "--".
    std::string_view name;
    std::string_view label, help;
    std::variant<SwitchRange, ChoiceRange, NumberRange, GridRange> range;
    PlainValue initial;
    Offered offered = Offered::Prominently;
    /// Whether the label names a letter of the method's formula, which the panel then shows.
    bool inFormula = false;
    /// Why the other settings rule it out. Empty if they do not.
    std::string_view (*obstacle)(const Settings&) = [](const Settings&) { return std::string_view(); };
    /// For those that are members of Settings.
    SettingValue (*get)(const Settings&) = nullptr;
    void (*set)(Settings&, const SettingValue&) = nullptr;

    SettingValue usual() const {
        return std::visit([](auto value) { return SettingValue(value); }, initial);
    }
    Setting offeredAs(Offered how) const {
        Setting other = *this;
        other.offered = how;
        return other;
    }
};

// The settings that many methods share.
extern const Setting parametersSetting, alphaSetting, normalizeSetting, closedSetting, gridSetting;
Setting endsSetting(std::span<const std::string_view> taken);
Setting degreeSetting(std::string_view label, int lowest, decltype(NumberRange::highest) highest);

/// The parameter rule, α and normalising, and then these.
std::vector<Setting> withParameters(std::vector<Setting> own, Offered alpha = Offered::AsOption);

} // namespace batten
