#pragma once

#include "curves/support/error.h"
#include "scene/curve/edits.h"
#include "scene/study.h"

#include <doctest/doctest.h>

#include <filesystem>
#include <random>

namespace batten::test {

/// The same numbers on every platform.
class Random {
public:
    explicit Random(unsigned seed) : engine_(seed) {}

    double between(double low, double high) { return low + (high - low) * double(engine_()) / 4294967296.0; }
    std::size_t below(std::size_t count) { return engine_() % count; }
    Vec vector(bool spatial = false) { return {between(-1, 1), between(-1, 1), spatial ? between(-1, 1) : 0}; }

    /// Unevenly spaced points that drift to the right.
    PointSet walk(std::size_t count, bool spatial = false) {
        PointSet points{.spatial = spatial};
        for (Vec at(0); points.size() < count;) {
            const Vec step = vector(spatial);
            points.positions.append(at += Vec(0.8 + step.x / 2, step.y, step.z));
        }
        return points;
    }

private:
    std::mt19937 engine_;
};

inline PointSet textbookPoints() {
    return {{{-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {1, 0, 0}}};
}

inline PointSet semicircle(int count) {
    return generate({Preset::Semicircle, count}, Spacing::Uniform);
}

inline Scene sceneOf(const PointSet& points, std::string_view method) {
    Scene scene{.objects = Object{.points = points}};
    chooseMethod(scene, method);
    return scene;
}

/// The settings, with these numbers set by name.
inline Settings with(Settings settings, std::initializer_list<std::pair<std::string_view, double>> numbers) {
    for (const auto& [name, value] : numbers)
        settings.set(*entryNamed(allSettings(), name), value);
    return settings;
}

inline double numberIn(const Settings& settings, std::string_view name) {
    return settings.number(*entryNamed(allSettings(), name));
}

/// A value in a setting's range that is not its default.
inline SettingValue otherValueOf(const Setting& setting) {
    if (const auto* choice = std::get_if<ChoiceRange>(&setting.range))
        return choice->offered()[choice->taken.empty() && choice->options.size() > 2 ? 2 : 1].name;
    if (const auto* number = std::get_if<NumberRange>(&setting.range))
        return number->whole ? (std::get<double>(setting.usual()) > 0 ? std::get<double>(setting.usual()) - 1 : 5)
                             : blend(number->slide.low, number->slide.high, 0.875);
    return std::holds_alternative<GridRange>(setting.range) ? SettingValue(GridSize{2, 2}) : SettingValue(true);
}

/// A drug in the blood, hour by hour: typed decimals at uneven times, whose polynomial swings widely.
inline PointSet drugLevels() {
    return {{{0, 0, 0},
             {0.5, 4.2, 0},
             {1, 7.9, 0},
             {2, 9.6, 0},
             {3, 8.1, 0},
             {4, 6.3, 0},
             {6, 3.5, 0},
             {8, 1.9, 0},
             {12, 0.6, 0}}};
}

/// The method with each choice that its row lists, one at a time, and with each switch on.
inline std::vector<Settings> choicesOf(const Settings& base) {
    std::vector<Settings> all{base};
    for (const Setting& setting : methodNamed(base.method).settings) {
        if (const auto* choice = std::get_if<ChoiceRange>(&setting.range);
            choice && setting.offered > Offered::BesideMethod)
            for (const ChoiceRange::Option& option : choice->offered())
                all.emplace_back(base).set(setting, option.name);
        if (std::holds_alternative<SwitchRange>(setting.range))
            all.emplace_back(base).set(setting, true);
    }
    return all;
}

/// Every method that makes a curve.
inline std::vector<std::string> curveMethods(unsigned withAnyOf = ~0U) {
    std::vector<std::string> names;
    for (const Method& method : methods())
        if (std::holds_alternative<CurveRule>(method.makes) && method.has(withAnyOf))
            names.emplace_back(method.name);
    return names;
}

/// Doubled nodes reach the same degree with half the points.
inline std::size_t countFor(std::string_view method, std::size_t points) {
    return methodNamed(method).has(DoubledNodes) ? (points + 1) / 2 : points;
}

/// The message of the Error that `action` throws; empty if it throws none.
template <class Action>
std::string errorOf(Action action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

inline bool mentions(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// A new folder that is removed afterwards.
struct Scratch {
    std::filesystem::path path =
        std::filesystem::temp_directory_path() / fmt::format("batten-test-{:x}", std::random_device()());

    Scratch() { std::filesystem::create_directories(path); }
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch() {
        std::error_code ignored;
        std::filesystem::remove_all(path, ignored);
    }
};

} // namespace batten::test
