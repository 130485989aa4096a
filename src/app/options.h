#pragma once

#include "curves/support/error.h"
#include "io/point_file.h"
#include "output/export.h"

namespace batten {

/// A UsageError means that the command line itself is at fault. The exit status is then 2.
class UsageError : public Error {
public:
    using Error::Error;
};

/// Throws a UsageError with this message.
template <class... Args>
[[noreturn]] void misuse(fmt::format_string<Args...> format, Args&&... args) {
    throw UsageError(fmt::format(format, std::forward<Args>(args)...));
}

/// These options change the active object. Each overrides what the scene has.
struct CurveOptions {
    std::optional<std::string> method;
    /// The settings are listed by name.
    std::map<std::string_view, SettingValue> settings;
    std::optional<Perturbation> perturbation;
    std::optional<double> stretch;
    std::vector<double> insertedKnots;
    std::optional<int> refinements;
    bool revolve = false;
    std::optional<double> tubeRadius;
    /// These three apply to samples of a function.
    std::optional<Vec2> range;
    std::optional<int> count;
    std::optional<NodeRule> nodes;
};

/// The Options are all that the command line asks for.
struct Options {
    enum class Command { Window, Eval, Explain, Render, Save, Handout, Lessons, Check };

    Command command = Command::Window;
    std::string source;
    /// This tells whether nothing else was given, as when a desktop opens a file.
    bool isSourceAlone = false;
    std::optional<int> step, object;
    TableChoice table;
    CurveOptions curve;
    /// The shaders evaluate on this path. If it is empty, `eval` uses the CPU and the rest use the vertex path.
    std::optional<Path> path;

    std::vector<double> at;
    /// In a list of patches, `at` is on this one.
    std::optional<std::size_t> patch;
    std::optional<Vec> nearTo;
    std::size_t samples = 101;
    int derivative = 0;
    bool raw = false;
    bool byLength = false;

    std::string output;
    ExportOptions figure;
    /// These tell whether a figure is drawn before its reveal, and whether a handout has the reveals.
    bool question = false, answers = false;
};

/// Reads the arguments, or throws a UsageError. Gives nothing when there is no more to do, as after --help.
std::optional<Options> parseCommandLine(std::vector<std::string> arguments);

} // namespace batten
