#include "scene/surface/net_edits.h"

#include "curves/methods/b_spline.h"
#include "curves/methods/boehm.h"
#include "curves/methods/coons.h"
#include "curves/methods/spline_surface.h"
#include "curves/support/rounding.h"
#include "scene/editing/connecting.h"
#include "scene/editing/edits.h"

namespace batten {
namespace {

bool hasKnotSettings(const Object& object) {
    return object.method().setting(directionKnotsSettings[0].name) != nullptr;
}

/// Gives the nets, without any nudge. Throws why there are none.
Nets netsOf(const Object& object) {
    const auto* rule = std::get_if<SurfaceRule>(&object.method().makes);
    if (!rule)
        fail("Only a surface has a net.");
    return rule->make(object.points, usableSettings(object.settings));
}

/// A NetEdit changes every row of a grid alike, or every column. It works on a copy of the scene.
class NetEdit {
public:
    NetEdit(const Scene& original, int direction)
        : scene(original), direction_(direction), net_(gridNetOf(original.active())) {}

    Scene scene;

    const Direction& rule() const { return net_.along(direction_); }
    std::string_view lines() const { return direction_ == 0 ? "columns" : "rows"; }
    double cursor() const { return direction_ == 0 ? scene.viewState.cursor : scene.viewState.cursorAcross; }
    double parameter() const {
        return valueAtFraction(rule().breakAt(0), rule().breakAt(rule().pieceCount()), cursor());
    }
    /// Gives the selected point's place along the direction, or else the place nearest to the cursor.
    std::size_t chosenLine() const {
        if (scene.viewState.selected)
            return std::size_t(placeInGrid(*scene.viewState.selected)[direction_]);
        const std::vector<double> stations = stationsOf(rule());
        const auto nearer = [&](double a, double b) { return std::abs(a - cursor()) < std::abs(b - cursor()); };
        return std::size_t(std::min_element(stations.begin(), stations.end(), nearer) - stations.begin());
    }
    /// Gives the piece that follows the selected point, or else the one that the cursor is on.
    std::size_t chosenPiece() const {
        const std::size_t last = rule().pieceCount() - 1;
        const double t = !scene.viewState.selected ? parameter()
                                                   : blend(rule().breakAt(0), rule().breakAt(last + 1),
                                                           stationsOf(rule())[chosenLine()] + 1e-9);
        std::size_t piece = 0;
        while (piece < last && rule().breakAt(piece + 1) <= t)
            ++piece;
        return piece;
    }

    /// Replaces each line by what `change` makes of it, which has one point more or fewer at the place `at`.
    template <class Change>
    void changeLines(std::size_t at, Change change) {
        Object& object = scene.active();
        const PointSet old = object.points;
        const auto changed = [&](bool weighted) {
            Patch whole{glm::ivec2(net_.columns(), net_.along(1).pointCount()) - 1};
            for (std::size_t i = 0; i < old.size(); ++i)
                whole.points.push_back(weighted ? old.weighted(i) : Weighted{old.positions[i], 1});
            return withLines(whole, direction_, change);
        };
        // A method that does not read the weights still keeps them, for one that does.
        const bool isRational = object.method().has(Rational);
        const Patch made = changed(isRational), weighed = isRational || old.weights.empty() ? made : changed(true);
        checkRoom(scene, made.points.size(), old.size());
        object.points = {.spatial = old.spatial, .names = old.names};
        for (std::size_t i = 0; i < made.points.size(); ++i) {
            checkMagnitude(made.points[i].point);
            object.points.positions.append(made.points[i].point);
            if (!old.weights.empty())
                object.points.weights.append(weighed.points[i].weight);
        }
        object.sample.reset();
        object.settings.set(gridSetting, GridSize{made.degree.y + 1, made.degree.x + 1});
        followPoints(int(at), made);
    }

    /// Gives a spline surface this degree in the direction, and these knots unless they are empty. The other
    /// direction keeps the degree that it really has, which may be lower than the one that is set.
    void takeSpline(int degree, const NumberList& knots) {
        Settings& settings = scene.active().settings;
        glm::ivec2 degrees(net_.along(0).degree(), net_.along(1).degree());
        degrees[direction_] = degree;
        settings.set(splineDegreeSetting(), double(degrees.x));
        settings.set(degreeInVSetting, double(degrees.y == degrees.x ? 0 : degrees.y));
        if (!knots.empty())
            settings.set(directionKnotsSettings[std::size_t(direction_)], knots);
    }

