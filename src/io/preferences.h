#pragma once

#include <string>
#include <vector>

namespace batten {

/// What belongs to the user and not to a scene.
struct Preferences {
    static constexpr double smallestText = 0.7, largestText = 2;

    bool dark = false;
    double textSize = 1;
    /// In points.
    double inspectorHeight = 232;
    std::vector<std::string> recent;

    bool operator==(const Preferences&) const = default;
};

} // namespace batten
