#pragma once

#include "io/points/moments.h"
#include "io/points/table.h"

namespace batten::reading {

/// Turns a column of dates into days since its first, or one of times of day into seconds.
class Timeline {
public:
    /// Refuses dates whose day and month could be either way round. Times in the next column belong to the dates.
    Timeline(const Table& table, std::size_t column);

    /// Takes the rows in order, since a time of day far earlier than the last is on the next day.
    std::optional<double> valueIn(const Row& row);

    /// Such as "days since 2024-01-30".
    std::string unit() const;
    /// How the column was read.
    std::string note(std::string_view role) const;
    bool hasDates() const { return hasDates_; }

private:
    std::size_t column_;
    bool hasDates_ = false, timeFollows_ = false;
    DayOrder order_ = DayOrder::DayFirst;
    std::optional<Moment> first_;
    double lastSeconds_ = 0;
    int midnights_ = 0;
};

/// Whether this column has dates alone, and the next has times of day alone.
bool timeFollowsDate(const Table& table, std::size_t column);

} // namespace batten::reading
