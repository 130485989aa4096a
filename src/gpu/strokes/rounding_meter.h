#pragma once

#include "gpu/strokes/stroke_shaders.h"

#include <deque>

namespace batten {

/// A RoundingMeter measures how far a form's float32 result strays from the exact curve. That takes a read-back,
/// which stalls a GPU, so recent measurements are remembered. While things move, one is carried over to any curve
/// that is much like its own.
class RoundingMeter {
public:
    /// The true error may be this many times larger than one that was carried over.
    static constexpr double carriedMargin = 4;

    struct Reading {
        /// The error is in pixels.
        double error;
        /// This is set if the error was measured on a curve like this one, and not on this one.
        bool carried;
    };

    /// This measures a stroke's own coefficients over some spans of a block. There must be at least one span.
    Reading read(StrokeShaders& shaders, const Coefficients& own, const CurveStroke& stroke,
                 const PieceBlock& block, std::span<const Span> spans, Path path, bool moving);

private:
    /// Conditions holds what a form's rounding error depends on.
    struct Conditions {
        /// The size is the largest coefficient, in pixels where it is seen largest. The error is in proportion to
        /// it.
        double size = 0;
        /// This is the shortest step between nodes, as a share of their range. The forms that use nodes divide by
        /// it.
        double closest = 1;
        /// These bound the part of the range of t that is in sight, counted in mean steps. The error is worst near
        /// the ends.
        double from = 0, to = 0;

        Conditions(const Coefficients& own, const CurveStroke& stroke, const PieceBlock& block,
                   std::span<const Span> spans);
        bool areLike(const Conditions& measured) const;
    };
    struct Measurement {
        Coefficients coefficients;
        Path path;
        double perspective;
        Conditions conditions;
        double error;
    };

    /// The latest measurement comes first.
    std::deque<Measurement> remembered_;
};

} // namespace batten
