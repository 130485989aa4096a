#include "figure/surface/shared.h"

#include "figure/canvas/layers.h"
#include "figure/cutting/kept_plans.h"

#include <fmt/ranges.h>

namespace batten {
namespace {

using Paint = SurfaceFill::Paint;

/// Draws both polygons where two patches cut their common edge differently, so that the gap is noticed.
void outlineCracks(Stage& stage, const Tessellation& mesh) {
    constexpr std::size_t mostOutlined = 200;
    if (mesh.cells.size() > mostOutlined)
        return;
    std::map<std::size_t, std::vector<std::pair<PatchSide, int>>> usersOfEdge;
    for (const Cell& cell : mesh.cells)
        for (int side = 0; side < 4; ++side)
            usersOfEdge[mesh.surface.edges().at({cell.patch, side}).first.number()].emplace_back(
                PatchSide{cell.patch, side}, cell.steps[side / 2]);
    for (const auto& [edge, users] : usersOfEdge) {
        if (users.front().second == users.back().second)
            continue;
        for (const auto& [side, steps] : users)
            for (int k = 0; k < steps; ++k)
                stage.line(mesh.surface.at(side.placeAt(double(k) / steps)),
                           mesh.surface.at(side.placeAt(double(k + 1) / steps)),
                           stage.pen.stroke(stage.theme.vermilion, 2.2));
    }
}

} // namespace

int levelOf(const Object& object) {
    return overlayFor(overlay::cracks, object) ? object.properties.level : 0;
}

bool isPainted(const Object& object) {
    return std::any_of(overlay::paints.begin(), overlay::paints.end(), [&](OverlayName name) {
        return object.overlays.contains(name) && overlayFor(name, object);
    });
}

const SurfaceFill* reportedFill(const Stage& stage) {
    const auto found =
        std::find_if(stage.fills().begin(), stage.fills().end(), std::mem_fn(&SurfaceFill::reported));
    return found == stage.fills().end() ? nullptr : &*found;
}

SurfaceFill fillOf(const Stage& stage, const Object& object, const StudiedSurface& surface, const Look* look,
                   const std::shared_ptr<const Influence>& influence) {
    constexpr int wiresPerPatch = 6;
    const auto shows = [&](OverlayName name) { return object.overlays.contains(name) && overlayFor(name, object); };
    SurfaceFill fill{.color =
                         look ? look->fill : stage.theme.surfaceOf(stage.scene.active().hue.value_or(Hue::Blue)),
                     .reported = !look};
    Fineness fineness{.level = levelOf(object), .unequal = shows(overlay::cracks)};
    // The patches of a tube mean nothing, and the lines between very many would only darken them.
    const bool showsPatches = object.sweepInForce() != Sweep::Tube && surface.patchCount() <= 2500 &&
                              !isPainted(object); // they would pass for jumps
    fill.lines = shows(overlay::wireframe) ? wiresPerPatch : showsPatches ? 1 : 0;
    fill.triangles = !look && shows(overlay::vertices);
    const bool asksCurvature = stage.scene.holdsBack(Held::Number) && (stage.scene.question->number == "mean" ||
                                                                       stage.scene.question->number == "gaussian");
    if (shows(overlay::stripes)) {
        fill.paint = Paint::Stripes;
    } else if (const bool ofMean = shows(overlay::curvature);
               (ofMean || shows(overlay::gaussian)) && !asksCurvature) {
        fill.paint = ofMean ? Paint::Curvature : Paint::Gaussian;
        fill.color = stage.theme.plainSurface;
        fill.fullTint = ofMean ? surface.typicalCurvatures().mean : surface.typicalCurvatures().gaussian;
    } else if (influence && influence->largest > 0) {
        fill.paint = Paint::Influence;
        fill.fullTint = influence->largest;
        fill.influence = influence;
    }
    if (fill.paint != Paint::Plain && !fill.triangles)
        fineness.fewestTriangles = fill.paint == Paint::Stripes ? 16'000 : 6000;
    // Triangles that are shown or counted are those of this very view, as in an export.
    KeptPlans* plans = fill.triangles || fineness.level > 0 ? nullptr : stage.subject.plans;
    fill.mesh = plans ? plans->of(surface, stage.camera, fineness)
                      : std::make_shared<const Tessellation>(surface, stage.camera, fineness);
    return fill;
}

void drawBorder(Stage& stage, const StudiedSurface& surface, const Look* look) {
    const bool drewHidden = std::exchange(stage.drawsHidden, false);
    // Coarse triangles have a border of their own, which the true one would hide.
    const bool isCoarse = !look && levelOf(stage.scene.active()) > 0;
    if (isCoarse && reportedFill(stage))
        outlineCracks(stage, *reportedFill(stage)->mesh);
    // The parts of a model end inside one another, where a line would only show through in spots.
    constexpr std::size_t mostListed = 8;
    if (!isCoarse && (surface.isGrid() || surface.patchCount() <= mostListed) && surface.border())
        stage.curve(*surface.border(), stage.pen.stroke(look ? look->line : stage.theme.blue, look ? 1.4 : 2), 0);
    stage.drawsHidden = drewHidden;
}

void drawGridPoints(Stage& stage, IndexRange among, const std::function<std::string(std::size_t)>& nameOf) {
    const Focus& focus = stage.subject.focus;
    const bool steers = stage.scene.active().method().has(ControlPoints);
    Dots dots(stage, among);
    dots.keep(stage.scene.viewState.selected);
    dots.keep(focus.kind == Focus::Kind::Point ? std::optional(focus.index) : std::nullopt);
    for (const std::size_t row : dots.rows) {
        const Vec& at = stage.scene.active().points.positions[row];
        const bool isChosen = row == stage.scene.viewState.selected || focus.is(Focus::Kind::Point, row);
        const double usual = dots.radius * (steers ? 0.85 : 1);
        stage.marker(at, steers ? Marker::Square : Marker::Disc, isChosen ? std::max(usual, 6.5) : usual,
                     stage.theme.ink, {Focus::Kind::Point, row}, isChosen);
        if (isChosen)
            stage.name(at, nameOf(row), stage.theme.ink, 8);
    }
}

std::string indexedName(char letter, std::initializer_list<std::size_t> indices) {
    return fmt::format("{}_{{{}}}", letter,
                       fmt::join(indices.begin(), indices.end(), std::max(indices) > 9 ? "," : ""));
}

std::optional<Occluder::Sighting> sightingOn(const Surface& surface, const Camera& camera, const Vec2& pixel) {
    Camera narrow = camera;
    narrow.viewport = Rect::around(pixel, Vec2(1));
    return Occluder(narrow, {std::make_shared<const Tessellation>(surface, narrow, Fineness{.tolerance = 1})})
        .sightingAt(pixel);
}

std::optional<Hit> hitOn(const StudiedSurface* surface, const Camera& camera, const Vec2& pixel) {
    const auto sighting = surface ? sightingOn(*surface, camera, pixel) : std::nullopt;
    return sighting ? std::optional(Hit{true, -sighting->z}) : std::nullopt;
}

} // namespace batten
