// Tells code, and lists among words, from a plain table that has some brackets in it.

#include "io/points/names.h"
#include "io/points/program.h"
#include "io/points/recognisers.h"

#include <algorithm>

namespace batten::reading {
namespace {

std::optional<Table> asPlainTable(std::string_view text) {
    try {
        Ledger unkept(text);
        return delimitedTable(text, unkept);
    } catch (const Unreadable&) {
        return std::nullopt;
    }
}

/// Whether lists hold more of the numbers at the start of the text than plain rows do.
bool isCode(std::string_view text) {
    const std::string_view head = text.substr(0, 1 << 18);
    if (std::none_of(head.begin(), head.end(),
                     [](char c) { return c == '(' || c == '[' || c == '{' || c == '=' || c == ':'; }))
        return false;
    Program::Weight listed, loose;
    std::size_t plainLines = 0;
    try {
        const Progress progress = ignoreProgress;
        Ledger unkept(head);
        const Program trial({head, unkept, progress});
        listed = trial.listed();
        loose = trial.loose();
        plainLines = loose.lines - trial.sharedLines();
    } catch (const Unreadable&) {
        // It is past a limit as code, which is of no account if that was only a title such as "(1:5000000)".
        const std::optional<Table> plain = asPlainTable(head);
        return !plain || plain->sample.size() < 2;
    }
    if (listed.numbers == 0 || (listed.numbers <= loose.numbers && listed.lines <= plainLines))
        return false;
    // A table may have a column of lists beside its x and y.
    const std::optional<Table> plain = 2 * loose.lines < listed.lines ? std::nullopt : asPlainTable(head);
    return !plain || !namesPositions(plain->names);
}

} // namespace

std::optional<Table> codeTable(const Input& input) {
    if (!isCode(input.text))
        return std::nullopt;
    return tableOf(Program(input).finish());
}

} // namespace batten::reading
