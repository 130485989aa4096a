#pragma once

#include "figure/tex/parser.h"

#include <functional>

/// Words are what an author types: a title, a caption or a label, with TeX between dollar signs. Markup is what a
/// pen takes. Only `markupOf` puts a formula in markup, so no other text is ever typeset, whatever signs it has.
namespace batten {

/// Gives the markup for a name in braces, or nothing if that name stands for no value.
using ValueOf = std::function<std::optional<std::string>(std::string_view name)>;

/// Turns words into markup. A formula with a fault stays as it was typed. Markup is for drawing, and must not be
/// saved or printed, since the marks round a formula are not UTF-8.
std::string markupOf(std::string_view words, const ValueOf& valueOf = {});
/// Gives words that make this markup again.
std::string wordsOf(std::string_view markup);

/// Gives markup with its formulas as plain text, for a list, a window's title or a terminal.
std::string plainOf(std::string_view markup);
/// Gives the same for words.
inline std::string plainWords(std::string_view words) {
    return plainOf(markupOf(words));
}
/// Gives markup with its scripts and fractions in words, for a screen reader.
std::string spokenOf(std::string_view markup);

/// Gives the first fault in the formulas of these words.
std::optional<tex::Fault> faultIn(std::string_view words);

/// Gives words that show this text as it is, with its dollar signs escaped.
std::string literalWords(std::string_view text);
/// Gives the length that limits apply to. An escaped dollar counts once, so that escaping takes nothing past them.
std::size_t bytesOfWords(std::string_view words);

} // namespace batten
