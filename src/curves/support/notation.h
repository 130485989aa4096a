#pragma once

#include "curves/support/symbols.h"

#include <optional>

namespace batten {

/// A Spelling is a formula with every operator and bracket written out, which is how muParser takes it.
struct Spelling {
    std::string text;
    /// A graph has one coordinate, and a curve has two or three.
    int coordinates = 0;
    bool usesX = false, usesY = false, usesT = false;
    /// These are the first comma between two digits that parts coordinates, and the first that leaves a bare whole
    /// number as one. Either may have been meant for a decimal comma.
    std::optional<IndexRange> tightComma, doubtfulComma;
};

/// This turns blackboard notation, such as 2(x+1), sin^2 x, |x| and a < x < b, into muParser's. Where
/// mathematicians would disagree, as over 1/2x, it throws a FormulaError, as it does for any slip.
Spelling spelledOut(const std::vector<Symbol>& symbols);

} // namespace batten
