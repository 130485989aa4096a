// Makes a point of each row, and says what became of the rows that give none.

#include "io/points/cells.h"
#include "io/points/series.h"
#include "io/points/steps.h"
#include "io/points/timeline.h"
#include "io/points/totals.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace batten::reading {
namespace {

/// And after them the weight, which is infinite where the row has none.
using RoleValues = std::array<double, roleNames.size() + 1>;

class Collector {
public:
    Collector(Table& table, const Roles& roles) : table_(table), roles_(roles) {
        points_.spatial = roles[2].has_value();
        for (std::size_t role = roles.size(); role-- > 0;) {
            const std::optional<std::size_t> column = roles[role];
            if (!column)
                continue;
            Field& field = fields_.emplace_back(Field{role, *column});
            if (std::find(table.moments.begin(), table.moments.end(), *column) != table.moments.end())
                field.timeline.emplace(table, *column);
        }
    }

    void take(const Row& row) {
        RoleValues values{};
        const std::string fault = read(row, values);
        if (const std::string_view label = totalLabel(row); !label.empty() && points_.size() > 0)
            return takeTotal(row, label, fault.empty() ? std::optional(values) : std::nullopt);
        if (!fault.empty())
            return skip(row, fault);
        releaseTotals();
        add(values);
        if (table_.kinds && row.at(*table_.kinds) == "handle")
            points_.kinds.set(points_.size() - 1, PointKind::Handle);
        // With a t, x may go where it likes, and in space it starts again with each row of a grid.
        if (!roles_[parameterRole] && !points_.spatial && !table_.kinds)
            series_.take(row, values[0], roles_[0] > 0U && roles_[1] > 0U);
        if (!std::exchange(prose_, {}).empty() && afterProse_.empty())
            afterProse_ = lowered(placeOf(row));
        const std::size_t usual = std::max(table_.width, table_.names.size());
        if (row.cells.size() > usual && numberIn(row.cells[usual]) && !std::exchange(toldOfWidth_, true))
            note("{} has more numbers than the others. The extra ones were ignored.", placeOf(row));
    }

    PointSet finish() {
        if (points_.size() == 0)
            refuse<WrongColumns>("There are no points. {}",
                                 skipped_.empty() ? "The chosen columns are empty." : skipped_.front());
        if (!series_.cut(points_, table_) && !afterProse_.empty())
            note("The numbers from {} on follow some text, and were read too.", afterProse_);
        for (const Total& total : totals_)
            note("{} was left out: it sums up the others.", total.place);
        // Prose counts as skipped rows only if more data follows it, or if it has numbers enough for a point.
        skippedCount_ -= prose_.withNumbers ? 0 : prose_.rows;
        for (std::size_t i = 0; i < std::min(skippedCount_, mostListed); ++i)
            note("{}", skipped_[i]);
        if (skippedCount_ > mostListed)
            note("{} more {}s were skipped.", skippedCount_ - mostListed, lowered(table_.rowWord));
        if (table_.count && *table_.count != points_.size())
            note("It starts with the count {}, but has {} point{}.", *table_.count, points_.size(),
                 points_.size() == 1 ? "" : "s");
        if (unweighted_ > 0)
            note("The weight is 1 for {} point{} with no number under {}.", unweighted_,
                 unweighted_ == 1 ? "" : "s", cited(table_.nameOf(*table_.weights)));
        nameAxes();
        return std::move(points_);
    }

private:
    static constexpr std::size_t mostListed = 8;

    struct Field {
        std::size_t role, column;
        std::optional<Timeline> timeline;
        double sum = 0;
    };
    /// A row that is left out if no point follows it.
    struct Total {
        std::string place;
        std::optional<RoleValues> values;
    };
    /// The rows of text since the last row of data.
    struct Prose {
        std::size_t rows = 0;
        bool withNumbers = false;

        bool empty() const { return rows == 0; }
    };

    template <class... Args>
    void note(fmt::format_string<Args...> format, Args&&... args) {
        table_.notes.push_back(fmt::format(format, std::forward<Args>(args)...));
    }

    std::string placeOf(const Row& row) const { return fmt::format("{} {}", table_.rowWord, row.number); }

    bool continuesProse(const Row& row) const {
        return table_.spaced && row.cells.size() > table_.width + 1 && !prose_.empty();
    }

    /// Returns what is wrong with the row, if anything.
    std::string read(const Row& row, RoleValues& values) {
        if (continuesProse(row))
            return "it is text";
        // Spaces leave no trace of an empty cell, so nothing says which column it was in.
        if (table_.spaced && row.cells.size() <= table_.numeric.back())
            return "a value is missing";
        // Since x comes last, time starts at the first row whose y is good too.
        std::string fault;
        for (Field& field : fields_) {
            const std::string_view cell = row.at(field.column), role = roleNames[field.role];
            if (field.timeline && !fault.empty())
                continue;
            const std::optional<double> value =
                field.timeline ? field.timeline->valueIn(row) : numberIn(cell, table_.comma);
            if (cell.empty())
                fault = fmt::format("{} is missing", role);
            else if (!value)
                fault = fmt::format("{} is {}, which is not {}", role, cited(cell),
                                    field.timeline ? "a date or time like the others" : "a number");
            else if (std::abs(*value) > limits::magnitude)
                fault = fmt::format("{} is beyond the limit of {:g}", role, limits::magnitude);
            values[field.role] = value.value_or(0);
        }
        if (table_.weights)
            values.back() = numberIn(row.at(*table_.weights), table_.comma).value_or(infinity);
        return fault;
    }

