#include "figure/tex/markup.h"

#include <algorithm>

namespace batten {
namespace {

// No UTF-8 has these bytes, so no name or message can have them. The opening mark is followed by V, F or D.
constexpr std::string_view openingMark = "\xC0\xC1", closingMark = "\xC1\xC0", kindLetters = "VFD";

void addProse(std::vector<Passage>& passages, std::string_view prose) {
    while (!prose.empty()) {
        std::size_t open = std::min(prose.find("_{"), prose.find("^{"));
        const std::size_t close = open == std::string_view::npos ? open : prose.find('}', open);
        open = close == std::string_view::npos ? prose.size() : open;
        if (open > 0)
            passages.push_back({Passage::Kind::Prose, prose.substr(0, open)});
        if (open == prose.size())
            return;
        passages.push_back({prose[open] == '_' ? Passage::Kind::Subscript : Passage::Kind::Superscript,
                            prose.substr(open + 2, close - open - 2)});
        prose.remove_prefix(close + 1);
    }
}

} // namespace

std::string marked(Passage::Kind kind, std::string_view text) {
    if (kind == Passage::Kind::Prose)
        return std::string(text);
    if (kind < Passage::Kind::Verbatim)
        return std::string(kind == Passage::Kind::Subscript ? "_{" : "^{").append(text).append("}");
    const char letter = kindLetters[std::size_t(kind) - std::size_t(Passage::Kind::Verbatim)];
    return std::string(openingMark).append(1, letter).append(text).append(closingMark);
}

std::vector<Passage> passagesOf(std::string_view markup) {
    std::vector<Passage> passages;
    for (;;) {
        const std::size_t open = markup.find(openingMark), start = open + openingMark.size() + 1;
        const std::size_t close = open == std::string_view::npos ? open : markup.find(closingMark, start);
        const std::size_t letter = close == std::string_view::npos ? close : kindLetters.find(markup[start - 1]);
        if (letter == std::string_view::npos)
            break;
        addProse(passages, markup.substr(0, open));
        passages.push_back(
            {Passage::Kind(std::size_t(Passage::Kind::Verbatim) + letter), markup.substr(start, close - start)});
        markup.remove_prefix(close + closingMark.size());
    }
    addProse(passages, markup);
    return passages;
}

std::size_t lengthOfWord(std::string_view markup) {
    std::size_t at = 0;
    for (; at < markup.size() && markup[at] != ' ' && markup[at] != '\n'; ++at)
        if (markup.substr(at).starts_with(openingMark))
            at = std::min(markup.find(closingMark, at + openingMark.size()), markup.size() - 2) + 1;
    return at;
}

} // namespace batten
