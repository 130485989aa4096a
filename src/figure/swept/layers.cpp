// This file draws sweeps: a tube round its curve, and a surface of revolution beside its profile.

#include "figure/canvas/layers.h"
#include "figure/drawing/numbers.h"
#include "figure/surface/shared.h"
#include "figure/swept/side_picture.h"
#include "scene/editing/handles.h"

namespace batten {
namespace {

const CurveStudy& curveOf(const SweptStudy& study) {
    return study;
}

/// Draws the border, and the curve where v has carried it.
void drawSweep(Stage& stage, const StudiedSurface& surface) {
    const Scene& scene = stage.scene;
    const Place cursor = surface.cursor(scene.viewState);
    const bool revolves = scene.active().properties.sweep == Sweep::Revolve;
    drawBorder(stage, surface, nullptr);
    if (revolves && scene.active().properties.level == 0 && !isPainted(scene.active()))
        stage.curve(curveThrough(surface, cursor, 0), stage.pen.stroke(stage.theme.blue, stage.curveWidth));
    drawOverlays(stage, Pass::OnSweptSurface);
    if (scene.shows(overlay::curvatures))
        stage.marker(surface.at(cursor), Marker::Disc, 9, stage.theme.vermilion);
}

void drawAxisOfTurning(Stage& stage, const Vec& from, const Vec& to) {
    stage.line(from, to, stage.pen.stroke(stage.theme.purple, 2, {10, 7}));
    stage.name(blend(from, to, 0.97), "axis", stage.theme.purple, 4);
}

/// Gives the node of a profile that is pointed at.
std::optional<std::size_t> pointedNode(const Stage& stage, const SweptStudy& study) {
    const Focus& focus = stage.subject.focus;
    const bool applies = focus.kind == Focus::Kind::Point &&
                         stage.scene.active().properties.sweep == Sweep::Revolve &&
                         pointsAreHandles(stage.scene.active()) && !stage.scene.holdsMeasures();
    return applies && focus.index < stage.scene.active().points.size() ? study.fit()->nodes.nodeOf(focus.index)
                                                                       : std::nullopt;
}

/// Gives a node's weight along the profile, carried all the way round, or null where it has none.
std::shared_ptr<const Influence> ringOfInfluence(const SweptStudy& study, std::optional<std::size_t> node) {
    constexpr std::size_t mostPieces = 500;
    const Surface& surface = *study.surface();
    const auto pieces = std::size_t(surface.layout().x);
    const Curve* weight = node && pieces <= mostPieces ? study.weightOf(*node) : nullptr;
    if (!weight || weight->pieceCount() != pieces)
        return nullptr;
    auto influence = std::make_shared<Influence>();
    for (std::size_t k = 0; k < surface.patchCount(); ++k) {
        const Piece piece = weight->piece(k % pieces);
        Patch& patch = influence->patches[k] = surface.patch(k);
        if (piece.degree() != patch.degree.x)
            return nullptr;
        for (std::size_t i = 0; i < patch.points.size(); ++i)
            patch.points[i].point = piece.control(int(i) % (piece.degree() + 1));
    }
    influence->largest = findPeak([&](double t) { return std::abs(weight->at(t).x); }, weight->stations(4)).value;
    return influence;
}

void drawSweptCards(Stage& stage, const SweptStudy& study, const Rect& frame) {
    drawSurfaceCards(stage, frame);
    if (const SurfaceFill* own = reportedFill(stage); own && own->influence) {
        const double low = stage.scene.active().method().has(ControlPoints) ? 0 : -1;
        const std::string name = indexedName(study.fit()->method->derivation.letter, {*pointedNode(stage, study)});
        drawTintKey(stage, frame, "Basis function of " + name, low,
                    {rounded(low * own->fullTint, 2), rounded(own->fullTint, 2)});
    }
}

/// Gives the rectangle of the plane that a flat view is sure to show.
Box boxOf(const View& flat) {
    const Vec reach(flat.reach.x, flat.reach.y / flat.stretch, 0);
    return {flat.centre - reach, flat.centre + reach};
}

} // namespace

Curve curveThrough(const Surface& surface, const Place& place, int direction) {
    const auto columns = std::size_t(surface.layout().x), stride = direction == 0 ? 1 : columns;
    const std::size_t own = direction == 0 ? place.patch % columns : place.patch / columns;
    const IndexRange pieces =
        rangeRound(own, PieceBlock::capacity / 2 - 1, std::size_t(surface.layout()[direction]));
    const auto block = std::make_shared<PieceBlock>();
    for (std::size_t i = pieces.first; i < pieces.last; ++i)
        block->addRational(
            double(i), double(i + 1),
            surface.patch(place.patch + i * stride - own * stride).curveAt(direction, place.at[1 - direction]));
    return Curve({block});
}

Camera sideCamera(const View& flat, const Rect& viewport) {
    const Box box = boxOf(flat);
    const double radius = std::max(-box.low.x, box.high.x), half = box.size().y / 2,
                 pitch = glm::radians(flat.pitch);
    const double height = std::cos(pitch) * half + 0.7 * std::abs(std::sin(pitch)) * radius;
    return Camera::of({.centre = {0, 0, flat.centre.y},
                       .reach = {1.1 * radius, std::max(height, 0.8 * std::min(radius, 1.3 * half))},
                       .yaw = flat.yaw,
                       .pitch = flat.pitch,
                       .perspective = flat.perspective},
                      true, viewport);
}

Box extentOf(const Object& object, const SweptStudy& study, const Scene* activeIn, bool graph) {
    Box box = extentOf(object, curveOf(study), activeIn, graph);
    if (object.properties.sweep == Sweep::Revolve && !box.empty())
        box.add(Vec(0, box.low.y, 0));
    return box;
}

void addSurfaces(Stage& stage, const Object& object, const SweptStudy& study, const Look* look) {
    if (study.surface() && stage.inSpace)
        stage.surface(fillOf(stage, object, *study.surface(), look,
                             look ? nullptr : ringOfInfluence(study, pointedNode(stage, study))));
}

void drawShape(Stage& stage, const Object& object, const SweptStudy& study, const Look& look) {
    if (!study.surface() || !stage.inSpace)
        drawShape(stage, object, curveOf(study), look);
    else if (!look.bare)
        drawBorder(stage, *study.surface(), &look);
}

std::optional<Hit> hitOn(const SweptStudy& study, const Camera& camera, const Vec2& pixel, double radius) {
    const bool inSpace = camera.rotation != glm::dmat3(1) || camera.perspective > 0;
    return inSpace && study.surface() ? hitOn(study.surface(), camera, pixel)
                                      : hitOn(curveOf(study), camera, pixel, radius);
}

std::optional<Inset> drawBackdrop(Pen& pen, const Subject& subject, const SweptStudy& study, const View& view,
                                  const Rect& frame) {
    if (!hasSidePicture(subject.scene))
        return drawBackdrop(pen, subject, curveOf(study), view, frame);
    Rect side = frame;
    const bool isWide = frame.width() > frame.height();
    const Rect flat =
        isWide ? side.cutLeft(std::round(0.4 * frame.width())) : side.cutTop(std::round(0.45 * frame.height()));
    pen.clipTo(side);
    const Camera camera = sideCamera(view, side);
    Stage stage(pen, camera, subject);
    stage.inSpace = true;
    addAllSurfaces(stage);
    stage.drawSurfaces();
    subject.forEachShown([&](std::size_t k, const Object&, const auto&) {
        if (const auto* other = std::get_if<SweptStudy>(&subject.study[k]);
            other && other != &study && other->surface())
            drawBorder(stage, *other->surface(), nullptr);
    });
    drawAxisOfTurning(stage, {0, 0, boxOf(view).low.y}, {0, 0, boxOf(view).high.y});
    if (study.surface() && !subject.scene.holdsBack(Held::Curve))
        drawSweep(stage, *study.surface());
    drawSweptCards(stage, study, side);
    if (stage.isCoarse())
        drawNotices(stage, side);
    stage.finish();
    pen.rule(side.low, isWide ? Vec2(side.low.x, side.high.y) : Vec2(side.high.x, side.low.y), pen.theme().rule);
    pen.hotspot({side, {Focus::Kind::SidePicture}});
    return Inset{flat, 1};
}

void drawLayers(Stage& stage, const SweptStudy& study) {
    if (!stage.inSpace) {
        const Box limits = stage.camera.limits();
        drawAxisOfTurning(stage, {0, limits.low.y, 0}, {0, limits.high.y, 0});
    } else if (study.surface() && !stage.scene.holdsBack(Held::Curve)) {
        drawSweep(stage, *study.surface());
    }
    drawLayers(stage, curveOf(study));
}

void drawCards(Stage& stage, const SweptStudy& study, const Rect& frame) {
    drawSweptCards(stage, study, frame);
    drawCards(stage, curveOf(study), frame);
}

} // namespace batten
