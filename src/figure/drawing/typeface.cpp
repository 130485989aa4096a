#include "figure/drawing/typeface.h"

#include "embedded.h"

#include <stb_truetype.h>

#include <array>
#include <tuple>
#include <unordered_map>

namespace batten {
namespace {

double emOf(const stbtt_fontinfo* face) {
    return std::round(1 / double(stbtt_ScaleForMappingEmToPixels(face, 1)));
}

/// TrueType implies a point midway between two quadratics' handles, and stb rounds that down to a whole unit.
void restoreMidpoints(std::vector<std::vector<Vec2>>& contour, double unit) {
    for (std::size_t i = 0; i < contour.size(); ++i) {
        std::vector<Vec2>& curve = contour[i];
        const std::vector<Vec2>& next = contour[(i + 1) % contour.size()];
        if (const Vec2 middle = (curve[0] + next[0]) / 2.0;
            curve.size() == 2 && next.size() == 2 &&
            glm::floor(middle / unit + 0.25) == glm::round(curve[1] / unit))
            curve[1] = middle;
    }
}

} // namespace

char32_t plainLetter(char32_t character) {
    // Unicode has thirteen Latin alphabets, then five Greek ones, then five sets of digits.
    constexpr std::u32string_view latin = U"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz",
                                  greek = U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ",
                                  digits = U"0123456789";
    for (const auto& [first, count, plain] :
         {std::tuple(firstMathLetter, 13U, latin), {U'\U0001D6A8', 5U, greek}, {U'\U0001D7CE', 5U, digits}})
        if (const char32_t k = character - first; k < count * plain.size())
            return plain[k % plain.size()];
    return character;
}

struct Typeface::Faces {
    /// The faces are regular, bold and signs.
    std::array<stbtt_fontinfo, 3> info;
    std::array<std::unordered_map<char32_t, double>, 2> advances;

    struct Glyph {
        const stbtt_fontinfo* face;
        /// 0 is the box that stands for a missing one.
        int index;
    };

