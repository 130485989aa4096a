// Tells code, and lists among words, from a plain table that has some brackets in it.

#include "io/points/names.h"
#include "io/points/program.h"
#include "io/points/recognisers.h"

namespace batten::reading {
namespace {

bool hasHeadedColumns(std::string_view text) {
    try {
        return namesPositions(delimitedTable(text).names);
    } catch (const Unreadable&) {
        return false;
    }
}

/// Whether lists hold more of the numbers at the start of the text than plain rows do.
bool isCode(std::string_view text) {
    const std::string_view head = text.substr(0, 1 << 18);
    if (head.find_first_of("([{=:") == std::string_view::npos)
        return false;
    const Progress progress = ignoreProgress;
    const Program trial(head, progress);
    const Program::Weight listed = trial.listed(), loose = trial.loose();
    if (listed.numbers == 0 || (listed.numbers <= loose.numbers && listed.lines < loose.lines))
        return false;
    // A table may have a column of lists beside its x and y.
    return 2 * loose.lines < listed.lines || !hasHeadedColumns(head);
}

} // namespace

std::optional<Table> codeTable(std::string_view text, const Progress& progress) {
    if (!isCode(text))
        return std::nullopt;
    return tableOf(Program(text, progress).finish());
}

} // namespace batten::reading
