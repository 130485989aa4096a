#pragma once

#include "curves/support/error.h"
#include "io/point_file.h"
#include "output/export.h"

namespace batten {

/// The command line itself is at fault: exit status 2.
class UsageError : public Error {
public:
    using Error::Error;
};

/// Each overrides the scene's own.
struct CurveOptions {
    std::optional<std::string> method;
    /// By name.
    std::map<std::string_view, SettingValue> settings;
    std::optional<Perturbation> perturbation;
    std::optional<double> stretch;
    std::vector<double> insertedKnots;
    std::optional<int> refinements;
    bool revolve = false;
    std::optional<double> tubeRadius;
    /// For samples of a function.
    std::optional<Vec2> range;
    std::optional<int> count;
    std::optional<NodeRule> nodes;
};

struct Options {
    enum class Command { Window, Eval, Explain, Render, Save, Handout, Lessons, Check };

    Command command = Command::Window;
    std::string source;
    /// Whether nothing else was given, as when a desktop opens a file.
    bool isSourceAlone = false;
    std::optional<int> step, object;
    TableChoice table;
    CurveOptions curve;
    /// Empty for the CPU in `eval`, and otherwise for the vertex path.
    std::optional<Path> path;

    std::vector<double> at;
    std::size_t samples = 101;
    int derivative = 0;
    bool raw = false;
    bool byLength = false;

    std::string output;
    ExportOptions figure;
    /// Whether a figure is drawn before its reveal, and whether a handout has the reveals.
    bool question = false, answers = false;
};

/// Empty when there is nothing more to do, as after --help.
std::optional<Options> parseCommandLine(std::vector<std::string> arguments);

} // namespace batten