    void add(const RoleValues& values) {
        if (points_.size() == limits::points)
            refuseTooManyPoints();
        const auto append = [&](SharedArray<Vec>& column, std::size_t role) {
            if (roles_[role])
                column.append({values[role], values[role + 1], values[role + 2]});
        };
        append(points_.positions, positionRole);
        append(points_.tangents, tangentRole);
        append(points_.accelerations, accelerationRole);
        if (roles_[parameterRole])
            points_.times.append(values[parameterRole]);
        if (table_.kinds)
            points_.kinds.append(PointKind::Anchor);
        if (table_.weights) {
            const bool usable = std::abs(values.back()) <= limits::magnitude;
            points_.weights.append(usable ? values.back() : 1);
            unweighted_ += usable ? 0 : 1;
        }
        for (Field& field : fields_)
            field.sum += values[field.role];
    }

    void listSkipped(std::string_view place, std::string_view fault) {
        if (++skippedCount_ <= mostListed)
            skipped_.push_back(fmt::format("{} was skipped: {}.", place, fault));
    }

    void skip(const Row& row, std::string_view fault) {
        const auto isValue = [&](std::string_view cell) { return numberIn(cell, table_.comma).has_value(); };
        const auto anyField = [&](auto test) {
            return std::any_of(fields_.begin(), fields_.end(),
                               [&](const Field& f) { return test(row.at(f.column)); });
        };
        const auto numbers = std::count_if(row.cells.begin(), row.cells.end(), isValue);
        if (numbers == 0 && std::any_of(row.cells.begin(), row.cells.end(), isEllipsis)) {
            if (!std::exchange(toldOfEllipsis_, true))
                note("{} stands for rows that are left out, so only those shown were read.", placeOf(row));
            return;
        }
        // Another series may go on below the end of this one. pandas ends a table with its size.
        if (!anyField([](std::string_view cell) { return !cell.empty(); }) || row.cells.back() == "columns]")
            return;
        const bool asWide = table_.spaced ? row.cells.size() == table_.width : row.cells.size() >= table_.width;
        if ((asWide && anyField(isValue)) || (!continuesProse(row) && looksLikeData(row, table_)) ||
            table_.rowWord != "Line")
            prose_ = {};
        else
            prose_ = {prose_.rows + 1, prose_.withNumbers || numbers >= 2};
        listSkipped(placeOf(row), fault);
    }

    std::string_view totalLabel(const Row& row) const {
        for (const std::string_view cell : row.cells)
            if (!cell.empty() && !isDigit(cell.back()) &&
                (namesTotal(cell) || (!totals_.empty() && namesStatistic(cell))))
                return cell;
        return {};
    }

    void takeTotal(const Row& row, std::string_view label, const std::optional<RoleValues>& values) {
        const std::string place = fmt::format("{}, labelled {},", placeOf(row), cited(label));
        const auto isBorneOut = [&](const Field& field) {
            return values && bearsOut(row.at(field.column), (*values)[field.role], field.sum, points_.size());
        };
        const bool hasNumber = std::any_of(row.cells.begin(), row.cells.end(), hasDigit);
        if (!values && !hasNumber) {
            skip(row, "it is text");
        } else if (!values || !namesTotal(label) || std::all_of(fields_.begin(), fields_.end(), isBorneOut)) {
            if (totals_.size() == mostListed)
                releaseTotals();
            totals_.push_back({place, values});
        } else {
            releaseTotals();
            addDespiteLabel(place, *values, "its numbers are not the sums or means of the others");
        }
    }

    /// Totals with data after them were not the table's own.
    void releaseTotals() {
        for (const Total& total : totals_) {
            if (total.values)
                addDespiteLabel(total.place, *total.values, "it is not the last row");
            else
                listSkipped(total.place, "it is not a point");
        }
        totals_.clear();
    }

    void addDespiteLabel(std::string_view place, const RoleValues& values, std::string_view reason) {
        add(values);
        if (!std::exchange(toldOfLabel_, true))
            note("{} was read as a point, since {}.", place, reason);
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
            for (std::size_t at = 0; (at = name.find(R"("")", at)) != std::string::npos; ++at)
                name.erase(at, 1); // CSV doubles a quote
            if (field.timeline) {
                note("{}", field.timeline->note(roleNames[field.role]));
                const std::string unit = fmt::format(" ({})", field.timeline->unit());
                const std::string_view plain = field.timeline->hasDates() ? "Date" : "Time";
                name = clipped(name.empty() ? plain : name, longestName - unit.size());
                name += unit;
            }
            points_.names[field.role] = clipped(name, longestName);
        }
    }

    Table& table_;
    Roles roles_;
    /// With x last.
    std::vector<Field> fields_;
    PointSet points_;
    SeriesWatch series_;
    std::vector<Total> totals_;
    Notes skipped_;
    std::size_t skippedCount_ = 0, unweighted_ = 0;
    Prose prose_;
    std::string afterProse_;
    bool toldOfWidth_ = false, toldOfEllipsis_ = false, toldOfLabel_ = false;
};

} // namespace

PointSet collectPoints(Table& table, const Roles& roles, const Progress& progress) {
    Collector collector(table, roles);
    std::size_t seen = 0;
    table.forEachRow([&](const Row& row) {
        if (++seen % 16384 == 0)
            progress(row.fraction);
        collector.take(row);
        return true;
    });
    return collector.finish();
}

} // namespace batten::reading
