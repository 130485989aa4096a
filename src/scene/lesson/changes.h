#pragma once

#include "scene/scene.h"

namespace batten {

/// A Change is a way in which a step can come to differ from how it starts. Looking at it differently is none.
// clang-format off
enum class Change {
    Points, Count, Noise, Space, Form, Method, Parameters, Degree, Ends, Shape, Order, Pinned, Nudge, Moved, Show, Speed,
    Objects, Active, Knots, Weights, Inserted, Function, Nodes, Sweep
};
// clang-format on
using Changes = Flags<Change>;

inline constexpr auto changeNames = std::to_array<Named<Change>>({
    {Change::Points, "points", "A point, a tangent or an acceleration is edited by hand"},
    {Change::Count, "count", "There are more points, or fewer"},
    {Change::Noise, "noise", "A sample has other noise"},
    {Change::Space, "space", "The points gain or lose their z"},
    {Change::Form, "form", "Another form of the same polynomial"},
    {Change::Method, "method", "Any other method"},
    {Change::Parameters, "parameters", "Other parameter values"},
    {Change::Degree, "degree", "Another degree, or another number of control points to fit"},
    {Change::Ends, "ends", "Other ends, or none"},
    {Change::Shape, "shape", "Another value of any other setting"},
    {Change::Order, "order", "A pinned curve has changed places with the live one"},
    {Change::Pinned, "pinned", "Other curves are pinned"},
    {Change::Nudge, "nudge", "Another nudge"},
    {Change::Moved, "moved", "The nudge is to another point"},
    {Change::Show, "show", "Something that was shown is hidden"},
    {Change::Speed, "speed", "Constant speed is switched"},
    {Change::Objects, "objects", "An object is added, deleted, hidden or shown"},
    {Change::Active, "active", "Another object is the active one"},
    {Change::Knots, "knots", "Other knots"},
    {Change::Weights, "weights", "Another weight"},
    {Change::Inserted, "inserted", "Knots are inserted, and the curve is the same"},
    {Change::Function, "function", "Another function, or another range"},
    {Change::Nodes, "nodes", "Other nodes on the same function"},
    {Change::Sweep, "sweep", "The curve sweeps out another kind of surface, or none"},
});

/// Finds every way in which a scene has come to differ from how it started.
Changes changesBetween(const Scene& start, const Scene& now);

} // namespace batten
