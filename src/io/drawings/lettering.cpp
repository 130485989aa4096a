#include "io/drawings/lettering.h"

#include "curves/support/error.h"
#include "figure/drawing/typeface.h"
#include "io/drawings/outlines.h"

namespace batten {
namespace {

/// Returns why a character cannot simply be set after the one before it, from left to right, or nothing if it can.
std::string_view shapingNeededBy(char32_t character) {
    const auto isIn = [&](std::initializer_list<std::pair<char32_t, char32_t>> ranges) {
        return std::any_of(ranges.begin(), ranges.end(), [&](const auto& range) {
            return character >= range.first && character <= range.second;
        });
    };
    // clang-format off
    if (isIn({{0x061C, 0x061C}, {0x200E, 0x200F}, {0x202A, 0x202E}, {0x2066, 0x2069}}))
        return "it is an invisible control of the writing's direction, and words are set only from left to right";
    // Unicode keeps these blocks for Hebrew, Arabic and the other scripts that run that way.
    if (isIn({{0x0590, 0x08FF}, {0xFB1D, 0xFDFF}, {0xFE70, 0xFEFE}, {0x10800, 0x10FFF}, {0x1E800, 0x1EFFF}}))
        return "its script is written from right to left";
    if (isIn({{0x0300, 0x036F}, {0x0483, 0x0489}, {0x0E31, 0x0E31}, {0x0E33, 0x0E3A}, {0x0E47, 0x0E4E},
              {0x0EB1, 0x0EB1}, {0x0EB3, 0x0EBC}, {0x0EC8, 0x0ECE}, {0x135D, 0x135F}, {0x1AB0, 0x1AFF},
              {0x1DC0, 0x1DFF}, {0x20D0, 0x20FF}, {0x2CEF, 0x2CF1}, {0x2D7F, 0x2D7F}, {0x2DE0, 0x2DFF},
              {0x302A, 0x302F}, {0x3099, 0x309A}, {0xA66F, 0xA672}, {0xA674, 0xA67D}, {0xA69E, 0xA69F},
              {0xA6F0, 0xA6F1}, {0xFE20, 0xFE2F}}))
        return "it is a combining mark, which would be misplaced. Type the letter with its accent as one character";
    // The scripts of South and Southeast Asia, Tibetan, Mongolian, and the parts of Korean syllables.
    if (isIn({{0x0900, 0x0DFF}, {0x0F00, 0x109F}, {0x1100, 0x11FF}, {0x1700, 0x18AF}, {0x1900, 0x1C4F},
              {0xA800, 0xAAFF}, {0xABC0, 0xABFF}, {0xD7B0, 0xD7FF}, {0x11000, 0x11FFF}}))
        return "the letters of its script must be joined or reordered";
    // The joiner, the halves of a flag, and the surface tones.
    if (isIn({{0x200D, 0x200D}, {0x1F1E6, 0x1F1FF}, {0x1F3FB, 0x1F3FF}}))
        return "it must be joined with its neighbour into one sign";
    // clang-format on
    return {};
}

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
