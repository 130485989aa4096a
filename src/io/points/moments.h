#pragma once

#include <optional>
#include <string>
#include <string_view>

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

} // namespace batten::reading
