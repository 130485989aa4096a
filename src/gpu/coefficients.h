#pragma once

#include "figure/drawing.h"
#include "figure/tracer.h"
#include "gpu/path.h"

namespace batten {

/// The triangular schemes cost the square of the count at every vertex, so past this they are not drawn.
constexpr int mostOwnPoints = 48;

/// The part of a piece between two values of its u, as shaders/stretch.glsl reads it.
struct Stretch {
    /// The piece's first texel, and its number of coefficients: negative where a stroke starts.
    float first, count;
    float u0, u1;

    bool operator==(const Stretch&) const = default;
};

/// What the shaders evaluate for some spans of one block: worked out in double, then rounded once.
struct Coefficients {
    const Form* form;
    /// Whether these are the pieces' own coefficients. If not, each span is a short cubic of its own.
    bool own;
    int mostPoints = 4;
    /// The pixels to allow for float32.
    double error = 0;
    std::vector<glm::vec4> texels;
    /// One for each span.
    std::vector<Stretch> stretches;

    /// The t that a shader's u stands for, in a span of `block`.
    double timeAt(const PieceBlock& block, const Span& span, double u) const {
        const Piece piece = block[span.piece];
        const double fraction = own ? u : blend(span.u0, span.u1, u);
        return fraction == 1 ? piece.t1 : piece.t0 + fraction * (piece.t1 - piece.t0);
    }
};

inline glm::vec4 toTexel(const Vec& point, double extra = 0) {
    // Converting a double beyond the range of float is undefined.
    constexpr double largest = std::numeric_limits<float>::max();
    return glm::clamp(glm::dvec4(point, extra), -largest, largest);
}

/// Whether a form is one of those for cubics alone, which never lose digits in float32.
inline bool isCubic(const Form* form) {
    return form->ofCubic != nullptr;
}

/// Whole pieces, in the stroke's own form.
Coefficients ownCoefficients(const CurveStroke& stroke, const PieceBlock& block, std::span<const Span> spans);

/// Each span as a cubic, which float32 always holds well: in the form asked for, if that is one for cubics.
Coefficients cubicCoefficients(const Form* form, std::span<const Span> spans);

} // namespace batten
