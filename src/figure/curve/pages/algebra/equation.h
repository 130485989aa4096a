#pragma once

#include "curves/support/linear_algebra.h"
#include "figure/curve/pages/parts.h"

namespace batten {

/// The matrices behind a curve, for the inspector to draw and for LaTeX.
struct Equation {
    struct Term {
        /// What stands before it, such as "=".
        std::string before;
        std::string name;
        Matrix matrix;
        /// Points are printed as decimals, and never as fractions or a heat map.
        bool holdsPoints = false;
        /// What each row stands for on the canvas.
        std::vector<Focus> rows;
        /// For rows that are points over a power of t: that power's size, so that they keep their digits.
        std::vector<double> per;
        /// The coordinate that the first column of points holds.
        int firstAxis = 0;
        /// For a matrix that is made from data that was typed in decimals.
        bool inDecimals = false;
    };

    std::vector<Term> terms;
    std::vector<Fact> facts;
    std::string remark;
    /// A second equation, for one of the terms. It is left out where there is no room.
    std::vector<Term> derivation;
    /// Whether the numbers cannot be checked without the remark.
    bool needsRemark = false;
};

Equation equationOf(const CurveSubject& subject);

/// The least whole number that makes every entry whole, if that is small and the term is not in decimals.
std::optional<long long> commonDenominator(const Equation::Term& term);

} // namespace batten
