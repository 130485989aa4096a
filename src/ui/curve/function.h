#pragma once

#include "scene/scene.h"

#include <optional>
#include <string>
#include <tuple>

namespace batten {

struct Ui;

/// A function as it is being typed. The scene follows while it is right, and while it is wrong goes back to
/// what it had before the typing began.
struct FunctionDraft {
    std::string formula, from, to;
    /// The scene's formula and range, when these were last taken from it or given to it.
    std::tuple<std::string, double, double> agreed;
    std::string problem;
    /// Of a slip in the formula.
    std::optional<IndexRange> place;
    bool wantsKeyboard = false;
    /// Set while one of its fields is being typed in.
    std::optional<Scene> before;
};

/// The command line takes more nodes.
constexpr int mostOnSlider = 65;

void functionSection(Ui& ui);

/// Samples a function, unless the object does already, and puts the keyboard on its formula.
void typeFunction(Ui& ui);

} // namespace batten
