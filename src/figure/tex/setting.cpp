#include "figure/tex/setting.h"

#include "figure/tex/shapes.h"
#include "figure/tex/signs.h"

#include <algorithm>

namespace batten::tex {
namespace {

/// This is how a part of a formula is set.
struct Level {
    double size;
    bool isDisplay;
    /// This is the share that it keeps of the spaces round relations and operations.
    double air = 1;
};

/// Adds a part to a block, with the start of the part's baseline at `at`.
void put(Block& block, Block part, const Vec2& at) {
    for (TextLayout::Run& run : part.runs) {
        run.offset += at;
        block.runs.push_back(std::move(run));
    }
    for (Line& line : part.lines) {
        for (Vec2& point : line.points)
            point += at;
        block.lines.push_back(std::move(line));
    }
    block.width = std::max(block.width, at.x + part.width);
    block.above = std::max(block.above, part.above - at.y);
    block.below = std::max(block.below, part.below + at.y);
}

void append(Block& block, Block part, double gap = 0) {
    const double start = block.width + gap, end = start + part.width;
    block.lean = part.lean;
    put(block, std::move(part), {start, 0});
    block.width = end;
}

void putCentred(Block& block, Block part, double width, double y) {
    const double x = (width - part.width) / 2;
    put(block, std::move(part), {x, y});
}

void putLine(Block& block, std::vector<Vec2> points, double width) {
    for (const Vec2& point : points) {
        block.above = std::max(block.above, width / 2 - point.y);
        block.below = std::max(block.below, width / 2 + point.y);
    }
    block.lines.push_back({std::move(points), width});
}

void putShape(Block& block, Shape shape, const Vec2& corner, const Vec2& size, double width) {
    for (std::vector<Vec2>& stroke : shape) {
        for (Vec2& point : stroke)
            point = corner + size * point;
        putLine(block, std::move(stroke), width);
    }
}

class Setter {
public:
    Setter(const Typeface& typeface, double size, bool bold)
        : typeface_(typeface), smallest_(0.58 * size), bold_(bold), axis_(-typeface.ink(U'−', bold).centre().y) {}

    Block set(const Node& node, Level level) const {
        if (node.manner != Manner::Inherited)
            level.isDisplay = node.manner == Manner::Display;
        switch (node.kind) {
        case Node::Kind::Row:
            return row(node, level);
        case Node::Kind::Sign:
            return sign(node, level);
        case Node::Kind::Words:
            return letters(node.text, level.size, node.face == Face::Bold, node.face == Face::Usual);
        case Node::Kind::Name:
            return letters(node.text, level.size);
        case Node::Kind::Space:
            return {.width = node.amount * level.size};
        case Node::Kind::Scripts:
            return scripts(node, level);
        case Node::Kind::Fraction:
            return fraction(node, level);
        case Node::Kind::Binomial:
            return fenced(U'(', fraction(node, level), U')', level);
        case Node::Kind::Root:
            return root(node, level);
        case Node::Kind::Accent:
            return accented(node, level);
        case Node::Kind::Fenced:
            return fenced(node.parts[0].sign, set(node.parts[1], level), node.parts[2].sign, level);
        case Node::Kind::Table:
            return table(node, level);
        }
        return {};
    }

private:
    double ruleAt(const Level& level) const { return (bold_ ? 0.085 : 0.062) * level.size; }
    Level smaller(const Level& level, double factor, double air) const {
        return {std::max(factor * level.size, smallest_), false, air * level.air};
    }
    Level ofScripts(const Level& level) const { return smaller(level, 0.72, 0.1); }

    Block letters(const std::string& text, double size, bool bold = false, bool slanted = false) const {
        Block block{.runs = {{text, {0, 0}, size, bold || bold_, slanted}}};
        for (std::string_view rest = text; !rest.empty();) {
            const char32_t character = takeCharacter(rest);
            const Rect ink = typeface_.ink(character, bold || bold_);
            const double advance = typeface_.advance(character, bold || bold_);
            block.above = std::max(block.above, -ink.low.y * size);
            block.below = std::max(block.below, ink.high.y * size);
            block.lean = slanted
                             ? size * std::max(ink.high.x + Typeface::slant * (-ink.low.y - Typeface::slantPivot) +
                                                   0.02 - advance,
                                               0.0)
                             : 0;
            block.width += advance * size;
        }
        return block;
    }

