#pragma once

#include "curves/support/flags.h"
#include "curves/support/named.h"

#include <array>
#include <set>

/// A scene knows what it shows by name, as its file does. The tables in `figure` say what each name draws.
namespace batten {

/// An overlay is something that the canvas draws on request, such as a convex hull.
using OverlayName = std::string_view;
using Overlays = std::set<OverlayName>;

/// These are the overlays that code outside their own files refers to. No other needs a constant.
namespace overlay {
constexpr OverlayName construction = "construction", columnsFirst = "columns-first", lowerCurves = "lower-curves",
                      controls = "controls", polygon = "polygon", blossoms = "blossoms", weights = "weights",
                      conic = "conic", projection = "projection", tangents = "tangents", residuals = "residuals",
                      hull = "hull", box = "box", comb = "comb", joins = "joins", vectors = "vectors",
                      influence = "influence", slice = "slice", inside = "inside", circle = "circle",
                      wireframe = "wireframe", stripes = "stripes", curvature = "curvature", labels = "labels",
                      grid = "grid", undisturbed = "undisturbed", raw = "raw", vertices = "vertices",
                      cracks = "cracks", marks = "marks", ride = "ride", values = "values", integral = "integral",
                      crossings = "crossings", crossingBoxes = "crossing-boxes", nearest = "nearest";
constexpr OverlayName grips = "grips", gripsAll = "grips-all", carried = "carried";
constexpr OverlayName gaussian = "gaussian", curvatures = "curvatures", coons = "coons";
/// Each of these paints a whole surface, so it shows only one of them.
inline constexpr std::array paints{stripes, curvature, gaussian};
} // namespace overlay

inline void setShown(Overlays& overlays, OverlayName name, bool on) {
    if (on)
        overlays.insert(name);
    else
        overlays.erase(name);
}

/// A page is one view in the inspector, which is the strip under the canvas.
using PageName = std::string_view;

/// These are the pages that code outside their own files refers to.
namespace page {
constexpr PageName none = "none", tableau = "tableau", matrix = "matrix", knots = "knots", lebesgue = "lebesgue",
                   error = "error", continuity = "continuity", hodograph = "hodograph", points = "points",
                   tensor = "tensor";
} // namespace page

/// A Section is one part of the panel.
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
    Triangles,
    Transform,
    Net,
    Answers
};
using Sections = Flags<Section>;

inline constexpr auto sectionNames = std::to_array<Named<Section>>({
    {Section::Method, "method", "METHOD"},
    {Section::Answers, "answers", "ANSWERS"},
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
    {Section::Transform, "transform", "MOVE AND TURN"},
    {Section::Net, "net", "NET"},
});

} // namespace batten
