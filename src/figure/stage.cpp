#include "figure/stage.h"

#include "figure/tracer.h"

#include <numbers>

namespace batten {

void Stage::line(const Vec& a, const Vec& b, const Stroke& stroke, int weight) {
    if (const auto ends = camera.project(a, b)) {
        pen.line(ends->first, ends->second, stroke);
        if (weight > 0)
            labels.avoid(ends->first, ends->second, weight, stroke.width);
    }
}

void Stage::arrow(const Vec& from, const Vec& to, const Stroke& stroke) {
    if (const auto ends = camera.project(from, to)) {
        pen.arrow(ends->first, ends->second, stroke);
        labels.avoid(ends->first, ends->second, 3, stroke.width);
    }
}

void Stage::polygon(const std::vector<Vec>& corners, Color color) {
    std::vector<Vec2> pixels;
    for (std::size_t i = 0; i < corners.size(); ++i)
        if (const auto edge = camera.project(corners[i], corners[(i + 1) % corners.size()]))
            pixels.insert(pixels.end(), {edge->first, edge->second});
    pixels.erase(std::unique(pixels.begin(), pixels.end()), pixels.end());
    pen.polygon(std::move(pixels), color);
}

CurveStroke Stage::strokeOf(const Fit& fit, const Stroke& stroke) const {
    return {fit.curve, camera, stroke, fit.rule().form, fit.knots};
}

void Stage::curve(const CurveStroke& curve, int weight) {
    pen.add(curve);
    // Tracing a second time is affordable only for what has few enough points to be labelled.
    if (weight == 0 || curve.curve.highestDegree() > 48 || visiblePieces(curve.curve, 200).empty())
        return;
    for (const auto& block : curve.curve.blocks())
        for (const Span& span : visibleSpans(*block, camera, 0))
            forEachSegment(span, camera,
                           [&](const Vec2& a, const Vec2& b) { labels.avoid(a, b, weight, curve.stroke.width); });
}

void Stage::surface(const SurfaceFill& fill) {
    pen.insert(surfacesEnd_++, fill);
}

void Stage::marker(const Vec& at, Marker shape, double radius, Color color, const Focus& focus, bool glows) {
    const std::optional<Vec2> pixel = camera.project(at);
    if (!pixel || !pen.clip().grown(pen.pixels(radius)).contains(*pixel))
        return;
    const bool pointable = focus.kind != Focus::Kind::None;
    // Nearer things look larger, within reason.
    radius /= std::clamp(camera.depth(camera.eye(at)), 0.6, 2.0);
    markers_.push_back({*pixel, shape, radius, color, glows || (pointable && focus == subject.focus)});
    labels.avoid(Rect::around(*pixel, Vec2(pen.pixels(radius))), 12);
    if (focus.kind == Focus::Kind::Point)
        labels.addRival(*pixel);
    if (glows) // but not for the pointer, or labels would jump as it passes
        labels.avoid(Rect::around(*pixel, Vec2(pen.pixels(radius + 6))), 3);
    if (pointable)
        pen.hotspot({Rect::around(*pixel, Vec2(pen.pixels(std::max(radius + 3, 10.0)))), focus});
}

void Stage::name(const Vec& beside, std::string markup, Color color, int rank) {
    if (const std::optional<Vec2> pixel = camera.project(beside); pixel && scene.shows(Overlay::Labels))
        labels.add({*pixel}, std::move(markup), {20, true}, theme.lettering(color), rank);
}

void Stage::note(std::initializer_list<Vec> besideAny, std::string markup, Color color, int rank) {
    std::vector<Vec2> places;
    for (const Vec& point : besideAny)
        if (const std::optional<Vec2> pixel = camera.project(point))
            places.push_back(*pixel);
    labels.add(std::move(places), std::move(markup), {18, true}, theme.lettering(color), rank);
}

std::vector<std::size_t> Stage::visiblePieces(const Curve& curve, std::size_t most) const {
    // A small curve keeps all its pieces, since their handles can reach in from outside.
    const bool small = curve.pieceCount() <= most;
    const auto inSight = [&](const Box& box) { return small || camera.cover(box).overlaps(camera.viewport); };
    std::vector<std::size_t> pieces;
    for (std::size_t b = 0; b < curve.blocks().size() && pieces.size() <= most; ++b) {
        const PieceBlock& block = *curve.blocks()[b];
        for (std::size_t i = 0, count = inSight(block.bounds()) ? block.size() : 0; i < count; ++i) {
            Box box;
            for (int j = 0; j <= block[i].degree(); ++j)
                box.add(block[i].control(j));
            if (inSight(box))
                pieces.push_back(b * PieceBlock::capacity + i);
        }
    }
    return pieces.size() <= most ? pieces : std::vector<std::size_t>();
}

double Stage::thinned(const Curve& curve, double width) const {
    constexpr std::size_t crowded = 2000;
    return curve.pieceCount() > crowded && visiblePieces(curve, crowded).empty() ? 0.4 * width : width;
}

void Stage::finish() {
    for (const Pending& marker : markers_)
        if (marker.glows)
            pen.dot(marker.at, marker.radius + 8, marker.color.withAlpha(0.25));
    for (const Pending& marker : markers_) {
        if (marker.shape == Marker::Halo) {
            std::array<Vec2, 33> circle;
            for (std::size_t k = 0; k < circle.size(); ++k) {
                const double angle = evenlySpaced(0, 2 * std::numbers::pi, k, circle.size());
                circle[k] = marker.at + pen.pixels(marker.radius) * Vec2(std::cos(angle), std::sin(angle));
            }
            pen.polyline(circle, pen.stroke(marker.color, 3));
            continue;
        }
        const auto fill = [&](double radius, Color color) {
            pen.box(Rect::around(marker.at, Vec2(pen.pixels(radius))), color,
                    marker.shape == Marker::Square ? 1.5 : radius);
        };
        if (marker.radius > 3)
            fill(marker.radius + 1.6, theme.paper);
        fill(marker.radius, marker.color);
        if (marker.shape == Marker::Ring)
            fill(marker.radius - 2.4, theme.paper);
    }
    labels.place();
    for (Drawing::Item& item : cards_.items)
        pen.add(std::move(item));
}

} // namespace batten
