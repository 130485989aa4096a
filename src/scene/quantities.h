#pragma once

#include "scene/study.h"

namespace batten {

/// A number that a caption can show, or depend on.
struct Quantity {
    std::string_view name, title;
    /// The significant digits that are worth showing.
    int digits;
    /// Of the active object. Empty where that has no such thing.
    std::function<std::optional<double>(const Scene&, const Study&)> of;
    /// Whether it is part of what is set, and so no answer to a question.
    bool isGiven = false;
};

/// Those that are measured, and every number that a method has as a setting.
std::span<const Quantity> quantities();
/// Those of them that surfaces have.
std::vector<Quantity> surfaceQuantities();

} // namespace batten
