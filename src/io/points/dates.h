#pragma once

#include "io/points/table.h"

/// These read dates and times of day: first in one cell, and then down a column.
namespace batten::reading {

enum class DayOrder { DayFirst, MonthFirst };

/// A Moment is a date, a time of day, or both, as it was written.
struct Moment {
    bool hasDate = false, hasTime = false, hasSeconds = false;
    int year = 0, month = 1, day = 1;
    /// This is set for a date such as 01/02/2024, which `day` and `month` hold day first.
    bool eitherOrder = false;
    /// These count from midnight, in UTC where a zone is given.
    double seconds = 0;

    /// This counts the days since 1970, if the calendar has such a day. A time alone is on day 0.
    std::optional<int> days(DayOrder order) const;
    /// This writes the moment as 2024-01-30 09:30:00, without the part that it lacks.
    std::string text(DayOrder order) const;
};

/// This reads 2024-01-30, 30.1.2024, 1/30/24, 30 Jan 2024, Jan 2024, 9:30, 9:30:45.5 PM, 2024-01-30T09:30+01:00 and
/// the like.
std::optional<Moment> parseMoment(std::string_view cell);

/// A DateColumn turns a column of dates into days since its first, or one of times of day into seconds.
class DateColumn {
public:
    /// This refuses dates whose day and month could be either way round. Times in a column beside it belong to the
    /// dates.
    DateColumn(const Table& table, std::size_t column);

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
