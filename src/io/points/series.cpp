#include "io/points/series.h"

#include <utility>

namespace batten::reading {

void SeriesWatch::take(const Row& row, double x, bool firstCellIsLabel) {
    if (state_ == State::Found || state_ == State::OneSeries)
        return;
    const bool rises = x > std::exchange(lastX_, x);
    const bool afterBreak = row.number > std::exchange(lastRow_, row.number) + 1;
    const bool relabelled = firstCellIsLabel && row.at(0) != label_;
    if (state_ == State::AtSecond) {
        state_ = rises ? State::Found : State::OneSeries;
    } else if (inFirst_ == 0) {
        firstX_ = x;
        label_ = row.at(0);
        inFirst_ = 1;
    } else if (rises) {
        oneLabel_ = oneLabel_ && !relabelled;
        unbroken_ = unbroken_ && !afterBreak;
        ++inFirst_;
    } else {
        const bool parted = (afterBreak && unbroken_) || (relabelled && oneLabel_);
        state_ = inFirst_ > 1 && x <= firstX_ && parted ? State::AtSecond : State::OneSeries;
        secondRow_ = row.number;
    }
}

bool SeriesWatch::cut(PointSet& points, const Table& table, Ledger& ledger) const {
    if (state_ != State::Found)
        return false;
    forEachColumn(
        [&](auto& column) {
            if (!column.empty())
                column = std::remove_reference_t<decltype(column)>(column.slice({0, inFirst_}));
        },
        points);
    const Ledger::Fate fate = ledger.fateFor("it has more series than one, and only the first was read.");
    table.forEachRow([&](const Row& row) {
        for (std::size_t column = 0; row.number >= secondRow_ && column < row.sources.size(); ++column)
            ledger.mark(row.sources[column], fate);
        return true;
    });
    return true;
}

} // namespace batten::reading
