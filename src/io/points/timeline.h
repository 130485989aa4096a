#pragma once

#include "io/points/moments.h"
#include "io/points/table.h"

namespace batten::reading {

/// A Timeline turns a column of dates into days since its first, or one of times of day into seconds.
class Timeline {
public:
    /// This refuses dates whose day and month could be either way round. Times in a column beside it belong to the
    /// dates.
    Timeline(const Table& table, std::size_t column);

    /// This takes the rows in order, since a time of day that falls by twelve hours or more is on the next day. It
    /// refuses a smaller fall among times that rise.
    std::optional<double> valueIn(const Row& row);
    std::optional<std::size_t> times() const { return times_; }

    /// The unit is a phrase such as "days since 2024-01-30".
    std::string unit() const;
    /// The note says how the column was read.
    std::string note(std::string_view role) const;
    bool hasDates() const { return hasDates_; }

private:
    std::size_t column_;
    bool hasDates_ = false, inMinutes_ = false, rose_ = false, fell_ = false;
    std::optional<std::size_t> times_;
    DayOrder order_ = DayOrder::DayFirst;
    std::optional<Moment> first_;
    double lastSeconds_ = 0;
    int midnights_ = 0;
};

/// This finds the column of times of day that stands beside this one, if this has dates alone.
std::optional<std::size_t> timeBeside(const Table& table, std::size_t column);

} // namespace batten::reading
