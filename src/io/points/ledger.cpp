#include "io/points/ledger.h"

#include "io/points/cells.h"
#include "io/points/refusal.h"

#include <algorithm>

namespace batten::reading {
namespace {

/// A line ends at LF, at CR LF, at CR CR LF, or at a CR alone.
bool endsLine(std::string_view rest) {
    return rest[0] == '\n' || (rest[0] == '\r' && !rest.starts_with("\r\n") && !rest.starts_with("\r\r\n"));
}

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

Ledger::Fate Ledger::fateFor(std::string why) {
    const auto fate = std::size_t(std::find(reasons_.begin(), reasons_.end(), why) - reasons_.begin());
    if (fate == reasons_.size() && fate <= UINT8_MAX)
        reasons_.push_back(std::move(why));
    return fate <= UINT8_MAX ? Fate(fate) : 0;
}

void Ledger::mark(std::string_view passage, Fate fate) {
    if (!passage.empty())
        std::fill_n(&fates_[offsetOf(passage)], passage.size(), fate);
}

std::size_t Ledger::lineOf(std::string_view passage) const {
    std::size_t line = 1;
    for (std::size_t at = 0; !passage.empty() && at < offsetOf(passage); ++at)
        line += endsLine(text_.substr(at)) ? 1 : 0;
    return line;
}

/// The digits of a name, such as P1, float64 or p[0], are no number.
bool Ledger::startsNumber(std::size_t at, std::string_view count) const {
    const std::string_view before = text_.substr(0, at), rest = text_.substr(at);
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
    for (auto link = links_.rbegin(); link != links_.rend(); ++link)
        if (fates_[offsetOf(link->first)] == used)
            mark(link->second);
    const std::string count = std::to_string(points);
    std::vector<Runs> lines(reasons_.size());
    for (std::size_t at = 0, line = 1, start = 0; at < text_.size(); ++at) {
        const Fate fate = fates_[at];
        const bool ends = endsLine(text_.substr(at));
        line += ends ? 1 : 0;
        start = ends || fate != 0 ? at + 1 : start;
        if (fate == used || text_[at] == ',' || static_cast<unsigned char>(text_[at]) <= ' ' ||
            (fate == 0 && !startsNumber(at, count)))
            continue;
        Runs& runs = lines[fate];
        if (fate == 0 && runs.empty()) {
            start = at - start > 24 ? at : text_.find_first_not_of(",;]}) ", start);
            std::size_t end = at;
            while (end < text_.size() && fates_[end] == 0 && text_[end] != '\n' && text_[end] != '\r')
                ++end;
            reasons_[0] =
                fmt::format("numbers were not used, as in {}.", cited(trimmed(text_.substr(start, end - start))));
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
