#pragma once

#include "curves/fitting/working.h"
#include "curves/support/named.h"

#include <array>

/// The names of what a scene shows. The panel, the command line and scene files all read these tables.
namespace batten {

inline constexpr auto overlayNames = std::to_array<Named<Overlay>>({
    {Overlay::Construction, "construction", "Construction"},
    {Overlay::ColumnsFirst, "columns-first", "Columns first"},
    {Overlay::LowerCurves, "lower-curves", "Lower-degree curves"},
    {Overlay::Family, "family", "Construction at 40 values"},
    {Overlay::Controls, "controls", "Control polygon"},
    {Overlay::Polygon, "polygon", "Bézier polygon"},
    {Overlay::Blossoms, "blossoms", "Blossom labels"},
    {Overlay::Weights, "weights", "Weights"},
    {Overlay::Conic, "conic", "Conic of a quadratic"},
    {Overlay::Projection, "projection", "As a projection from space"},
    {Overlay::Tangents, "tangents", "Tangents"},
    {Overlay::Residuals, "residuals", "Residuals"},
    {Overlay::Hull, "hull", "Convex hull"},
    {Overlay::Box, "box", "Bounding box"},
    {Overlay::Comb, "comb", "Curvature comb"},
    {Overlay::Inflections, "inflections", "Inflection points"},
    {Overlay::Joins, "joins", "Continuity at joins"},
    {Overlay::Vectors, "vectors", "Velocity and acceleration"},
    {Overlay::Influence, "influence", "Selected point's influence"},
    {Overlay::Slice, "slice", "Slice at w"},
    {Overlay::Inside, "inside", "Ball inside"},
    {Overlay::Circle, "circle", "Nine-point circle"},
    {Overlay::Wireframe, "wireframe", "Wireframe"},
    {Overlay::Stripes, "stripes", "Reflection stripes"},
    {Overlay::Curvature, "curvature", "Curvature colours"},
    {Overlay::Labels, "labels", "Labels"},
    {Overlay::Grid, "grid", "Grid"},
    {Overlay::Undisturbed, "undisturbed", "Undisturbed curve"},
    {Overlay::Band, "band", "Worst-case region"},
    {Overlay::Raw, "raw", "Raw float32"},
    {Overlay::Vertices, "vertices", "Generated vertices"},
    {Overlay::Cracks, "cracks", "Unequal levels"},
    {Overlay::Marks, "marks", "Marks at equal times"},
    {Overlay::Ride, "ride", "Ride along"},
});

struct SheetName {
    Sheet value;
    std::string_view name, tab, title;
    /// Whether it needs twice the usual height.
    bool isTall = false;
};

inline constexpr auto sheetNames = std::to_array<SheetName>({
    {Sheet::None, "none", "", ""},
    {Sheet::Tableau, "tableau", "Tableau", ""},
    {Sheet::Cardinal, "cardinal", "Basis", "Cardinal"},
    {Sheet::Knots, "knots", "Basis", "B-splines"},
    {Sheet::Bernstein, "bernstein", "Basis", "Bernstein"},
    {Sheet::Lagrange, "lagrange", "Basis", "Lagrange"},
    {Sheet::Monomial, "monomial", "Basis", "Monomial"},
    {Sheet::Hermite, "hermite", "Basis", "Hermite"},
    {Sheet::Tensor, "tensor", "Basis", ""},
    {Sheet::Matrix, "matrix", "Matrix", "System"},
    {Sheet::Powers, "powers", "Matrix", "Coefficients"},
    {Sheet::Lebesgue, "lebesgue", "Conditioning", "Lebesgue"},
    {Sheet::Growth, "growth", "Conditioning", "Growth"},
    {Sheet::Rounding, "rounding", "Conditioning", "Float32"},
    {Sheet::Degrees, "degrees", "Conditioning", "Error by degree"},
    {Sheet::Error, "error", "Error", "Along the curve"},
    {Sheet::Convergence, "convergence", "Error", "Convergence", true},
    {Sheet::Continuity, "continuity", "Continuity", "Against t"},
    {Sheet::Hodograph, "hodograph", "Continuity", "Hodograph", true},
    {Sheet::Code, "code", "Code", "Function", true},
    {Sheet::Stages, "stages", "Code", "Stages", true},
    {Sheet::Points, "points", "Points", ""},
});

/// One part of the panel.
enum class Section {
    Method,
    Shape,
    Construction,
    Show,
    Perturbation,
    Data,
    Compare,
    Motion,
    Space,
    Rendering,
    Axes,
    Objects,
    Function,
    Surface,
    Triangles
};
using Sections = Flags<Section>;

inline constexpr auto sectionNames = std::to_array<Named<Section>>({
    {Section::Method, "method", "METHOD"},
    {Section::Function, "function", "FUNCTION"},
    {Section::Shape, "shape", "SHAPE"},
    {Section::Construction, "construction", "CONSTRUCTION"},
    {Section::Show, "show", "SHOW"},
    {Section::Perturbation, "perturbation", "PERTURBATION"},
    {Section::Data, "data", "DATA"},
    {Section::Compare, "compare", "COMPARE"},
    {Section::Motion, "motion", "MOTION"},
    {Section::Space, "space", "3D VIEW"},
    {Section::Rendering, "rendering", "RENDERING"},
    {Section::Axes, "axes", "AXES"},
    {Section::Objects, "objects", "OBJECTS"},
    {Section::Surface, "surface", "SURFACE"},
    {Section::Triangles, "triangles", "TRIANGLES"},
});

} // namespace batten
