// This overlay draws the triangular scheme at t: every intermediate point and line, coloured by column.

#include "curves/methods/newton.h"
#include "figure/curve/entries.h"

namespace batten {
namespace {

/// Past a cubic the entries bunch round the result, so they are named only when pointed at.
constexpr int deepestNamed = 3;

/// Draws the segment between an entry's parents, continued in dashes where the entry lies beyond them.
void drawBlend(Stage& stage, const Entries& entries, int column, std::size_t i) {
    const Tableau& tableau = entries.tableau;
    const auto r = std::size_t(column);
    const Vec &left = tableau.columns[r - 1][i], &right = tableau.columns[r - 1][i + 1],
              &entry = tableau.columns[r][i];
    const bool lit = entries.pointedAt() == std::pair(column, i), isDeep = tableau.depth() > 8;
    const double width = lit ? 3.8 : isDeep ? 1.3 : 2, weight = tableau.weights[r][i];
    stage.line(left, right, stage.pen.stroke(entries.color(column), width), isDeep ? 0 : 1);
    if (weight < 0 || weight > 1)
        stage.line(weight < 0 ? left : right, entry,
                   stage.pen.stroke(entries.color(column), width, isDeep ? Vec2(0) : Vec2(4, 6)), isDeep ? 0 : 1);
}

void drawEntry(Stage& stage, const Entries& entries, int column, std::size_t i) {
    const Tableau& tableau = entries.tableau;
    const Vec& at = tableau.columns[std::size_t(column)][i];
    const bool lit = entries.isLit(column, i), isResult = column == tableau.depth();
    if (!isResult)
        stage.marker(at, Marker::Disc, tableau.depth() > 8 && !lit ? 3 : 5.8, entries.color(column),
                     entries.focus(column, i), lit);
    if (lit || isResult || tableau.depth() <= deepestNamed)
        stage.name(at, entries.name(column, i), entries.color(column), lit || isResult ? Labels::essential : 2);
}

void drawEntryCurve(Stage& stage, const Entries& entries, int column, std::size_t i, double width) {
    const Color color = entries.color(column).toward(stage.theme.paper, width < 3 ? 0.3 : 0);
    stage.curve(entryCurve(entries.tableau, column, int(i)), stage.pen.stroke(color, width), 0);
}

/// Draws Newton's form: the polynomial before the last term, and the terms at t laid end to end.
void drawTerms(Stage& stage, const CurveSubject& subject, const Entries& entries) {
    const Tableau& table = entries.tableau;
    if (const auto at = entries.pointedAt(); at && subject.focus.kind == Focus::Kind::Entry) {
        drawEntryCurve(stage, entries, at->first, at->second, 3);
        for (std::size_t i = at->second; i <= at->second + std::size_t(at->first); ++i)
            stage.marker(table.columns[0][i], Marker::Halo, 14, entries.color(at->first));
    } else if (const int column = std::min(entries.revealed, table.depth() - 1);
               column > 0 && stage.scene.shows(overlay::lowerCurves)) {
        const Curve lower = entryCurve(table, column, 0);
        stage.curve(lower, stage.pen.stroke(entries.color(column), 2.8, {10, 8}));
        stage.note({lower.at(lower.timeAt(0.9)), lower.at(lower.timeAt(0.7)), lower.at(lower.timeAt(0.4))},
                   fmt::format("{} terms", column + 1), entries.color(column), 6);
    }
    const std::vector<Vec> sums = newtonSums(table, subject.t());
    for (int r = 1; r <= entries.revealed && stage.scene.shows(overlay::construction); ++r)
        stage.arrow(sums[std::size_t(r) - 1], sums[std::size_t(r)], stage.pen.stroke(entries.color(r), 2.6));
}

void drawConstruction(Stage& stage, const CurveSubject& subject) {
    const Scene& scene = stage.scene;
    const bool pointed = subject.focus.kind == Focus::Kind::Entry;
    if (!scene.shows(overlay::construction) && !scene.shows(overlay::lowerCurves) && !pointed)
        return;
    const Entries entries(subject, subject.t());
    const int depth = entries.tableau.depth();
    if (entries.tableau.holdsDifferences()) {
        if (depth <= Entries::deepestDrawn)
            drawTerms(stage, subject, entries);
        return;
    }
    for (int column = std::max(1, entries.revealed - Entries::deepestDrawn); column <= entries.revealed; ++column) {
        for (std::size_t i = 0; i + std::size_t(column) <= std::size_t(depth); ++i) {
            const bool chosen = entries.pointedAt() == std::pair(column, i);
            const bool traced =
                scene.shows(overlay::lowerCurves) && depth <= 16 && column == std::min(entries.revealed, depth - 1);
            if (column < depth && (chosen || traced))
                drawEntryCurve(stage, entries, column, i, chosen ? 3 : 2.4);
            if (chosen || scene.shows(overlay::construction))
                drawBlend(stage, entries, column, i);
            if (entries.isLit(column, i) || scene.shows(overlay::construction))
                drawEntry(stage, entries, column, i);
        }
    }
    for (std::size_t i = 0; i <= std::size_t(depth); ++i) {
        const Vec& at = entries.tableau.columns[0][i];
        if (entries.focus(0, i).kind == Focus::Kind::None) { // a ghost beyond the end of the data
            stage.marker(at, Marker::Ring, 6.5, stage.theme.muted, {}, entries.isLit(0, i));
            stage.name(at, entries.name(0, i), stage.theme.muted, 1);
        } else if (entries.isLit(0, i)) {
            stage.marker(at, Marker::Disc, 5, stage.theme.ink, {}, true);
        }
    }
}

} // namespace

extern const Overlay constructionOverlay{.name = overlay::construction,
                                         .title = "Construction",
                                         .suits = isCurve,
                                         .draw = onCurve<drawConstruction>,
                                         .pass = Pass::UnderShape,
                                         .order = 25,
                                         .drawsUnasked = true,
                                         .followsCursor = true,
                                         .isUsual = true};

extern const Overlay lowerCurvesOverlay{
    .name = overlay::lowerCurves, .title = "Lower-degree curves", .suits = curveWith<OnePolynomial>};

} // namespace batten
