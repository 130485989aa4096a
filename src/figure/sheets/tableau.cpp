#include "figure/entries.h"
#include "figure/numbers.h"
#include "figure/sheets/pages.h"

namespace batten {
namespace {

/// Where the entries go: with their numbers if those fit, otherwise as dots.
struct Grid {
    Rect space;
    double rowHeight;
    /// Zero for dots.
    double fontSize;
    std::vector<double> lefts, widths;
    /// From an entry's left edge to its numbers, for type of size 1.
    double indent = 0;

    double y(int column, std::size_t i) const { return space.low.y + rowHeight * (double(i) + 0.5 * column + 0.5); }
};

/// With every digit as the widest, so that the columns hold still while t moves.
std::string withZeros(std::string text) {
    std::replace_if(
        text.begin(), text.end(), [](char c) { return c >= '0' && c <= '9'; }, '0');
    return text;
}

Grid layOutEntries(const Pen& pen, const Subject& subject, const Entries& entries, const Rect& space) {
    constexpr double largest = 17, smallest = 10.5;
    const int depth = entries.tableau.depth();
    Grid grid{space, std::min(pen.pixels(46), space.height() / (depth + 1))};
    grid.space.low.y += (space.height() - grid.rowHeight * (depth + 1)) / 2;
    grid.fontSize = std::min(largest, 0.66 * grid.rowHeight / pen.pixels(1));

    for (std::size_t i = 0; i <= std::size_t(depth); ++i)
        grid.indent = std::max(grid.indent, pen.width(withZeros(entries.name(0, i)), {1, true}) + pen.pixels(0.7));

    const int dimensions = subject.scene.points.dimensions();
    double total = 0;
    for (int column = 0; column <= depth && grid.fontSize >= smallest; ++column) {
        std::string widest;
        for (const Vec& entry : entries.tableau.columns[std::size_t(column)]) {
            const std::string text = withZeros(coordinates(glm::abs(entry), dimensions, subject.resolution()));
            if (text.size() > widest.size())
                widest = text;
        }
        grid.widths.push_back(grid.indent + pen.width(widest, {1}) + pen.pixels(0.5 + 0.6 * dimensions));
        total += grid.widths.back() + pen.pixels(column < depth ? 1.6 : 0);
    }
    if (total > 0)
        grid.fontSize = std::min(grid.fontSize, space.width() / total);
    if (grid.fontSize < smallest) {
        grid.fontSize = 0;
        grid.widths.assign(std::size_t(depth) + 1, 0);
    }
    double used = 0;
    for (double& width : grid.widths)
        used += width *= grid.fontSize;
    const double gap = std::min(pen.pixels(grid.fontSize > 0 ? 52 : 110),
                                (space.width() - used - pen.pixels(8)) / std::max(depth, 1));
    for (double left = space.low.x + pen.pixels(4); const double width : grid.widths)
        grid.lefts.push_back(std::exchange(left, left + width + gap));
    return grid;
}

void drawEntry(Pen& pen, const Subject& subject, const Entries& entries, const Grid& grid, int column,
               std::size_t i) {
    const auto r = std::size_t(column);
    const Vec2 at(grid.lefts[r], grid.y(column, i));
    const Color color = entries.color(column);
    const bool numbered = grid.fontSize > 0, pointed = entries.pointedAt() == std::pair(column, i);
    const double pad = numbered ? pen.pixels(4) : std::min(pen.pixels(12), (grid.lefts[1] - grid.lefts[0]) / 2);
    const Rect cell{at - Vec2(pad, grid.rowHeight / 2),
                    at + Vec2(grid.widths[r] + (numbered ? 0 : pad), grid.rowHeight / 2)};
    for (std::size_t parent = i; column > 0 && parent < i + 2 && (pointed || grid.rowHeight > pen.pixels(7));
         ++parent)
        pen.line(
            {grid.lefts[r - 1] + grid.widths[r - 1] + pen.pixels(numbered ? 0 : 4), grid.y(column - 1, parent)},
            at - Vec2(pen.pixels(numbered ? 6 : 0), 0), pen.stroke(color, pointed ? 2.8 : 1.2));
    if (entries.isLit(column, i))
        pen.box(numbered ? cell.grown(-pen.pixels(1)) : Rect::around(at, Vec2(pen.pixels(10))),
                color.withAlpha(0.2), numbered ? 6 : 10);
    if (numbered) {
        pen.text(at, entries.name(column, i), {grid.fontSize, true}, color);
        pen.text(
            at + Vec2(grid.indent * grid.fontSize, 0),
            coordinates(entries.tableau.columns[r][i], subject.scene.points.dimensions(), subject.resolution()),
            {grid.fontSize}, pen.theme().ink);
    } else {
        pen.dot(at, std::clamp(0.36 * grid.rowHeight / pen.pixels(1), 1.2, 5.0), color);
    }
    pen.hotspot({cell, entries.focus(column, i)});
}

/// One entry as a blend of its parents.
void drawBlend(Pen& pen, const Subject& subject, const Entries& entries, Rect space) {
    const auto [column, i] = entries.pointedAt().value_or(std::pair(std::max(entries.revealed, 1), 0));
    const Tableau& tableau = entries.tableau;
    const double w = tableau.weights[std::size_t(column)][i];
    const auto weight = [](double value) {
        return std::abs(value) < 1000 ? withDecimals(value, 2) : rounded(value, 2);
    };
    const Color ink = pen.theme().ink, parents = entries.color(column - 1);
    const std::array<std::pair<std::string, Color>, 5> parts{
        {{entries.name(column, i), entries.color(column)},
         {" = " + weight(1 - w) + " ", ink},
         {entries.name(column - 1, i), parents},
         {(w < 0 ? " − " : " + ") + weight(std::abs(w)) + " ", ink},
         {entries.name(column - 1, i + 1), parents}}};
    double width = 0;
    for (const auto& [text, color] : parts)
        width += pen.width(text, {22, true});
    const double size = 22 * std::min(1.0, space.width() / width);
    space.cutTop(std::max(0.0, space.height() / 2 - pen.pixels(66)));
    Vec2 at(space.low.x, space.cutTop(pen.pixels(42)).centre().y);
    for (std::size_t k = 0; k < parts.size(); ++k)
        at.x = pen.text(at, parts[k].first, {size, k % 2 == 0}, parts[k].second).high.x;
    pen.paragraph(space,
                  "= " + coordinates(tableau.columns[std::size_t(column)][i], subject.scene.points.dimensions(),
                                     subject.resolution()),
                  {16}, ink);
    space.cutTop(pen.pixels(6));
    pen.paragraph(space,
                  w < 0 || w > 1
                      ? "The weights sum to 1, but one is negative: the point lies beyond its parents."
                      : "The weights sum to 1, and neither is negative: the point lies between its parents.",
                  {15}, pen.theme().muted);
}

} // namespace

void drawTableau(Pen& pen, const Subject& subject, Rect space) {
    constexpr int deepestDrawn = 48;
    const Entries entries(subject, subject.t());
    const int depth = entries.tableau.depth();
    if (depth == 0) {
        drawApology(pen, space, "A curve of degree 0 is one point: there is nothing to construct.");
        return;
    }
    drawBlend(pen, subject, entries, space.cutRight(std::min(pen.pixels(290), 0.24 * space.width())));
    space.cutRight(pen.pixels(16));
    if (depth > deepestDrawn) {
        drawApology(pen, space,
                    fmt::format("The tableau has {} entries, too many to draw.", (depth + 1) * (depth + 2) / 2));
        return;
    }
    const Grid grid = layOutEntries(pen, subject, entries, space);
    for (int column = 0; column <= entries.revealed; ++column)
        for (std::size_t i = 0; i + std::size_t(column) <= std::size_t(depth); ++i)
            drawEntry(pen, subject, entries, grid, column, i);
}

} // namespace batten
