#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace batten::reading {

using Notes = std::vector<std::string>;

/// Records what became of each part of the text. No recogniser or step reports what it passes over: whatever
/// number is not marked as used is in the report, so none can be dropped in silence.
class Ledger {
public:
    /// A reason for leaving something out. 0 is no reason, and stays unaccounted for.
    using Fate = std::uint8_t;
    static constexpr Fate used = 1;

    explicit Ledger(std::string_view text) : text_(text), fates_(text.size()) {}

    /// `why` is a sentence that follows "Line 5: ".
    Fate fateFor(std::string why);
    /// A passage is a view into the text. The last mark on it holds.
    void mark(std::string_view passage, Fate fate = used);
    /// `definition` is used if `mention` is.
    void link(std::string_view mention, std::string_view definition) { links_.emplace_back(mention, definition); }
    std::size_t lineOf(std::string_view passage) const;

    /// One note for each reason, with its lines. A size such as "n = 4" needs none if it is the count of points.
    Notes report(std::size_t points);

private:
    std::size_t offsetOf(std::string_view passage) const { return std::size_t(passage.data() - text_.data()); }
    bool startsNumber(std::size_t at, std::string_view count) const;

    std::string_view text_;
    std::vector<Fate> fates_;
    std::vector<std::string> reasons_{"", ""};
    std::vector<std::pair<std::string_view, std::string_view>> links_;
};

} // namespace batten::reading
