#pragma once

#include <cstddef>

namespace batten {

/// A Focus is what the pointer is on. The canvas and the inspector both light it up.
struct Focus {
    enum class Kind {
        None,
        Point,
        Control,
        Leaving,
        Arriving,
        Acceleration,
        Cursor,
        Entry,
        Join,
        Time,
        Node,
        Axis,
        /// These belong to a B-spline: a control point that is computed, a knot, and a place on the knots' number
        /// line.
        SplinePoint,
        Knot,
        KnotLine,
        Weight,
        /// This is the point whose nearest point on the curve is shown.
        FreePoint,
        /// This is the card that takes a guess.
        Answer,
        /// This is a line of the inspector's Code page.
        CodeLine,
        /// This is the picture in space that stands beside a profile.
        SidePicture,
        /// This is an object that is not active. The other kinds are parts of the one that is.
        Object
    };

    Kind kind = Kind::None;
    /// The index is a row for a point or its weight, a node for a vector, and a place in its column for an entry.
    std::size_t index = 0;
    /// This is the column of an entry, or the axis, from 0, along which a point is dragged.
    int column = 0;
    double t = 0;

    bool is(Kind wanted, std::size_t at) const { return kind == wanted && index == at; }
    bool operator==(const Focus&) const = default;
};

} // namespace batten
