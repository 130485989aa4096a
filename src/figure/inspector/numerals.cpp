#include "figure/inspector/numerals.h"

#include "figure/drawing/numbers.h"

namespace batten {
namespace {

/// A longer table is judged by its start.
constexpr std::size_t mostJudged = 256;

/// Gives the decimal that is printed, and its digits.
std::pair<double, int> decimalFor(double value, double doubt, int digits) {
    constexpr int mostWithDoubt = 12;
    if (std::abs(value) <= doubt && digits <= mostWithDoubt)
        return {0, 1};
    if (std::abs(roundedTo(value, 8) - value) <= std::min(doubt, 1e-12 * std::abs(value)))
        return {roundedTo(value, 8), 13};
    if (digits < 13 && isShortDecimal(value))
        return {roundedTo(value, 13), 13};
    return {roundedTo(value, digits), digits};
}

} // namespace

std::string Numerals::text(const Doubted& number, int axis) const {
    if (const auto fraction = fractions ? fractionNear(number.value[axis], number.doubt[axis]) : std::nullopt)
        return fractionText(*fraction);
    const auto [decimal, own] = decimalFor(number.value[axis], number.doubt[axis], digits);
    return rounded(decimal, own);
}

std::string Numerals::text(const Doubted& number) const {
    std::string all;
    for (std::size_t axis = axes.first; axis < axes.last; ++axis)
        all += (axis > axes.first ? ", " : "") + text(number, int(axis));
    return axes.last - axes.first > 1 ? "(" + all + ")" : all;
}

Vec Numerals::printed(const Doubted& number) const {
    Vec values;
    for (int axis = 0; axis < 3; ++axis)
        values[axis] = decimalFor(number.value[axis], number.doubt[axis], digits).first;
    return values;
}

bool takesFractions(const CurveSubject& subject) {
    const Fit& fit = subject.fit();
    const PointSet& points = fit.nodes.points;
    const bool readsTangents = fit.method->handles.has(Handle::Tangents) || fit.settings.ends == Ends::Clamped;
    bool whole = true, simple = true, recurring = false;
    for (std::size_t i = 0; i < std::min(points.size(), mostJudged); ++i) {
        for (const Vec& datum :
             {points.positions[i], readsTangents ? points.tangents.valueOr(i, Vec(0)) : Vec(0)}) {
            for (int axis = 0; axis < 3; ++axis) {
                const std::optional<Fraction> fraction = fractionNear(datum[axis], 1e-12 * std::abs(datum[axis]));
                whole = whole && fraction && fraction->denominator == 1;
                simple = simple && fraction && fraction->denominator <= 128 && fraction->denominator % 5 != 0;
                recurring = recurring || (fraction && (fraction->denominator & (fraction->denominator - 1)) != 0);
            }
        }
    }
    return whole || (simple && recurring);
}

Vec typedResolution(const CurveSubject& subject) {
    constexpr int mostPlacesMore = 7;
    Vec resolution = subject.study.resolution();
    for (int axis = 0; axis < 3; ++axis) {
        const auto isTypedTo = [&](double place) {
            for (std::size_t i = 0; i < std::min(subject.object.points.positions.size(), mostJudged); ++i)
                if (!(std::abs(std::remainder(subject.object.points.positions[i][axis], place)) <= 1e-4 * place))
                    return false;
            return true;
        };
        const double first = std::floor(std::log10(resolution[axis]) + 1e-9);
        for (int more = 0; more <= mostPlacesMore; ++more) {
            if (const double place = std::pow(10, first - more); isTypedTo(place)) {
                resolution[axis] = more > 0 ? place : resolution[axis];
                break;
            }
        }
    }
    return resolution;
}

} // namespace batten
