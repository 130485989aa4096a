#pragma once

#include "scene/study.h"

namespace batten {

/// A number that a caption can show, or depend on.
struct Quantity {
    std::string_view name;
    /// The significant digits that are worth showing.
    int digits;
    /// Empty where the scene has no such thing. Needs a curve.
    std::optional<double> (*measure)(const Scene&, const Study&);

    std::optional<double> of(const Scene& scene, const Study& study) const {
        return study.fit() || name == "points" ? measure(scene, study) : std::nullopt;
    }
};

std::span<const Quantity> quantities();

} // namespace batten
