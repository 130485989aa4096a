#pragma once

#include "curves/support/shared_array.h"

#include <optional>
#include <string>
#include <tuple>

namespace batten {

struct Ui;

/// A function as it is being typed. It may be ahead of the scene, which keeps the last good one.
struct FunctionDraft {
    std::string formula, from, to;
    /// The scene's formula and range, when these were last taken from it or given to it.
    std::tuple<std::string, double, double> agreed;
    std::string problem;
    /// Of a slip in the formula.
    std::optional<IndexRange> place;
    bool wantsKeyboard = false;
};

/// The command line takes more nodes.
constexpr int mostOnSlider = 65;

void functionSection(Ui& ui);

/// Samples a function, unless the object does already, and puts the keyboard on its formula.
void typeFunction(Ui& ui);

} // namespace batten
