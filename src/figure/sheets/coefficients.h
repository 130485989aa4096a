#pragma once

#include "figure/curve/subject.h"

namespace batten {

/// Coefficients as a textbook prints them: as fractions where they are such, and on a graph for y alone.

/// Of powers of t − tᵢ, rising, for a piece that is not rational.
std::vector<std::string> powerTexts(const CurveSubject& subject, const Piece& piece,
                                    std::optional<int> onlyAxis = std::nullopt, int digits = 4);
/// Those as a sum, without the terms that are 0.
std::string polynomialText(std::span<const std::string> powers, std::string_view factor);

/// The entries of Newton's table, column by column, for its first `rows` nodes.
std::vector<std::vector<std::string>> differenceTexts(const CurveSubject& subject, const Tableau& table,
                                                      std::size_t rows, int digits = 4);

/// An entry of any tableau.
std::string entryText(const CurveSubject& subject, const Tableau& tableau, int column, std::size_t i);

std::string nodeText(double t, int digits = 4);
/// t, or (t − 2), or (t + 1/3).
std::string factorText(const CurveSubject& subject, double node, int digits = 4);

} // namespace batten