    Glyph find(char32_t character, bool bold) const {
        for (const stbtt_fontinfo* face : {&info[bold], &info[2]})
            if (const int index = stbtt_FindGlyphIndex(face, int(character)))
                return {face, index};
        if (const char32_t plain = plainLetter(character); plain != character)
            return find(plain, bold);
        return {&info[bold], 0};
    }
};

Typeface::Typeface() : faces_(std::make_unique<Faces>()) {
    for (std::size_t i = 0; i < faces_->info.size(); ++i)
        stbtt_InitFont(&faces_->info[i], reinterpret_cast<const unsigned char*>(embedded::fonts()[i].bytes.data()),
                       0);
}

Typeface::~Typeface() = default;

std::string_view Typeface::bytes(bool bold) {
    return embedded::fonts()[bold].bytes;
}

std::string_view Typeface::signBytes() {
    return embedded::fonts()[2].bytes;
}

bool Typeface::has(char32_t character) const {
    return faces_->find(character, false).index != 0;
}

double Typeface::lineHeight() const {
    return stbtt_ScaleForMappingEmToPixels(faces_->info.data(), 1) /
           stbtt_ScaleForPixelHeight(faces_->info.data(), 1);
}

double Typeface::advance(char32_t character, bool bold) const {
    const auto [entry, isNew] = faces_->advances[bold].try_emplace(character);
    if (isNew) {
        int units = 0;
        const auto [face, index] = faces_->find(character, bold);
        stbtt_GetGlyphHMetrics(face, index, &units, nullptr);
        entry->second = units * double(stbtt_ScaleForMappingEmToPixels(face, 1));
    }
    return entry->second;
}

double Typeface::width(std::string_view text, double size, bool bold) const {
    double ems = 0;
    while (!text.empty())
        ems += advance(takeCharacter(text), bold);
    return ems * size;
}

Typeface::Bitmap Typeface::rasterise(char32_t character, bool bold, double size, double shift) const {
    const auto [info, index] = faces_->find(character, bold);
    const float scale = stbtt_ScaleForMappingEmToPixels(info, float(size));
    glm::ivec2 low, high;
    stbtt_GetGlyphBitmapBoxSubpixel(info, index, scale, scale, float(shift), 0, &low.x, &low.y, &high.x, &high.y);
    Bitmap bitmap{low, high - low, {}};
    bitmap.coverage.resize(std::size_t(bitmap.size.x) * std::size_t(bitmap.size.y));
    if (!bitmap.coverage.empty())
        stbtt_MakeGlyphBitmapSubpixel(info, bitmap.coverage.data(), bitmap.size.x, bitmap.size.y, bitmap.size.x,
                                      scale, scale, float(shift), 0, index);
    return bitmap;
}

double Typeface::unitsPerEm() const {
    return emOf(faces_->info.data());
}

Typeface::Letter Typeface::letter(char32_t character) const {
    const auto [face, index] = faces_->find(character, false);
    const double scale = unitsPerEm() / emOf(face);
    stbtt_vertex* vertices = nullptr;
    const int count = stbtt_GetGlyphShape(face, index, &vertices);
    const std::vector<stbtt_vertex> outline(vertices, vertices + count);
    stbtt_FreeShape(face, vertices);

    Letter made{{}, std::round(advance(character, false) * emOf(face)) * scale};
    for (const stbtt_vertex& vertex : outline) {
        const auto point = [&](double x, double y) { return scale * Vec2(x, y); };
        if (vertex.type == STBTT_vmove) {
            made.contours.emplace_back();
            continue;
        }
        std::vector<Vec2>& curve = made.contours.back().emplace_back();
        if (vertex.type != STBTT_vline)
            curve.push_back(point(vertex.cx, vertex.cy));
        if (vertex.type == STBTT_vcubic)
            curve.push_back(point(vertex.cx1, vertex.cy1));
        curve.push_back(point(vertex.x, vertex.y));
    }
    for (auto& contour : made.contours)
        restoreMidpoints(contour, scale);
    return made;
}

double Typeface::kerning(char32_t first, char32_t second) const {
    const Faces::Glyph left = faces_->find(first, false), right = faces_->find(second, false);
    const bool regular = left.face == faces_->info.data() && right.face == left.face;
    return regular ? stbtt_GetGlyphKernAdvance(left.face, left.index, right.index) : 0;
}

TextLayout layOut(const Typeface& typeface, std::string_view markup, double size, bool bold) {
    TextLayout layout;
    double scriptStart = 0; // a subscript and a superscript that follow each other stack
    while (!markup.empty()) {
        std::size_t open = std::min(markup.find("_{"), markup.find("^{"));
        const std::size_t close = open == std::string_view::npos ? open : markup.find('}', open);
        if (close == std::string_view::npos)
            open = markup.size();
        if (open > 0) {
            layout.runs.push_back({std::string(markup.substr(0, open)), {layout.width, 0}, size});
            layout.width += typeface.width(markup.substr(0, open), size, bold);
            scriptStart = layout.width + 0.03 * size;
            markup.remove_prefix(open);
            continue;
        }
        const std::string_view script = markup.substr(2, close - 2);
        const double small = 0.72 * size;
        layout.runs.push_back(
            {std::string(script), {scriptStart, (markup[0] == '_' ? 0.26 : -0.40) * size}, small});
        layout.width = std::max(layout.width, scriptStart + typeface.width(script, small, bold));
        markup.remove_prefix(close + 1);
    }
    return layout;
}

std::vector<std::string> wrapLines(const Typeface& typeface, std::string_view markup, double size, bool bold,
                                   double width) {
    const double space = typeface.width(" ", size, bold);
    std::vector<std::string> lines;
    double used = 0;
    for (bool newLine = true; !markup.empty();) {
        const std::size_t end = std::min(markup.find_first_of(" \n"), markup.size());
        const std::string_view word = markup.substr(0, end);
        const double needed = layOut(typeface, word, size, bold).width;
        if (newLine || used + space + needed > width) {
            lines.emplace_back(word);
            used = needed;
        } else {
            lines.back().append(" ").append(word);
            used += space + needed;
        }
        newLine = end < markup.size() && markup[end] == '\n';
        markup.remove_prefix(std::min(end + 1, markup.size()));
    }
    return lines;
}

} // namespace batten
