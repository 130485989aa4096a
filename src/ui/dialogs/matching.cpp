#include "ui/dialogs/matching.h"

#include "curves/support/characters.h"

#include <algorithm>
#include <array>
#include <vector>

namespace batten {
namespace {

/// People type the first of each pair for what Batten calls the second.
// clang-format off
constexpr auto otherWords = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"rotate", "turn"}, {"rotation", "turn"}, {"translate", "move"}, {"transform", "turn"}, {"flip", "mirror"},
    {"reflect", "mirror"}, {"shear", "scale"}, {"color", "colour"}, {"rename", "name"}, {"intersection", "crossing"},
    {"intersect", "crossing"}, {"zero", "root"}, {"maximum", "extrema"}, {"minimum", "extrema"}, {"area", "integral"},
    {"derivative", "value"}, {"evaluate", "value"}, {"closest", "nearest"}, {"distance", "nearest"}, {"draw", "pen"},
    {"ink", "pen"}, {"text", "label"}, {"note", "label"}, {"annotate", "pen"}, {"shortcut", "keys"},
    {"import", "open"}, {"load", "open"}, {"png", "export"}, {"svg", "export"}, {"tikz", "export"}, {"gif", "export"},
    {"print", "handout"}, {"fullscreen", "present"}, {"animate", "play"}, {"plot", "function"}, {"elevate", "raise"},
    {"elevation", "raise"}, {"subdivide", "split"}, {"neville", "aitken"}, {"casteljau", "bezier"}, {"both", "compare"},
    {"regression", "squares"}, {"vandermonde", "monomial"}, {"pchip", "monotone"}, {"torsion", "frenet"},
    {"slope", "derivative"}, {"error", "function"}, {"formula", "function"}, {"graph", "function"}, {"tex", "label"},
    {"latex", "label"}, {"theorem", "label"}, {"largest", "extrema"}, {"caption", "edit"}, {"title", "edit"},
    {"dimension", "space"}, {"spatial", "space"}, {"frenet", "space"}, {"empty", "remove"}, {"blank", "remove"},
});
// clang-format on

/// Splits text into words of small letters. A Latin letter loses its accent.
std::vector<std::string> searchWords(std::string_view text) {
    constexpr std::string_view unaccented =
        "aaaaaaaceeeeiiiidnooooo ouuuuy s"; // from U+00C0, and again from U+00E0
    std::vector<std::string> words(1);
    while (!text.empty()) {
        char32_t letter = takeCharacter(text);
        if (letter >= 0xC0 && letter <= 0xFF)
            letter = char32_t(unaccented[letter % 32]);
        if (letter < 0x80 ? std::isalnum(int(letter)) != 0 : letter < 0x2000)
            words.back() += utf8Of(letter < 0x80 ? char32_t(std::tolower(int(letter))) : letter);
        else
            words.emplace_back();
    }
    std::erase(words, "");
    return words;
}

/// A question has words that name nothing, as "what is the area" has.
bool isFillerWord(const std::string& word) {
    constexpr auto fillers =
        std::to_array<std::string_view>({"a",  "an", "and", "at",  "can", "do",   "does", "for", "here", "how",
                                         "is", "it", "of",  "see", "the", "they", "this", "we",  "what", "where"});
    return std::find(fillers.begin(), fillers.end(), word) != fillers.end();
}

/// Tells whether a word starts with what was typed, but for one letter that is wrong, added, left out or swapped.
bool startsNearly(std::string_view word, std::string_view typed) {
    const auto same =
        std::size_t(std::mismatch(typed.begin(), typed.end(), word.begin(), word.end()).first - typed.begin());
    const auto from = [same](std::string_view text, std::size_t skip) {
        return text.substr(std::min(same + skip, text.size()));
    };
    const bool isSwapped = same + 1 < std::min(word.size(), typed.size()) && word[same] == typed[same + 1] &&
                           word[same + 1] == typed[same];
    return from(word, 1).starts_with(from(typed, 1)) || from(word, 0).starts_with(from(typed, 1)) ||
           from(word, 1).starts_with(from(typed, 0)) || (isSwapped && from(word, 2).starts_with(from(typed, 2)));
}

std::optional<int> misfitOfWord(const std::string& typed, const std::vector<std::string>& words) {
    const auto any = [&](auto holds) { return std::any_of(words.begin(), words.end(), holds); };
    const auto starts = [&](std::string_view start) {
        for (std::size_t i = 0; i < words.size(); ++i) // two words may have been typed as one, as in "bspline"
            if ((words[i] + (i + 1 < words.size() && start.size() > words[i].size() + 2 ? words[i + 1] : ""))
                    .starts_with(start))
                return true;
        return false;
    };
    if (any([&](const std::string& word) { return word == typed; }))
        return 0;
    if (starts(typed))
        return 2;
    for (const auto& [theirs, ours] : otherWords)
        if (typed.size() > 2 && (theirs.starts_with(typed) || typed == std::string(theirs) + "s") && starts(ours))
            return 6;
    if (typed.size() > 4 && any([&](const std::string& word) { return startsNearly(word, typed); }))
        return 30;
    return std::nullopt;
}

} // namespace

std::optional<int> misfit(std::string_view typed, std::string_view label, std::string_view more) {
    std::vector<std::string> wanted = searchWords(typed);
    const std::vector<std::string> own = searchWords(label), others = searchWords(more);
    int sum = std::abs(int(own.size()) - int(wanted.size()));
    if (!std::all_of(wanted.begin(), wanted.end(), isFillerWord)) // or else it may be the start of a word
        std::erase_if(wanted, isFillerWord);
    bool isFound = false;
    for (const std::string& word : wanted) {
        const std::optional<int> inLabel = misfitOfWord(word, own), inOthers = misfitOfWord(word, others);
        const bool mayBeVariable = word.size() == 1;
        if (!inLabel && !inOthers && !mayBeVariable)
            return std::nullopt;
        isFound = isFound || inLabel || (inOthers && !mayBeVariable);
        sum += std::min({inLabel.value_or(100), inOthers.value_or(100) + 12, mayBeVariable ? 8 : 100});
    }
    return isFound ? std::optional(sum) : std::nullopt;
}

} // namespace batten
