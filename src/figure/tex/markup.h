#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace batten {

/// A passage is a stretch of markup that is all of one kind.
struct Passage {
    /// Prose may have scripts, written _{i} and ^{n}, and what is verbatim may not. The last two hold TeX.
    enum class Kind { Prose, Subscript, Superscript, Verbatim, Formula, Display };

    Kind kind;
    std::string_view text;

    bool isFormula() const { return kind == Kind::Formula || kind == Kind::Display; }
};

/// Gives the markup of one passage.
std::string marked(Passage::Kind kind, std::string_view text);
std::vector<Passage> passagesOf(std::string_view markup);
/// Gives the length of the markup's first word, which ends at a space or a line's end outside any formula.
std::size_t lengthOfWord(std::string_view markup);

} // namespace batten
