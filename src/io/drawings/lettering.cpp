#include "io/drawings/lettering.h"

#include "curves/support/error.h"
#include "figure/typeface.h"
#include "io/drawings/outlines.h"
#include "io/drawings/shaping.h"

namespace batten {
namespace {

void drawLetter(Outlines& outlines, const Typeface::Letter& letter, const Vec2& origin) {
    outlines.transform[2] = Vec(origin, 1);
    for (const std::vector<std::vector<Vec2>>& contour : letter.contours) {
        if (contour.empty())
            continue;
        outlines.moveTo(contour.back().back());
        for (const std::vector<Vec2>& curve : contour)
            outlines.curveTo(curve);
        outlines.close();
    }
}

} // namespace

Scene letteringOf(std::string_view words) {
    const Typeface typeface;
    Outlines outlines;
    Vec2 origin(0);
    char32_t last = U'\n';
    for (std::size_t count = 1; !words.empty(); ++count) {
        const char32_t typed = takeCharacter(words), character = typed == U'\t' || typed == U'\r' ? U' ' : typed;
        if (count > mostLetters)
            fail("The text has more than the limit of {} characters.", mostLetters);
        if (const std::string_view cause = shapingNeededBy(character); !cause.empty())
            fail("Batten cannot shape character {} of the text, U+{:04X}: {}.", count, unsigned(character), cause);
        if (character == U'\n') {
            origin = {0, origin.y - std::round(typeface.lineHeight() * typeface.unitsPerEm())};
        } else if (typeface.has(character)) {
            const Typeface::Letter letter = typeface.letter(character);
            origin.x += last == U'\n' ? 0 : typeface.kerning(last, character);
            drawLetter(outlines, letter, origin);
            origin.x += letter.advance;
        } else {
            fail("The typeface has no outline for character {} of the text, U+{:04X}.", count, unsigned(character));
        }
        last = character;
    }
    if (outlines.count() == 0)
        fail("The text has no letters to draw.");
    return std::move(outlines).scene();
}

} // namespace batten
