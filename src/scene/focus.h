#pragma once

#include <cstddef>

namespace batten {

/// What the pointer is on. The canvas and the inspector both light it up.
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
        /// Of a B-spline: a control point that is computed, a knot, and a place on the knots' number line.
        SplinePoint,
        Knot,
        KnotLine,
        Weight,
        /// The card that takes a guess.
        Answer,
        /// A line of the Code page.
        CodeLine,
        /// The picture in space that stands beside a profile.
        SidePicture,
        /// One that is not active. The other kinds are parts of the one that is.
        Object
    };

    Kind kind = Kind::None;
    /// A row for a point or its weight, a knot for a vector, a place in its column for an entry.
    std::size_t index = 0;
    /// Of an entry; or the axis, from 0, along which a point is dragged.
    int column = 0;
    double t = 0;

    bool is(Kind wanted, std::size_t at) const { return kind == wanted && index == at; }
    bool operator==(const Focus&) const = default;
};

} // namespace batten
