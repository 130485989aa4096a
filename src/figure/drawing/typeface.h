#pragma once

#include "curves/support/characters.h"
#include "figure/drawing/rect.h"

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace batten {

namespace tex {
struct SetFormula;
}

/// This is the block of italic, bold, script and other letters and digits that equation editors put on the
/// clipboard.
constexpr char32_t firstMathLetter = 0x1D400, mathLetterCount = 0x400;
/// Gives the ordinary letter for one of those. Any other character stays.
char32_t plainLetter(char32_t character);

/// This is the embedded font, in two weights. A size is the height of the em in pixels.
class Typeface {
public:
    /// There is no italic face, so letters are slanted by this slope, about a line that is this many ems high.
    static constexpr double slant = 0.17, slantPivot = 0.27;

    Typeface();
    ~Typeface();

    static std::string_view bytes(bool bold);
    /// Gives the face that supplies what those two lack.
    static std::string_view signBytes();
    bool has(char32_t character) const;
    /// Gives the ascent plus descent, in ems.
    double lineHeight() const;
    double advance(char32_t character, bool bold) const;
    double width(std::string_view text, double size, bool bold) const;
    /// Gives the box round a character's outline, in ems from the start of its baseline, with y down.
    Rect ink(char32_t character, bool bold) const;

    /// A bitmap says how much of each pixel a character covers.
    struct Bitmap {
        /// The offset runs from the pen's position to the top left corner.
        glm::ivec2 offset, size;
        std::vector<unsigned char> coverage;
    };
    Bitmap rasterise(char32_t character, bool bold, double size, double shift, bool slanted = false) const;

    /// This is a letter of the regular weight as its designer drew it, in that face's own units, with y up.
    struct Letter {
        /// Each is a closed run of Bézier curves. A curve lists its points, from the end of the one before.
        std::vector<std::vector<std::vector<Vec2>>> contours;
        double advance = 0;
    };
    Letter letter(char32_t character) const;
    /// Gives what the designer adds to the advance between these two, in the same units.
    double kerning(char32_t first, char32_t second) const;
    double unitsPerEm() const;

private:
    struct Faces;
    std::unique_ptr<Faces> faces_;
};

/// A layout holds markup as runs of plain text. Markup has sub- and superscripts, written _{i} and ^{n}, and the
/// formulas that `markupOf` puts in it. Anything else stays as typed.
struct TextLayout {
    struct Run {
        std::string text;
        /// This is measured from the start of the baseline.
        Vec2 offset;
        double size;
        bool bold = false, slanted = false;
        /// A formula starts with an empty run that holds it, and the runs of its letters are marked as inside it.
        bool isInFormula = false;
        std::shared_ptr<const tex::SetFormula> formula;
    };
    std::vector<Run> runs;
    double width = 0;
    /// The ink of its formulas reaches this far from the baseline.
    double above = 0, below = 0;
    /// This says whether it is a formula that is to stand in the middle of its own line.
    bool isDisplay = false;
};

TextLayout layOut(const Typeface& typeface, std::string_view markup, double size, bool bold);

/// Breaks markup into lines at spaces and line ends. A formula is broken only if no line could hold it.
std::vector<std::string> wrapLines(const Typeface& typeface, std::string_view markup, double size, bool bold,
                                   double width);

} // namespace batten
