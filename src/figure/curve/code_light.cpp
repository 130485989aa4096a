#include "figure/curve/code_light.h"

#include "curves/methods/lagrange.h"
#include "figure/curve/entries.h"
#include "figure/drawing/numbers.h"

namespace batten {
namespace {

/// Marks the words and the curve of a finished canvas as taken, since the labels that are added here know nothing
/// of what is drawn already.
void keepClearOf(Stage& stage, const Drawing& canvas) {
    for (const Drawing::Item& item : canvas.items)
        if (const Text* text = std::get_if<Text>(&item))
            stage.labels.reserve(
                {text->at - Vec2(0, text->size),
                 text->at + Vec2(stage.subject.style.typeface->width(text->text, text->size, text->bold), 0)});
    const Curve& curve = stage.subject.study.fit()->curve;
    const std::vector<double> times = curve.stations(16, 400);
    for (std::size_t i = 1; i < times.size(); ++i)
        if (const auto ends = stage.camera.project(curve.at(times[i - 1]), curve.at(times[i])))
            stage.labels.avoid(ends->first, ends->second, Labels::curve, stage.pen.pixels(stage.curveWidth));
}

/// This lights up, on the canvas, the part of the construction that one line of the shader works on.
struct CodeLight {
    Stage& stage;
    const CurveSubject& subject;
    const Shading& shading = *subject.shading;
    Color color = stage.theme.vermilion;
    Stroke stroke = stage.pen.stroke(color, 4);

    Vec inWorld(const Vec& inEye) const {
        return stage.camera.centre + glm::transpose(stage.camera.rotation) * (inEye / stage.camera.scale);
    }
    Vec texel(std::size_t i) const { return Vec(shading.texels[i]); }
    void ring(const Vec& at) const { stage.marker(at, Marker::Halo, 14, color); }

    /// Lights a part of the triangular scheme. One entry stands for the inner loop: the first of the last column
    /// that is shown.
    void scheme(CodePart part) const {
        const Entries entries(subject, subject.t());
        const std::vector<std::vector<Vec>>& p = entries.tableau.columns;
        const auto r = std::size_t(std::max(entries.revealed, 1));
        if (r >= p.size())
            return;
        const std::size_t first = part == CodePart::Columns ? 1 : r,
                          count = part <= CodePart::Entries ? p[0].size() : 1;
        for (std::size_t column = first; column <= r; ++column) {
            for (std::size_t i = 0; i < std::min(count, p[column].size()); ++i) {
                const Stroke own = part == CodePart::Columns
                                       ? stage.pen.stroke(entries.color(int(column)), 4)
                                       : stage.pen.stroke(color, part == CodePart::Ratio ? 1.5 : 3);
                stage.line(p[column - 1][i], p[column - 1][i + 1], own);
                stage.line(p[column - 1][i], p[column][i],
                           part == CodePart::Ratio ? stage.pen.stroke(color, 6) : own);
                if (part != CodePart::Left && part != CodePart::Right)
                    stage.marker(p[column][i], Marker::Halo, 12, own.color);
            }
        }
        if (part == CodePart::Left || part == CodePart::Right)
            ring(p[r - 1][part == CodePart::Left ? 0 : 1]);
        if (part == CodePart::Ratio)
            stage.note({blend(p[r - 1][0], p[r][0], 0.5)},
                       withDecimals(entries.tableau.weights[r][0], 2) + " of the way", color);
    }

    /// Rings the points that were sent. A weight in w is divided out. Aitken's and Lagrange's forms keep a node
    /// there.
    void points() const {
        const bool homogeneous = subject.spline() || subject.fit().method->has(Rational);
        for (std::size_t i = 0; i < std::size_t(shading.count); ++i)
            ring(inWorld(texel(i) / (homogeneous && shading.texels[i].w > 0 ? shading.texels[i].w : 1.0)));
    }

    void weights() const {
        const Nodes& nodes = subject.fit().nodes;
        const std::vector<double> values = LagrangeBasis(nodes.t.toVector()).at(subject.t());
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            stage.line(nodes.point(i), subject.pointAtCursor(),
                       stage.pen.stroke(color, 1 + 5 * std::min(std::abs(values[i]), 1.0)));
            if (nodes.size() <= 8)
                stage.note({blend(nodes.point(i), subject.pointAtCursor(), 0.35)},
                           "× " + withDecimals(values[i], 2), color);
        }
    }

    /// Lays the terms end to end. Horner's form is Newton's with every node at 0.
    void terms() const {
        Vec sum = texel(0);
        double product = 1;
        ring(inWorld(sum));
        for (std::size_t r = 1; r < shading.texels.size(); ++r) {
            product *= shading.u - shading.texels[r - 1].w;
            stage.arrow(inWorld(sum), inWorld(sum + product * texel(r)), stroke);
            sum += product * texel(r);
        }
    }

    /// Lights vector k of a cubic's four. The inner two are points in Bézier form, and tangents in Hermite's.
    void ofCubic(std::size_t k) const {
        const bool inner = k == 1 || k == 2, isTangent = inner && shading.form != &cubicForm;
        const Vec end = texel(k < 2 ? 0 : 3);
        if (isTangent) {
            stage.arrow(inWorld(end), inWorld(end + texel(k)), stroke);
            return;
        }
        if (inner)
            stage.line(inWorld(end), inWorld(texel(k)), stroke);
        ring(inWorld(texel(k)));
    }

    void light(CodePart part) const {
        if (part == CodePart::Points)
            points();
        else if (part == CodePart::Result)
            ring(subject.pointAtCursor());
        else if (part == CodePart::Weights)
            weights();
        else if (part == CodePart::Terms)
            terms();
        else if (part >= CodePart::Start)
            ofCubic(std::size_t(part) - std::size_t(CodePart::Start));
        else if (part != CodePart::None)
            scheme(part);
    }
};

} // namespace

void drawCodeLight(Drawing& canvas, const Camera& camera, const Subject& subject) {
    if (!subject.shading || !subject.study.fit())
        return;
    Pen pen(canvas, subject.style);
    pen.clipTo(camera.viewport);
    Stage stage(pen, camera, subject);
    if (subject.focus.kind == Focus::Kind::CodeLine)
        keepClearOf(stage, canvas);
    const CurveSubject curve(subject);
    const CodeLight light{stage, curve};
    if (pageNamed(subject.scene.viewState.page).reads == ReadBack::ShaderAndVertices)
        for (const glm::vec4& vertex : subject.shading->vertices)
            stage.marker(light.inWorld(Vec(vertex)), Marker::Ring, 6, stage.theme.orange);
    if (const Listing listing(subject.shading->source);
        subject.focus.kind == Focus::Kind::CodeLine && subject.focus.index < listing.lines.size())
        light.light(listing.lines[subject.focus.index].part);
    stage.finish();
}

} // namespace batten
