#include "figure/tex/words.h"

#include "curves/support/characters.h"
#include "figure/tex/markup.h"
#include "figure/tex/plain.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

namespace batten {
namespace {

/// This is where a formula stands among words.
struct TypedFormula {
    /// These take in the dollar signs, of which there are `dollars` at each end.
    std::size_t first, last, dollars;
    bool isClosed;

    std::string_view sourceIn(std::string_view words) const {
        return words.substr(first + dollars, last - first - 2 * dollars);
    }
};

bool hasTexCommand(std::string_view text) {
    return std::adjacent_find(text.begin(), text.end(), [](char a, char b) {
               return a == '\\' && std::isalpha(static_cast<unsigned char>(b));
           }) != text.end();
}

/// Two dollar signs enclose a formula if neither has a space on its inner side and no digit follows the second,
/// which leaves sums of money alone. They do so anyway if there is a command between them.
std::vector<TypedFormula> formulasIn(std::string_view words) {
    const auto isBlank = [](char c) { return c == ' ' || c == '\n' || c == '\t'; };
    std::vector<TypedFormula> formulas;
    for (std::size_t at = 0; (at = words.find('$', at)) != std::string_view::npos;) {
        if (at > 0 && words[at - 1] == '\\') {
            ++at;
            continue;
        }
        const std::size_t dollars = words.substr(at).starts_with("$$") ? 2 : 1, start = at + dollars;
        std::size_t end = start;
        while (end < words.size() && words[end] != '$')
            end = std::min(end + (words[end] == '\\' ? 2 : 1), words.size());
        const std::string_view source = words.substr(start, end - start),
                               line = source.substr(0, source.find('\n'));
        const bool isClosed = words.substr(end, dollars) == words.substr(at, dollars) && !stripped(source).empty();
        if (isClosed && (dollars == 2 || hasTexCommand(source) ||
                         (!isBlank(source.front()) && !isBlank(source.back()) && !digitAt(words, end + 1))))
            formulas.push_back({at, end + dollars, dollars, true});
        else if (hasTexCommand(line))
            formulas.push_back({at, start + line.size(), dollars, false});
        at = formulas.empty() ? start : std::max(start, formulas.back().last);
    }
    return formulas;
}

std::string proseMarkup(std::string_view prose, const ValueOf& valueOf) {
    std::string markup;
    for (std::size_t at = 0; at < prose.size(); ++at) {
        const bool isEscaped = prose.substr(at).starts_with("\\{");
        const std::size_t open = at + (isEscaped ? 1 : 0);
        const bool mayBeLive =
            valueOf && prose[open] == '{' && (open == 0 || (prose[open - 1] != '_' && prose[open - 1] != '^'));
        const std::size_t close = mayBeLive ? prose.find('}', open) : std::string_view::npos;
        if (const auto value = close == std::string_view::npos
                                   ? std::nullopt
                                   : valueOf(prose.substr(open + 1, close - open - 1))) {
            markup += isEscaped ? std::string(prose.substr(open, close + 1 - open)) : *value;
            at = close;
        } else if (!prose.substr(at).starts_with("\\$")) {
            markup += prose[at];
        }
    }
    return markup;
}

/// Each word is marked by itself, so that lines can end between them.
std::string verbatimMarkup(std::string_view typed) {
    std::string markup;
    while (!typed.empty()) {
        const std::size_t end = std::min(typed.find_first_of(" \n"), typed.size());
        markup.append(marked(Passage::Kind::Verbatim, typed.substr(0, end))).append(typed.substr(end, 1));
        typed.remove_prefix(std::min(end + 1, typed.size()));
    }
    return markup;
}

/// A number's markup is good TeX as it stands. It is put in braces, so that it is one thing whatever its sign.
std::string withSlotsFilled(std::string_view source, const std::vector<tex::Slot>& slots, const ValueOf& valueOf) {
    std::string filled;
    std::size_t copied = 0;
    for (const tex::Slot& slot : slots) {
        const auto value =
            valueOf ? valueOf(source.substr(slot.first + 1, slot.last - slot.first - 2)) : std::nullopt;
        if (!value)
            continue;
        const bool isWords = std::any_of(value->begin(), value->end(), [](char c) { return c >= 'a' && c <= 'z'; });
        const std::string group = fmt::format("{}{{{}}}", isWords ? "\\text" : "", *value);
        filled.append(source.substr(copied, slot.first - copied))
            .append(slot.within.empty() ? group : fmt::format("}}{}{}{{", group, slot.within));
        copied = slot.last;
    }
    return filled.append(source.substr(copied));
}

std::string readable(std::string_view markup, bool forTheEar) {
    std::string text;
    for (const Passage& passage : passagesOf(markup)) {
        if (passage.isFormula())
            text += tex::plainText(tex::read(passage.text).tree, forTheEar);
        else if (passage.kind == Passage::Kind::Prose || passage.kind == Passage::Kind::Verbatim)
            text += passage.text;
        else if (forTheEar)
            text +=
                fmt::format(" {} {} ", passage.kind == Passage::Kind::Subscript ? "sub" : "super", passage.text);
        else
            text += marked(passage.kind, passage.text);
    }
    return text;
}

} // namespace

std::string markupOf(std::string_view words, const ValueOf& valueOf) {
    std::string markup;
    std::size_t copied = 0;
    for (const TypedFormula& formula : formulasIn(words)) {
        markup += proseMarkup(words.substr(copied, formula.first - copied), valueOf);
        copied = formula.last;
        std::optional<std::string> source;
        if (const std::string_view typed = formula.isClosed ? formula.sourceIn(words) : ""; formula.isClosed)
            if (const tex::Reading reading = tex::read(typed); !reading.fault)
                source = withSlotsFilled(typed, reading.slots, valueOf);
        // The values may have taken it past a limit.
        if (source && (*source == formula.sourceIn(words) || !tex::read(*source).fault))
            markup += marked(formula.dollars == 2 ? Passage::Kind::Display : Passage::Kind::Formula, *source);
        else
            markup += verbatimMarkup(words.substr(formula.first, formula.last - formula.first));
    }
    return markup + proseMarkup(words.substr(copied), valueOf);
}

std::string wordsOf(std::string_view markup) {
    std::string words;
    const std::vector<Passage> passages = passagesOf(markup);
    for (std::size_t i = 0; i < passages.size(); ++i) {
        const auto& [kind, text] = passages[i];
        // A live number may now follow a formula, which then needs a command to be taken for one.
        const bool needsCommand =
            i + 1 < passages.size() && digitAt(passages[i + 1].text, 0) && !hasTexCommand(text);
        if (passages[i].isFormula())
            words += fmt::format("{0}{1}{2}{0}", kind == Passage::Kind::Display ? "$$" : "$", text,
                                 needsCommand ? "\\text{}" : "");
        else
            words += kind == Passage::Kind::Verbatim ? std::string(text) : literalWords(marked(kind, text));
    }
    return words;
}

std::string plainOf(std::string_view markup) {
    return readable(markup, false);
}

std::string spokenOf(std::string_view markup) {
    return readable(markup, true);
}

std::optional<tex::Fault> faultIn(std::string_view words) {
    for (const TypedFormula& formula : formulasIn(words)) {
        const std::size_t start = formula.first + formula.dollars;
        if (!formula.isClosed)
            return tex::Fault{formula.first, start,
                              fmt::format("This {0} has no {0} to close it. Write \\$ for a dollar sign.",
                                          words.substr(formula.first, formula.dollars))};
        if (const auto fault = tex::read(formula.sourceIn(words)).fault)
            return tex::Fault{start + fault->first, start + fault->last, fault->cause};
    }
    return std::nullopt;
}

std::string literalWords(std::string_view text) {
    std::string words;
    for (const char c : text)
        words.append(c == '$' ? "\\" : "").push_back(c);
    return words;
}

std::size_t bytesOfWords(std::string_view words) {
    std::size_t bytes = words.size();
    for (std::size_t at = 0; (at = words.find("\\$", at)) != std::string_view::npos; at += 2)
        --bytes;
    return bytes;
}

} // namespace batten
