#include "io/patch_file.h"

#include "curves/support/error.h"
#include "curves/support/limits.h"
#include "curves/support/number.h"
#include "io/text.h"

namespace batten {
namespace {

constexpr std::size_t bicubicPoints = 16, bicubicNumbers = 3 * bicubicPoints;

bool isWhole(double value) {
    return value == std::floor(value);
}

/// The lines that hold anything but a comment, as numbers.
class NumberLines {
public:
    NumberLines(std::string_view text, std::string_view name, const Progress& progress)
        : rest_(text), size_(text.size()), name_(name), progress_(progress) {}

    std::vector<double> numbers;
    /// The first word of the line that is not a number. Empty if they all are.
    std::string_view nonNumber;

    /// False at the end of the text.
    bool next() {
        numbers.clear();
        nonNumber = {};
        while (!rest_.empty() && numbers.empty() && nonNumber.empty()) {
            const std::size_t end = std::min(rest_.find_first_of("\r\n"), rest_.size());
            const std::string_view line = rest_.substr(0, end);
            split(line.substr(0, line.find('#')));
            rest_.remove_prefix(std::min(end + (rest_.substr(end).starts_with("\r\n") ? 2 : 1), rest_.size()));
            if (++line_ % 16384 == 0)
                progress_(1 - double(rest_.size()) / double(size_));
        }
        return !numbers.empty() || !nonNumber.empty();
    }

    /// Goes to a line of so many numbers; or with 0, of any number. `part` says what is being read.
    void require(std::size_t count, const std::function<std::string()>& part, std::string_view what) {
        if (!next() || ((!nonNumber.empty() || numbers.size() < count) && isLast()))
            refuse("it is cut short in {}", part());
        if (!nonNumber.empty())
            refuse("in {}, \"{}\" is not a number", part(), clipped(nonNumber, 40));
        if (count > 0 && numbers.size() != count)
            refuse("in {}, there should be {}, and there are {} numbers", part(), what, numbers.size());
    }

    bool isLast() const { return !NumberLines(*this).next(); }

    void requireEnd(std::size_t count, std::string_view what, bool hasSurplus = false) {
        if (hasSurplus || next())
            refuse("it goes on after the {} {} that it announces", count, what);
    }

    template <class... Args>
    [[noreturn]] void refuse(fmt::format_string<Args...> format, Args&&... args) const {
        fail("{}, line {}: {}.", name_, line_, fmt::format(format, std::forward<Args>(args)...));
    }

    Vec pointAt(std::size_t first) const {
        const Vec point(numbers[first], numbers[first + 1], numbers[first + 2]);
        if (largestComponent(point) > limits::magnitude)
            refuse("a number is beyond the limit of {:g}", limits::magnitude);
        return point;
    }

private:
    void split(std::string_view line) {
        constexpr std::string_view between = " \t,;";
        for (std::size_t at = 0; (at = line.find_first_not_of(between, at)) != std::string_view::npos;) {
            const std::string_view word = line.substr(at, line.find_first_of(between, at) - at);
            at += word.size();
            if (const std::optional<double> value = numberOf(word))
                numbers.push_back(*value);
            else if (nonNumber = trimmed(word); !nonNumber.empty())
                return;
        }
    }

