#pragma once

#include "scene/scene.h"

#include <tuple>

namespace batten {

struct Ui;

/// A FunctionDraft is a function as it is being typed. The scene follows while it is right, and while it is wrong
/// goes back to what it had before the typing began.
struct FunctionDraft {
    std::string formula, from, to;
    /// These were the scene's formula and range when the draft was last taken from it or given to it.
    std::tuple<std::string, double, double> agreed;
    std::string problem;
    /// The place is that of a slip in the formula.
    std::optional<IndexRange> place;
    bool wantsKeyboard = false;
    /// This is the scene as it was, while one of the fields is being typed in.
    std::optional<Scene> before;
};

/// The slider goes up to this many nodes, though the command line takes more.
constexpr int mostOnSlider = 65;

void functionSection(Ui& ui);

/// Samples a function, unless the object does already, and puts the keyboard on its formula.
void typeFunction(Ui& ui);
/// Does the same with a function of x and y, which makes a surface.
void typeSurfaceFunction(Ui& ui);

} // namespace batten
