#include "figure/canvas/canvas.h"

#include "figure/canvas/layers.h"
#include "figure/captions.h"
#include "figure/numbers.h"

#include <fmt/format.h>

namespace batten {
namespace {

/// Title and caption. Returns what is left of `rect` below them.
Rect drawHeading(Pen& pen, const Subject& subject, const Rect& rect, const CanvasOptions& options) {
    const Font titleFont{subject.style.hall ? 28.0 : 26.0, true}, captionFont{subject.style.hall ? 20 : 17.5};
    const double foot = rect.low.y + 0.45 * rect.height();
    Rect space{rect.low + Vec2(pen.pixels(28), pen.pixels(13)), {rect.high.x - pen.pixels(28), foot}};
    space.high.x -= pen.pixels(options.headingInset);
    pen.paragraph(space, titleOf(subject.scene), titleFont, pen.theme().ink);
    space.high.x += pen.pixels(options.headingInset);
    const double least = space.low.y + pen.lineHeight(captionFont) *
                                           double(pen.wrap(options.roomFor, captionFont, space.width()).size());
    pen.paragraph(space, captionOf(subject.scene, subject.study), captionFont, pen.theme().ink);
    const double bottom = std::max(space.low.y, std::min(least, foot));
    return {{rect.low.x, std::min(std::round(bottom + pen.pixels(8)), rect.high.y)}, rect.high};
}

/// Errors and warnings, in a band at the foot of the canvas.
void drawNotices(Stage& stage, Rect area) {
    constexpr Font font{16};
    const Study& study = stage.subject.study;
    Pen& pen = stage.cardPen;
    std::vector<std::string> notices = study.warnings();
    if (!study.error().empty())
        notices = {study.error()};
    // The curve itself is still good, so this is said only where what is unreliable is in sight.
    const std::string_view tab = entryFor(sheetNames, stage.scene.outlook.sheet).tab;
    const bool inSight = stage.scene.shows(Overlay::Polygon) || stage.scene.shows(Overlay::Hull) ||
                         stage.scene.shows(Overlay::Construction) ||
                         (!tab.empty() && tab != "Points" && stage.scene.outlook.sheet != Sheet::Growth);
    if (study.fit() && inSight && study.isUnreliable())
        notices.push_back(
            fmt::format("Double precision has given out: the {} and the condition number are unreliable.",
                        study.fit()->method->form == Form::Horner ? "coefficients" : "Bézier polygon"));
    area.cutBottom(pen.pixels(28));
    for (const std::string& notice : notices) {
        const std::vector<std::string> lines = pen.wrap(notice, font, area.width() - pen.pixels(130));
        double width = 0;
        for (const std::string& line : lines)
            width = std::max(width, pen.width(line, font));
        const Rect row = area.cutBottom(double(lines.size()) * pen.lineHeight(font) + pen.pixels(20));
        const Rect band =
            Rect::around(row.centre(), {width / 2 + pen.pixels(16), row.height() / 2 - pen.pixels(3)});
        pen.box(band.grown(pen.pixels(1.5)), stage.theme.vermilion, 8);
        pen.box(band, stage.theme.card, 7);
        stage.labels.reserve(band);
        Rect space{band.low + Vec2(pen.pixels(16), pen.pixels(7)), band.high};
        pen.paragraph(space, notice, font, stage.theme.ink);
    }
}

void drawCurve(Stage& stage, bool reported) {
    const Scene& scene = stage.scene;
    const Fit& fit = stage.subject.fit();
    const double thinning = fit.curve.pieceCount() > 2000 && stage.visiblePieces(fit.curve, 2000).empty() ? 0.4 : 1;
    CurveStroke curve = stage.strokeOf(fit, liveStroke(stage, thinning * stage.subject.style.curveWidth));
    curve.reported = reported;
    if (scene.shows(Overlay::Vertices))
        curve.vertices = stage.theme.ink;
    stage.curve(curve, Labels::curve);
    if (scene.shows(Overlay::Raw)) {
        curve.raw = true;
        curve.stroke = rawStroke(stage);
        curve.vertices.reset();
        stage.curve(curve, 0);
    }
}

void drawCursor(Stage& stage) {
    const Fit& fit = stage.subject.fit();
    const Focus& focus = stage.subject.focus;
    if (focus.kind == Focus::Kind::Time)
        stage.marker(fit.curve.at(focus.t), Marker::Ring, 7, stage.subject.curveColor());
    if (fit.knots.size() > 1 && stage.subject.showsCursor())
        stage.marker(fit.curve.at(stage.subject.t()), Marker::Disc, 8.5, stage.subject.curveColor(),
                     {Focus::Kind::Cursor});
}

bool isRiding(const Subject& subject) {
    return subject.scene.shows(Overlay::Ride) && subject.scene.points.spatial && subject.study.fit() &&
           subject.fit().knots.size() > 1;
}

/// Fills the frame with the view from the curve, and returns the place of the inset.
Rect drawRide(Pen& pen, const Subject& subject, const Rect& frame) {
    const Camera camera = rideCamera(subject, frame);
    pen.clipTo(frame);
    Stage stage(pen, camera, subject);
    drawGround(stage);
    drawLandmarks(stage);
    drawCurve(stage, false);
    for (std::size_t i = 0; i < subject.fit().knots.size() && i < 100; ++i)
        stage.marker(subject.fit().joint(i), Marker::Disc, 7, stage.theme.ink);
    stage.finish();
    const Vec2 size = glm::floor(frame.size() * Vec2(0.36, 0.44)), corner = glm::floor(frame.high - pen.pixels(14));
    pen.box(Rect{corner - size, corner}.grown(pen.pixels(2)), stage.theme.rule, 3);
    pen.box({corner - size, corner}, stage.theme.paper);
    return {corner - size, corner};
}

void drawLayers(Stage& stage, const Rect& frame) {
    const Study& study = stage.subject.study;
    drawGrid(stage);
    if (study.surface())
        drawSurface(stage);
    if (isRiding(stage.subject)) {
        drawLandmarks(stage);
        drawRider(stage);
    }
    if (study.fit()) {
        drawUndisturbed(stage);
        drawShapeAids(stage);
        drawPolygon(stage);
        drawConstruction(stage);
        drawCurve(stage, true);
        drawVectorHandles(stage);
        drawShapeMarks(stage);
        drawMarks(stage);
    }
    drawPinned(stage);
    drawPoints(stage);
    if (stage.scene.points.spatial && !isRiding(stage.subject))
        drawAxes(stage);
    if (study.fit())
        drawCursor(stage);
    if (stage.scene.points.size() == 0)
        stage.pen.text(frame.centre(), "Click anywhere to add a point", {24}, stage.theme.muted, anchor::centre);
    else
        drawNotices(stage, frame);
    drawLegend(stage, frame);
    if (study.fit())
        drawPerturbation(stage, frame);
    stage.finish();
}

} // namespace

Canvas drawCanvas(const Subject& subject, const Rect& rect, const CanvasOptions& options) {
    const Scene& scene = subject.scene;
    Canvas canvas{{rect, options.bare ? Color::hex(0xFFFFFF) : subject.style.theme.paper}};
    Pen pen(canvas.drawing, subject.style);
    Drawing heading{rect};
    Pen headingPen(heading, subject.style);
    const Rect below = options.heading && !options.bare ? drawHeading(headingPen, subject, rect, options) : rect;
    Rect frame = options.edgeToEdge ? rect : below, inside = below;
    Style style = subject.style;
    if (isRiding(subject) && !options.bare) {
        frame = inside = drawRide(pen, subject, frame);
        style.scale *= 0.65;
    }
    canvas.view = options.view         ? *options.view
                  : scene.outlook.view ? *scene.outlook.view
                                       : framing(scene, subject.study);
    canvas.camera = Camera::of(canvas.view, scene.points.spatial, frame);

    Pen framePen(canvas.drawing, style);
    framePen.clipTo(frame);
    Stage stage(framePen, canvas.camera, subject);
    if (!options.words)
        stage.cardPen.narrowTo({});
    if (!options.bare) {
        stage.labels.reserve({rect.low, {rect.high.x, below.low.y}});
        drawLayers(stage, inside);
    } else if (subject.study.fit()) {
        stage.curve(stage.strokeOf(subject.fit(), pen.stroke(Color(), subject.style.curveWidth)), 0);
    } else if (subject.study.surface()) {
        pen.add(SurfaceFill{*subject.study.surface(), canvas.camera, Color::hex(0xD8D8D8),
                            scene.shows(Overlay::Wireframe)});
    }
    if (!options.words)
        std::erase_if(canvas.drawing.items,
                      [](const Drawing::Item& item) { return std::holds_alternative<Text>(item); });
    pen.clipTo(rect);
    canvas.drawing.items.insert(canvas.drawing.items.end(), heading.items.begin(), heading.items.end());
    return canvas;
}

} // namespace batten
