// A console names a value on one line and prints it on the next, in as many pieces as its width needs.

#include "io/code/gatherer.h"
#include "io/points/lines.h"
#include "io/points/stages.h"

#include <algorithm>

namespace batten::reading {
namespace {

bool allValues(std::span<const std::string_view> cells) {
    return !cells.empty() && std::all_of(cells.begin(), cells.end(), [](std::string_view cell) {
        return !contains(cell, ",") && (numberIn(cell) || isGap(cell));
    });
}

/// The k of R's [k], which counts along a vector, or of its [k,], which counts rows.
std::optional<std::size_t> bracketedIndex(std::string_view cell, std::string_view close) {
    if (!cell.starts_with('[') || !cell.ends_with(close))
        return std::nullopt;
    return wholeNumber(cell.substr(1, cell.size() - 1 - close.size()));
}

/// MATLAB's "P =", or R's "> P" and "$P".
std::optional<std::string_view> announcedName(const Cells& cells) {
    if (cells.size() == 2 && cells[1] == "=")
        return cells[0];
    if (cells.size() == 2 && cells[0] == ">")
        return cells[1];
    if (cells.size() == 1 && cells[0].size() > 1 && cells[0][0] == '$' && isLetter(cells[0][1]))
        return cells[0].substr(1);
    if (cells.size() == 1 && (cells[0].ends_with('=') || (cells[0].ends_with(':') && axisOf(cells[0]))))
        return cells[0].substr(0, cells[0].size() - 1);
    return std::nullopt;
}

/// MATLAB's "1.0e+03 *", or Octave's "Common scale factor is 1000".
std::optional<double> commonScale(const Cells& cells) {
    if (cells.size() == 2 && cells[1] == "*")
        return decimalOf(cells[0]);
    return cells.size() == 5 && cells[1] == "scale" && cells[2] == "factor" ? decimalOf(cells[4]) : std::nullopt;
}

/// "Columns 8 through 14", "Columns 1 and 2:" or "Column 15".
bool announcesColumns(const Cells& cells) {
    return (cells.size() == 4 && cells[0] == "Columns" && isAmong(cells[2], "through and")) ||
           (cells.size() == 2 && cells[0] == "Column" && hasDigit(cells[1].substr(0, 1)));
}

/// Whether one of a console's own marks comes before the first row of numbers.
bool isPrinted(std::string_view text) {
    Cells cells;
    bool named = false;
    for (Lines lines(text.substr(0, 1 << 16)); lines.next();) {
        if (lines.isComment() || !split(lines.text(), anyBlanks, cells, 8))
            continue;
        if (commonScale(cells) || (announcesColumns(cells) && cells.size() == 4) || cells[0] == "[1,]")
            return true;
        // [1] 0 1 and then [2] 1 3 are numbered points.
        if (cells[0] == "[1]")
            return allValues(std::span(cells).subspan(1)) &&
                   !(lines.next() && trimmed(lines.text()).starts_with("[2]"));
        if (allValues(cells) || (hasDigit(cells[0].substr(0, 1)) && !named))
            return named;
        named = announcedName(cells).has_value();
    }
    return false;
}

class Console {
public:
    explicit Console(Ledger& ledger) : ledger_(ledger) {}

    void take(const Cells& cells, std::string_view line) {
        const std::span<const std::string_view> rest = std::span(cells).subspan(1);
        if (const std::optional<std::string_view> name = announcedName(cells)) {
            endValue();
            value_.name = isAmong(*name, "ans print") ? "" : *name;
        } else if (const std::optional<double> scale = commonScale(cells)) {
            scale_ = *scale;
            ledger_.mark(line);
        } else if (announcesColumns(cells)) {
            endPiece();
            ledger_.mark(line);
        } else if (const std::optional<std::size_t> row = bracketedIndex(cells[0], ",]")) {
            if (*row == 1)
                startMatrixPiece();
            ledger_.mark(cells[0]);
            addRow(rest);
        } else if (const std::optional<std::size_t> index = bracketedIndex(cells[0], "]")) {
            if (*index == 1 && piece_.rows() > 0)
                endValue();
            endPiece();
            ledger_.mark(cells[0]);
            addRow(rest);
        } else if (allValues(cells) || (cells.size() > 1 && numberIn(cells[0]) && !hasLetter(cells[1]))) {
            addRow(cells);
        } else {
            heading_.assign(cells.begin(), cells.end());
            ledger_.mark(cells[0].starts_with("[,") ? line : "");
        }
    }

    Array finish() {
        endValue();
        return values_.finish();
    }

private:
    void addRow(std::span<const std::string_view> cells) {
        for (const std::string_view cell : cells) {
            if (cell == "+" || cell == "-")
                refuse("Line {} has complex numbers. Print their real and imaginary parts as two columns.",
                       ledger_.lineOf(cell));
            // Rounding takes out the error of the product, and leaves the digits that were printed.
            const std::optional<double> number = scale_ == 1 ? std::nullopt : numberIn(cell);
            piece_.add({number ? fmt::format("{:.15g}", *number * scale_) : std::string(cell), cell});
        }
        piece_.endRow();
    }

    /// R heads each piece of a matrix with its columns' names, or with [,1] and so on.
    void startMatrixPiece() {
        if (!heading_.empty() && heading_[0] == "[,1]" && piece_.rows() > 0)
            endValue();
        endPiece();
        if (!heading_.empty() && !heading_[0].starts_with("[,"))
            value_.names.insert(value_.names.end(), heading_.begin(), heading_.end());
        heading_.clear();
    }

    void endPiece() {
        if (piece_.rows() == 0)
            return;
        if (!pieces_.empty() && pieces_[0].rows() != piece_.rows())
            refuse("The columns printed from line {} on have {} rows, and the first have {}.",
                   ledger_.lineOf(piece_.cell(0).source), piece_.rows(), pieces_[0].rows());
        pieces_.push_back(std::exchange(piece_, {}));
    }

    /// Sets the pieces side by side.
    void endValue() {
        endPiece();
        for (std::size_t row = 0; !pieces_.empty() && row < pieces_[0].rows(); ++row) {
            for (const Grid& piece : pieces_)
                value_.grid.addRowOf(piece, row);
            value_.grid.endRow();
        }
        value_.literal = true;
        if (value_.grid.cells() == 1)
            values_.addCell(value_.name, value_.grid.cell(0));
        else if (value_.grid.cells() > 1)
            values_.addArray(std::move(value_));
        value_ = {};
        pieces_.clear();
        scale_ = 1;
    }

    Ledger& ledger_;
    Gatherer values_;
    Array value_;
    std::vector<Grid> pieces_;
    Grid piece_;
    Cells heading_;
    double scale_ = 1;
};

} // namespace

std::optional<Table> printedTable(Ledger& ledger) {
    if (!isPrinted(ledger.text))
        return std::nullopt;
    Console console(ledger);
    Cells cells;
    for (Lines lines(ledger.text); lines.next();) {
        ledger.reach(lines.text());
        if (!lines.isComment() && split(lines.text(), anyBlanks, cells))
            console.take(cells, lines.text());
    }
    return tableOf(console.finish());
}

} // namespace batten::reading
