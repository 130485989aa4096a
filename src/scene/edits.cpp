#include "scene/edits.h"

#include "curves/support/error.h"
#include "curves/support/limits.h"

namespace batten {
namespace {

bool fillsGrid(const Scene& scene) {
    const CurveSettings& curve = scene.curve;
    return std::min(curve.gridRows, curve.gridColumns) >= 2 &&
           std::size_t(curve.gridRows) * std::size_t(curve.gridColumns) == scene.points.size();
}

void keepIndicesInRange(Scene& scene) {
    const std::size_t count = scene.points.size();
    if (scene.outlook.selected >= count)
        scene.outlook.selected.reset();
    if (count == 0)
        scene.perturbation.reset();
    if (scene.perturbation)
        scene.perturbation->index = std::min(scene.perturbation->index, count - 1);
}

void insertRow(Scene& scene, std::size_t row, const Vec& position, double time, const Vec& tangent) {
    PointSet& points = scene.points;
    if (methodNamed(scene.curve.method).has(UsesGrid))
        fail("A surface needs a whole grid, so points cannot be added one at a time.");
    if (points.size() >= limits::points)
        fail("A scene holds at most {} points.", limits::points);
    const auto extend = [&](auto& column, auto value) {
        if (!column.empty())
            column.insert(row, value);
    };
    extend(points.times, time);
    extend(points.tangents, tangent);
    extend(points.arrivals, tangent);
    extend(points.accelerations, Vec(0));
    extend(points.shapes, Vec(0));
    extend(points.links, Link::Linked);
    points.positions.insert(row, position);
    if (scene.perturbation && scene.perturbation->index >= row)
        ++scene.perturbation->index;
    scene.sample.reset();
    scene.outlook.selected = row;
}

/// A column with value(knot) in each knot's row. A row that the fit passed over repeats the one before it.
template <class Value>
auto columnFromKnots(const Scene& scene, const Knots& knots, Value value) {
    using T = decltype(value(0));
    std::vector<std::optional<T>> rows(scene.points.size());
    for (std::size_t i = 0; i < knots.size(); ++i)
        rows[knots.rowOf(i)] = value(i);
    SharedArray<T> column;
    for (const std::optional<T>& row : rows)
        column.append(row ? *row : column.empty() ? value(0) : column.back());
    return column;
}

} // namespace

Scene welcomeScene() {
    Scene scene;
    scene.points.positions = {{-2.3, -0.7, 0}, {-1.5, 0.75, 0}, {0.3, -0.2, 0}, {2.4, 0.9, 0}};
    scene.outlook.cursor = 0.47;
    chooseMethod(scene, "aitken");
    return scene;
}

void showWorking(Scene& scene) {
    const Method& method = methodNamed(scene.curve.method);
    const bool few = scene.points.size() <= 12, quiet = scene.perturbation || !scene.pinned.empty();
    const bool bernstein = method.isInterpolatingPolynomial() && method.form == Form::Casteljau;
    const bool constructs =
        method.form == Form::Aitken || bernstein || (method.has(ControlPoints) && method.has(OnePolynomial));
    scene.overlays.set(Overlay::Construction, method.has(UsesGrid) || (constructs && few && !quiet));
    scene.overlays.set(Overlay::Polygon,
                       method.has(ControlPoints) || (!quiet && (method.has(UsesTangents) || (bernstein && few))));
    scene.overlays.set(Overlay::Tangents,
                       !quiet && method.has(UsesTangents | NeighbourTangents | UsesAccelerations));
    scene.overlays.set(Overlay::Residuals, method.has(Approximates));
}

void chooseMethod(Scene& scene, std::string_view name) {
    scene.curve.method = methodNamed(name).name;
    scene.columns.reset();
    showWorking(scene);
    // The inspector turns to the page that explains the method, unless it is on one that serves them all.
    if (Sheet& sheet = scene.outlook.sheet; sheet == Sheet::Tableau || sheet == Sheet::Matrix)
        sheet = name == "aitken" || name == "bezier" ? Sheet::Tableau : Sheet::Matrix;
}

void chooseSheet(Scene& scene, Sheet sheet) {
    if (sheet == Sheet::Continuity || scene.outlook.sheet == Sheet::Continuity)
        for (const Overlay overlay : {Overlay::Joins, Overlay::Vectors})
            scene.overlays.set(overlay, sheet == Sheet::Continuity);
    scene.outlook.sheet = sheet;
}

void compareSpacings(Scene& scene) {
    scene.curve.spacing = Spacing::Uniform;
    scene.sharedParameters = false;
    scene.pinned = {scene.curve, scene.curve};
    scene.pinned[0].spacing = Spacing::Centripetal;
    scene.pinned[1].spacing = Spacing::Chord;
    showWorking(scene);
}

void chooseSpacing(Scene& scene, const Fit* fit, Spacing spacing) {
    if (spacing == Spacing::Given && scene.points.times.empty() && fit)
        adoptTimes(scene, *fit);
    if (spacing == Spacing::Alpha)
        scene.curve.alpha = scene.curve.chordExponent().value_or(scene.curve.alpha);
    // A graph is framed differently.
    if ((spacing == Spacing::X) != (scene.curve.spacing == Spacing::X) && !scene.outlook.stretch &&
        !scene.points.spatial && spacing != Spacing::Given)
        scene.outlook.view.reset();
    scene.curve.spacing = spacing;
    if (spacing != Spacing::Given)
        regenerate(scene);
}

void chooseEnds(Scene& scene, const Fit* fit, Ends ends) {
    if (ends == Ends::Clamped && fit) {
        adoptTangents(scene, *fit);
        scene.overlays.set(Overlay::Tangents, true);
    }
    scene.curve.ends = ends;
}

void replacePoints(Scene& scene, const PointSet& points) {
    scene.points = points;
    scene.curve.pieceDegree = 3;
    if (scene.perturbation && !points.spatial)
        scene.perturbation->offset.z = 0;
    scene.sample.reset();
    scene.outlook.selected.reset();
    scene.outlook.view.reset();
    scene.outlook.stretch.reset();
    if (!points.times.empty())
        scene.curve.spacing = Spacing::Given;
    else if (scene.curve.spacing == Spacing::Given)
        scene.curve.spacing = Spacing::Uniform;
    if (scene.curve.ends == Ends::Clamped && points.tangents.empty())
        scene.curve.ends.reset();
    const Method& method = methodNamed(scene.curve.method);
    const bool tooMany =
        method.has(OnePolynomial) && !method.has(Approximates) && points.size() > limits::polynomialPoints;
    if (tooMany || (method.has(UsesGrid) && !fillsGrid(scene)))
        scene.curve.method = CurveSettings().method;
    keepIndicesInRange(scene);
    showWorking(scene);
}

void chooseSample(Scene& scene, Shape shape) {
    const ShapeName& entry = entryFor(shapeNames, shape);
    const Sample sample{shape, entry.usualCount};
    scene.curve.spacing = entry.spacing;
    scene.curve.closed = false;
    replacePoints(scene, generate(sample, entry.spacing));
    scene.sample = sample;
    if (shape == Shape::Hills)
        chooseMethod(scene, "bicubic");
    regenerate(scene);
}

void setSpatial(Scene& scene, bool spatial) {
    PointSet& points = scene.points;
    for (SharedArray<Vec>* column : {&points.positions, &points.tangents, &points.arrivals, &points.accelerations})
        for (std::size_t i = 0; i < column->size() && !spatial; ++i)
            column->set(i, (*column)[i] * Vec(1, 1, 0));
    if (scene.perturbation && !spatial)
        scene.perturbation->offset.z = 0;
    points.spatial = spatial;
    scene.sample.reset();
    scene.outlook.view.reset();
}

bool findGrid(Scene& scene) {
    const int count = scene.points.spatial && !scene.sample ? int(scene.points.size()) : 0;
    for (int rows = int(std::sqrt(count)); rows >= 2 && !fillsGrid(scene); --rows) {
        scene.curve.gridRows = rows;
        scene.curve.gridColumns = count / rows;
    }
    return fillsGrid(scene);
}

void regenerate(Scene& scene) {
    if (!scene.sample)
        return;
    const std::size_t before = scene.points.size();
    const bool middleMoved = scene.perturbation && scene.perturbation->index == before / 2;
    scene.points.names = std::exchange(scene.points, generate(*scene.sample, scene.curve.spacing)).names;
    if (scene.sample->shape == Shape::Hills)
        scene.curve.gridRows = scene.curve.gridColumns = scene.sample->count;
    if (middleMoved)
        scene.perturbation->index = scene.points.size() / 2;
    keepIndicesInRange(scene);
}

void startPerturbation(Scene& scene, const Perturbation& perturbation) {
    scene.perturbation = perturbation;
    scene.overlays.set(Overlay::Undisturbed, true);
    scene.outlook.sheet = Sheet::Lebesgue;
    showWorking(scene);
}

void startPerturbationDemo(Scene& scene) {
    scene.pinned.clear();
    scene.overlays.set(Overlay::Marks, false);
    chooseSample(scene, Shape::Semicircle);
    startPerturbation(scene, {8, {0.002, 0, 0}});
}

void appendPoint(Scene& scene, const Vec& position) {
    const PointSet& points = scene.points;
    const std::size_t count = points.size();
    double time = 0, step = 1;
    if (!points.times.empty()) {
        const std::vector<double> times = points.times.toVector();
        const auto [first, last] = std::minmax_element(times.begin(), times.end());
        step = *last > *first ? (*last - *first) / double(count - 1) : 1;
        time = *last + step;
    }
    const Vec chord = count > 0 ? position - points.positions.back() : Vec(0);
    const std::optional<double> exponent = scene.curve.chordExponent();
    if (exponent && norm(chord) > 0)
        step = std::pow(norm(chord), *exponent);
    insertRow(scene, count, position, time, chord / step);
}

void insertPoint(Scene& scene, const Fit& fit, double t) {
    const Knots& knots = fit.knots;
    std::size_t before = 0;
    if (fit.method->has(ControlPoints))
        before = std::min(std::size_t(fit.curve.fractionAt(t) * double(knots.size() - 1)), knots.size() - 1);
    else
        while (before + 1 < knots.size() && knots.t[before + 1] <= t)
            ++before;
    double time = 0;
    if (const SharedArray<double>& times = knots.points.times; !times.empty())
        time = before + 1 < knots.size() && knots.step(before) > 0
                   ? blend(times[before], times[before + 1], (t - knots.t[before]) / knots.step(before))
                   : times[before] + 1;
    insertRow(scene, knots.rowOf(before) + 1, fit.curve.at(t), time, fit.curve.at(t, 1));
}

void removePoint(Scene& scene, std::size_t row) {
    if (methodNamed(scene.curve.method).has(UsesGrid))
        fail("A surface needs a whole grid, so points cannot be removed one at a time.");
    forEachColumn(
        [&](auto& column) {
            if (!column.empty())
                column.erase(row);
        },
        scene.points);
    if (scene.perturbation && scene.perturbation->index > row)
        --scene.perturbation->index;
    if (scene.points.size() == 0 && scene.curve.spacing == Spacing::Given)
        scene.curve.spacing = Spacing::Uniform;
    scene.sample.reset();
    scene.outlook.selected.reset();
    keepIndicesInRange(scene);
}

void adoptTimes(Scene& scene, const Fit& fit) {
    scene.points.times = columnFromKnots(scene, fit.knots, [&](std::size_t i) { return fit.knots.t[i]; });
    scene.curve.spacing = Spacing::Given;
    scene.sample.reset();
}

void adoptTangents(Scene& scene, const Fit& fit) {
    if (!scene.points.tangents.empty())
        return;
    scene.points.tangents = columnFromKnots(scene, fit.knots, [&](std::size_t i) { return fit.tangentLeaving(i); });
    scene.sample.reset();
}

void adoptAccelerations(Scene& scene, const Fit& fit) {
    adoptTangents(scene, fit);
    if (scene.points.accelerations.empty())
        scene.points.accelerations =
            columnFromKnots(scene, fit.knots, [&](std::size_t i) { return fit.curve.at(fit.knots.t[i], 2); });
}

} // namespace batten
