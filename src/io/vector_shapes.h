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

void appendFacets(std::vector<Facet>& facets, const SurfaceFill& fill, const Progress& progress);

/// There is no depth buffer, so facets are painted from the back to the front. Each needs its outline, which closes
/// the hairlines that antialiasing leaves between them.
std::vector<Facet> backToFront(std::vector<Facet> facets);

/// To a thousandth, with no trailing zeros.
std::string shortNumber(double value);

} // namespace batten
