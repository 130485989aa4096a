#pragma once

#include "scene/object.h"

/// Points that stand in rows and columns.
namespace batten {

inline bool needsGrid(const Object& object) {
    return object.method().setting(gridSetting.name) != nullptr;
}

inline bool fillsGrid(const Object& object) {
    const auto [rows, columns] = std::get<GridSize>(object.settings.get(gridSetting));
    return std::min(rows, columns) >= 2 && std::uint64_t(rows) * std::uint64_t(columns) == object.points.size();
}

/// Makes the grid fit the user's own points in space, as nearly square as it can. Returns whether it fits.
inline bool findGrid(Object& object) {
    const int count = object.points.spatial && !object.sample ? int(object.points.size()) : 0;
    for (int rows = int(std::sqrt(count)); rows >= 2 && !fillsGrid(object); --rows)
        object.settings.set(gridSetting, GridSize{rows, count / rows});
    return fillsGrid(object);
}

} // namespace batten
