#pragma once

#include "curves/support/progress.h"
#include "figure/drawing.h"

namespace batten {

/// Curves and surfaces as the shapes that SVG and TikZ both have, in pixels.

struct FlatCubic {
    std::array<Vec2, 4> points;
    /// Whether it goes on from the one before.
    bool continues;
};

/// What is in sight of one block of a curve.
std::vector<FlatCubic> flatCubicsOf(const CurveStroke& stroke, const PieceBlock& block);

/// A flat piece of a surface; or with two corners, a piece of a line on it.
struct Facet {
    std::vector<Vec2> corners;
    double z;
    Color color, outline;
};

/// Of surfaces that have one camera. There is no depth buffer, so they come in the order in which to paint them.
/// Each needs its outline, which closes the hairlines that antialiasing leaves between them.
std::vector<Facet> facetsOf(std::span<const SurfaceFill> fills, const Progress& progress);

/// To a thousandth, with no trailing zeros.
std::string shortNumber(double value);

} // namespace batten