    /// Centres a block on the axis, which is the height of a minus sign.
    Block onAxis(Block part, const Level& level) const {
        Block block;
        const double shift = (part.above - part.below) / 2 - axis_ * level.size;
        put(block, std::move(part), {0, shift});
        return block;
    }

    Block sign(const Node& node, const Level& level) const {
        if (node.amount > 0)
            return delimiter(node.sign, node.amount * level.size, level);
        if (node.spacing == Class::Operator) {
            const bool isIntegral = node.sign >= U'∫' && node.sign <= U'∮';
            const double height = level.isDisplay ? (isIntegral ? 1.9 : 1.35) : (isIntegral ? 1.25 : 1.05);
            // The light weight is enlarged, since that makes it heavy enough.
            const Setter light(typeface_, level.size, false);
            const double ems = std::max(typeface_.ink(node.sign, false).height(), 0.5);
            return onAxis(light.letters(utf8Of(node.sign), height * level.size / ems), level);
        }
        // The typeface has few script letters, and slanted ones stand in for the rest.
        const bool standsIn = node.face == Face::Script && characterOf(node) > 0xFFFF;
        return letters(utf8Of(standsIn ? node.sign : characterOf(node)), level.size,
                       node.face == Face::Bold || node.face == Face::BoldSlanted, standsIn || isSlanted(node));
    }

    Block row(const Node& node, const Level& level) const {
        const std::vector<Class> classes = classesOf(node);
        Block block;
        const Class* last = nullptr;
        for (std::size_t i = 0; i < classes.size(); ++i) {
            const bool isSpace = node.parts[i].kind == Node::Kind::Space;
            const int space = last && !isSpace ? spaceBetween(*last, classes[i]) : 0;
            append(block, set(node.parts[i], level),
                   block.lean + (space < 0 ? -space * level.air : space) * level.size / 18);
            last = isSpace ? last : &classes[i];
        }
        return block;
    }

    Block withLimits(Block base, Block lower, Block upper, const Level& level) const {
        const double width = std::max({base.width, lower.width, upper.width}), gap = 0.16 * level.size;
        const double down = base.below + gap + std::max(lower.above, 0.5 * level.size),
                     up = base.above + gap + upper.below;
        Block block;
        putCentred(block, std::move(base), width, 0);
        if (lower.width > 0)
            putCentred(block, std::move(lower), width, down);
        if (upper.width > 0)
            putCentred(block, std::move(upper), width, -up);
        return block;
    }

    Block scripts(const Node& node, const Level& level) const {
        const double em = level.size;
        const Node& base = node.parts[0];
        const bool hasLower = !node.parts[1].isEmpty(), hasUpper = !node.parts[2].isEmpty();
        Block block = set(base, level), lower = set(node.parts[1], ofScripts(level)),
              upper = set(node.parts[2], ofScripts(level));
        if (node.primes == 0 &&
            (base.limits == Limits::Stacked || (base.limits == Limits::InDisplay && level.isDisplay)))
            return withLimits(std::move(block), std::move(lower), std::move(upper), level);

        // Scripts on letters line up, and those on anything taller hang from its top and its foot.
        const bool isLetter =
            base.kind == Node::Kind::Accent ? base.amount == 0 : block.above < 0.85 * em && block.below < 0.25 * em;
        double up = std::max({0.4 * em, isLetter ? 0 : block.above - 0.4 * em, upper.below + 0.14 * em});
        double down = std::max({0.2 * em, isLetter ? 0 : block.below + 0.04 * em, lower.above - 0.44 * em});
        if (const double lack = 0.16 * em - (up - upper.below + down - lower.above);
            hasLower && hasUpper && lack > 0) {
            up += lack / 2;
            down += lack / 2;
        }
        const bool isIntegral = base.kind == Node::Kind::Sign && base.sign >= U'∫' && base.sign <= U'∮';
        const double lowerStart = block.width + (isIntegral ? -0.12 * (block.above + block.below) : 0);
        double upperStart = block.width + block.lean + 0.02 * em;
        for (int k = 0; k < node.primes; ++k) {
            const Rect ink = typeface_.ink(U'′', bold_);
            put(block, letters("′", em), {upperStart + (0.04 - ink.low.x) * em, 0.34 * em - up});
            upperStart += (ink.width() + 0.06) * em;
        }
        const double end = std::max(lowerStart + lower.width + lower.lean, upperStart + upper.width + upper.lean);
        if (hasLower)
            put(block, std::move(lower), {lowerStart, down});
        if (hasUpper)
            put(block, std::move(upper), {upperStart, -up});
        block.width = end + 0.04 * em;
        block.lean = 0;
        return block;
    }

