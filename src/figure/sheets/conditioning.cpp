#include "figure/numbers.h"
#include "figure/sheets/pages.h"
#include "figure/sheets/plot.h"

#include <fmt/format.h>

namespace batten {
namespace {

std::string inPixels(double error) {
    return error < 0.01 ? "< 0.01 px" : rounded(error, 2) + " px";
}

std::vector<Fact> conditioningFacts(const Subject& subject) {
    const Study& study = subject.study;
    const Method& method = *subject.fit().method;
    std::vector<Fact> facts;
    if (study.isPerturbed())
        facts.push_back({"This nudge is amplified", "× " + rounded(study.amplification().value),
                         subject.style.theme.vermilion});
    if (study.basis())
        facts.push_back({"Worst case (Lebesgue constant)", "× " + rounded(study.lebesgueConstant().value),
                         subject.style.theme.blue});
    if (method.has(OnePolynomial) && !method.has(ControlPoints))
        facts.push_back(conditionFact(subject.style.theme,
                                      method.form == Form::Horner ? "Condition of the monomial matrix"
                                                                  : "Condition of the Bernstein matrix",
                                      study.condition()));
    if (const auto own = std::size_t(method.form); own < subject.formErrors.size() && subject.formErrors[own])
        facts.push_back({"Rounding in float32", inPixels(*subject.formErrors[own])});
    return facts;
}

} // namespace

void drawLebesgue(Pen& pen, const Subject& subject, Rect space) {
    const Study& study = subject.study;
    const Theme& theme = pen.theme();
    const std::vector<Fact> facts = conditioningFacts(subject);
    Rect aside = cutAside(pen, space);
    aside.cutTop(std::max(0.0, (aside.height() - pen.pixels(32) * double(facts.size())) / 2));
    drawFacts(pen, aside, facts);
    if (!study.basis()) {
        drawApology(
            pen, space,
            subject.fit().method->has(Linear)
                ? fmt::format("The Lebesgue function is worked out for up to {} points.", CardinalBasis::mostKnots)
                : "This method is not linear in its points, so it has no Lebesgue function.");
        return;
    }

    const std::vector<double>& times = study.basis()->stations();
    const double highest = study.lebesgueConstant().value;
    const std::optional<std::size_t> knot = study.isPerturbed() && subject.focus.kind != Focus::Kind::Point
                                                ? subject.scene.perturbation->index
                                                : subject.chosenKnot();
    std::vector<std::pair<std::string, Color>> key{{"Lebesgue function", theme.blue}};
    if (knot)
        key.emplace_back(fmt::format("weight of point {}", *knot), theme.vermilion);
    drawKey(pen, space, key);

    const bool logarithmic = highest > 8;
    Plot plot(pen, space, "t", {times.front(), times.back()},
              {logarithmic ? 0.1 : 0, logarithmic ? 2 * highest : highest},
              logarithmic ? Scale::Logarithmic : Scale::Linear);
    if (knot) {
        std::vector<double> weights(times.size());
        std::transform(times.begin(), times.end(), weights.begin(),
                       [&](double t) { return std::abs(study.weightOf(*knot).at(t).x); });
        plot.line(times, weights, pen.stroke(theme.vermilion, 2));
    }
    plot.line(times, study.basis()->lebesgueAtStations(), pen.stroke(theme.blue, 2.2));
    plot.followTime(subject);
}

} // namespace batten
