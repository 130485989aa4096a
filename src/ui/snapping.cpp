#include "ui/snapping.h"

#include "curves/support/rounding.h"
#include "figure/canvas/layers.h"
#include "scene/editing/links.h"
#include "ui/hold.h"

namespace batten {
namespace {

/// Among more points than this, a drag would always be catching on one.
constexpr std::size_t mostTargets = 200;

double snapReach(const Toolkit& kit) {
    return kit.pixels(9) + slackOf(kit) / 2;
}

std::vector<Vec> endsOfOthers(Ui& ui) {
    const ObjectList& objects = ui.scene().objects;
    const Study& study = ui.work.study();
    std::vector<Vec> ends;
    for (std::size_t k = 0; k < objects.size(); ++k)
        if (const Fit* fit = study.fitOf(k); fit && k != objects.activeIndex() && !objects[k].hidden)
            ends.insert(ends.end(),
                        {fit->curve.piece(0).start(), fit->curve.piece(fit->curve.pieceCount() - 1).end()});
    return ends;
}

/// Lists the points that the method would drop a repeat of: the neighbours, on a curve through its points. A graph
/// has one point for each x, so there it is all the others.
std::vector<Vec> unrepeatable(const Object& object, std::size_t row, bool isGraph) {
    const SharedArray<Vec>& points = object.points.positions;
    std::vector<Vec> found;
    const std::size_t reach = isGraph ? mostTargets : object.method().has(ControlPoints) ? 0 : 1;
    for (std::size_t i = row - std::min(row, reach); i < std::min(row + reach + 1, points.size()); ++i)
        if (i != row)
            found.push_back(points[i]);
    if (reach > 0 && object.settings.closed && points.size() > 1 && (row == 0 || row + 1 >= points.size()))
        found.push_back(row == 0 ? points.back() : points[0]);
    return found;
}

/// Points that go along with the moved one are left out, since they would hold it back.
std::vector<Vec> ownTargets(const Object& object, std::size_t row) {
    const SharedArray<Vec>& points = object.points.positions;
    std::vector<Vec> targets;
    if (points.size() > mostTargets)
        return targets;
    std::set<std::size_t> passedOver{row};
    if (row < points.size())
        for (const auto& [follower, place] : followersOf(object, row, points[row]))
            passedOver.insert(follower);
    for (std::size_t i = 0; i < points.size(); ++i)
        if (!passedOver.contains(i))
            targets.push_back(points[i]);
    return targets;
}

} // namespace

Snapping::Snapping(Ui& ui, std::optional<std::size_t> row)
    : isGraph_(usableSettings(ui.object().settings).spacing == Spacing::X), targets_(endsOfOthers(ui)),
      barred_(unrepeatable(ui.object(), row.value_or(ui.object().points.size()), isGraph_)) {
    const ObjectList& objects = ui.scene().objects;
    const auto add = [&](const std::vector<Vec>& points) {
        targets_.insert(targets_.end(), points.begin(), points.end());
    };
    add(ownTargets(ui.object(), row.value_or(ui.object().points.size())));
    for (std::size_t k = 0; k < objects.size() && showsRestingPoints(ui.scene()); ++k)
        if (k != objects.activeIndex() && !objects[k].hidden)
            add(objects[k].points.positions.toVector());
}

Vec Snapping::settled(Ui& ui, const Vec& place, const Vec& from) const {
    const Camera& camera = ui.canvas.camera;
    const Input& input = ui.kit.input;
    Vec best = camera.tidied(place, from);
    if (!ui.work.preferences.snaps || input.has(Shortcut) || input.held['x'] || input.held['y'] || input.held['z'])
        return best;
    double reach = snapReach(ui.kit);
    const auto tryAt = [&](const Vec& target) {
        // Depth counts too, so a point in space is not drawn to one that is merely behind it.
        const double distance = norm(camera.eyeDirection(target - place));
        const auto repeats = [&](const Vec& other) { return isGraph_ ? other.x == target.x : other == target; };
        if (distance < reach && std::none_of(barred_.begin(), barred_.end(), repeats)) {
            reach = distance;
            best = target;
        }
    };
    for (const Vec& target : targets_)
        tryAt(target);
    if (const Vec2 step = ui.canvas.gridStep; reach == snapReach(ui.kit) && step.x > 0 && step.y > 0) {
        const auto line = [&](int axis) {
            return shortestWithin(std::round(place[axis] / step[axis]) * step[axis], 1e-3 * step[axis]);
        };
        reach *= 0.7;
        tryAt({line(0), line(1), 0});
    }
    return best;
}

bool isOnAnotherEnd(Ui& ui) {
    const std::vector<Vec> ends = endsOfOthers(ui);
    return std::any_of(ends.begin(), ends.end(), [&](const Vec& end) {
        const std::optional<Vec2> pixel = ui.canvas.camera.project(end);
        return pixel && glm::distance(*pixel, ui.pointer()) < snapReach(ui.kit);
    });
}

} // namespace batten
