#include "figure/numbers.h"
#include "figure/sheets/pages.h"
#include "figure/sheets/plot.h"

#include <fmt/format.h>

namespace batten {
namespace {

/// The Lebesgue constant of one polynomial, against its number of points.
struct Growth {
    static constexpr std::size_t fewest = 2, most = 41; // as far as the samples go
    std::vector<double> counts, constants;

    explicit Growth(Spacing spacing) {
        for (std::size_t count = fewest; count <= most; ++count) {
            counts.push_back(double(count));
            constants.push_back(CardinalBasis(fitCurve({SharedArray<Vec>(count, Vec(0))}, {"lagrange", spacing}))
                                    .lebesgueConstant()
                                    .value);
        }
    }
};

std::string inPixels(double error) {
    return error < 0.01 ? "< 0.01 px" : rounded(error, 2) + " px";
}

std::vector<Fact> conditioningFacts(const CurveSubject& subject) {
    const CurveStudy& study = subject.study;

    std::vector<Fact> facts;
    if (study.isPerturbed())
        facts.push_back({"This nudge is amplified", "× " + rounded(study.amplification().value),
                         subject.style.theme.vermilion});
    if (study.basis())
        facts.push_back({"Worst case (Lebesgue constant)", "× " + rounded(study.lebesgueConstant().value),
                         subject.style.theme.blue});
    if (const std::optional<Collocation> system = collocationOf(*subject.fit().method))
        facts.push_back(conditionFact(subject.style.theme, fmt::format("Condition, {} matrix", system->basis),
                                      *study.condition()));
    if (const auto own = subject.formErrors.find(subject.fit().rule().form); own != subject.formErrors.end())
        facts.push_back({"Rounding in float32", inPixels(own->second)});
    return facts;
}

} // namespace

void drawLebesgue(Pen& pen, const CurveSubject& subject, Rect space) {
    const CurveStudy& study = subject.study;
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
                                                ? subject.object.perturbation->index
                                                : subject.chosenKnot();
    std::vector<KeyEntry> key{{"Lebesgue function", theme.blue}};
    if (knot)
        key.push_back({fmt::format("|weight| of point {}", *knot), theme.vermilion});
    drawKey(pen, space, key);

    const bool logarithmic = highest > 8;
    Plot plot(pen, space, "t", {times.front(), times.back()},
              {logarithmic ? 0.1 : 0, logarithmic ? 2 * highest : highest},
              logarithmic ? Scale::Logarithmic : Scale::Linear);
    if (knot) {
        std::vector<double> weights(times.size());
        std::transform(times.begin(), times.end(), weights.begin(),
                       [&](double t) { return std::abs(study.weightOf(*knot)->at(t).x); });
        plot.line(times, weights, pen.stroke(theme.vermilion, 2));
    }
    plot.line(times, study.basis()->lebesgueAtStations(), pen.stroke(theme.blue, 2.2));
    plot.followTime(subject);
}

void drawGrowth(Pen& pen, const CurveSubject& subject, Rect space) {
    const Theme& theme = pen.theme();
    static const Growth uniform(Spacing::Uniform), chebyshev(Spacing::Chebyshev);
    Rect aside = cutAside(pen, space);
    const std::size_t count = subject.fit().knots.size(),
                      index = std::clamp(count, Growth::fewest, Growth::most) - Growth::fewest;
    std::vector<Fact> facts{{fmt::format("One polynomial, {} uniform", uniform.counts[index]),
                             "× " + rounded(uniform.constants[index]), theme.vermilion},
                            {fmt::format("One polynomial, {} Chebyshev", uniform.counts[index]),
                             "× " + rounded(chebyshev.constants[index]), theme.green}};
    if (subject.study.basis())
        facts.push_back({"This curve", "× " + rounded(subject.study.lebesgueConstant().value), theme.blue});
    aside.cutTop(pen.pixels(14));
    drawFacts(pen, aside, facts);
    drawRemark(pen, aside, "With even spacing past ten points, each new one nearly doubles the worst case.");

    drawKey(pen, space,
            {{"Lebesgue constant:", theme.muted}, {"uniform", theme.vermilion}, {"Chebyshev", theme.green}});
    Plot plot(pen, space, "points", {Growth::fewest, Growth::most + 1}, {0.7, uniform.constants.back()},
              Scale::Logarithmic);
    plot.line(uniform.counts, uniform.constants, pen.stroke(theme.vermilion, 2.4));
    plot.line(chebyshev.counts, chebyshev.constants, pen.stroke(theme.green, 2.4));
    if (subject.study.basis())
        plot.dot(double(count), subject.study.lebesgueConstant().value, 6, theme.blue);
}

void drawRounding(Pen& pen, const CurveSubject& subject, Rect space) {
    constexpr double lowest = -4, highest = 6; // powers of ten
    const Theme& theme = pen.theme();
    Rect aside = cutAside(pen, space);
    aside.cutTop(pen.pixels(14));
    pen.paragraph(aside, "How far each form's float32 result lies from the exact curve, in this view.", {16},
                  theme.ink);
    const std::vector<const Form*> forms = rivalForms(*subject.fit().method);
    drawRemark(pen, aside,
               fmt::format("The curve is the same for all {}. Only the arithmetic differs.", forms.size()));

    const Rect names = space.cutLeft(pen.pixels(110)), foot = space.cutBottom(pen.pixels(20));
    space.cutRight(pen.pixels(120));
    const auto across = [&](double error) {
        return blend(space.low.x, space.high.x,
                     std::clamp((std::log10(error) - lowest) / (highest - lowest), 0.01, 1.0));
    };
    for (const double error : {1e-3, 1.0, 1e3}) {
        pen.rule({across(error), space.low.y}, {across(error), space.high.y},
                 error == 1 ? theme.muted : theme.grid);
        pen.text({across(error), foot.centre().y}, rounded(error) + " px", {15}, theme.muted, anchor::centre);
    }
    for (std::size_t i = 0; i < forms.size(); ++i) {
        const auto measured = subject.formErrors.find(forms[i]);
        const auto error = measured != subject.formErrors.end() ? std::optional(measured->second) : std::nullopt;
        const double height = space.height() / double(forms.size()), y = space.low.y + (double(i) + 0.5) * height,
                     end = error ? across(*error) : space.low.x;
        const bool current = forms[i] == subject.fit().rule().form;
        pen.text({names.low.x, y}, forms[i]->title, {17, current}, theme.ink);
        pen.box({{space.low.x, y - 0.3 * height}, {end, y + 0.3 * height}},
                error > 0.25 ? theme.vermilion : theme.green, 3);
        const std::string label = !error                  ? "not measured"
                                  : std::isfinite(*error) ? rounded(*error, 2) + " px"
                                                          : "overflows";
        const Font font{17, true};
        const Vec2 start(end + pen.pixels(8), y), half(pen.width(label, font) / 2, pen.lineHeight(font) / 2);
        pen.box(Rect::around(start + Vec2(half.x, 0), half), theme.card); // so that no rule strikes it through
        pen.text(start, label, font, theme.ink);
    }
}

void drawDegrees(Pen& pen, const CurveSubject& subject, Rect space) {
    const Theme& theme = pen.theme();
    const int degree = subject.fit().curve.piece(0).degree();
    std::vector<Fact> facts{
        {fmt::format("RMS error at degree {}", degree), rounded(*subject.study.rootMeanSquare()), theme.blue}};
    for (Fact& fact : conditioningFacts(subject))
        facts.push_back({std::move(fact.name), std::move(fact.value)});
    Rect aside = cutAside(pen, space);
    aside.cutTop(std::max(0.0, (aside.height() - pen.pixels(32) * double(facts.size())) / 2));
    drawFacts(pen, aside, facts);

    std::vector<double> errors = subject.study.errorByDegree(), degrees;
    Range range;
    for (double& error : errors) {
        degrees.push_back(double(degrees.size()));
        // An exact fit has no logarithm, and would flatten the rest.
        range.add(error = std::max({error, 1e-6 * errors[0], 1e-290}));
    }
    drawKey(pen, space, {{"RMS error", theme.blue}});
    Plot plot(pen, space, "degree", {-0.3, degrees.back() + 1.5},
              {std::min(range.low / 1.5, range.high / 12), range.high}, Scale::Logarithmic);
    plot.line(degrees, errors, pen.stroke(theme.blue, 2));
    for (std::size_t d = 0; d < errors.size(); ++d)
        plot.dot(degrees[d], errors[d], int(d) == degree ? 7 : 3, int(d) == degree ? theme.vermilion : theme.blue);
}

} // namespace batten
