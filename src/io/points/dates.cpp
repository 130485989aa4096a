#include "io/points/dates.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <utility>

namespace batten::reading {
namespace {

constexpr double secondsInDay = 86400;

template <class Test>
std::string_view takeWhile(std::string_view& text, Test test) {
    const auto length = std::size_t(std::find_if_not(text.begin(), text.end(), test) - text.begin());
    const std::string_view taken = text.substr(0, length);
    text.remove_prefix(length);
    return taken;
}

bool takeMark(std::string_view& text, char mark) {
    const bool found = text.starts_with(mark);
    text.remove_prefix(found ? 1 : 0);
    return found;
}

/// From 1; 0 if it is no month's name in English.
int monthNamed(std::string_view word) {
    constexpr auto months =
        std::to_array<std::string_view>({"january", "february", "march", "april", "may", "june", "july", "august",
                                         "september", "october", "november", "december"});
    const std::string start = lowered(word);
    for (std::size_t i = 0; i < months.size() && start.size() >= 3; ++i)
        if (months[i].starts_with(start))
            return int(i) + 1;
    return 0;
}

/// In seconds ahead of UTC.
std::optional<double> zoneOffset(std::string_view zone) {
    if (zone.empty() || isAmong(zone, "Z UTC GMT"))
        return 0;
    const bool behind = takeMark(zone, '-');
    if (!behind && !takeMark(zone, '+'))
        return std::nullopt;
    const std::optional<std::size_t> hours = wholeNumber(zone.substr(0, 2));
    zone.remove_prefix(std::min<std::size_t>(zone.size(), 2));
    takeMark(zone, ':');
    const std::optional<std::size_t> minutes = wholeNumber(zone.empty() ? "0" : zone);
    if (!hours || !minutes || *hours > 14 || *minutes > 59)
        return std::nullopt;
    return (behind ? -60.0 : 60.0) * double(60 * *hours + *minutes);
}

bool readTime(std::string_view text, Moment& moment) {
    std::optional<std::size_t> hours = wholeNumber(takeWhile(text, isDigit));
    const std::string_view minuteDigits = takeMark(text, ':') ? takeWhile(text, isDigit) : "";
    const std::optional<std::size_t> minutes = wholeNumber(minuteDigits);
    moment.hasSeconds = takeMark(text, ':');
    const std::optional<double> seconds = numberIn(
        moment.hasSeconds ? takeWhile(text, [](char c) { return isDigit(c) || c == '.' || c == ','; }) : "0");
    if (!hours || !minutes || !seconds || minuteDigits.size() != 2 || *hours > 999 || *minutes > 59 ||
        *seconds >= 61)
        return false;
    text = trimmed(text.starts_with("\u202F") ? text.substr(3) : text);
    if (const std::string half = lowered(text); isAmong(half, "am pm a.m. p.m.") && *hours <= 12) {
        hours = *hours % 12 + (half[0] == 'p' ? 12 : 0);
        text = "";
    }
    const std::optional<double> offset = zoneOffset(text);
    moment.seconds = 3600 * double(*hours) + 60 * double(*minutes) + *seconds - offset.value_or(0);
    return moment.hasTime = offset.has_value();
}

/// The numbers of a date in their order, the month if it is a word, and the marks between them.
struct DateFields {
    std::array<int, 3> numbers{};
    std::array<std::size_t, 3> digits{};
    std::size_t count = 0;
    int month = 0;
    std::string marks;
};

std::optional<DateFields> fieldsOf(std::string_view text) {
    DateFields fields;
    while (!text.empty()) {
        if (const std::string_view digits = takeWhile(text, isDigit); !digits.empty()) {
            if (fields.count == 3 || digits.size() == 3 || digits.size() > 4)
                return std::nullopt;
            fields.digits[fields.count] = digits.size();
            fields.numbers[fields.count++] = int(wholeNumber(digits).value_or(0));
        } else if (const std::string_view word = takeWhile(text, isLetter); !word.empty()) {
            if (fields.month == 0 && monthNamed(word) != 0)
                fields.month = monthNamed(word);
            else if (!isAmong(lowered(word.substr(0, 3)), "st nd rd th mon tue wed thu fri sat sun"))
                return std::nullopt;
        } else if (contains("-/., ", text.substr(0, 1))) {
            fields.marks += text[0];
            text.remove_prefix(1);
        } else {
            return std::nullopt;
        }
    }
    return fields;
}

bool readDate(std::string_view text, Moment& moment) {
    std::optional<DateFields> fields = fieldsOf(text);
    if (!fields || fields->count == 0)
        return false;
    auto& [numbers, digits, count, month, marks] = *fields;
    const bool yearFirst = digits[0] == 4, named = month != 0;
    const std::size_t yearAt = yearFirst ? 0 : count - 1, others = yearFirst ? 1 : 0,
                      parts = count + (named ? 1 : 0);
    const bool wholeDate = parts == 3 && (named || isAmong(marks, "-- // ..")) && digits[yearAt] > 1;
    const bool monthOnly = parts == 2 && (named || isAmong(marks, "- /")) && digits[yearAt] == 4;
    // 1.2.24 is as likely to be a version, or a section.
    if (!(wholeDate || monthOnly) || (marks == ".." && digits[yearAt] == 2 && digits[0] + digits[1] < 4))
        return false;
    // Two digits mean 1969 to 2068, as they do in POSIX.
    moment.year = numbers[yearAt] + (digits[yearAt] == 4 ? 0 : numbers[yearAt] < 69 ? 2000 : 1900);
    moment.month = named ? month : numbers[monthOnly ? others : 1];
    moment.day = monthOnly ? 1 : numbers[named ? others : yearFirst ? 2 : 0];
    // Whoever writes dates with points puts the day first.
    moment.eitherOrder = wholeDate && !named && !yearFirst && marks != "..";
    moment.hasDate = true;
    return moment.days(DayOrder::DayFirst) || moment.days(DayOrder::MonthFirst);
}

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
            doubtful = fmt::format("{} {} has {}", table.rowsAreLines() ? "Line" : "Point", row.number,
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

std::optional<int> Moment::days(DayOrder order) const {
    if (!hasDate)
        return 0;
    const bool swapped = eitherOrder && order == DayOrder::MonthFirst;
    const std::chrono::year_month_day date{std::chrono::year(year),
                                           std::chrono::month(unsigned(swapped ? day : month)),
                                           std::chrono::day(unsigned(swapped ? month : day))};
    if (month > 31 || day > 31 || !date.ok())
        return std::nullopt;
    return int(std::chrono::sys_days(date).time_since_epoch().count());
}

std::string Moment::text(DayOrder order) const {
    const bool swapped = eitherOrder && order == DayOrder::MonthFirst;
    std::string date = fmt::format("{:04}-{:02}-{:02}", year, swapped ? day : month, swapped ? month : day);
    // A zone can put the time on another day in UTC. The date is then enough.
    if (hasDate && (seconds <= 0 || seconds >= secondsInDay))
        return date;
    const int whole = int(std::max(seconds, 0.0));
    return fmt::format("{}{:02}:{:02}:{:02}", hasDate ? date + " " : "", whole / 3600, whole / 60 % 60, whole % 60);
}

std::optional<Moment> parseMoment(std::string_view cell) {
    if (cell.size() < 4 || cell.size() > 60)
        return std::nullopt;
    Moment moment;
    if (const std::size_t colon = cell.find(':'); colon != std::string_view::npos) {
        std::size_t hours = colon;
        while (hours > 0 && isDigit(cell[hours - 1]))
            --hours;
        if (!readTime(cell.substr(hours), moment))
            return std::nullopt;
        if (hours == 0)
            return moment;
        cell = cell.substr(0, hours);
        while (cell.ends_with('T') || cell.ends_with(' ') || cell.ends_with(','))
            cell.remove_suffix(1);
    }
    return readDate(cell, moment) ? std::optional(moment) : std::nullopt;
}

std::optional<std::size_t> timeBeside(const Table& table, std::size_t column) {
    const Moment date = firstMoment(table, column);
    for (const std::size_t other : {column + 1, column - 1})
        if (const Moment time = firstMoment(table, other);
            date.hasDate && !date.hasTime && time.hasTime && !time.hasDate)
            return other;
    return std::nullopt;
}

DateColumn::DateColumn(const Table& table, std::size_t column)
    : column_(column), hasDates_(firstMoment(table, column).hasDate),
      inMinutes_(contains(lowered(table.nameOf(column)), "m:s") && !firstMoment(table, column).hasSeconds),
      times_(timeBeside(table, column)), order_(hasDates_ ? dayOrderOf(table, column) : DayOrder::DayFirst) {}

std::optional<double> DateColumn::valueIn(const Row& row) {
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

std::string DateColumn::unit() const {
    return fmt::format("{} since {}", hasDates_ ? "days" : "seconds", first_.value_or(Moment()).text(order_));
}

std::string DateColumn::note(std::string_view role) const {
    const bool twoFields = !hasDates_ && first_ && !first_->hasSeconds && !inMinutes_;
    return fmt::format("Its {} were read as {}, in {}.{}",
                       hasDates_   ? "dates"
                       : twoFields ? "hours and minutes"
                                   : "times of day",
                       role, unit(), midnights_ > 0 ? " They were taken to run on past midnight." : "");
}

} // namespace batten::reading
