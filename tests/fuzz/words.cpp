// Any bytes are words that can be set and written in every form, with any fault at a place inside them.

#include "figure/tex/words.h"
#include "figure/drawing/pen.h"
#include "io/mathml.h"
#include "io/pictures/tex_formula.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace batten;
    // Words reach the program as UTF-8.
    std::string words;
    for (std::string_view rest(reinterpret_cast<const char*>(data), size); !rest.empty();)
        words += utf8Of(takeCharacter(rest));
    if (const auto fault = faultIn(words); fault && (fault->first > fault->last || fault->last > words.size()))
        std::abort();
    if (markupOf(literalWords(words)) != words)
        std::abort();
    const std::string markup = markupOf(words, [](std::string_view name) {
        return name == "t" ? std::optional<std::string>("−2\u00A0×\u00A010^{5}") : std::nullopt;
    });
    if ((plainOf(markup) + spokenOf(markup) + wordsOf(markup)).find('\xC0') != std::string::npos)
        std::abort();

    static const Typeface typeface;
    Drawing drawing{{{0, 0}, {300, 1e5}}};
    Rect space = drawing.rect;
    Pen(drawing, {&typeface}).paragraph(space, markup, {}, {});
    for (const Drawing::Item& item : drawing.items) {
        const Text& text = std::get<Text>(item);
        if (!isFinite({text.at, text.size}))
            std::abort();
        if (text.formula && (texFormula(*text.formula, false).value_or("").find("^^") != std::string::npos ||
                             mathMlOf(text.formula->tree, false).find("<script") != std::string::npos))
            std::abort();
    }
    return 0;
}
