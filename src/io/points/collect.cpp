// Makes a point of each row, and tells the ledger what became of its cells.

#include "io/points/dates.h"
#include "io/points/stages.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace batten::reading {
namespace {

using RoleValues = std::array<double, roleNames.size()>;

/// Whether `cell`, whose value is `value`, is the sum or the mean of `count` numbers, to the digits that it shows.
bool bearsOut(std::string_view cell, double value, double sum, std::size_t count) {
    const std::size_t exponent = std::min(cell.find_first_of("eEdD"), cell.size());
    const std::size_t mark = cell.substr(0, exponent).find_last_of(".,");
    const double decimals = mark == std::string_view::npos ? 0 : double(exponent - mark - 1);
    const double power = exponent < cell.size() ? decimalOf(cell.substr(exponent + 1)).value_or(0) : 0;
    const double rounding = 0.5 * std::pow(10, power - decimals) + 1e-9 * std::abs(value);
    // A spreadsheet adds the values that it holds, and shows each of them rounded.
    const double drift = decimals > 0 ? rounding * std::sqrt(double(count)) : 0;
    return count > 0 &&
           (std::abs(value - sum) <= rounding + drift || std::abs(value - sum / double(count)) <= rounding);
}

class Collector {
public:
    Collector(Table& table, const Roles& roles, bool chosen, Ledger& ledger)
        : table_(table), roles_(roles), chosen_(chosen), ledger_(ledger) {
        points_.spatial = roles[2].has_value();
        for (std::size_t role = roles.size(); role-- > 0;) {
            const std::optional<std::size_t> column = roles[role];
            if (!column)
                continue;
            Field& field = fields_.emplace_back(Field{role, *column});
            if (std::find(table.moments.begin(), table.moments.end(), *column) != table.moments.end())
                field.dates.emplace(table, *column);
        }
    }

    void take(const Row& row) {
        RoleValues values{};
        const std::string fault = read(row, values);
        if (isTotal(row, fault.empty() ? &values : nullptr))
            return;
        if (!table_.count.empty() && row.cells.size() == 1 && wholeNumber(table_.count) == points_.size() &&
            wholeNumber(row.at(0)) > points_.size() + 1)
            refuse("Line {} seems to be a count of knots, but {} numbers do not follow it.", row.number, row.at(0));
        if (!fault.empty())
            return skip(row, fault);
        if (const std::size_t usual = std::max(table_.width, table_.names.size());
            !chosen_ && numberIn(row.at(usual)))
            refuse<WrongColumns>("Line {} has more numbers than the others, so it is unclear which are x and y.{}",
                                 lineOf(row), settlingAdvice);
        if (points_.size() == 0)
            label_ = row.at(0);
        else if (afterBreak_.point == 0 && row.number > lastRow_ + 1)
            afterBreak_ = {points_.size(), row.number};
        if (relabelled_.point == 0 && roles_[0] > 0U && roles_[1] > 0U && row.at(0) != label_)
            relabelled_ = {points_.size(), row.number};
        lastRow_ = row.number;
        add(row, values);
        account(row);
        if (std::exchange(afterText_, false) && resumedAt_ == 0)
            resumedAt_ = lineOf(row);
    }

    PointSet finish() {
        if (points_.size() == 0)
            refuse<WrongColumns>("There are no points. {}",
                                 firstFault_.empty() ? "The chosen columns are empty." : firstFault_);
        if (!cutAt(afterBreak_) && !cutAt(relabelled_) && resumedAt_ > 0)
            table_.notes.push_back(
                fmt::format("The numbers from line {} on follow some text, and were read too.", resumedAt_));
        ledger_.mark(table_.count);
        if (wholeNumber(table_.count) != points_.size())
            ledger_.mark(table_.count,
                         fmt::format("it starts with the count {}, but has {}.", table_.count, points_.size()));
        nameAxes();
        return std::move(points_);
    }

private:
    struct Field {
        std::size_t role, column;
        std::optional<DateColumn> dates;
        double sum = 0;
    };

    /// A point, and the row that gave it.
    struct Place {
        std::size_t point = 0, row = 0;
    };

    /// Keeps the first series alone, if x has risen up to here and starts again. With a t, x may go where it likes,
    /// and in space it starts again with each row of a grid.
    bool cutAt(const Place& place) {
        const auto x = [&](std::size_t i) { return points_.positions[i].x; };
        std::size_t end = 1;
        while (end < points_.size() && x(end) > x(end - 1))
            ++end;
        if (roles_[parameterRole] || points_.spatial || table_.kinds || end != place.point || end < 2 ||
            end + 1 >= points_.size() || x(end) > x(0) || x(end + 1) <= x(end))
            return false;
        forEachColumn(
            [&](auto& column) {
                column = std::remove_reference_t<decltype(column)>(column.slice({0, std::min(end, column.size())}));
            },
            points_);
        table_.forEachRow([&](const Row& row) {
            if (row.number >= place.row)
                leave(row, "it has more series than one, and only the first was read.");
            return true;
        });
        return true;
    }

