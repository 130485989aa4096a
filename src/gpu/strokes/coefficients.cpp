#include "gpu/strokes/coefficients.h"

#include "gpu/gl.h"

namespace batten {
namespace {

void appendCubic(std::vector<glm::vec4>& texels, const Form* form, const Cubic& bezier) {
    for (const Vec& coefficient : form->ofCubic(bezier))
        texels.push_back(toTexel(coefficient));
}

/// Appends a piece's coefficients as shaders/forms.glsl reads them, and returns how many points they stand for.
int appendPiece(std::vector<glm::vec4>& texels, const CurveStroke& stroke, const Piece& piece) {
    const Camera& camera = stroke.camera;
    EyePiece seen{piece,
                  stroke.curve,
                  stroke.nodes,
                  {},
                  [&](const Vec& point) { return camera.eye(point); },
                  [&](const Vec& way) { return camera.eyeDirection(way); }};
    std::vector<Vec>& b = seen.bezier;
    for (int j = 0; j <= piece.degree(); ++j)
        b.push_back(camera.eye(piece.start()) + camera.eyeDirection(piece.offset(j)));
    if (isCubic(stroke.form)) {
        while (b.size() < 4)
            b = raiseDegree(b);
        appendCubic(texels, stroke.form, {b[0], b[1], b[2], b[3]});
    } else {
        for (const Coefficient& coefficient : stroke.form->ofPiece(seen))
            texels.push_back(toTexel(Vec(coefficient), coefficient.w));
    }
    return int(b.size());
}

} // namespace

Coefficients ownCoefficients(const CurveStroke& stroke, const PieceBlock& block, std::span<const Span> spans) {
    Coefficients made{stroke.form, true};
    float first = 0, count = 0;
    for (std::size_t i = 0; i < spans.size(); ++i) {
        if (i == 0 || spans[i].piece != spans[i - 1].piece) {
            first = float(made.texels.size());
            count = float(appendPiece(made.texels, stroke, block[spans[i].piece]));
            made.mostPoints = std::max(made.mostPoints, int(count));
        }
        made.stretches.push_back(
            {first, spans[i].continues ? count : -count, float(spans[i].u0), float(spans[i].u1)});
    }
    return made;
}

Coefficients cubicCoefficients(const Form* form, std::span<const Span> spans) {
    Coefficients made{isCubic(form) ? form : &cubicForm, false};
    made.texels.reserve(5 * spans.size() + dataWidth);
    made.stretches.reserve(spans.size());
    for (const Span& span : spans) {
        if (!made.texels.empty() && made.texels.back() == toTexel(span.cubic[0]))
            made.texels.pop_back(); // the two spans share it
        made.stretches.push_back({float(made.texels.size()), span.continues ? 4.0F : -4.0F, 0, 1});
        appendCubic(made.texels, made.form, span.cubic);
    }
    return made;
}

} // namespace batten
