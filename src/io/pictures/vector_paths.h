#pragma once

#include "curves/support/progress.h"
#include "figure/drawing/drawing.h"

namespace batten {

/// The functions here turn curves and surfaces into the shapes that SVG and TikZ both have, in pixels.

struct FlatCubic {
    std::array<Vec2, 4> points;
    /// This tells whether it goes on from the one before.
    bool continues;
};

/// This returns what is in sight of one block of a curve.
std::vector<FlatCubic> flatCubicsOf(const CurveStroke& stroke, const PieceBlock& block);

/// A Facet is a flat piece of a surface. With two corners, it is a piece of a line on it.
struct Facet {
    std::vector<Vec2> corners;
    double z;
    Color color, outline;
};

/// This returns the facets of surfaces that have one camera. There is no depth buffer, so they come in the order in
/// which to paint them. Each needs its outline, which closes the hairlines that antialiasing leaves between them.
std::vector<Facet> facetsOf(std::span<const SurfaceFill> fills, const Progress& progress);

/// This writes a number to a thousandth, with no trailing zeros.
std::string shortNumber(double value);

} // namespace batten