    Block fraction(const Node& node, const Level& level) const {
        const Level inner = level.isDisplay ? Level{level.size, false, level.air} : smaller(level, 0.86, 0.6);
        Block upper = set(node.parts[0], inner), lower = set(node.parts[1], inner), block;
        const bool hasBar = node.kind == Node::Kind::Fraction;
        const double rule = ruleAt(level), axis = axis_ * level.size, margin = hasBar ? 0.12 * level.size : 0;
        const double gap = rule / 2 + (level.isDisplay ? 0.16 : 0.12) * level.size;
        const double width = std::max(upper.width + upper.lean, lower.width + lower.lean) + 3 * margin;
        // Every plain numerator has the same baseline, and so has every plain denominator.
        const double up = axis + gap + std::max(upper.below, 0.12 * inner.size);
        const double down = gap - axis + std::max(lower.above, 0.76 * inner.size);
        putCentred(block, std::move(upper), width, -up);
        if (hasBar)
            putLine(block, {{margin, -axis}, {width - margin, -axis}}, rule);
        putCentred(block, std::move(lower), width, down);
        block.width = width;
        return block;
    }

    Block root(const Node& node, const Level& level) const {
        const double em = level.size, rule = ruleAt(level);
        Block body = set(node.parts[0], level), index = set(node.parts[1], smaller(level, 0.5, 0.1)), block;
        const double top = -std::max(body.above, 0.66 * em) - 0.17 * em, foot = std::max(body.below, 0.08 * em);
        const double hook = foot - std::min(0.45 * (foot - top), 0.7 * em),
                     start = std::max(index.width - 0.3 * em, 0.0);
        const double corner = start + 0.56 * em + 0.04 * (foot - top),
                     end = corner + body.width + body.lean + 0.12 * em;
        if (!node.parts[1].isEmpty()) {
            const Vec2 at(start + 0.34 * em - index.width, hook - 0.14 * em - index.below);
            put(block, std::move(index), at);
        }
        putLine(block,
                {{start + 0.06 * em, hook + 0.07 * em},
                 {start + 0.17 * em, hook},
                 {start + 0.34 * em, foot},
                 {corner, top},
                 {end, top}},
                rule);
        put(block, std::move(body), {corner + 0.06 * em, 0});
        block.width = end + 0.08 * em;
        return block;
    }

    Block accented(const Node& node, const Level& level) const {
        Block block = set(node.parts[0], level);
        const double em = level.size, height = 0.14 * em;
        const double width = node.amount > 0 ? std::max(block.width - 0.1 * em, 0.3 * em)
                                             : (node.sign == U'\u20D7' ? 0.46 : 0.36) * em;
        const bool isUnder = node.sign == U'\u0332', isDots = node.sign == U'\u0307' || node.sign == U'\u0308';
        const bool leans = !isUnder && block.runs.size() == 1 && block.runs[0].slanted;
        const double top =
            isUnder ? block.below + 0.04 * em : -std::max(block.above, 0.5 * em) - 0.11 * em - height;
        const double left =
            (block.width - width) / 2 + (leans ? Typeface::slant * (block.above - Typeface::slantPivot * em) : 0);
        putShape(block, accentShape(node.sign, 0.13 * em / width), {left, top}, {width, height},
                 ruleAt(level) * (isDots ? 2.1 : 1));
        return block;
    }

