#pragma once

#include "io/files.h"

#include <cstdint>
#include <vector>

namespace batten::reading {

using Notes = std::vector<std::string>;

/// The Ledger records what became of each part of the text. No recogniser or step reports what it passes over:
/// whatever number is not marked as used is in the report, so none can be dropped in silence.
class Ledger {
public:
    /// A Fate numbers a reason for leaving something out. 0 is no reason, and stays unaccounted for.
    using Fate = std::uint8_t;
    static constexpr Fate used = 1;

    explicit Ledger(std::string_view whole, Progress onProgress = ignoreProgress);

    const std::string_view text;
    const Progress progress;

    /// This returns the number of a reason. `why` is a sentence that follows "Line 5: ".
    Fate fateFor(std::string why);
    /// This records the fate of a passage, which must be a view into the text. The last mark on it holds.
    void mark(std::string_view passage, Fate fate = used);
    void mark(std::string_view passage, std::string why) { mark(passage, fateFor(std::move(why))); }
    /// `definition` is used if `mention` is.
    void link(std::string_view mention, std::string_view definition) { links_.emplace_back(mention, definition); }
    std::size_t lineOf(std::string_view passage) const;
    /// This reports progress now and then.
    void reach(std::string_view passage);

    /// This returns one note for each reason, with its lines. A size such as "n = 4" needs none if it is the count
    /// of points.
    Notes report(std::size_t points);

private:
    std::size_t offsetOf(std::string_view passage) const {
        return passage.empty() ? 0 : passage.data() - text.data();
    }
    bool startsNumber(std::size_t at, std::string_view count) const;

    std::vector<Fate> fates_;
    std::vector<std::uint32_t> lineStarts_{0};
    std::vector<std::string> reasons_{"", ""};
    std::vector<std::pair<std::string_view, std::string_view>> links_;
    std::size_t steps_ = 0;
};

} // namespace batten::reading
