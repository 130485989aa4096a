#include "io/points/timeline.h"

#include "io/points/cells.h"

#include <utility>

namespace batten::reading {
namespace {

constexpr double secondsInDay = 86400;

Moment firstMoment(const Table& table, std::size_t column) {
    for (const std::vector<std::string>& row : table.sample)
        if (const std::optional<Moment> moment = parseMoment(cellAt(row, column)))
            return *moment;
    return {};
}

/// The first date that the calendar has only one way round settles it.
DayOrder dayOrderOf(const Table& table, std::size_t column) {
    std::optional<DayOrder> order;
    std::string doubtful;
    table.forEachRow([&](const Row& row) {
        const std::optional<Moment> moment = parseMoment(row.at(column));
        if (!moment || !moment->eitherOrder || moment->day == moment->month)
            return true;
        if (!moment->days(DayOrder::MonthFirst))
            order = DayOrder::DayFirst;
        else if (!moment->days(DayOrder::DayFirst))
            order = DayOrder::MonthFirst;
        else if (doubtful.empty())
            doubtful = fmt::format("{} {} has {}", table.rowsAreLines ? "Line" : "Point", row.number,
                                   cited(row.at(column)));
        return !order;
    });
    if (!order && !doubtful.empty())
        refuse<WrongColumns>("{}, and no date shows whether the day or the month comes first. Write the dates year "
                             "first, as in 2024-01-30.",
                             doubtful);
    return order.value_or(DayOrder::DayFirst);
}

} // namespace

std::optional<std::size_t> timeBeside(const Table& table, std::size_t column) {
    const Moment date = firstMoment(table, column);
    for (const std::size_t other : {column + 1, column - 1})
        if (const Moment time = firstMoment(table, other);
            date.hasDate && !date.hasTime && time.hasTime && !time.hasDate)
            return other;
    return std::nullopt;
}

Timeline::Timeline(const Table& table, std::size_t column)
    : column_(column), hasDates_(firstMoment(table, column).hasDate),
      inMinutes_(contains(lowered(table.nameOf(column)), "m:s") && !firstMoment(table, column).hasSeconds),
      times_(timeBeside(table, column)), order_(hasDates_ ? dayOrderOf(table, column) : DayOrder::DayFirst) {}

std::optional<double> Timeline::valueIn(const Row& row) {
    std::optional<Moment> moment = parseMoment(row.at(column_));
    const std::optional<int> days = moment ? moment->days(order_) : std::nullopt;
    const std::optional<Moment> time = times_ ? parseMoment(row.at(*times_)) : moment;
    if (!moment || !days || !time || moment->hasDate != hasDates_)
        return std::nullopt;
    moment->seconds = time->seconds / (inMinutes_ ? 60 : 1);
    if (!first_)
        first_ = moment;
    const double seconds = moment->seconds - first_->seconds;
    if (hasDates_)
        return *days - first_->days(order_).value_or(0) + seconds / secondsInDay;
    const double fall = std::exchange(lastSeconds_, seconds) - seconds;
    midnights_ += fall >= secondsInDay / 2 ? 1 : 0;
    rose_ = rose_ || fall < 0 || fall >= secondsInDay / 2;
    fell_ = fell_ || (fall > 0 && fall < secondsInDay / 2);
    if (rose_ && fell_)
        refuse<WrongColumns>(
            "Its times of day both rise and fall, as at {}, so they may be out of order or on another day. "
            "Sort them, or add the dates.",
            cited(row.at(column_)));
    return seconds + midnights_ * secondsInDay;
}

std::string Timeline::unit() const {
    return fmt::format("{} since {}", hasDates_ ? "days" : "seconds", first_.value_or(Moment()).text(order_));
}

std::string Timeline::note(std::string_view role) const {
    const bool twoFields = !hasDates_ && first_ && !first_->hasSeconds && !inMinutes_;
    return fmt::format("Its {} were read as {}, in {}.{}",
                       hasDates_   ? "dates"
                       : twoFields ? "hours and minutes"
                                   : "times of day",
                       role, unit(), midnights_ > 0 ? " They were taken to run on past midnight." : "");
}

} // namespace batten::reading