    std::size_t lineOf(const Row& row) const {
        return table_.rowsAreLines() ? row.number : ledger_.lineOf(row.sources[0]);
    }

    void leave(const Row& row, std::string why) {
        const Ledger::Fate fate = ledger_.fateFor(std::move(why));
        for (const std::string_view source : row.sources)
            ledger_.mark(source, fate);
    }

    std::optional<double> valueIn(const Row& row, std::size_t column) const {
        const std::string_view cell = row.at(column), debit = table_.hasDebits ? debitIn(cell) : "";
        const std::optional<double> value = numberIn(debit.empty() ? cell : debit, table_.comma);
        if (!value && table_.comma == Comma::Unsettled && numberIn(debit.empty() ? cell : debit))
            refuse<DoubtfulComma>(
                "Line {} has {}, and nothing shows whether its comma marks thousands or decimals.{}", lineOf(row),
                cited(cell), commaAdvice);
        return value && !debit.empty() ? -*value : value;
    }

    /// After words, a line of many more cells than a row has is taken for more words.
    bool isMoreText(const Row& row) const {
        return table_.spaced() && row.cells.size() > table_.width + 1 && afterText_;
    }

    /// Returns what is wrong with the row, if anything.
    std::string read(const Row& row, RoleValues& values) {
        if (isMoreText(row))
            return "it is text";
        // Spaces leave no trace of an empty cell, so nothing says which column it was in.
        if (table_.spaced() && row.cells.size() <= table_.numeric.back())
            return "a value is missing";
        // Since x comes last, time starts at the first row whose y is good too.
        std::string fault;
        for (Field& field : fields_) {
            const std::string_view cell = row.at(field.column), role = roleNames[field.role];
            if (field.dates && !fault.empty())
                continue;
            const std::optional<double> value =
                field.dates ? field.dates->valueIn(row) : valueIn(row, field.column);
            if (value && std::abs(*value) > limits::magnitude)
                fault = fmt::format("{} is beyond the limit of {:g}", role, limits::magnitude);
            else if (!value && field.role != weightRole)
                fault = cell.empty() ? fmt::format("{} is missing", role)
                                     : fmt::format("{} is {}, which is not {}", role, cited(cell),
                                                   field.dates ? "a date or time like the others" : "a number");
            values[field.role] = value.value_or(1);
        }
        return fault;
    }

    void add(const Row& row, const RoleValues& values) {
        if (points_.size() == limits::points)
            refuseTooManyPoints();
        const auto append = [&](SharedArray<Vec>& column, std::size_t role) {
            if (roles_[role])
                column.append({values[role], values[role + 1], values[role + 2]});
        };
        append(points_.positions, positionRole);
        append(points_.tangents, tangentRole);
        append(points_.accelerations, accelerationRole);
        if (roles_[slopeRole])
            points_.tangents.append({1, values[slopeRole], 0});
        if (roles_[parameterRole])
            points_.times.append(values[parameterRole]);
        if (roles_[weightRole])
            points_.weights.append(values[weightRole]);
        if (table_.kinds)
            points_.kinds.append(row.at(*table_.kinds) == "handle" ? PointKind::Handle : PointKind::Anchor);
        for (Field& field : fields_)
            field.sum += values[field.role];
    }

    void mark(const Row& row, std::size_t column, Ledger::Fate fate = Ledger::used) {
        ledger_.mark(cellAt(row.sources, column), fate);
    }

    /// Columns that the user did not choose need no note.
    void markOthers(const Row& row) {
        for (std::size_t column = 0; column < (chosen_ ? row.cells.size() : table_.unused.size()); ++column)
            mark(row, column, chosen_ ? Ledger::used : table_.unused[column]);
    }

    void account(const Row& row) {
        markOthers(row);
        // An index needs none while it counts on by one.
        if (const std::optional<std::size_t> index =
                table_.index ? wholeNumber(row.at(*table_.index)) : std::nullopt)
            if (const std::optional<std::size_t> last = std::exchange(lastIndex_, index);
                last ? index == *last + 1 : index <= 1U)
                mark(row, *table_.index);
        for (const Field& field : fields_) {
            mark(row, field.column);
            if (const std::optional<std::size_t> times = field.dates ? field.dates->times() : std::nullopt)
                mark(row, *times);
        }
        for (const Field& field : fields_) {
            if (table_.hasDebits && !debitIn(row.at(field.column)).empty())
                mark(row, field.column,
                     ledger_.fateFor("a number in brackets, or with a minus after it, was read as negative."));
            if (field.role == weightRole && !valueIn(row, field.column))
                mark(row, roles_[0].value_or(0), ledger_.fateFor("there is no number for the weight, so it is 1."));
        }
    }

