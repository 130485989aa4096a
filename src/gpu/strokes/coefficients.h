#pragma once

#include "figure/cutting/tracer.h"
#include "figure/drawing/drawing.h"
#include "gpu/path.h"

namespace batten {

/// This is the most points for which a triangular scheme, such as Aitken's, is drawn in its own form. Such a scheme
/// costs the square of the count at every vertex.
constexpr int mostOwnPoints = 48;

/// A Stretch is the part of a piece between two values of its u, as shaders/stretch.glsl reads it.
struct Stretch {
    /// These are the piece's first texel and its number of coefficients. The count is negative where a stroke
    /// starts.
    float first, count;
    float u0, u1;

    bool operator==(const Stretch&) const = default;
};

/// Coefficients holds what the shaders evaluate for some spans of one block. The numbers are worked out in double,
/// and rounded once to texels, which are four floats each.
struct Coefficients {
    const Form* form;
    /// This is set if the coefficients are the pieces' own. If not, each span is a short cubic of its own.
    bool own;
    int mostPoints = 4;
    /// This is the error to allow for float32, in pixels.
    double error = 0;
    std::vector<glm::vec4> texels;
    /// There is one stretch for each span.
    std::vector<Stretch> stretches;

    /// This returns the t that a shader's u stands for, in a span of `block`.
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

/// This tells whether a form is one of those for cubics alone, which never lose digits in float32.
inline bool isCubic(const Form* form) {
    return form->ofCubic != nullptr;
}

/// This returns the coefficients of whole pieces, in the stroke's own form.
Coefficients ownCoefficients(const CurveStroke& stroke, const PieceBlock& block, std::span<const Span> spans);

/// This returns each span as a cubic, which float32 always holds well. It uses the form that is asked for, if that
/// is one for cubics.
Coefficients cubicCoefficients(const Form* form, std::span<const Span> spans);

} // namespace batten
