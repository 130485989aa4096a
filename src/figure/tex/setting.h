#pragma once

#include "figure/drawing/typeface.h"
#include "figure/tex/tree.h"

namespace batten::tex {

/// A line is a part of a formula that is drawn, such as the bar of a fraction, a radical or a tall bracket.
struct Line {
    std::vector<Vec2> points;
    double width;
};

/// A block is type that has been set. Its places are measured in pixels from the start of its baseline, with y
/// down.
struct Block {
    double width = 0;
    /// The ink reaches this far from the baseline.
    double above = 0, below = 0;
    /// The top of its last letter leans this far past its width.
    double lean = 0;
    std::vector<TextLayout::Run> runs;
    std::vector<Line> lines;
};

/// This is a formula on a line, with all that a writer needs besides its runs of text.
struct SetFormula {
    Node tree;
    bool isDisplay;
    double width;
    std::vector<Line> lines;
};

/// Sets a formula by TeX's rules, with larger small type, since it is read from the back of a room.
Block set(const Node& tree, const Typeface& typeface, double size, bool bold, bool isDisplay);

} // namespace batten::tex
