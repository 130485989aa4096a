// A curve on the canvas: the order of its layers.

#include "figure/curve/layers.h"

#include "figure/kinds.h"
#include "figure/sheets/sheet.h"
#include "figure/tracer.h"
#include "scene/handles.h"

#include <fmt/format.h>

namespace batten {
namespace {

void drawCurve(Stage& stage, const CurveSubject& subject, bool reported) {
    const Scene& scene = stage.scene;
    const Fit& fit = subject.fit();

    CurveStroke curve =
        stage.strokeOf(fit, liveStroke(stage, subject, stage.thinned(fit.curve, subject.style.curveWidth)));
    curve.reported = reported;
    curve.sentAfresh =
        scene.shows(Overlay::Raw) || needsFormErrors(scene.outlook.sheet) || needsShading(scene.outlook.sheet);
    if (scene.shows(Overlay::Vertices) && subject.object.sweep == Sweep::None) // or else they are the surface's
        curve.vertices = stage.theme.ink;
    stage.curve(curve, Labels::curve);
    if (scene.shows(Overlay::Raw)) {
        curve.raw = true;
        curve.stroke = rawStroke(stage);
        curve.vertices.reset();
        stage.curve(curve, 0);
    }
}

void drawCursor(Stage& stage, const CurveSubject& subject) {
    const Fit& fit = subject.fit();
    const Focus& focus = subject.focus;
    const bool onKnots = focus.kind == Focus::Kind::KnotLine || focus.kind == Focus::Kind::SplineKnot;
    if (focus.kind == Focus::Kind::Time || (onKnots && focus.t >= fit.curve.start() && focus.t <= fit.curve.end()))
        stage.marker(fit.curve.at(focus.t), Marker::Ring, 7, subject.curveColor());
    if (fit.knots.size() > 1 && subject.showsCursor() && !stage.scene.holdsBack(Held::Entry))
        stage.marker(fit.curve.at(subject.t()), Marker::Disc, 8.5, subject.curveColor(), {Focus::Kind::Cursor});
}

bool isRiding(const CurveSubject& subject) {
    return subject.scene.shows(Overlay::Ride) && subject.scene.isSpatial() && subject.study.hasShape();
}

/// The curve itself is still good, so this is said only where what is unreliable is in sight.
std::optional<std::string> reliabilityNotice(const CurveSubject& subject) {
    const Scene& scene = subject.scene;
    const std::string_view tab = entryFor(sheetNames, scene.outlook.sheet).tab;
    const bool inSight = scene.shows(Overlay::Polygon) || scene.shows(Overlay::Hull) ||
                         scene.shows(Overlay::Construction) ||
                         (!tab.empty() && tab != "Points" && tab != "Error" && tab != "Code" &&
                          scene.outlook.sheet != Sheet::Growth);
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
    stage.curve({Curve({block}), stage.camera, stage.pen.stroke(stage.theme.rule, 3)}, 0);
}

} // namespace

void drawShape(Stage& stage, const Object& object, const CurveStudy& study, const Look& look) {
    const Fit* fit = study.fit();
    const Stroke stroke = stage.pen.stroke(look.line, look.width);
    const bool isSmall = stage.scene.objects.pointCount() - stage.scene.active().points.size() <= 200;
    // The contours of a word are read together, so each keeps its comb.
    if (fit && !look.bare && stage.scene.isDrawing() && object.overlays.has(Overlay::Comb) && !stage.scene.isAsking)
        drawComb(stage, study);
    if (fit && look.bare)
        stage.curve(stage.strokeOf(*fit, stroke), 0);
    else if (fit) // as cubics, which need no read-back; labels keep clear of it if the scene is small
        stage.curve({fit->curve, stage.camera, stroke}, isSmall ? Labels::curve : 0);
}

std::optional<Hit> hitOn(const CurveStudy& study, const Camera& camera, const Vec2& pixel, double radius) {
    const std::optional<double> t =
        study.fit() ? nearestTime(study.fit()->curve, camera, pixel, radius) : std::nullopt;
    const std::optional<Vec2> at = t ? camera.project(study.fit()->curve.at(*t)) : std::nullopt;
    return at ? std::optional(Hit{false, glm::distance(*at, pixel)}) : std::nullopt;
}

/// The view from the curve, during a ride.
std::optional<Inset> drawBackdrop(Pen& pen, const Subject& subject, const CurveStudy& /*study*/,
                                  const View& /*view*/, const Rect& frame) {
    const CurveSubject curve(subject);
    if (!isRiding(curve))
        return std::nullopt;
    const Camera camera = rideCamera(curve, frame);
    pen.clipTo(frame);
    Stage stage(pen, camera, subject);
    drawScenery(stage, true);
    drawLandmarks(stage, curve);
    drawCurve(stage, curve, false);
    for (std::size_t i = 0; i < curve.fit().knots.size() && i < 100; ++i)
        stage.marker(curve.fit().joint(i), Marker::Disc, 7, stage.theme.ink);
    stage.finish();
    const Vec2 size = glm::floor(frame.size() * Vec2(0.36, 0.44)), corner = glm::floor(frame.high - pen.pixels(14));
    pen.box(Rect{corner - size, corner}.grown(pen.pixels(2)), stage.theme.rule, 3);
    pen.box({corner - size, corner}, stage.theme.paper);
    return Inset{{corner - size, corner}, 0.65};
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
    const std::size_t count = computed ? computed->knots.size() : object.points.size();
    for (std::size_t i = 0; i < count && count <= mostDropLines; ++i)
        drawDropLine(stage, computed ? computed->joint(i) : object.points.positions[i], ground);
}

void drawLayers(Stage& stage, const CurveStudy& study) {
    const CurveSubject subject(stage.subject);
    if (isRiding(subject)) {
        drawLandmarks(stage, subject);
        drawRider(stage, subject);
    }
    drawFunction(stage, subject);
    if (study.fit() && stage.scene.holdsBack(Held::Curve)) {
        drawUndisturbed(stage, subject);
        drawControlPolygon(stage, subject);
        drawPolygon(stage, subject);
        drawVectorHandles(stage, subject);
        drawWeights(stage, subject);
    } else if (study.fit()) {
        drawUndisturbed(stage, subject);
        drawShapeAids(stage, subject);
        drawProjection(stage, subject);
        drawConic(stage, subject);
        drawControlPolygon(stage, subject);
        drawPolygon(stage, subject);
        drawConstruction(stage, subject);
        drawCurve(stage, subject, true);
        drawKnotMarks(stage, subject);
        drawVectorHandles(stage, subject);
        drawWeights(stage, subject);
        drawShapeMarks(stage, subject);
        drawMarks(stage, subject);
        drawLargestError(stage, subject);
    }
    drawPinned(stage, subject);
    drawPoints(stage, subject);
}

void drawCards(Stage& stage, const CurveStudy& study, const Rect& frame) {
    const CurveSubject subject(stage.subject);
    if (study.fit() && !stage.scene.holdsBack(Held::Curve))
        drawCursor(stage, subject);
    drawNotices(stage, frame, reliabilityNotice(subject));
    drawLegend(stage, subject, frame);
    if (study.fit())
        drawPerturbation(stage, subject, frame);
}

} // namespace batten
