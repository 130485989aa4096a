#include "figure/drawing/typeface.h"

#include "embedded.h"
#include "figure/tex/markup.h"
#include "figure/tex/parser.h"
#include "figure/tex/setting.h"

#include <stb_truetype.h>

#include <array>
#include <functional>
#include <span>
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

/// Shears a glyph's outline, and then rasterises it.
Typeface::Bitmap slantedBitmap(const stbtt_fontinfo* face, int index, float scale, double shift) {
    stbtt_vertex* vertices = nullptr;
    const int count = stbtt_GetGlyphShape(face, index, &vertices);
    const double pivot = Typeface::slantPivot * emOf(face);
    Rect box{Vec2(infinity), Vec2(-infinity)};
    const auto shear = [&](short& x, short y) {
        x = short(x + std::lround(Typeface::slant * (y - pivot)));
        const Vec2 pixel(x * double(scale) + shift, -y * double(scale));
        box = box.with({glm::floor(pixel), glm::ceil(pixel)});
    };
    for (stbtt_vertex& vertex : std::span(vertices, std::size_t(count))) {
        shear(vertex.x, vertex.y);
        if (vertex.type == STBTT_vcurve || vertex.type == STBTT_vcubic)
            shear(vertex.cx, vertex.cy);
        if (vertex.type == STBTT_vcubic)
            shear(vertex.cx1, vertex.cy1);
    }
    Typeface::Bitmap bitmap{};
    if (!box.empty()) {
        bitmap = {box.low, box.size(), std::vector<unsigned char>(std::size_t(box.width() * box.height()))};
        stbtt__bitmap target{bitmap.size.x, bitmap.size.y, bitmap.size.x, bitmap.coverage.data()};
        stbtt_Rasterize(&target, 0.35F, vertices, count, scale, scale, float(shift), 0, bitmap.offset.x,
                        bitmap.offset.y, 1, nullptr);
    }
    stbtt_FreeShape(face, vertices);
    return bitmap;
}

void addFormula(TextLayout& layout, const Typeface& typeface, const Passage& passage, double size, bool bold) {
    const bool isDisplay = passage.kind == Passage::Kind::Display;
    tex::Node tree = tex::read(passage.text).tree;
    tex::Block block = tex::set(tree, typeface, size, bold, isDisplay);
    layout.runs.push_back({.offset = {layout.width, 0},
                           .size = size,
                           .bold = bold,
                           .formula = std::make_shared<tex::SetFormula>(
                               tex::SetFormula{std::move(tree), isDisplay, block.width, std::move(block.lines)})});
    for (TextLayout::Run& run : block.runs) {
        run.offset.x += layout.width;
        run.isInFormula = true;
        layout.runs.push_back(std::move(run));
    }
    layout.width += block.width;
    layout.above = std::max(layout.above, block.above);
    layout.below = std::max(layout.below, block.below);
    layout.isDisplay = layout.isDisplay || isDisplay;
}

