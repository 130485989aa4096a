#pragma once

#include "io/points/steps.h"

namespace batten::reading {

/// Finds where a second series starts below the first: x has risen throughout, and starts again after a break in
/// the text or under another label.
class SeriesWatch {
public:
    /// Takes each row that gives a point.
    void take(const Row& row, double x, bool firstCellIsLabel);

    /// Keeps the first series alone. Returns whether there were more.
    bool cut(PointSet& points, const Table& table, Ledger& ledger) const;

private:
    enum class State { InFirst, AtSecond, Found, OneSeries };

    State state_ = State::InFirst;
    std::size_t inFirst_ = 0, lastRow_ = 0, secondRow_ = 0;
    double firstX_ = 0, lastX_ = 0;
    std::string label_;
    bool oneLabel_ = true, unbroken_ = true;
};

} // namespace batten::reading
