#pragma once

#include "io/surface/mesh.h"

#include <algorithm>
#include <map>
#include <utility>

namespace batten::test {

inline double volumeOf(const Mesh& mesh) {
    double volume = 0;
    for (const auto& t : mesh.triangles)
        volume +=
            glm::dot(mesh.points[t[0].point], glm::cross(mesh.points[t[1].point], mesh.points[t[2].point])) / 6;
    return volume;
}

/// Whether every edge is run along once each way, and every normal is on the side that the winding gives.
inline bool isClosedAndWoundAlike(const Mesh& mesh) {
    std::map<std::pair<std::size_t, std::size_t>, int> runs;
    for (const auto& t : mesh.triangles) {
        const Vec facing = glm::cross(mesh.points[t[1].point] - mesh.points[t[0].point],
                                      mesh.points[t[2].point] - mesh.points[t[0].point]);
        for (std::size_t k = 0; k < 3; ++k)
            if (++runs[{t[k].point, t[(k + 1) % 3].point}] > 1 || glm::dot(facing, mesh.normals[t[k].normal]) <= 0)
                return false;
    }
    return std::all_of(runs.begin(), runs.end(), [&](const auto& run) {
        return runs.contains({run.first.second, run.first.first});
    });
}

} // namespace batten::test
