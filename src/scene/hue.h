#pragma once

#include "curves/support/named.h"

#include <array>

namespace batten {

/// A Hue is a colour that the user can give to something. The theme decides its shade.
enum class Hue { Blue, Orange, Green, Purple, Red, Ink };

inline constexpr auto hueNames = std::to_array<Named<Hue>>({
    {Hue::Blue, "blue", "Blue"},
    {Hue::Orange, "orange", "Orange"},
    {Hue::Green, "green", "Green"},
    {Hue::Purple, "purple", "Purple"},
    {Hue::Red, "red", "Red"},
    {Hue::Ink, "ink", "Ink"},
});

} // namespace batten
