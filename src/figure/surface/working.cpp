#include "figure/surface/working.h"

#include "figure/canvas/layers.h"
#include "figure/kinds.h"
#include "figure/numbers.h"

#include <fmt/format.h>

namespace batten {
namespace {

void drawNet(Stage& stage, const Nets& nets, const Net& net, const std::array<IndexRange, 2>& part) {
    const Stroke stroke = stage.pen.stroke(stage.theme.ink.toward(stage.theme.muted, 0.6), 1.5);
    for (const int direction : {0, 1}) {
        const IndexRange along = part[std::size_t(direction)], lines = part[std::size_t(1 - direction)];
        for (std::size_t line = lines.first; line < lines.last; ++line)
            for (std::size_t j = along.first + 1; j < along.last; ++j)
                stage.line(nets.points[net.indexOf(direction, line, j - 1)],
                           nets.points[net.indexOf(direction, line, j)], stroke);
    }
}

/// Along the rows and then across them, or with the columns first.
Vec drawConstruction(Stage& stage, const Nets& nets, const Place& place, int firstDirection) {
    const Construction made = construct(nets, place, firstDirection);
    const Theme& theme = stage.theme;
    const Color first = firstDirection == 0 ? theme.orange : theme.purple,
                second = firstDirection == 0 ? theme.green : theme.blue;
    for (const Curve& curve : made.curves)
        stage.curve({curve, stage.camera, stage.pen.stroke(first, made.curves.size() > 6 ? 2 : 3.2)});
    for (std::size_t i = 0; i < made.stops.size(); ++i) {
        if (i > 0 && !nets.netOf(place.patch).along(0).interpolates())
            stage.line(made.stops[i - 1].point, made.stops[i].point, stage.pen.stroke(second, 2, {5, 6}));
        stage.marker(made.stops[i].point, Marker::Disc, 6, first);
    }
    stage.curve({made.across, stage.camera, stage.pen.stroke(second, 4.2)}, 2);
    return made.point;
}

/// A third of each tangent times the patch's span, which on a cubic's border reaches to the next control point.
void drawTangents(Stage& stage, const Patch& patch, const Vec2& at, const Vec2& span) {
    const Jet jet = jetOf(patch, at);
    const Camera& camera = stage.camera;
    const double normalLength = stage.pen.pixels(95) * camera.depth(camera.eye(jet.at)) / camera.scale.x;
    const auto draw = [&](const Vec& vector, const char* name, Color color) {
        if (norm(vector) == 0)
            return;
        stage.arrow(jet.at, jet.at + vector, stage.pen.stroke(color, 3.4));
        stage.note({jet.at + vector}, name, color, Labels::essential);
    };
    draw(jet.u / 3.0, span.x == 1 ? "x_{u} / 3" : "Δu x_{u} / 3", stage.theme.orange);
    draw(jet.v / 3.0, span.y == 1 ? "x_{v} / 3" : "Δv x_{v} / 3", stage.theme.green);
    draw(normalLength * regularJetOf(patch, at).normal(), "normal", stage.theme.purple);
}

} // namespace

void drawNets(Stage& stage, const SurfaceStudy& study) {
    constexpr std::size_t reach = 20, mostNets = 200;
    const Nets& nets = study.nets();
    const Place cursor = study.skin()->cursor(stage.scene.outlook);
    if (stage.scene.shows(Overlay::Controls)) {
        // Of a very large net, the part round (u, v).
        const IndexRange shown =
            nets.isGrid() ? IndexRange{0, 1} : rangeRound(cursor.patch, mostNets, nets.patchCount());
        for (std::size_t k = shown.first; k < shown.last; ++k) {
            const Net net = nets.netOf(k);
            const auto part = [&](int way) {
                const std::size_t count = net.along(way).pointCount();
                return count <= 2 * reach
                           ? IndexRange{0, count}
                           : rangeRound(net.along(way).pointsOf(nets.stopsOf(cursor)[std::size_t(way)].piece).first,
                                        reach, count);
            };
            drawNet(stage, nets, net, {part(0), part(1)});
        }
    }
    if (!stage.scene.shows(Overlay::Polygon) || stage.scene.holdsBack(Held::Curve))
        return;
    const Patch patch = study.skin()->surface().patch(cursor.patch);
    drawPatchNet(stage, patch);
    for (std::size_t k = 0; nets.isGrid() && k < patch.points.size(); ++k) {
        // A corner may be a point of the data too, whose dot goes on top.
        const bool isCorner = int(k) % (patch.degree.x + 1) % patch.degree.x == 0 &&
                              int(k) / (patch.degree.x + 1) % patch.degree.y == 0;
        stage.marker(patch.points[k].point, Marker::Square, isCorner ? 10 : 6, stage.theme.vermilion);
    }
}

void drawSeams(Stage& stage, const Skin& skin) {
    constexpr std::size_t mostBadges = 40;
    if (!stage.scene.shows(Overlay::Joins) || stage.scene.holdsMeasures())
        return;
    const Surface& surface = skin.surface();
    std::array<std::vector<PatchSide>, 3> byOrder;
    std::vector<std::pair<const Seam*, Vec>> inSight;
    for (const Seam& seam : skin.seams()) {
        byOrder[std::size_t(seam.geometric)].push_back(seam.side);
        const Vec middle = surface.at(seam.side.placeAt(0.5));
        if (const auto pixel = stage.camera.project(middle);
            pixel && stage.camera.viewport.contains(*pixel) && !stage.hides(middle))
            inSight.emplace_back(&seam, middle);
    }
    // Under stripes or colours, a line would cover just what is to be seen.
    const bool painted = stage.scene.shows(Overlay::Stripes) || stage.scene.shows(Overlay::Curvature);
    stage.drawsHidden = false;
    for (int order = 0; order < 3 && !painted; ++order)
        if (const auto curve = curveOfSides(surface, byOrder[std::size_t(order)]))
            stage.curve({*curve, stage.camera, stage.pen.stroke(stage.theme.smoothness(order), 3)}, 0);
    stage.drawsHidden = true;
    for (std::size_t i = 0; i < inSight.size() && inSight.size() <= mostBadges; ++i) {
        const Seam& seam = *inSight[i].first;
        const bool atEnd = painted && skin.seams().size() == 1;
        const std::string angle = seam.crease > 0 ? fmt::format(", {}°", rounded(seam.crease, 2)) : "";
        stage.badge(atEnd ? surface.at(seam.side.placeAt(0)) : inSight[i].second,
                    fmt::format("C^{{{}}} G^{{{}}}{}", seam.parametric, seam.geometric, angle),
                    stage.theme.smoothness(seam.geometric), atEnd);
    }
}

void drawAtCursor(Stage& stage, const SurfaceStudy& study) {
    const Scene& scene = stage.scene;
    const Place cursor = study.skin()->cursor(scene.outlook);
    const Surface& surface = study.skin()->surface();
    const Patch patch = surface.patch(cursor.patch);
    std::vector<Vec> found;
    for (const int direction : {0, 1})
        if (scene.shows(direction == 0 ? Overlay::Construction : Overlay::ColumnsFirst))
            found.push_back(drawConstruction(stage, study.nets(), cursor, direction));
    if (scene.shows(Overlay::Vectors))
        drawTangents(stage, patch, cursor.at,
                     surface.parametersOf({cursor.patch, {1, 1}}) - surface.parametersOf({cursor.patch, {0, 0}}));
    else if (found.empty())
        return;
    const Vec point = pointOf(patch, cursor.at);
    stage.marker(point, Marker::Disc, 9, stage.theme.vermilion, {Focus::Kind::Cursor});
    // The two orders are computed apart, and may differ by rounding.
    const bool agree = found.size() == 2 && norm(found[0] - found[1]) <= 1e-12 * patch.bounds().magnitude();
    stage.name(point, agree ? "x(u, v), both ways" : "x(u, v)", stage.theme.vermilion, Labels::essential);
}

void drawNudge(Stage& stage, const SurfaceStudy& study, const Rect& frame) {
    const Object& object = stage.scene.active();
    const Perturbation& nudge = *object.nudge();
    const Vec moved = study.nets().points[nudge.index];
    const Theme& theme = stage.theme;
    stage.line(moved - nudge.offset, moved, stage.pen.stroke(theme.vermilion, 2.4));
    stage.marker(moved, Marker::Disc, 9, theme.vermilion);
    stage.note({moved},
               fmt::format("{} moved by {}", controlName(object, study, nudge.index), rounded(norm(nudge.offset))),
               theme.vermilion, 10);
    if (stage.scene.holdsMeasures())
        return;
    const Influence& influence = *study.influenceOf(nudge.index);
    if (stage.scene.shows(Overlay::Undisturbed)) {
        Nets undisturbed = study.nets();
        undisturbed.points = object.points.positions;
        for (const int direction : {0, 1})
            stage.curve({construct(undisturbed, influence.peak, direction).across, stage.camera,
                         stage.pen.stroke(theme.ink, 2.4, {4, 7})});
    }
    const Vec after = study.skin()->surface().at(influence.peak),
              before = after - influence.at(influence.peak) * nudge.offset;
    stage.line(before, after, stage.pen.stroke(theme.ink, 2), Labels::curve);
    for (const Vec& end : {before, after})
        stage.marker(end, Marker::Disc, 3.5, theme.ink);
    stage.note({after, before}, "surface moves " + rounded(influence.largest * norm(nudge.offset)), theme.ink);
    // In the corner, where a surface is least likely to be.
    const Rect corner{{frame.high.x - stage.pen.pixels(280), frame.low.y},
                      {frame.high.x, frame.low.y + stage.pen.pixels(130)}};
    drawAmplification(stage, corner.within(frame), influence.largest);
}

std::string rowName(const Object& object, const SurfaceStudy& study, std::size_t row) {
    const bool inList = study.hasShape() && !study.nets().isGrid() && study.nets().patchCount() > 1;
    return (inList ? fmt::format("{}: ", study.nets().patchesOf(std::array{row})[0]) : "") +
           controlName(object, study, row);
}

std::string controlName(const Object& object, const SurfaceStudy& study, std::size_t row) {
    const char letter = object.method().working.names.point;
    if (!study.hasShape())
        return indexedName(letter, {row});
    const Net net = study.nets().netOf(study.nets().isGrid() ? 0 : study.nets().patchesOf(std::array{row})[0]);
    return indexedName(letter, {(row - net.first) / net.columns(), (row - net.first) % net.columns()});
}

} // namespace batten
