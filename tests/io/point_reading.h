#pragma once

#include "io/source.h"
#include "support/data.h"

#include <fmt/ranges.h>

namespace batten::test {

inline PointFile pointsIn(std::string_view text, const TableChoice& choice = {}) {
    return std::get<PointFile>(readSource(std::string(text), "data", choice));
}

/// As "0,1 1,3", which shows well when a check fails.
inline std::string listed(const PointSet& points) {
    std::vector<std::string> each;
    for (const Vec& p : points.positions.toVector())
        each.push_back(points.spatial ? fmt::format("{},{},{}", p.x, p.y, p.z) : fmt::format("{},{}", p.x, p.y));
    return fmt::format("{}", fmt::join(each, " "));
}

/// With `note` empty, nothing may be said.
inline void checkReads(const std::string& text, const std::string& points, const std::string& note = "",
                       const TableChoice& choice = {}) {
    INFO(text);
    PointFile file;
    CHECK(errorOf([&] { file = pointsIn(text, choice); }) == std::string());
    const std::string notes = fmt::format("{}", fmt::join(file.notes, " "));
    INFO(notes);
    CHECK(listed(file.points) == points);
    CHECK((note.empty() ? notes.empty() : mentions(notes, note)));
}

inline void checkRefuses(const std::string& text, const std::string& cause) {
    const std::string message = errorOf([&] { pointsIn(text); });
    INFO(text, " gave: ", message);
    CHECK(mentions(message, cause));
}

} // namespace batten::test
