// This file sets the order in which a curve's layers go on the canvas.

#include "figure/curve/layers.h"

#include "figure/cutting/tracer.h"
#include "figure/kinds.h"
#include "scene/editing/handles.h"

#include <fmt/format.h>

namespace batten {
namespace {

/// Rings each place where a B-spline's spans meet.
void drawKnotMarks(Stage& stage, const CurveSubject& subject) {
    constexpr std::size_t mostMarked = 20;
    const Curve& curve = subject.curve();
    const Scene& scene = stage.scene;
    const bool wanted = scene.viewState.page == page::knots || scene.shows(overlay::controls) ||
                        scene.shows(overlay::joins) || scene.shows(overlay::polygon);
    if (!subject.spline() || !wanted)
        return;
    for (const std::size_t piece : stage.visiblePieces(curve, mostMarked))
        if (piece + 1 < curve.pieceCount() || curve.closed())
            stage.marker(curve.piece(piece).end(), Marker::Ring, 5, subject.curveColor());
}

void drawCursor(Stage& stage, const CurveSubject& subject) {
    const Fit& fit = subject.fit();
    const Focus& focus = subject.focus;
    const bool onKnots = focus.kind == Focus::Kind::KnotLine || focus.kind == Focus::Kind::Knot;
    if (focus.kind == Focus::Kind::Time || (onKnots && focus.t >= fit.curve.start() && focus.t <= fit.curve.end()))
        stage.marker(fit.curve.at(focus.t), Marker::Ring, 7, subject.curveColor());
    if (fit.nodes.size() > 1 && subject.showsCursor() && !stage.scene.holdsBack(Held::Entry))
        stage.marker(subject.pointAtCursor(), Marker::Disc, 8.5, subject.curveColor(), {Focus::Kind::Cursor});
}

/// Warns that double precision has given out. The curve itself is still good, so this is said only where what is
/// unreliable is in sight.
std::optional<std::string> reliabilityNotice(const CurveSubject& subject) {
    const Scene& scene = subject.scene;
    const bool inSight = scene.shows(overlay::polygon) || scene.shows(overlay::hull) ||
                         scene.shows(overlay::construction) || pageNamed(scene.viewState.page).mayBeUnreliable;
    if (!subject.study.fit() || !inSight || !subject.study.isUnreliable())
        return std::nullopt;
    return fmt::format("Double precision has given out: the {} and the condition number are unreliable.",
                       collocationOf(*subject.fit().method)->unknowns);
}

void drawShadow(Stage& stage, const Curve& curve, double ground) {
    if (curve.blocks().size() > 1 || curve.highestDegree() > 32)
        return;
    auto block = std::make_shared<PieceBlock>();
    for (std::size_t i = 0; i < curve.pieceCount(); ++i) {
        std::vector<Weighted> controls = curve.piece(i).weightedControls();
        for (Weighted& control : controls)
            control.point.z = ground;
        block->addRational(curve.piece(i).t0, curve.piece(i).t1, controls);
    }
    stage.curve(Curve({block}), stage.pen.stroke(stage.theme.rule, 3), 0);
}

} // namespace

void drawCurve(Stage& stage, const CurveSubject& subject, bool reported) {
    const Scene& scene = stage.scene;
    const Fit& fit = subject.fit();

    CurveStroke curve = stage.strokeOf(fit, liveStroke(stage, subject, stage.thinned(fit.curve, stage.curveWidth)));
    curve.reported = reported;
    curve.sentAfresh = scene.shows(overlay::raw) || pageNamed(scene.viewState.page).reads != ReadBack::Nothing;
    if (scene.shows(overlay::vertices) &&
        subject.object.properties.sweep == Sweep::None) // or else they are the surface's
        curve.vertices = stage.theme.ink;
    stage.curve(curve, Labels::curve);
    if (scene.shows(overlay::raw)) {
        curve.raw = true;
        curve.stroke = rawStroke(stage);
        curve.vertices.reset();
        stage.curve(curve, 0);
    }
}

extern const Overlay verticesOverlay{
    .name = overlay::vertices,
    .title = "Generated vertices",
    .suits = [](const Object& object) { return isCurve(object) && object.properties.sweep == Sweep::None; },
    .sections = {Section::Rendering}};

extern const Overlay rawOverlay{.name = overlay::raw,
                                .title = "Raw float32",
                                .suits = isCurve,
                                .sections = {Section::Perturbation, Section::Rendering}};

void drawShape(Stage& stage, const Object& object, const CurveStudy& study, const Look& look) {
    const Fit* fit = study.fit();
    const Stroke stroke = stage.pen.stroke(look.line, look.width);
    const bool isSmall = stage.scene.objects.pointCount() - stage.scene.active().points.size() <= 200;
    // The contours of a word are read together, so each keeps its comb.
    if (fit && !look.bare && stage.scene.isDrawing() && object.overlays.contains(overlay::comb) &&
        !stage.scene.isAsking)
        drawComb(stage, study);
    if (fit && look.bare)
        stage.curve(stage.strokeOf(*fit, stroke), 0);
    else if (fit) // as cubics, which need no read-back; labels keep clear of it if the scene is small
        stage.curve(fit->curve, stroke, isSmall ? Labels::curve : 0);
}

std::optional<Hit> hitOn(const CurveStudy& study, const Camera& camera, const Vec2& pixel, double radius) {
    const std::optional<double> t =
        study.fit() ? nearestTime(study.fit()->curve, camera, pixel, radius) : std::nullopt;
    const std::optional<Vec2> at = t ? camera.project(study.fit()->curve.at(*t)) : std::nullopt;
    return at ? std::optional(Hit{false, glm::distance(*at, pixel)}) : std::nullopt;
}

void drawOnGround(Stage& stage, const CurveStudy& study, double ground) {
    const Object& object = stage.scene.active();
    if (!object.points.spatial && ground == 0)
        return; // it lies on its own shadow
    const bool held = stage.scene.holdsBack(Held::Curve);
    if (held && !pointsAreHandles(object))
        return;
    if (study.fit() && !held)
        drawShadow(stage, study.fit()->curve, ground);
    const Fit* computed = pointsAreHandles(object) ? nullptr : study.fit();
    const std::size_t count = computed ? computed->nodes.size() : object.points.size();
    for (std::size_t i = 0; i < count && count <= mostDropLines; ++i)
        drawDropLine(stage, computed ? computed->joint(i) : object.points.positions[i], ground);
}

void drawLayers(Stage& stage, const CurveStudy& study) {
    const CurveSubject subject(stage.subject);
    const bool isShown = study.fit() && !stage.scene.holdsBack(Held::Curve);
    drawOverlays(stage, Pass::BehindAll);
    drawFunction(stage, subject);
    drawOverlays(stage, Pass::UnderShape);
    if (isShown) {
        drawCurve(stage, subject, true);
        drawKnotMarks(stage, subject);
    }
    drawOverlays(stage, Pass::OverShape);
    if (const InspectorPage& open = pageNamed(stage.scene.viewState.page); isShown && open.drawOnCanvas)
        open.drawOnCanvas(stage);
    drawPinned(stage, subject);
    drawPoints(stage, subject);
}

void drawCards(Stage& stage, const CurveStudy& study, const Rect& frame) {
    const CurveSubject subject(stage.subject);
    if (study.fit() && !stage.scene.holdsBack(Held::Curve))
        drawCursor(stage, subject);
    drawNotices(stage, frame, reliabilityNotice(subject));
    drawLegend(stage, frame, legendRows(stage, subject));
    stage.drawAnnouncements(frame);
    if (study.fit())
        drawPerturbation(stage, subject, frame);
}

} // namespace batten
