#include "io/points/ledger.h"

#include "io/points/lines.h"
#include "io/points/refusal.h"

#include <algorithm>
#include <cassert>

namespace batten::reading {
namespace {

/// Runs of lines, each as its first and last.
using Runs = std::vector<std::pair<std::size_t, std::size_t>>;

std::string listed(const Runs& runs) {
    constexpr std::size_t most = 12;
    std::string text = runs.size() == 1 && runs[0].first == runs[0].second ? "Line " : "Lines ";
    for (std::size_t i = 0; i < std::min(runs.size(), most); ++i) {
        text += fmt::format("{}{}", i == 0 ? "" : i + 1 == runs.size() ? " and " : ", ", runs[i].first);
        text += runs[i].second > runs[i].first ? fmt::format(" to {}", runs[i].second) : "";
    }
    return runs.size() > most ? fmt::format("{} and others up to {}", text, runs.back().second) : text;
}

} // namespace

Ledger::Ledger(std::string_view whole, Progress onProgress)
    : text(whole), progress(std::move(onProgress)), fates_(whole.size()) {
    while (lineStarts_.back() < text.size())
        lineStarts_.push_back(std::uint32_t(endOfLine(text, lineStarts_.back()).second));
}

Ledger::Fate Ledger::fateFor(std::string why) {
    const auto fate = std::size_t(std::find(reasons_.begin(), reasons_.end(), why) - reasons_.begin());
    if (fate == reasons_.size() && fate <= UINT8_MAX)
        reasons_.push_back(std::move(why));
    return fate <= UINT8_MAX ? Fate(fate) : 0;
}

void Ledger::mark(std::string_view passage, Fate fate) {
    assert(offsetOf(passage) <= text.size() && passage.size() <= text.size() - offsetOf(passage));
    std::fill_n(fates_.data() + offsetOf(passage), passage.size(), fate);
}

std::size_t Ledger::lineOf(std::string_view passage) const {
    return std::size_t(std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offsetOf(passage)) -
                       lineStarts_.begin());
}

void Ledger::reach(std::string_view passage) {
    if (++steps_ % 16384 == 0)
        progress(double(offsetOf(passage)) / double(text.size()));
}

/// The digits of a name, such as P1, float64 or p[0], are no number.
bool Ledger::startsNumber(std::size_t at, std::string_view count) const {
    const std::string_view before = text.substr(0, at), rest = text.substr(at);
    const auto isOfName = [](char c) { return (isLetter(c) && (c & 0x80) == 0) || isDigit(c) || c == '_'; };
    if (at > 0 && isOfName(before.back()))
        return false;
    if (!isDigit(rest[0])) // "\xE2\x85" starts ⅓ and its relatives
        return isAmong(rest.substr(0, 2), "π ¼ ½ ¾ \xE2\x85") || rest.starts_with("M_PI") ||
               (isAmong(rest.substr(0, 2), "pi Pi PI") && (rest.size() == 2 || !isOfName(rest[2])));
    const std::string_view digits = rest.substr(0, rest.find_first_not_of("0123456789.")),
                           after = rest.substr(digits.size());
    const bool isSubscript = at > 1 && before.back() == '[' && after.starts_with(']') &&
                             (isOfName(before[at - 2]) || before[at - 2] == ']');
    const bool isSize = digits == count && (after.starts_with('>') || trimmed(before).ends_with('=') ||
                                            trimmed(before).ends_with("\":"));
    return !isSubscript && !isSize;
}

Notes Ledger::report(std::size_t points) {
    for (; !links_.empty(); links_.pop_back())
        if (fates_[offsetOf(links_.back().first)] == used)
            mark(links_.back().second);
    const std::string count = std::to_string(points);
    std::vector<Runs> lines(reasons_.size());
    for (std::size_t at = 0, line = 1, start = 0; at < text.size(); ++at) {
        const Fate fate = fates_[at];
        line += at == lineStarts_[line] ? 1 : 0;
        start = fate != 0 ? at + 1 : std::max<std::size_t>(start, lineStarts_[line - 1]);
        if (fate == used || text[at] == ',' || static_cast<unsigned char>(text[at]) <= ' ' ||
            (fate == 0 && !startsNumber(at, count)))
            continue;
        Runs& runs = lines[fate];
        if (fate == 0 && runs.empty()) {
            start = at - start > 24 ? at : text.find_first_not_of(",;]}) ", start);
            std::size_t end = at;
            while (end < text.size() && fates_[end] == 0 && text[end] != '\n' && text[end] != '\r')
                ++end;
            reasons_[0] =
                fmt::format("numbers were not used, as in {}.", cited(trimmed(text.substr(start, end - start))));
        }
        if (runs.empty() || runs.back().second + 1 < line)
            runs.emplace_back(line, line);
        runs.back().second = line;
    }
    Notes notes;
    for (std::size_t fate = lines.size(); fate-- > 0;)
        if (!lines[fate].empty())
            notes.insert(fate == 0 ? notes.end() : notes.begin(), listed(lines[fate]) + ": " + reasons_[fate]);
    return notes;
}

} // namespace batten::reading