    /// Words get no note of their own. The ledger finds any numbers among them.
    void skip(const Row& row, const std::string& fault) {
        constexpr std::size_t mostReasons = 8;
        const auto anyField = [&](auto test) {
            return std::any_of(fields_.begin(), fields_.end(),
                               [&](const Field& f) { return test(row.at(f.column)); });
        };
        // Another series may go on below this one.
        if (!anyField([](std::string_view cell) { return !cell.empty(); }))
            return markOthers(row);
        if (firstFault_.empty())
            firstFault_ = fmt::format("On line {}, {}.", lineOf(row), fault);
        const bool asWide = table_.spaced() ? row.cells.size() == table_.width : row.cells.size() >= table_.width;
        afterText_ = table_.rowsAreLines() && !anyField(isEllipsis) &&
                     !(asWide && anyField([](std::string_view cell) { return numberIn(cell).has_value(); })) &&
                     (isMoreText(row) || !looksLikeData(row, table_));
        if (anyField(isEllipsis) && std::none_of(row.cells.begin(), row.cells.end(), hasDigit))
            leave(row, "dots stand for rows that are left out, so only those shown were read.");
        else if (!afterText_ && ++skipped_ > mostReasons)
            leave(row, "a value is missing or cannot be read, so the point was skipped.");
        else if (!afterText_)
            leave(row, fmt::format("{}, so {} was skipped.", fault,
                                   table_.rowsAreLines() ? "the row" : fmt::format("point {}", row.number)));
    }

    /// Leaves out a total or a mean, and the statistics that follow it.
    bool isTotal(const Row& row, const RoleValues* values) {
        const auto label = std::find_if(row.cells.begin(), row.cells.end(), [&](std::string_view cell) {
            return !cell.empty() && !isDigit(cell.back()) &&
                   (namesTotal(cell) || (afterTotal_ && namesStatistic(cell)));
        });
        if (label == row.cells.end() || points_.size() == 0 ||
            std::none_of(row.cells.begin(), row.cells.end(), hasDigit))
            return afterTotal_ = false;
        const auto isBorneOut = [&](const Field& field) {
            return bearsOut(row.at(field.column), (*values)[field.role], field.sum, points_.size());
        };
        if (values && namesTotal(*label) && !std::all_of(fields_.begin(), fields_.end(), isBorneOut)) {
            if (chosen_)
                return afterTotal_ = false;
            refuse<WrongColumns>(
                "Line {} is labelled {}, but is not the sum or mean of the rows above it. Delete it, "
                "unless it is a point.{}",
                lineOf(row), cited(*label), settlingAdvice);
        }
        leave(row, fmt::format("the row {} sums up the others, and was left out.", cited(*label)));
        return afterTotal_ = true;
    }

    void nameAxes() {
        constexpr std::size_t longestName = 200;
        for (const Field& field : fields_) {
            if (field.role >= 3)
                continue;
            std::string name(trimmed(table_.nameOf(field.column)));
            if (lowered(name) == roleNames[field.role])
                name.clear();
            if (const std::string role = fmt::format("{}: ", roleNames[field.role]); name.starts_with(role))
                name.erase(0, role.size());
            name = replaced(std::move(name), {{"\"\"", "\""}}); // CSV doubles a quote
            if (field.dates) {
                table_.notes.push_back(field.dates->note(roleNames[field.role]));
                const std::string unit = fmt::format(" ({})", field.dates->unit());
                const std::string_view plain = field.dates->hasDates() ? "Date" : "Time";
                name = clipped(name.empty() ? plain : name, longestName - unit.size());
                name += unit;
            }
            points_.names[field.role] = clipped(name, longestName);
        }
    }

    Table& table_;
    Roles roles_;
    /// Whether the user chose the columns.
    bool chosen_;
    Ledger& ledger_;
    /// With x last.
    std::vector<Field> fields_;
    PointSet points_;
    /// The first point after a break in the text, and the first under another label.
    Place afterBreak_, relabelled_;
    std::string firstFault_, label_;
    std::optional<std::size_t> lastIndex_;
    std::size_t skipped_ = 0, resumedAt_ = 0, lastRow_ = 0;
    bool afterText_ = false, afterTotal_ = false;
};

} // namespace

PointSet collectPoints(Table& table, const Roles& roles, const TableChoice& choice, Ledger& ledger) {
    Collector collector(table, roles, !choice.columns.empty(), ledger);
    table.forEachRow([&](const Row& row) {
        ledger.reach(row.sources.empty() ? "" : row.sources[0]);
        collector.take(row);
        return true;
    });
    return collector.finish();
}

} // namespace batten::reading
