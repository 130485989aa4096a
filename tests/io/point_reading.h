#pragma once

#include "io/source.h"
#include "io/text.h"
#include "support/data.h"

#include <fmt/ranges.h>
#include <regex>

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

/// Whether a note names this line, alone or within a run such as "3 to 7".
inline bool namesLine(const PointFile& file, std::size_t line) {
    static const std::regex lines(R"(Lines? ([^:]*):)"), run(R"((\d+)(?: to (\d+))?)");
    for (const std::string& note : file.notes) {
        std::smatch found;
        const std::string list = std::regex_search(note, found, lines) ? found.str(1) : "";
        for (std::sregex_iterator each(list.begin(), list.end(), run); each != std::sregex_iterator(); ++each)
            if (std::stoul(each->str(1)) <= line && line <= std::stoul(each->str((*each)[2].matched ? 2 : 1)))
                return true;
    }
    return false;
}

/// Changes each number of the text in turn, and calls `check` with what is then read, the number's line and its new
/// value. A refusal hides nothing, so it needs no check. Digits in a name, a subscript, a quoted key or a
/// console's numbering are no number.
template <class Check>
void forEachNumberChanged(const std::string& text, const TableChoice& choice, Check check) {
    static const std::regex token(R"(Columns? .*|[A-Za-z_]\w*(\[\d+\])*|"\d+":|\[\d*,?\d*\]\s|\d+(\.\d+)?|π)");
    Random random(unsigned(text.size()));
    for (std::sregex_iterator each(text.begin(), text.end(), token); each != std::sregex_iterator(); ++each) {
        const std::string old = each->str();
        if (!isDigit(old[0]) && old != "π" && old != "pi")
            continue;
        const std::size_t value = 311 + 2 * random.below(300);
        const std::string changed = std::string(text).replace(each->position(), old.size(), std::to_string(value));
        INFO("with ", old, " changed: ", changed);
        PointFile file;
        if (errorOf([&] { file = pointsIn(changed, choice); }).empty())
            check(file, std::size_t(1 + std::count(text.begin(), text.begin() + each->position(), '\n')),
                  double(value));
    }
}

/// No number can be changed without changing the result, or its line being named.
inline void checkAccountedFor(const std::string& text, const PointFile& before, const TableChoice& choice) {
    forEachNumberChanged(text, choice, [&](const PointFile& after, std::size_t line, double /*value*/) {
        CHECK((after.points != before.points || after.knots != before.knots || after.degree != before.degree ||
               namesLine(after, line)));
    });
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
    if (choice.columns.empty() && choice.skip == 0 && text.size() < 200)
        checkAccountedFor(text, file, choice);
}

inline void checkRefuses(const std::string& text, const std::string& cause) {
    const std::string message = errorOf([&] { pointsIn(text); });
    INFO(text, " gave: ", message);
    CHECK(mentions(message, cause));
}

} // namespace batten::test
