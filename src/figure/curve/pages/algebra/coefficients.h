#pragma once

#include "figure/inspector/numerals.h"

/// These print coefficients as a textbook does: as fractions where the data is such, and on a graph for y alone.
/// Decimals have as many digits as it takes for the printed formula to give the curve again.
namespace batten {

/// This holds the coefficients of a curve, and the style in which they are printed.
struct CoefficientTable {
    Numerals numerals;
    /// These are the pieces, each in rising powers of t − tᵢ; or the columns of Newton's table.
    std::vector<std::vector<Doubted>> entries;
    /// This is false if the form is so ill-conditioned that all the digits of a double do not give the curve again.
    bool reproduces = true;
};

/// These make the table in powers, for which no piece may be rational, and the table of Newton's differences. Both
/// take `moreDigits` for a formula that is copied.
CoefficientTable powerTable(const CurveSubject& subject, IndexRange pieces, int moreDigits = 0);
CoefficientTable differenceTable(const CurveSubject& subject, const Tableau& table, int moreDigits = 0);

/// Gives the terms of a piece that are not 0, each with its sign. With no axis, their coefficients are vectors.
std::vector<std::string> powerTerms(const CurveSubject& subject, const Numerals& numerals,
                                    std::span<const Doubted> powers, double start,
                                    std::optional<int> axis = std::nullopt);
/// Writes a number as a term of a sum: "+ 2" or "− 2".
std::string withSign(const std::string& number);
/// Writes the factor that vanishes at a node: t, or (t − 2), or (t + 1/3).
std::string factorText(const CurveSubject& subject, const Numerals& numerals, double node);

/// Writes an entry of any tableau.
std::string entryText(const CurveSubject& subject, const Tableau& tableau, int column, std::size_t i);

} // namespace batten
