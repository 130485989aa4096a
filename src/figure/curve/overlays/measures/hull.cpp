// This overlay shades the convex hull of the points that shape each piece.

#include "figure/curve/subject.h"

namespace batten {
namespace {

/// Finds the hull by Andrew's monotone chain.
std::vector<Vec2> convexHull(std::vector<Vec2> points) {
    std::sort(points.begin(), points.end(),
              [](const Vec2& a, const Vec2& b) { return std::tie(a.x, a.y) < std::tie(b.x, b.y); });
    std::vector<Vec2> hull;
    for (int side = 0; side < 2; ++side) {
        const std::size_t start = hull.size();
        for (const Vec2& point : points) {
            while (hull.size() >= start + 2 &&
                   glm::cross(Vec(hull.back() - hull.end()[-2], 0), Vec(point - hull.back(), 0)).z <= 0)
                hull.pop_back();
            hull.push_back(point);
        }
        hull.pop_back();
        std::reverse(points.begin(), points.end());
    }
    return hull;
}

/// Shades the hull of the points that shape a piece: a B-spline's control points, and otherwise its Bézier points.
void drawHull(Stage& stage, const CurveSubject& subject, std::size_t index, Color color) {
    const BSpline* spline = subject.spline();
    std::vector<Vec2> corners;
    for (const Weighted& control : spline ? spline->span(spline->knots.spanOf(index)).points
                                          : subject.curve().piece(index).weightedControls())
        if (const std::optional<Vec2> pixel = stage.camera.project(control.point))
            corners.push_back(*pixel);
    if (corners.size() > 2)
        stage.pen.polygon(convexHull(corners), color);
}

void drawPointedSpan(Stage& stage, const CurveSubject& subject) {
    const std::size_t index = subject.curve().pieceIndexAt(subject.focus.t);
    const Piece piece = subject.curve().piece(index);
    const Color sky = stage.theme.sky;
    drawHull(stage, subject, index, sky.withAlpha(0.25));
    stage.curve(Curve::fromRational(piece.t0, piece.t1, piece.weightedControls()),
                stage.pen.stroke(stage.theme.paper.toward(sky, 0.7), 3 * stage.curveWidth), 0);
}

void drawHulls(Stage& stage, const CurveSubject& subject) {
    if (subject.spline() && subject.focus.kind == Focus::Kind::Time)
        drawPointedSpan(stage, subject);
    else if (stage.scene.shows(overlay::hull))
        for (const std::size_t index : stage.visiblePieces(subject.curve(), 60))
            drawHull(stage, subject, index, stage.theme.sky.withAlpha(0.18));
}

} // namespace

extern const Overlay hullOverlay{.name = overlay::hull,
                                 .title = "Convex hull",
                                 .suits = isCurve,
                                 .draw = onCurve<drawHulls>,
                                 .pass = Pass::UnderShape,
                                 .order = 10,
                                 .drawsUnasked = true};

} // namespace batten
