// Each piece's a, b, c, d.

#include "figure/sheets/coefficients.h"
#include "figure/sheets/pages.h"
#include "figure/sheets/plot.h"

#include <numeric>

namespace batten {
namespace {

using Row = std::vector<std::string>;

std::string letterOf(std::size_t j, int degree) {
    return degree <= 3 ? std::string(1, "abcd"[j]) : fmt::format("a_{{{}}}", j);
}

std::string formulaOf(const CurveSubject& subject, int degree, bool onePiece) {
    const char variable = subject.isGraph() ? 'x' : 't';
    const std::string factor =
        onePiece ? factorText(subject, subject.fit().curve.start()) : fmt::format("({0} − {0}_{{i}})", variable);
    std::string sum = subject.isGraph() ? "y = " : "x(t) = ";
    if (degree > 3)
        return fmt::format("{}Σ a_{{j}} {}^{{j}}", sum, factor);
    for (int j = 0; j <= degree; ++j)
        sum += (j > 0 ? " + " : "") + letterOf(std::size_t(j), degree) + (j > 0 ? " " + factor : "") +
               (j > 1 ? fmt::format("^{{{}}}", j) : "");
    return sum;
}

/// One polynomial, written out for each coordinate, where that fits.
void drawCoordinates(Pen& pen, const CurveSubject& subject, Rect space) {
    constexpr Font font{18};
    const Piece piece = subject.fit().curve.piece(0);
    std::vector<std::string> lines;
    for (int axis = subject.isGraph() ? 1 : 0; axis < subject.object.points.dimensions(); ++axis)
        lines.push_back(
            fmt::format("{} = {}", "xyz"[axis],
                        polynomialText(powerTexts(subject, piece, axis), factorText(subject, piece.t0))));
    space.cutTop(pen.pixels(6));
    const auto fits = [&](const std::string& line) { return pen.width(line, font) <= space.width(); };
    if (std::all_of(lines.begin(), lines.end(), fits) &&
        double(lines.size()) * pen.lineHeight(font) <= space.height())
        for (const std::string& line : lines)
            pen.paragraph(space, line, font, pen.theme().ink);
}

/// Shrinks the type to fit, and then leaves out the last columns. Row 0 is the heading.
void drawRows(Pen& pen, Rect space, const std::vector<Row>& rows, std::size_t lit, double height) {
    std::vector<double> widths(rows[0].size());
    for (const Row& row : rows)
        for (std::size_t j = 0; j < row.size(); ++j)
            widths[j] = std::max(widths[j], pen.width(row[j], {1, true}) + pen.pixels(1.3));
    const double wanted = std::accumulate(widths.begin(), widths.end(), 0.0);
    const double size = std::max(std::min({18.0, space.width() / wanted, 0.75 * height / pen.pixels(1)}),
                                 pen.style().smallestNumbers());
    const double spare = std::clamp((space.width() - size * wanted) / double(widths.size()), 0.0, pen.pixels(40));
    for (std::size_t i = 0; i < rows.size(); ++i) {
        Rect line = space.cutTop(height);
        line.high.x = std::min(line.high.x, line.low.x + size * wanted + spare * double(widths.size()));
        if (i == lit)
            pen.box(line, pen.theme().blue.withAlpha(0.12), 5);
        for (std::size_t j = 0; j < rows[i].size(); ++j) {
            const bool fits = size * widths[j] <= line.width() + 1;
            const Rect cell = line.cutLeft(fits ? size * widths[j] + spare : line.width());
            pen.text({cell.high.x - pen.pixels(6), cell.centre().y}, fits ? rows[i][j] : "…", {size, i == 0},
                     i == 0 || j == 0 ? pen.theme().muted : pen.theme().ink, anchor::right);
            if (!fits)
                break;
        }
    }
}

} // namespace

void drawPowers(Pen& pen, const CurveSubject& subject, Rect space) {
    const Curve& curve = subject.fit().curve;
    const Rect top = space.cutTop(pen.pixels(30));
    const auto most = std::size_t(std::max(space.height() / pen.pixels(23) - 1, 2.0));
    const IndexRange pieces = piecesNear(curve, subject.t(), most);

    int degree = 0;
    std::vector<Row> rows(1);
    for (std::size_t i = pieces.first; i < pieces.last; ++i) {
        const Piece piece = curve.piece(i);
        if (piece.isRational()) {
            drawApology(pen, space, "A rational piece is a quotient, so it has no coefficients in powers of t.");
            return;
        }
        degree = std::max(degree, piece.degree());
        rows.push_back(powerTexts(subject, piece));
        // Enough digits to tell the ends apart. A lone point's piece has no width.
        const double ratio = piece.t1 > piece.t0 ? std::abs(piece.t1) / (piece.t1 - piece.t0) : 0;
        const int digits = std::clamp(int(std::log10(ratio + 1)) + 3, 4, 16);
        rows.back().insert(rows.back().begin(),
                           fmt::format("[{}, {}]", nodeText(piece.t0, digits), nodeText(piece.t1, digits)));
    }
    rows[0].push_back(curve.pieceCount() > pieces.last - pieces.first
                          ? fmt::format("{} of {} pieces", pieces.last - pieces.first, curve.pieceCount())
                          : "on");
    for (std::size_t j = 0; j <= std::size_t(degree); ++j)
        rows[0].push_back(letterOf(j, degree));

    const Rect formula =
        pen.text({top.low.x, top.centre().y},
                 pen.shortened(formulaOf(subject, degree, curve.pieceCount() == 1), {18, true}, top.width()),
                 {18, true}, pen.theme().ink);
    if (constexpr std::string_view remark = "Fractions are exact. Decimals may be rounded.";
        formula.high.x + pen.pixels(24) + pen.width(remark, {15}) < top.high.x)
        pen.text({top.high.x, top.centre().y}, remark, {15}, pen.theme().muted, anchor::right);
    const std::size_t lit =
        curve.pieceCount() > 1 ? curve.pieceIndexAt(subject.t()) - pieces.first + 1 : rows.size();
    const double height = std::min(pen.pixels(34), space.height() / double(rows.size()));
    drawRows(pen, space.cutTop(height * double(rows.size())), rows, lit, height);
    if (curve.pieceCount() == 1)
        drawCoordinates(pen, subject, space);
}

} // namespace batten
