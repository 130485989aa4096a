#pragma once

#include <string_view>

namespace batten {

/// Why a character cannot simply be set after the one before it, from left to right. Empty if it can.
std::string_view shapingNeededBy(char32_t character);

} // namespace batten
