// Newton's table of divided differences, and the polynomial that its top entries make.

#include "figure/curve/entries.h"
#include "figure/sheets/coefficients.h"
#include "figure/sheets/pages.h"

#include <numeric>

namespace batten {
namespace {

using Texts = std::vector<std::vector<std::string>>;

/// As many of the first rows as fit in type that can be read.
struct Fitted {
    Texts texts;
    /// Of the nodes, and then of each column, for type of size 1.
    std::vector<double> widths;
    double size = 0, rowHeight = 0, gap = 0;
};

Fitted fitted(const Pen& pen, const CurveSubject& subject, const Tableau& table, const Rect& space) {
    const double smallest = subject.style.smallestNumbers();
    const auto most = std::size_t(std::max(space.height() / pen.pixels(1.2 * smallest), 2.0));
    Fitted fit;
    for (std::size_t rows = std::min(table.nodes.size(), most); rows >= 2 && fit.size < smallest; --rows) {
        fit.texts = differenceTexts(subject, table, rows);
        fit.widths.assign(rows + 1, 0);
        for (std::size_t r = 0; r < rows; ++r) {
            fit.widths[0] = std::max(fit.widths[0], pen.width(nodeText(table.nodes[r]), {1}));
            for (const std::string& text : fit.texts[r])
                fit.widths[r + 1] = std::max(fit.widths[r + 1], pen.width(text, {1, true}));
        }
        const double ink = std::accumulate(fit.widths.begin(), fit.widths.end(), 0.0);
        fit.rowHeight = std::min(pen.pixels(38), space.height() / double(rows));
        fit.size = std::min(
            {19.0, fit.rowHeight / pen.pixels(1.2), space.width() / (ink + pen.pixels(1.5) * double(rows))});
        fit.gap = std::min(pen.pixels(64), (space.width() - fit.size * ink) / double(rows));
    }
    return fit;
}

/// The row whose diagonal is lit: that of the chosen point, or else the last.
std::size_t litRow(const CurveSubject& subject, const Entries& entries) {
    const std::optional<std::size_t> knot = subject.chosenKnot();
    return !knot                                     ? std::size_t(entries.tableau.depth())
           : subject.fit().method->has(DoubledNodes) ? 2 * *knot + 1
                                                     : *knot;
}

void drawTable(Pen& pen, const CurveSubject& subject, const Entries& entries, const Fitted& fit,
               const Rect& space) {
    const Theme& theme = pen.theme();
    const std::size_t rows = fit.texts.size(), diagonal = litRow(subject, entries);
    const auto y = [&](std::size_t r, std::size_t i) {
        return space.centre().y + fit.rowHeight * (double(i) + 0.5 * double(r + 1) - 0.5 * double(rows));
    };
    double left = space.low.x + fit.size * fit.widths[0];
    for (std::size_t i = 0; i < rows; ++i)
        pen.text({left, y(0, i)}, nodeText(entries.tableau.nodes[i]), {fit.size}, theme.muted, anchor::right);
    pen.rule({left + fit.gap / 2, y(0, 0) - fit.rowHeight / 2},
             {left + fit.gap / 2, y(0, rows - 1) + fit.rowHeight / 2}, theme.rule);

    for (std::size_t r = 0; r < rows; left += fit.gap + fit.size * fit.widths[++r]) {
        const Color color = entries.color(int(r));
        for (std::size_t i = 0; i + r < rows; ++i) {
            const bool shown = int(r) <= entries.revealed;
            if (!shown && !(subject.scene.isAsking && entries.askedFor() == std::pair(int(r), i)))
                continue;
            const Rect cell{
                {left + fit.gap - pen.pixels(5), y(r, i) - fit.rowHeight / 2},
                {left + fit.gap + fit.size * fit.widths[r + 1] + pen.pixels(5), y(r, i) + fit.rowHeight / 2}};
            for (std::size_t parent = i; r > 0 && parent < i + 2; ++parent)
                pen.line({left + pen.pixels(7), y(r - 1, parent)}, {cell.low.x - pen.pixels(1), y(r, i)},
                         pen.stroke(color, entries.pointedAt() == std::pair(int(r), i) ? 2.8 : 1.2));
            if (subject.focus.kind == Focus::Kind::Entry ? entries.isLit(int(r), i) : i + r == diagonal)
                pen.box(cell.grown(-pen.pixels(1)), theme.blue.withAlpha(0.16), 6);
            pen.text(cell.centre(), shown ? fit.texts[r][i] : "?", {fit.size, i == 0 || !shown},
                     i == 0 ? theme.lettering(color) : theme.ink, anchor::centre);
            if (shown)
                pen.hotspot({cell, entries.focus(int(r), i)});
        }
    }
}

/// Term by term, in the colours of their columns.
void drawSum(Pen& pen, const CurveSubject& subject, const Entries& entries, const Texts& texts, const Rect& row) {
    std::vector<std::string> terms{(subject.isGraph() ? "p(x) = " : "x(t) = ") + texts[0][0]};
    std::string factors;
    double width = pen.width(terms[0] + " + …", {1, true});
    for (std::size_t r = 1; r < texts.size() && int(r) <= entries.revealed; ++r) {
        const std::vector<double>& nodes = entries.tableau.nodes;
        factors += r > 1 && nodes[r - 1] == nodes[r - 2] ? "^{2}" : factorText(subject, nodes[r - 1]);
        const bool negative = texts[r][0].starts_with("−");
        terms.push_back(fmt::format(" {} {} {}", negative ? "−" : "+",
                                    texts[r][0].substr(negative ? std::string_view("−").size() : 0), factors));
        width += pen.width(terms.back(), {1, true});
    }
    const Font font{std::clamp(row.width() / width, subject.style.smallestNumbers(), 19.0), true};
    Vec2 at(row.low.x, row.centre().y);
    std::size_t r = 0;
    for (; r < terms.size() &&
           at.x + pen.width(terms[r] + (int(r) < entries.tableau.depth() ? " + …" : ""), font) <= row.high.x;
         ++r) {
        const Rect taken = pen.text(at, terms[r], font, pen.theme().lettering(entries.color(int(r))));
        if (r == litRow(subject, entries) && subject.focus.kind != Focus::Kind::Entry)
            pen.box(Rect{taken.low + Vec2(pen.pixels(5), 0), taken.high}.grown(pen.pixels(3)),
                    pen.theme().blue.withAlpha(0.16), 6);
        at.x = taken.high.x;
    }
    if (int(r) <= entries.tableau.depth())
        pen.text(at, " + …", font, pen.theme().muted);
}

/// One entry as the quotient that it is.
void drawQuotient(Pen& pen, const CurveSubject& subject, const Entries& entries, const Texts& texts, Rect space) {
    const std::size_t rows = texts.size(), all = entries.tableau.nodes.size();
    const auto [column, i] = entries.pointedAt().value_or(std::pair(std::min(entries.revealed, int(rows) - 1), 0));
    const auto r = std::size_t(column);
    const std::vector<double>& t = entries.tableau.nodes;
    const auto operand = [](const std::string& text) { return text.starts_with("−") ? "(" + text + ")" : text; };
    if (r > 0 && r + i < rows) {
        space.cutTop(std::max(0.0, space.height() / 2 - pen.pixels(58)));
        pen.paragraph(space, entries.name(column, i), {19, true}, pen.theme().lettering(entries.color(column)));
        pen.paragraph(space,
                      t[i + r] == t[i]
                          ? "= the tangent there"
                          : fmt::format("= ({} − {}) / ({} − {})", texts[r - 1][i + 1], operand(texts[r - 1][i]),
                                        nodeText(t[i + r]), operand(nodeText(t[i]))),
                      {17}, pen.theme().ink);
        pen.paragraph(space, "= " + texts[r][i], {17}, pen.theme().ink);
    }
    if (rows < all)
        drawRemark(pen, space, fmt::format("The first {} rows of {} fit here.", rows, all));
    else if (subject.focus.kind != Focus::Kind::Entry && entries.revealed == entries.tableau.depth())
        drawRemark(pen, space, "Shaded: all that one node adds.");
}

} // namespace

void drawDifferences(Pen& pen, const CurveSubject& subject, Rect space) {
    const Entries entries(subject, subject.t());
    const Rect top = space.cutTop(pen.pixels(30));
    space.cutTop(pen.pixels(2));
    const Rect aside = cutAside(pen, space, {.width = 280, .share = 0.3, .gap = 20, .height = 76});
    const Fitted fit = fitted(pen, subject, entries.tableau, space);
    drawSum(pen, subject, entries, fit.texts, top);
    drawTable(pen, subject, entries, fit, space);
    drawQuotient(pen, subject, entries, fit.texts, aside);
}

} // namespace batten
