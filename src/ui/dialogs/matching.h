#pragma once

#include <optional>
#include <string_view>

namespace batten {

/// Says how badly a search fits something with this label and these further words: 0 for the label itself. The
/// result is empty unless every typed word that names something is found. Case, accents, signs and one slip in a
/// long word do not matter.
std::optional<int> misfit(std::string_view typed, std::string_view label, std::string_view more);

} // namespace batten
