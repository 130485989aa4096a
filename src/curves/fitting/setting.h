#pragma once

#include "curves/fitting/settings.h"
#include "curves/support/limits.h"

#include <span>
#include <vector>

/// A method describes each of its settings with these types. The panel, the command line and scene files know them
/// by this alone.
namespace batten {

struct Fit;
struct PointSet;

/// A SwitchRange belongs to a setting that is on or off.
struct SwitchRange {};
/// A GridRange belongs to the size of a grid, which for a volume has layers.
struct GridRange {
    bool layered = false;
};

/// A ChoiceRange lists the named options of a setting.
struct ChoiceRange {
    struct Option {
        std::string_view name, title;
    };

    std::span<const Option> options;
    /// Where a method takes only some options, these are their names, with its default first.
    std::span<const std::string_view> taken;
    /// This tells whether a list of numbers may stand in place of a name.
    bool orList = false;

    /// Lists the options that the method takes.
    std::vector<Option> offered() const;
};

/// A NumberRange bounds a setting that is a number.
struct NumberRange {
    double low, high;
    bool whole = false;
    /// This is the part of the range that the slider covers.
    struct Slide {
        double low, high, step;
    } slide;
    /// Where the data sets the slider's upper end, this gives it, or nothing if no value would give a curve.
    std::optional<int> (*highest)(const PointSet&, const Settings&, const Fit*) = nullptr;
    /// Each point adds this component of PointSet::tcb to the setting.
    std::optional<int> atPoints;
    /// A scene file may hold this many times the range.
    double leeway = 1;
    /// Where the method may settle on another value than the one that is set, this gives that value.
    int (*inUse)(const Fit&) = nullptr;
    /// Where 0 is not a value but defers to another setting, the slider says this.
    std::string_view atZero;
    /// This tells whether `highest` also bounds what may be typed, because no more points can be added to allow for
    /// more.
    bool isCapped = false;
};

/// Offered says where the user meets a setting. Each place has those before it too, but the panel has one control
/// for each.
enum class Offered { InFiles, AsOption, BesideMethod, UnderShape, Prominently };

/// A Setting describes one choice that a method leaves to the user. Two methods may describe one name differently,
/// but with the same kind of range, limits and default.
struct Setting {
    /// The name is its key in a file, and its option after "--".
    std::string_view name;
    std::string_view label, help;
    std::variant<SwitchRange, ChoiceRange, NumberRange, GridRange> range;
    PlainValue initial;
    Offered offered = Offered::Prominently;
    /// This tells whether the label names a letter of the method's formula, which the panel then shows.
    bool inFormula = false;
    /// Says why the other settings rule it out, or gives an empty text if they do not.
    std::string_view (*obstacle)(const Settings&) = [](const Settings&) { return std::string_view(); };
    /// These read and write a setting that is a member of Settings. They are null for any other.
    SettingValue (*get)(const Settings&) = nullptr;
    void (*set)(Settings&, const SettingValue&) = nullptr;

    /// Gives the default value.
    SettingValue usual() const {
        return std::visit([](auto value) { return SettingValue(value); }, initial);
    }
    Setting offeredAs(Offered how) const {
        Setting other = *this;
        other.offered = how;
        return other;
    }
};

// Many methods share these settings.
extern const Setting parametersSetting, alphaSetting, normalizeSetting, closedSetting, gridSetting;
Setting endsSetting(std::span<const std::string_view> taken);
Setting degreeSetting(std::string_view label, int lowest, decltype(NumberRange::highest) highest);

/// Lists the parameter rule, α and normalising, followed by a method's own settings.
std::vector<Setting> withParameters(std::vector<Setting> own, Offered alpha = Offered::AsOption);

} // namespace batten