    Block delimiter(char32_t character, double height, const Level& level) const {
        const double em = level.size;
        if (character == 0)
            return {.width = 0.1 * em};
        if (height < 1.15 * em)
            return letters(utf8Of(character), em);
        const double width = character == U'|'   ? 0.04 * em
                             : character == U'‖' ? 0.17 * em
                                                 : std::min(0.12 * em + 0.07 * height, 0.4 * em) *
                                                       (character == U'{' || character == U'}' ? 1.4 : 1);
        Block block{.width = width + 0.26 * em};
        putShape(block, delimiterShape(character), {0.13 * em, -axis_ * em - height / 2}, {width, height},
                 1.15 * ruleAt(level));
        return block;
    }

    Block fenced(char32_t left, Block body, char32_t right, const Level& level) const {
        const double axis = axis_ * level.size,
                     height = 2 * std::max(body.above - axis, body.below + axis) + 0.06 * level.size;
        Block block = delimiter(left, height, level);
        append(block, std::move(body));
        append(block, delimiter(right, height, level), block.lean);
        return block;
    }

    Block table(const Node& node, Level level) const {
        const double em = level.size;
        const bool isAligned = node.command == "aligned", isCases = node.command == "cases";
        level.isDisplay = isAligned;
        std::vector<std::vector<Block>> rows;
        std::vector<double> widths;
        for (const Node& cells : node.parts) {
            std::vector<Block>& blocks = rows.emplace_back();
            widths.resize(std::max(widths.size(), cells.parts.size()));
            for (std::size_t k = 0; k < cells.parts.size(); ++k)
                widths[k] = std::max(widths[k], blocks.emplace_back(set(cells.parts[k], level)).width);
        }
        Block block;
        double y = 0;
        for (std::vector<Block>& cells : rows) {
            double above = 0.78 * em, below = 0.2 * em, x = 0.1 * em;
            for (const Block& cell : cells) {
                above = std::max(above, cell.above);
                below = std::max(below, cell.below);
            }
            for (std::size_t k = 0; k < cells.size(); ++k) {
                const bool isLeftSide = isAligned && k % 2 == 0;
                const double share = isLeftSide             ? 1
                                     : isAligned || isCases ? 0
                                                            : 0.5,
                             spare = widths[k] - cells[k].width;
                put(block, std::move(cells[k]), {x + share * spare, y + above});
                x += widths[k] + (isLeftSide ? 0 : 0.9 * em);
            }
            block.below = y + above + below;
            y = block.below + 0.25 * em;
        }
        block.width += 0.1 * em;
        return onAxis(std::move(block), level);
    }

    const Typeface& typeface_;
    double smallest_;
    bool bold_;
    /// This is in ems.
    double axis_;
};

} // namespace

Block set(const Node& tree, const Typeface& typeface, double size, bool bold, bool isDisplay) {
    Block block = Setter(typeface, size, bold).set(tree, {size, isDisplay});
    block.width = std::max(block.width + block.lean, 0.0);
    // Runs that touch and look alike become one, so that a number is one text in a figure.
    std::vector<TextLayout::Run> runs;
    double end = 0;
    for (TextLayout::Run& run : block.runs) {
        const bool goesOn = !runs.empty() && std::abs(run.offset.x - end) < 1e-6 &&
                            run.offset.y == runs.back().offset.y && run.size == runs.back().size &&
                            run.bold == runs.back().bold && run.slanted == runs.back().slanted;
        end = run.offset.x + typeface.width(run.text, run.size, run.bold);
        if (goesOn)
            runs.back().text += run.text;
        else if (!run.text.empty())
            runs.push_back(std::move(run));
    }
    block.runs = std::move(runs);
    return block;
}

} // namespace batten::tex
