#pragma once

#include "curves/support/linear_algebra.h"
#include "figure/curve/pages/parts.h"

namespace batten {

/// An equation holds the matrices behind a curve, for the inspector to draw and for LaTeX.
struct Equation {
    /// A term is one matrix, with its name and the way in which it is printed.
    struct Term {
        /// A term's role says what it holds, where that changes how it is printed. The data is never in doubt, and
        /// both it and the coefficients of powers keep the digits that were typed.
        enum class Role { Other, Data, Powers };

        /// This text stands before the matrix, as "=" does.
        std::string before;
        std::string name;
        Matrix matrix;
        /// Points are printed as decimals, and never as fractions or a heat map.
        bool holdsPoints = false;
        /// This says what each row stands for on the canvas.
        std::vector<Focus> rows;
        /// Where the rows are points over a power of t, these are the powers' sizes, so that the rows keep their
        /// digits.
        std::vector<double> per;
        /// This is the coordinate that the first column of points holds.
        int firstAxis = 0;
        /// This is set for a matrix that is made from data that was typed in decimals.
        bool inDecimals = false;
        Role role = Role::Other;
    };

    std::vector<Term> terms;
    std::vector<Fact> facts;
    std::string remark;
    /// This is a second equation, for one of the terms. It is left out where there is no room.
    std::vector<Term> derivation;
    /// This says whether the numbers cannot be checked without the remark.
    bool needsRemark = false;
};

Equation equationOf(const CurveSubject& subject);

/// Gives the least whole number that makes every entry whole, if that is small and the term is not in decimals.
std::optional<long long> commonDenominator(const Equation::Term& term);

} // namespace batten
