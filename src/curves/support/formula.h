#pragma once

#include "curves/support/symbols.h"
#include "curves/support/vec.h"

#include <memory>
#include <optional>
#include <string>

namespace batten {

/// A Formula is a function as it was typed: y in terms of x; X, Y and perhaps Z in terms of t; or a height z in
/// terms of x and y. Copies share one parser, so only one thread may evaluate them.
class Formula {
public:
    /// Reads a formula, or throws a FormulaError.
    explicit Formula(std::string text);

    /// Reads text that has just been typed. It also refuses 0,5*t, which a scene may hold as a curve.
    static Formula typed(std::string text);

    const std::string& text() const;
    /// Gives the text with every operator and bracket written out.
    const std::string& reading() const;
    bool isGraph() const { return components() == 1 && !isHeight(); }
    /// Tells whether it gives z over the plane: it uses y, or starts with "z =" or "f(x, y) =".
    bool isHeight() const;
    /// Gives a formula in x alone as a height. One that starts with a name such as "y =", or is in t, stays as it
    /// is.
    Formula asHeight() const;
    bool isSpatial() const { return components() == 3; }
    char variable() const { return isGraph() ? 'x' : 't'; }

    /// Gives the point at t, which for a graph is (t, f(t)). Where the formula has no value but has a limit, as
    /// sin(x)/x has at 0, it is that limit. It need not be finite.
    Vec at(double t) const;
    /// Gives the same point, but takes no limit.
    Vec plainlyAt(double t) const;
    /// Gives the derivative, to about 12 digits, from values within [low, high] alone. It is empty where it does
    /// not settle, as at an upright tangent. At a corner it is the mean of the two sides.
    std::optional<Vec> slopeAt(double t, double low, double high) const;
    /// Gives a height's value. Where it has none but has one limit from all sides, it is that limit. It need not be
    /// finite.
    double heightAt(const Vec2& place) const;
    /// Gives the same value, but takes no limit.
    double plainHeightAt(const Vec2& place) const;

    bool operator==(const Formula& other) const { return text() == other.text(); }

private:
    int components() const;

    struct Parsed;
    std::shared_ptr<Parsed> parsed_;
};

/// Gives the value of a formula with no variable, such as 2*pi. Throws an Error unless it is one, and finite. Only
/// one thread may call it.
double constantOf(const std::vector<Symbol>& symbols);

} // namespace batten
