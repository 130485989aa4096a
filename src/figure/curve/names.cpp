#include "figure/curve/names.h"

#include "figure/drawing/numbers.h"
#include "figure/kinds.h"

#include <fmt/ranges.h>

namespace batten {

std::string knotText(const KnotVector& knots, double value) {
    const double step = (knots.end() - knots.start()) / double(knots.pieceCount());
    const double place = std::floor(std::log10(step / 30));
    if (std::abs(value) < std::pow(10, place) / 2)
        return "0";
    if (place > -7 && place < 6 && std::abs(value) < 1e15) {
        std::string text = withDecimals(value, std::max(0, -int(place)));
        if (text.find('.') != std::string::npos)
            text.erase(text.find_last_not_of('0') + 1);
        return text.ends_with('.') ? text.substr(0, text.size() - 1) : text;
    }
    return rounded(value, std::clamp(int(std::floor(std::log10(std::abs(value))) - place) + 1, 1, 16));
}

std::string blossomLabel(const KnotVector& knots, std::span<const std::optional<double>> arguments) {
    std::vector<std::string> parts;
    for (const std::optional<double>& argument : arguments)
        parts.push_back(argument ? knotText(knots, *argument) : "t");
    return fmt::format("b[{}]", fmt::join(parts, ","));
}

std::string bezierBlossom(const CurveSubject& subject, std::size_t piece, int j) {
    assert(subject.spline());
    const Piece own = subject.curve().piece(piece);
    std::vector<std::optional<double>> arguments(std::size_t(own.degree() - j), own.t0);
    arguments.resize(std::size_t(own.degree()), own.t1);
    return blossomLabel(subject.spline()->knots, arguments);
}

std::string pointName(const CurveSubject& subject, std::size_t number) {
    if (subject.study.fit() && subject.fit().ownSpline())
        return controlName(subject, long(number));
    return fmt::format("{}_{{{}}}", subject.derivation().letter, number);
}

std::string rowName(const Object& object, const CurveStudy& study, std::size_t row) {
    const std::optional<std::size_t> number = study.fit() ? study.fit()->nodes.nodeOf(row) : row;
    return number ? fmt::format("{}_{{{}}}", object.method().derivation.letter, *number) : "";
}

std::string controlName(const CurveSubject& subject, long i) {
    assert(subject.spline());
    const KnotVector& knots = subject.spline()->knots;
    if (!subject.scene.shows(overlay::blossoms))
        return fmt::format("d_{{{}}}", knots.pointAt(i));
    // Past the seam of a closed spline, a point has the label that the span at t knows it by.
    const long k = knots.spanAt(subject.t()), count = long(knots.pointCount());
    if (knots.closed() && i < k - knots.degree() && i + count <= k)
        i += count;
    std::vector<std::optional<double>> arguments;
    for (long j = i + 1; j <= i + knots.degree(); ++j)
        arguments.emplace_back(knots[j]);
    return blossomLabel(knots, arguments);
}

extern const Overlay blossomsOverlay{
    .name = overlay::blossoms, .title = "Blossom labels", .suits = curveWith<OnKnots>, .isUsual = true};

} // namespace batten