    std::string_view rest_;
    std::size_t size_, line_ = 0;
    std::string_view name_;
    const Progress& progress_;
};

std::function<std::string()> partNamed(std::string_view what, std::size_t k, std::size_t count) {
    return [=] { return fmt::format("{} {} of {}", what, k + 1, count); };
}

void readBpt(NumberLines& lines, std::size_t count, PointSet& points) {
    PatchList& patches = points.connectivity.emplace<PatchList>();
    for (std::size_t k = 0; k < count; ++k) {
        const auto part = partNamed("patch", k, count);
        lines.require(2, part, "its two degrees");
        for (const double degree : lines.numbers)
            if (!isWhole(degree) || degree < 1 || degree > limits::splineDegree)
                lines.refuse("{} has degree {}, which must be a whole number from 1 to the limit of {}", part(),
                             degree, limits::splineDegree);
        const glm::ivec2 degree(lines.numbers[0], lines.numbers[1]);
        const int size = (degree.x + 1) * (degree.y + 1);
        if (points.size() + std::size_t(size) > limits::points)
            lines.refuse("there are more than the limit of {} points", limits::points);
        patches.degrees.append(degree);
        for (int i = 0; i < size; ++i) {
            lines.require(3, part, "the x, y and z of a point");
            points.positions.append(lines.pointAt(0));
        }
    }
    lines.requireEnd(count, "patches");
}

/// The lines may break anywhere, even within a point.
void readBez(NumberLines& lines, std::size_t count, PointSet& points) {
    std::vector<double> waiting;
    while (points.size() < count * bicubicPoints) {
        lines.require(0, partNamed("patch", points.size() / bicubicPoints, count), "");
        lines.numbers.insert(lines.numbers.begin(), waiting.begin(), waiting.end());
        const std::size_t whole = lines.numbers.size() / 3 * 3;
        for (std::size_t i = 0; i < whole; i += 3)
            points.positions.append(lines.pointAt(i));
        waiting.assign(lines.numbers.begin() + std::ptrdiff_t(whole), lines.numbers.end());
    }
    lines.requireEnd(count, "patches", points.size() > count * bicubicPoints || !waiting.empty());
    points.connectivity = PatchList{{count, {3, 3}}};
}

void readNewell(NumberLines& lines, std::size_t count, PointSet& points) {
    NumberLines again = lines;
    for (std::size_t k = 0; k < count; ++k)
        lines.require(bicubicPoints, partNamed("patch", k, count), "16 indices");
    lines.require(
        1, [&] { return fmt::format("the count of points that follows the {} patches", count); }, "one number");
    const double listed = lines.numbers[0];
    if (!isWhole(listed) || listed < 1 || listed > limits::points)
        lines.refuse("the count of points is {}, and must be a whole number from 1 to the limit of {}", listed,
                     limits::points);
    std::vector<Vec> shared;
    for (std::size_t i = 0; i < std::size_t(listed); ++i) {
        lines.require(3, partNamed("point", i, std::size_t(listed)), "x, y and z");
        shared.push_back(lines.pointAt(0));
    }
    lines.requireEnd(shared.size(), "points");
    for (std::size_t k = 0; k < count && again.next(); ++k) {
        for (const double index : again.numbers) {
            if (!isWhole(index) || index < 1 || index > listed)
                again.refuse("patch {} of {} has the index {}, and the points are numbered from 1 to {}", k + 1,
                             count, index, listed);
            points.positions.append(shared[std::size_t(index) - 1]);
        }
    }
    points.connectivity = PatchList{{count, {3, 3}}};
}

/// The total length of the lines of every net.
double netLength(const PointSet& points, bool swapped) {
    double length = 0;
    std::size_t first = 0;
    for (const glm::ivec2& degree : points.patches().toVector()) {
        const std::size_t columns = std::size_t(degree[swapped ? 1 : 0]) + 1,
                          size = columns * (std::size_t(degree[swapped ? 0 : 1]) + 1);
        for (std::size_t i = 0; i < size; ++i)
            for (const std::size_t step : {std::size_t(1), columns})
                if (i + step < size && (step > 1 || (i + 1) % columns != 0))
                    length += norm(points.positions[first + i + step] - points.positions[first + i]);
        first += size;
    }
    return length;
}

/// Programs differ on which of a patch's degrees comes first, and the wrong choice tangles the nets. Empty where it
/// makes no difference; otherwise "along" or "across".
std::optional<std::string_view> settleDegreeOrder(PointSet& points) {
    const std::vector<glm::ivec2> degrees = points.patches().toVector();
    if (std::all_of(degrees.begin(), degrees.end(), [](const glm::ivec2& degree) { return degree.x == degree.y; }))
        return std::nullopt;
    if (netLength(points, false) <= netLength(points, true))
        return "along";
    for (std::size_t k = 0; k < degrees.size(); ++k)
        std::get<PatchList>(points.connectivity).degrees.set(k, {degrees[k].y, degrees[k].x});
    return "across";
}

using Reader = void (*)(NumberLines&, std::size_t, PointSet&);

/// From the lines after the count. A table may start with a count too, and must stay a table.
Reader readerFor(NumberLines lines, double count, std::string_view name) {
    const bool isNamedBpt = lowered(name).ends_with(".bpt"), isNamedBez = lowered(name).ends_with(".bez");
    const Reader byName = isNamedBpt ? readBpt : isNamedBez ? readBez : nullptr;
    if (!lines.next() || !lines.nonNumber.empty())
        return byName;
    const std::size_t width = lines.numbers.size();
    const bool allWhole = std::all_of(lines.numbers.begin(), lines.numbers.end(), isWhole);
    double rows = 1, total = double(width);
    std::size_t secondWidth = 0;
    bool hasLoneCount = false; // as Newell's layout has after its patches
    for (; lines.next(); ++rows) {
        total += double(lines.numbers.size());
        secondWidth = rows == 1 ? lines.numbers.size() : secondWidth;
        hasLoneCount = hasLoneCount || (rows == count && lines.numbers.size() == 1);
    }
    const bool areIndices = width == bicubicPoints && allWhole,
               areDegrees = width == 2 && allWhole && secondWidth == 3;
    if (total == count * bicubicNumbers && (isNamedBez || !(areDegrees || (areIndices && hasLoneCount))))
        return readBez;
    if (areDegrees)
        return readBpt;
    // The count may be that of points, run on or with a row for each coordinate; or that of the rows.
    const bool countsPoints = total == 2 * count || total == 3 * count || (double(width) == count && rows <= 8);
    if (areIndices)
        return countsPoints && rows <= 3 ? byName : readNewell;
    const bool isTable = countsPoints || rows == count || width < 12 || bicubicNumbers % width != 0;
    return byName || isTable ? byName : readBez;
}

} // namespace

std::optional<PointFile> readPatches(std::string_view text, std::string_view name, const Progress& progress) {
    NumberLines lines(text, name, progress);
    if (!lines.next() || !lines.nonNumber.empty() || lines.numbers.size() != 1 || !isWhole(lines.numbers[0]) ||
        lines.numbers[0] < 1)
        return std::nullopt;
    const double count = lines.numbers[0];
    const Reader read = readerFor(lines, count, name);
    if (!read)
        return std::nullopt;
    if (count > limits::patches)
        lines.refuse("{} patches are more than the limit of {}", count, limits::patches);
    PointFile file{.points = {.spatial = true}};
    read(lines, std::size_t(count), file.points);
    if (const std::optional<std::string_view> way = settleDegreeOrder(file.points))
        file.notes.push_back(fmt::format(
            "{}: The first degree of each patch is taken as that {} its rows, which gives the shorter nets.", name,
            *way));
    return file;
}

} // namespace batten
