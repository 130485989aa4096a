#include "output/givens.h"

#include "curves/fitting/tableau.h"
#include "curves/geometry/b_spline.h"
#include "curves/methods/b_spline.h"
#include "figure/asking.h"
#include "figure/drawing/numbers.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>

namespace batten {
namespace {

/// This many points fill several sheets of paper.
constexpr std::size_t mostPrinted = 500;

/// A number that was typed keeps its digits. Any other is given to a millionth of `extent`.
std::string givenNumber(double value, double extent) {
    if (std::abs(value) <= 1e-14 * extent)
        return "0";
    const int needed = extent > 0 ? int(std::ceil(std::log10(std::abs(value) / extent))) : 0;
    const int digits = std::clamp(6 + needed, 6, 17), typed = std::min(digits + 4, 17);
    if (std::abs(roundedTo(std::abs(value), typed) - std::abs(value)) <= 4 * epsilon * std::abs(value))
        return rounded(value, typed);
    const std::optional<Fraction> fraction = simpleFraction(value);
    return fraction ? fractionText(*fraction) : rounded(value, digits);
}

std::string givenVector(const Vec& vector, int dimensions) {
    std::string text;
    for (int axis = 0; axis < dimensions; ++axis)
        text += (axis > 0 ? ", " : "(") + givenNumber(vector[axis], norm(vector));
    return text + ")";
}

/// Fills the first `count` rows, and leaves the rest blank.
void addColumn(Givens& givens, std::string heading, std::size_t count,
               const std::function<double(std::size_t)>& valueAt) {
    Box range;
    for (std::size_t i = 0; i < count; ++i)
        range.add(Vec(valueAt(i)));
    givens.headings.push_back(std::move(heading));
    for (std::size_t i = 0; i < givens.rows.size(); ++i)
        givens.rows[i].push_back(i < count ? givenNumber(valueAt(i), range.size().x) : "");
}

void addTable(Givens& givens, const Object& object, const Fit* fit, const Overlays& held) {
    const Method& method = object.method();
    const PointSet& points = fit ? fit->nodes.points : object.points;
    const std::size_t count = points.size();
    givens.headings = {"i"};
    for (std::size_t i = 0; i < count; ++i)
        givens.rows.push_back({std::to_string(i)});
    if (fit && fit->timeOf(0) && fit->settings.spacing != Spacing::X)
        addColumn(givens, "t", count, [&](std::size_t i) { return fit->nodes.t[i]; });
    const auto addVectors = [&](const SharedArray<Vec>& vectors, std::string_view mark, std::size_t rows) {
        for (int axis = 0; axis < points.dimensions() && !vectors.empty(); ++axis)
            addColumn(givens, fmt::format("{}{}", "xyz"[axis], mark), rows,
                      [&](std::size_t i) { return vectors[i][axis]; });
    };
    // From accelerations, every point and tangent but the first is a result.
    const bool integrates = method.has(FromAccelerations);
    addVectors(points.positions, "", integrates ? 1 : count);
    if (fit && !held.contains(overlay::tangents)) {
        if (integrates || method.handles.has(Handle::Tangents) || fit->settings.ends == Ends::Clamped)
            addVectors(points.tangents, "′", integrates ? 1 : count);
        if (method.handles.has(Handle::Tangents))
            addVectors(points.arrivals, "′ arriving", count);
        if (integrates)
            addVectors(points.accelerations, "″", count);
    }
    if (method.has(Rational) && !points.weights.empty() && !held.contains(overlay::weights))
        addColumn(givens, "w", count, [&](std::size_t i) { return points.weights[i]; });
}

std::string givenList(const NumberList& numbers) {
    std::string text;
    for (const double number : numbers.toVector())
        text += (text.empty() ? "" : ", ") + givenNumber(number, numbers.back() - numbers[0]);
    return text;
}

/// Adds those of a method's numbers that are not 0, its lists and its grid, and the choices that every curve has.
void addSettings(Givens& givens, const Object& object, std::string_view hidden) {
    const Settings settings = usableSettings(object.settings);
    for (const Setting& setting : object.method().settings) {
        const SettingValue value = settings.get(setting);
        const auto* number = std::get_if<double>(&value);
        if (number && *number != 0 && setting.name != hidden && setting.offered >= Offered::UnderShape)
            givens.facts.push_back(fmt::format("{}: {}.", setting.label, givenNumber(*number, 0)));
        if (const auto* list = std::get_if<NumberList>(&value); list && setting.name != knotsSetting.name)
            givens.facts.push_back(fmt::format("{}: {}.", setting.label, givenList(*list)));
        if (const auto* grid = std::get_if<GridSize>(&value))
            givens.facts.push_back(fmt::format("The points go row by row, {} to a row.", grid->columns));
    }
    if (settings.closed)
        givens.facts.emplace_back("The curve is closed.");
    else if (settings.ends)
        givens.facts.push_back(fmt::format("Ends: {}.", entryFor(endsNames, *settings.ends).name));
}

} // namespace

Givens givensFor(const Scene& step, const Study& study, std::size_t k) {
    const Object& object = step.objects[k];
    const Question& question = *step.question;
    const bool isActive = k == step.objects.activeIndex();
    const std::string_view hidden = question.holds.has(Held::Number) ? question.number : std::string_view();
    const Fit* fit = study.undisturbedOf(k);

    Givens givens;
    givens.facts.push_back(fmt::format("Method: {}.", object.method().title));
    if (const Formula* formula = object.formula())
        givens.facts.push_back(fmt::format("Samples of f({}) = {}.", formula->variable(), formula->text()));
    addSettings(givens, object, hidden);
    if (const BSpline* spline = fit ? fit->ownSpline() : nullptr; spline && fit->nodes.size() <= mostPrinted)
        givens.facts.push_back(fmt::format("Knots: {}.", givenList(spline->knots.toList())));
    if (const Perturbation* nudge = object.nudge(); nudge && hidden != "nudge")
        givens.facts.push_back(fmt::format("{} {} is then moved by {}.",
                                           object.method().has(FromAccelerations) ? "Acceleration" : "Point",
                                           nudge->index, givenVector(nudge->offset, object.points.dimensions())));
    const bool asksAtT = (question.holds.has(Held::Entry) && fit && object.method().derivation.scheme &&
                          object.method().derivation.scheme->base != Scheme::Base::Differences) ||
                         hidden.ends_with("-at-t");
    if (fit && isActive && asksAtT && hidden != "t")
        givens.facts.push_back(fmt::format("t = {}.", givenNumber(fit->curve.cursorAt(step.viewState.cursor),
                                                                  fit->curve.end() - fit->curve.start())));

    // Arrows or weights that the answer shows and the question does not are what is asked for.
    Overlays held;
    for (const OverlayName name : {overlay::tangents, overlay::weights})
        setShown(held, name, isActive && step.shows(name) && !asked(step).shows(name));
    if (object.points.size() <= mostPrinted)
        addTable(givens, object, fit, held);
    else
        givens.facts.push_back(fmt::format("There are over {} points, which is too many to list.", mostPrinted));
    return givens;
}

} // namespace batten
