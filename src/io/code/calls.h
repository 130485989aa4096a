#pragma once

#include "io/code/gatherer.h"

#include <map>

/// Batten follows the functions in pasted code that only arrange numbers, or count them off. Whatever computes them
/// is left unknown.
namespace batten::reading {

enum class Callee {
    Unknown,
    /// float(1), np.float64(1)
    Cast,
    /// linspace(0, 1, 5) and arange(0, 1, 0.25)
    Spaced,
    Stepped,
    /// Fraction(1, 3)
    Ratio,
    /// vec2(0, 1), np.array(…), c(0, 1), points.append(…)
    Container,
    /// zip(x, y), cbind(x, y), plot(x, y)
    Columns,
    Transpose,
    /// A matrix is filled column by column, as in R and MATLAB.
    Matrix
};

Callee calleeOf(std::string_view name);

/// Options are arguments such as dtype= and byrow=, as they were written.
using CallOptions = std::map<std::string_view, std::string_view>;
bool isCallOption(std::string_view key);

/// This works out a call. It gives nothing if the arguments are not those that the function is known with.
std::optional<Array> applyCall(Callee callee, Gatherer arguments, const CallOptions& options, Ledger& ledger);

/// This gives a list rows and columns. A size that is absent, a name or -1 follows from the other.
std::optional<Array> reshaped(Array array, const Cell& rows, const Cell& columns, bool byRow, Ledger& ledger);

void transpose(Array& array);

} // namespace batten::reading