    void insertKnot(double t) {
        const KnotVector& knots = rule().knots().value();
        const std::vector<double> values = knots.freeValues();
        const bool isEnd = t == knots.start() || t == knots.end();
        if (std::count(values.begin(), values.end(), t) >= knots.degree() + (isEnd ? 1 : 0))
            fail("{} = {:g} is a knot as many times as degree {} allows. Move the cursor first.", "uv"[direction_],
                 t, knots.degree());
        NumberList list;
        changeLines(std::size_t(knots.spanAt(t) - (knots.degree() - 1) / 2), [&](const ControlList& line) {
            BSpline spline{knots, {}, {}};
            for (const Weighted& control : line) {
                spline.points.append(control.point);
                spline.weights.append(control.weight);
            }
            spline = withKnots(spline, {t});
            list = spline.knots.toList();
            ControlList refined;
            for (std::size_t j = 0; j < spline.points.size(); ++j)
                refined.push_back(spline.control(long(j)));
            return refined;
        });
        takeSpline(knots.degree(), list);
    }

    /// Gives the edited scene, or throws if it would pass a limit.
    Scene finished() const {
        netsOf(scene.active());
        return scene;
    }

private:
    static Net gridNetOf(const Object& object) {
        const Nets nets = netsOf(object);
        if (!nets.isGrid())
            fail("A list of patches has no rows and columns in common.");
        return nets.netOf(0);
    }
    glm::ivec2 placeInGrid(std::size_t row) const { return {row % net_.columns(), row / net_.columns()}; }

    /// The selection and the nudge stay with their points, and go with a line that is removed.
    void followPoints(int at, const Patch& made) {
        const int added = made.degree[direction_] + 1 - int(rule().pointCount());
        const auto followed = [&](std::size_t row) -> std::optional<std::size_t> {
            glm::ivec2 place = placeInGrid(row);
            if (added < 0 && place[direction_] == at)
                return std::nullopt;
            place[direction_] += place[direction_] >= at ? added : 0;
            return made.indexOf(0, place.y, place.x);
        };
        if (std::optional<std::size_t>& selected = scene.viewState.selected)
            selected = followed(*selected);
        std::optional<Perturbation>& nudge = scene.active().perturbation;
        if (const auto row = nudge ? followed(nudge->index) : std::nullopt)
            nudge->index = *row;
        else
            nudge.reset();
    }

