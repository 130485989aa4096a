#pragma once

#include "curves/support/vec.h"
#include "figure/drawing/theme.h"

/// These say how a surface is coloured. shaders/surface.frag does the same from these constants. Normals are in eye
/// space, of length 1, and on the side that is seen.
namespace batten::lighting {

/// The lamp is above the viewer's left shoulder, and a weaker light comes from the viewer.
inline const Vec towardLamp = unit({-0.45, 0.65, 0.62}), halfway = unit(towardLamp + Vec(0, 0, 1));
/// These are the shares of light that reach everywhere, come from the lamp, come from the viewer, and make the
/// highlight.
constexpr glm::dvec4 shares(0.38, 0.44, 0.24, 0.4);

/// Stripes are the reflection of parallel rings round this axis, so many to its unit length.
constexpr Vec stripeAxis(3.0, 4.0, 0);
constexpr Color darkStripe = Color::hex(0x20262F), lightStripe = Color::hex(0xFFFFFF);

/// Values of ½, 1, −½ and −1 turn a surface to these colours.
constexpr Color warm = Color::hex(0xFFD04A), hot = Color::hex(0xE5480F), cool = Color::hex(0xB9A0F5),
                cold = Color::hex(0x5B32C8);

/// Gives what is left of the light on a line of constant u or v, where a patch has so many.
constexpr double lineShade(int lines) {
    return lines > 1 ? 0.58 : 0.78;
}

inline Color lit(Color color, const Vec& normal) {
    const double light = shares.x + shares.y * std::max(glm::dot(normal, towardLamp), 0.0) +
                         shares.z * std::max(normal.z, 0.0),
                 highlight = shares.w * std::pow(std::max(glm::dot(normal, halfway), 0.0), 32);
    const auto channel = [&](double value) {
        return std::uint8_t(std::lround(std::min(blend(value * light, 255.0, highlight), 255.0)));
    };
    return {channel(color.r), channel(color.g), channel(color.b)};
}

/// A stripe is dark where this is within a quarter of a whole number.
inline double stripePhase(const Vec& normal) {
    return 2 * normal.z * glm::dot(normal, stripeAxis);
}

inline Color tinted(Color color, double value) {
    const Vec2 ramp = glm::clamp(2 * std::abs(value) - Vec2(0, 1), 0.0, 1.0);
    return color.toward(value > 0 ? warm : cool, ramp.x).toward(value > 0 ? hot : cold, ramp.y);
}

/// A basis function is tinted by its square root, so that its small values are seen.
inline double emphasised(double value) {
    return std::copysign(std::sqrt(std::abs(value)), value);
}

} // namespace batten::lighting
