#include "gpu/coefficients.h"

#include "gpu/gl.h"

namespace batten {
namespace {

void appendCubic(std::vector<glm::vec4>& texels, Form form, const Cubic& b) {
    if (form == Form::Hermite)
        texels.insert(texels.end(),
                      {toTexel(b[0]), toTexel(3.0 * (b[1] - b[0])), toTexel(3.0 * (b[3] - b[2])), toTexel(b[3])});
    else
        texels.insert(texels.end(), {toTexel(b[0]), toTexel(b[1]), toTexel(b[2]), toTexel(b[3])});
}

/// Appends a piece's coefficients as shaders/forms.glsl reads them, and returns how many points they stand for.
int appendPiece(std::vector<glm::vec4>& texels, const CurveStroke& stroke, const Piece& piece) {
    const Camera& camera = stroke.camera;
    const Knots& knots = stroke.knots;
    std::vector<Vec> points;
    for (int j = 0; j <= piece.degree(); ++j)
        points.push_back(camera.eye(piece.start()) + camera.eyeDirection(piece.offset(j)));
    const std::size_t count = points.size();

    if (isCubic(stroke.form)) {
        while (points.size() < 4)
            points = raiseDegree(points);
        appendCubic(texels, stroke.form, {points[0], points[1], points[2], points[3]});
    } else if (stroke.form == Form::Aitken) {
        for (std::size_t i = 0; i < count; ++i)
            texels.push_back(toTexel(camera.eye(knots.point(i)), piece.fractionAt(knots.t[i])));
    } else if (stroke.form == Form::Lagrange) {
        const LagrangeBasis basis(knots.t.toVector());
        for (std::size_t i = 0; i < count; ++i)
            texels.push_back(toTexel(camera.eye(knots.point(i)), basis.scaledNodes()[i]));
        for (const double weight : basis.weights())
            texels.push_back(toTexel(Vec(weight)));
    } else {
        for (const Vec& point : stroke.form == Form::Horner ? toPowers(points) : points)
            texels.push_back(toTexel(point));
    }
    return int(points.size());
}

} // namespace

bool isCubic(Form form) {
    return form == Form::Hermite || form == Form::CubicBezier;
}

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

Coefficients cubicCoefficients(Form form, std::span<const Span> spans) {
    Coefficients made{isCubic(form) ? form : Form::CubicBezier, false};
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