    int direction_;
    Net net_;
};

/// Gives the knots that are left when point j goes. With no inner knot to lose, the degree falls.
NumberList knotsWithout(const KnotVector& knots, std::size_t j) {
    NumberList list = knots.toList();
    const auto p = std::size_t(knots.degree());
    if (knots.pointCount() > p + 1) {
        list.erase(std::clamp(j + (p + 1) / 2, p + 1, knots.pointCount() - 1));
    } else {
        list.erase(list.size() - 1);
        list.erase(0);
    }
    return list;
}

/// Drops the degree in v and the knots, which were those of another net.
void forgetSplineOf(Settings& settings) {
    for (const Setting* own :
         {&degreeInVSetting, &knotsSetting, &directionKnotsSettings.front(), &directionKnotsSettings.back()})
        settings.set(*own, own->usual());
}

} // namespace

bool isOnGrid(const Object& object) {
    return std::holds_alternative<SurfaceRule>(object.method().makes) &&
           std::holds_alternative<GridSize>(object.connectivity()) && isConnected(object);
}

bool takesKnots(const Object& object) {
    return isOnGrid(object) && object.method().has(ControlPoints);
}

void replaceByGrid(Scene& scene, const PointSet& points, const GridSize& grid, std::string_view method) {
    Object& object = scene.active();
    replacePoints(scene, points);
    object.pinned.clear();
    object.perturbation.reset();
    object.settings.set(gridSetting, grid);
    forgetSplineOf(object.settings);
    object.settings.set(splineDegreeSetting(), splineDegreeSetting().usual());
    chooseMethod(scene, method);
}

void chooseFlatNet(Scene& scene, const GridSize& grid) {
    if (!grid.spans(false))
        fail("A net has at least 2 rows and 2 columns.");
    if (grid.pointCount() > double(limits::patches))
        fail("A new net has at most {} points, and this would have {:.0f}.", limits::patches, grid.pointCount());
    PointSet points{.spatial = true};
    for (int i = 0; i < grid.rows; ++i)
        for (int j = 0; j < grid.columns; ++j)
            points.positions.append({j, i, 0});
    Scene chosen = scene;
    // One point of a larger Bézier surface would hardly move it.
    constexpr int mostOfBezier = 8;
    const bool isSpline = isOnGrid(scene.active()) && hasKnotSettings(scene.active());
    replaceByGrid(chosen, points, grid,
                  isSpline                                           ? scene.active().method().name
                  : std::max(grid.rows, grid.columns) > mostOfBezier ? "b-spline-surface"
                                                                     : "bezier-surface");
    if (Settings& settings = chosen.active().settings; hasKnotSettings(chosen.active())) {
        const glm::ivec2 degrees = glm::min(glm::ivec2(grid.columns, grid.rows) - 1, 3);
        settings.set(splineDegreeSetting(), double(degrees.x));
        settings.set(degreeInVSetting, double(degrees.y == degrees.x ? 0 : degrees.y));
    }
    scene = std::move(chosen);
}

void addNetLine(Scene& scene, int direction) {
    NetEdit edit(scene, direction);
    const Direction& rule = edit.rule();
    const std::size_t piece = edit.chosenPiece();
    if (hasKnotSettings(scene.active())) {
        edit.insertKnot((rule.breakAt(piece) + rule.breakAt(piece + 1)) / 2);
    } else if (rule.interpolates()) {
        edit.changeLines(piece + 1, [&](ControlList line) {
            const Vec middle = rule.pointAt({piece, 0.5}, [&](std::size_t j) { return line[j]; }).point;
            line.insert(line.begin() + std::ptrdiff_t(piece) + 1,
                        {middle, blend(line[piece], line[piece + 1], 0.5).weight});
            return line;
        });
    } else {
        if (rule.degree() >= limits::splineDegree)
            fail("A Bézier surface has at most {} {}. A B-spline surface can have more.", limits::splineDegree + 1,
                 edit.lines());
        edit.changeLines((rule.pointCount() + 1) / 2, raiseDegree<Weighted>);
    }
    scene = edit.finished();
}

void removeNetLine(Scene& scene, int direction) {
    NetEdit edit(scene, direction);
    const Direction& rule = edit.rule();
    if (rule.pointCount() <= 2)
        fail("A surface needs 2 {}.", edit.lines());
    const std::size_t gone = edit.chosenLine();
    edit.changeLines(gone, [&](ControlList line) {
        line.erase(line.begin() + std::ptrdiff_t(gone));
        return line;
    });
    if (const std::optional<KnotVector>& knots = rule.knots(); knots && hasKnotSettings(scene.active()))
        edit.takeSpline(std::min(rule.degree(), int(rule.pointCount()) - 2),
                        knots->listed().empty() ? NumberList() : knotsWithout(*knots, gone));
    scene = edit.finished();
}

void insertSurfaceKnot(Scene& scene, int direction) {
    if (!takesKnots(scene.active()))
        fail("Only a Bézier, B-spline or NURBS surface takes knots.");
    NetEdit edit(scene, direction);
    if (Settings& settings = edit.scene.active().settings; !hasKnotSettings(scene.active())) {
        // One clamped span from 0 to 1 is the Bézier surface.
        forgetSplineOf(settings);
        settings.method = "b-spline-surface";
    }
    edit.insertKnot(edit.parameter());
    scene = edit.finished();
}

void fillFromBorder(Scene& scene) {
    const Nets nets = netsOf(scene.active());
    const Net net = nets.netOf(std::min(scene.viewState.patch, nets.patchCount() - 1));
    if (std::min(net.columns(), net.along(1).pointCount()) < 3)
        fail("This net is all border. Add a row or a column, so that it has an inside.");
    const SharedArray<Vec> filled = withCoonsInside(nets.points, net);
    for (std::size_t i = net.first; i < net.points().last; ++i)
        checkMagnitude(filled[i]);
    scene.active().points.positions = filled;
    scene.active().sample.reset();
}

} // namespace batten
