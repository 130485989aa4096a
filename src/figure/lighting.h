#pragma once

#include "curves/support/vec.h"
#include "figure/theme.h"

/// How a surface is coloured. shaders/surface.frag does the same from these constants. Normals are in eye space, of
/// length 1, and on the side that is seen.
namespace batten::lighting {

/// The lamp is above the viewer's left shoulder, and a weaker light comes from the viewer.
inline const Vec towardLamp = unit({-0.45, 0.65, 0.62}), halfway = unit(towardLamp + Vec(0, 0, 1));
/// The shares of light that reach everywhere, come from the lamp, come from the viewer, and make the highlight.
constexpr glm::dvec4 shares(0.34, 0.47, 0.23, 0.22);

/// Stripes are the reflection of parallel rings round this axis, so many to its unit length.
constexpr Vec stripeAxis(3.0, 4.0, 0);
constexpr Color darkStripe = Color::hex(0x20262F), lightStripe = Color::hex(0xFFFFFF);

/// What a value of 1 and of −1 turn a surface toward.
constexpr Color warm = Color::hex(0xFF7A1A), cool = Color::hex(0x7B52E0);

/// What is left of the light on a line of constant u or v, where a patch has so many.
constexpr double lineShade(int lines) {
    return lines > 1 ? 0.4 : 0.76;
}

inline Color lit(Color color, const Vec& normal) {
    const double light = shares.x + shares.y * std::max(glm::dot(normal, towardLamp), 0.0) +
                         shares.z * std::max(normal.z, 0.0),
                 highlight = shares.w * std::pow(std::max(glm::dot(normal, halfway), 0.0), 32);
    const auto channel = [&](double value) {
        return std::uint8_t(std::lround(std::min(value * light + 255 * highlight, 255.0)));
    };
    return {channel(color.r), channel(color.g), channel(color.b)};
}

/// A stripe is dark where this is within a quarter of a whole number.
inline double stripePhase(const Vec& normal) {
    return 2 * normal.z * glm::dot(normal, stripeAxis);
}

/// The square root lets small values be seen.
inline Color tinted(Color color, double value) {
    return color.toward(value > 0 ? warm : cool, std::sqrt(std::min(std::abs(value), 1.0)));
}

} // namespace batten::lighting
