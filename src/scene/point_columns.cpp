#include "scene/point_columns.h"

#include "scene/curve/edits.h"

namespace batten {

PointSet tabulatedPoints(const Scene& scene, const Study& study) {
    const Fit* fit = study.undisturbed();
    if (!fit || fit->nodes.size() < 2)
        return scene.active().points;
    Scene worked = scene;
    PointSet& points = worked.active().points;
    if (fit->settings.spacing == Spacing::X) // where t would only repeat x
        points.times = {};
    else if (fit->method->handles.has(Handle::Times))
        adoptTimes(worked, *fit);
    if (fit->method->handles.has(Handle::Accelerations))
        adoptAccelerations(worked, *fit);
    if (!fit->method->derivation.vectors.empty() && !fit->method->handles.has(Handle::Tangents)) {
        points.tangents = points.arrivals = {};
        adoptTangents(worked, *fit);
        points.arrivals = points.tangents;
        for (std::size_t i = fit->nodes.closed ? 0 : 1; i < fit->nodes.size(); ++i)
            if (const Vec arriving = fit->tangentArriving(i);
                norm(arriving - fit->tangentLeaving(i)) > 1e-9 * norm(arriving))
                points.arrivals.set(fit->nodes.rowOf(i), arriving);
    } else if (!fit->method->derivation.vectors.empty()) {
        adoptTangents(worked, *fit);
    }
    const auto clean = [&](SharedArray<Vec>& column, const SharedArray<Vec>& given, int order) {
        for (std::size_t i = 0; i < column.size() && (given.empty() || !fit->method->handles.has(Handle::Tangents));
             ++i)
            column.set(i, withoutNoise(column[i], order, study));
    };
    clean(points.tangents, scene.active().points.tangents, 1);
    clean(points.arrivals, scene.active().points.tangents, 1);
    clean(points.accelerations, {}, 2);
    for (std::size_t i = 1; i < fit->nodes.size() && fit->method->has(FromAccelerations); ++i) {
        points.positions.set(fit->nodes.rowOf(i), withoutNoise(fit->joint(i), 0, study));
        points.tangents.set(fit->nodes.rowOf(i), withoutNoise(fit->tangentLeaving(i), 1, study));
        points.arrivals = {};
    }
    return points;
}

Vec withoutNoise(Vec value, int order, const Study& study) {
    const Box bounds = study.points().pointIndex().bounds();
    const Vec noise = 256 * epsilon * glm::max(glm::abs(bounds.low), glm::abs(bounds.high)) /
                      std::pow(study.undisturbed()->nodes.meanStep(), order);
    for (int axis = 0; axis < 3; ++axis)
        value[axis] = std::abs(value[axis]) <= noise[axis] ? 0 : value[axis];
    return value;
}

std::vector<PointColumn> columnsOf(const PointSet& points) {
    std::vector<PointColumn> columns;
    const auto addNumbers = [&](const char* role, const SharedArray<double>& values) {
        if (!values.empty())
            columns.push_back({role, "", [&values](std::size_t row) { return values[row]; }});
    };
    const auto addVectors = [&](const std::string& prefix, const SharedArray<Vec>& values) {
        for (int axis = 0; axis < points.dimensions() && (prefix.empty() || !values.empty()); ++axis)
            columns.push_back({prefix + "xyz"[axis], prefix.empty() ? points.names[std::size_t(axis)] : "",
                               [&values, axis](std::size_t row) { return values[row][axis]; }});
    };
    addNumbers("t", points.times);
    addVectors("", points.positions);
    addVectors("v", points.tangents);
    if (points.arrivals != points.tangents)
        addVectors("arriving v", points.arrivals);
    addVectors("a", points.accelerations);
    addNumbers("w", points.weights);
    if (!points.kinds.empty())
        columns.push_back(
            {"kind", "", [&points](std::size_t row) { return entryFor(pointKindNames, points.kinds[row]).name; }});
    return columns;
}

} // namespace batten
