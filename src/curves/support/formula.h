#pragma once

#include "curves/support/error.h"
#include "curves/support/shared_array.h"
#include "curves/support/vec.h"

#include <memory>
#include <optional>
#include <string>

namespace batten {

/// A slip in a formula.
class FormulaError : public Error {
public:
    FormulaError(const std::string& message, IndexRange bytes) : Error(message), place(bytes) {}

    /// The bytes at fault. An empty range at the end means that something is missing there.
    IndexRange place;
};

/// A function as it was typed: y in terms of x, or X, Y and perhaps Z in terms of t. Copies share one parser, so
/// only one thread may evaluate them.
class Formula {
public:
    /// Throws a FormulaError.
    explicit Formula(std::string text);

    const std::string& text() const;
    bool isGraph() const { return components() == 1; }
    bool isSpatial() const { return components() == 3; }
    char variable() const { return isGraph() ? 'x' : 't'; }

    /// For a graph, (t, f(t)). It need not be finite.
    Vec at(double t) const;
    /// The derivative, to about 12 digits, from values within [low, high] alone. Empty where it does not settle, as
    /// at an upright tangent. At a corner it is the mean of the two sides.
    std::optional<Vec> slopeAt(double t, double low, double high) const;

    bool operator==(const Formula& other) const { return text() == other.text(); }

private:
    int components() const;

    struct Parsed;
    std::shared_ptr<Parsed> parsed_;
};

/// The value of a formula with no variable, such as 2*pi. Empty unless it is one, and finite.
std::optional<double> constantOf(std::string_view text);

} // namespace batten