/// Gives the parts of a word that take a line each. A display has its own, apart from any stop that follows it.
std::vector<std::string> partsOfWord(std::string_view word, double room,
                                     const std::function<double(std::string_view)>& widthOf) {
    std::vector<std::string> parts(1);
    bool followsDisplay = false;
    for (const Passage& passage : passagesOf(word)) {
        const bool isDisplay = passage.kind == Passage::Kind::Display,
                   isStop = passage.text.find_first_not_of(".,;:?!") == std::string_view::npos;
        if (!parts.back().empty() && (isDisplay || (followsDisplay && !isStop)))
            parts.emplace_back();
        followsDisplay = isDisplay;
        // The empty group after an operation keeps the spaces round it, so the widths of stretches add up.
        const auto stretch = [&](std::size_t first, std::size_t last) {
            return marked(passage.kind, std::string(passage.text.substr(first, last - first)) +
                                            (last < passage.text.size() ? "{}" : ""));
        };
        std::size_t start = 0;
        if (passage.isFormula() && widthOf(stretch(0, passage.text.size())) > room) {
            std::vector<std::size_t> ends = tex::read(passage.text).breaks;
            ends.push_back(passage.text.size());
            double used = widthOf(parts.back() + stretch(0, ends[0]));
            for (std::size_t k = 1; k < ends.size(); ++k) {
                const double needed = widthOf(stretch(ends[k - 1], ends[k]));
                if ((used += needed) > room) {
                    parts.back() += stretch(std::exchange(start, ends[k - 1]), ends[k - 1]);
                    parts.emplace_back();
                    used = needed;
                }
            }
        }
        parts.back() += stretch(start, passage.text.size());
    }
    return parts;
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
    std::array<std::unordered_map<char32_t, Rect>, 2> inks;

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

Rect Typeface::ink(char32_t character, bool bold) const {
    const auto [entry, isNew] = faces_->inks[bold].try_emplace(character);
    if (isNew) {
        const auto [face, index] = faces_->find(character, bold);
        if (int left = 0, foot = 0, right = 0, top = 0; stbtt_GetGlyphBox(face, index, &left, &foot, &right, &top))
            entry->second = {Vec2(left, -top) / emOf(face), Vec2(right, -foot) / emOf(face)};
    }
    return entry->second;
}

Typeface::Bitmap Typeface::rasterise(char32_t character, bool bold, double size, double shift, bool slanted) const {
    const auto [info, index] = faces_->find(character, bold);
    const float scale = stbtt_ScaleForMappingEmToPixels(info, float(size));
    if (slanted)
        return slantedBitmap(info, index, scale, shift);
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
    for (const Passage& passage : passagesOf(markup)) {
        if (passage.kind == Passage::Kind::Subscript || passage.kind == Passage::Kind::Superscript) {
            const double small = 0.72 * size, drop = passage.kind == Passage::Kind::Subscript ? 0.26 : -0.40;
            layout.runs.push_back({std::string(passage.text), {scriptStart, drop * size}, small, bold});
            layout.width = std::max(layout.width, scriptStart + typeface.width(passage.text, small, bold));
            continue;
        }
        if (passage.isFormula()) {
            addFormula(layout, typeface, passage, size, bold);
        } else {
            layout.runs.push_back({std::string(passage.text), {layout.width, 0}, size, bold});
            layout.width += typeface.width(passage.text, size, bold);
        }
        scriptStart = layout.width + 0.03 * size;
    }
    return layout;
}

std::vector<std::string> wrapLines(const Typeface& typeface, std::string_view markup, double size, bool bold,
                                   double width) {
    const double space = typeface.width(" ", size, bold);
    const auto widthOf = [&](std::string_view part) { return layOut(typeface, part, size, bold).width; };
    std::vector<std::string> lines;
    double used = 0;
    bool newLine = true, followsDisplay = false;
    const auto add = [&](std::string_view word, const TextLayout& layout) {
        if (followsDisplay && word.empty())
            return;
        if (newLine || followsDisplay || layout.isDisplay || used + space + layout.width > width) {
            lines.emplace_back(word);
            used = layout.width;
        } else {
            lines.back().append(" ").append(word);
            used += space + layout.width;
        }
        followsDisplay = layout.isDisplay;
    };
    while (!markup.empty()) {
        const std::size_t end = lengthOfWord(markup);
        const std::string_view word = markup.substr(0, end);
        if (const TextLayout layout = layOut(typeface, word, size, bold);
            !layout.isDisplay && layout.width <= width) {
            add(word, layout);
        } else {
            for (const std::string& part : partsOfWord(word, width, widthOf)) {
                newLine = true;
                add(part, layOut(typeface, part, size, bold));
            }
        }
        newLine = end < markup.size() && markup[end] == '\n';
        markup.remove_prefix(std::min(end + 1, markup.size()));
    }
    return lines;
}

} // namespace batten
