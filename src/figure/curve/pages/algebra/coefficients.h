#pragma once

#include "figure/inspector/numerals.h"

/// Coefficients as a textbook prints them: as fractions where the data is such, and on a graph for y alone.
/// Decimals have as many digits as it takes for the printed formula to give the curve again.
namespace batten {

struct CoefficientTable {
    Numerals numerals;
    /// The pieces, each in rising powers of t − tᵢ; or the columns of Newton's table.
    std::vector<std::vector<Doubted>> entries;
    /// False if the form is so ill-conditioned that all the digits of a double do not do that.
    bool reproduces = true;
};

/// Both take `moreDigits` for a formula that is copied. No piece may be rational.
CoefficientTable powerTable(const CurveSubject& subject, IndexRange pieces, int moreDigits = 0);
CoefficientTable differenceTable(const CurveSubject& subject, const Tableau& table, int moreDigits = 0);

/// The terms of a piece that are not 0, each with its sign. With no axis, their coefficients are vectors.
std::vector<std::string> powerTerms(const CurveSubject& subject, const Numerals& numerals,
                                    std::span<const Doubted> powers, double start,
                                    std::optional<int> axis = std::nullopt);
/// "+ 2" or "− 2".
std::string withSign(const std::string& number);
/// t, or (t − 2), or (t + 1/3).
std::string factorText(const CurveSubject& subject, const Numerals& numerals, double node);

/// An entry of any tableau.
std::string entryText(const CurveSubject& subject, const Tableau& tableau, int column, std::size_t i);

} // namespace batten
