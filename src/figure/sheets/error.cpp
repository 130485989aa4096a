// How far the curve is from the function that it samples: along the range, and against the number of nodes.

#include "curves/support/rounding.h"
#include "figure/captions.h"
#include "figure/numbers.h"
#include "figure/sheets/pages.h"
#include "figure/sheets/plot.h"

namespace batten {
namespace {

constexpr std::string_view outOfStep = "The parameter values are not the function's nodes, so there is no error at "
                                       "equal t. Choose Even or Chebyshev under Function.";

/// At a pole the values in sight are those that most of the range has.
Range rangeOf(std::vector<double> values, bool trimmed) {
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    std::sort(values.begin(), values.end());
    Range range{0, 0};
    const std::size_t left = trimmed ? values.size() / 25 : 0;
    for (std::size_t i = left; i + left < values.size(); ++i)
        range.add(values[i]);
    return range;
}

/// A function of t, with a dot at each node and a ring at its peak.
void drawAlongCurve(Pen& pen, const CurveSubject& subject, Rect space, const KeyEntry& name,
                    const std::function<double(double)>& f, const Peak& peak) {
    const Fit& fit = subject.fit();
    std::vector<double> values;
    for (std::size_t k = 0; k <= 400; ++k)
        values.push_back(f(evenlySpaced(fit.curve.start(), fit.curve.end(), k, 401)));
    if (std::isfinite(peak.value))
        values.push_back(f(peak.t));
    drawKey(pen, space, {name});
    Plot plot(pen, space, subject.isGraph() ? "x" : "t", {fit.curve.start(), fit.curve.end()},
              rangeOf(values, !std::isfinite(peak.value)));
    plot.trace(f, pen.stroke(name.color, 2.2));
    for (std::size_t i = 0; i < fit.knots.size() && fit.knots.size() <= 65 && fit.timeOf(i); ++i)
        plot.dot(fit.knots.t[i], 0, 3.2, pen.theme().ink);
    if (std::isfinite(peak.value)) {
        plot.dot(peak.t, f(peak.t), 6.5, name.color);
        plot.dot(peak.t, f(peak.t), 3.6, pen.theme().card);
    } else {
        pen.line({plot.at(peak.t, 0).x, plot.area().low.y}, {plot.at(peak.t, 0).x, plot.area().high.y},
                 pen.stroke(name.color, 1.5, {4, 5}));
    }
    plot.followTime(subject);
}

std::string verdictOn(const Convergence& convergence) {
    switch (convergence.trend) {
    case Convergence::Trend::Unbounded:
        return "no bound";
    case Convergence::Trend::Exact:
        return "none found";
    case Convergence::Trend::Geometric:
        return fmt::format("× {} a node", rounded(convergence.rate, 2));
    case Convergence::Trend::Power:
        return std::abs(convergence.rate) < 0.15 ? "level"
                                                 : fmt::format("h^{{{}}}", withDecimals(convergence.rate, 1));
    default:
        return "–";
    }
}

struct Series {
    std::string name;
    Color color;
    Convergence convergence;
};

std::vector<Series> seriesOf(const CurveSubject& subject) {
    constexpr std::size_t mostPinned = 5;
    const std::vector<std::string> names = describeCurves(subject.object);
    std::vector<Series> all{{names.back(), subject.curveColor(), subject.study.convergence()}};
    for (std::size_t i = 0; i < std::min(subject.object.pinned.size(), mostPinned); ++i)
        all.push_back({names[i], subject.style.theme.series(i), subject.study.convergence(i)});
    return all;
}

/// The place along the axis: log₂ of the intervals, so that a power of h is a straight line.
double across(double nodes) {
    return std::log2(nodes - 1);
}

void drawTrials(Pen& pen, Plot& plot, const Series& series) {
    const std::vector<Convergence::Trial>& trials = series.convergence.trials;
    for (std::size_t k = 0; k < trials.size(); ++k) {
        const Color color = trials[k].isClear ? series.color : series.color.toward(pen.theme().card, 0.6);
        if (k > 0)
            plot.line(std::array{across(trials[k - 1].nodes), across(trials[k].nodes)},
                      std::array{trials[k - 1].error, trials[k].error}, pen.stroke(color, 2.4));
        plot.dot(across(trials[k].nodes), trials[k].error, 3.2, color);
    }
}

} // namespace

void drawError(Pen& pen, const CurveSubject& subject, Rect space) {
    const Fit& fit = subject.fit();
    const Theme& theme = pen.theme();
    const Miss* miss = subject.study.miss();
    if (!miss) {
        drawApology(pen, space, outOfStep);
        return;
    }
    const bool graph = subject.isGraph(), hasOmega = fit.method->hasNodePolynomial();
    const Peak omega = hasOmega ? nodePolynomialPeak(fit) : Peak();
    std::vector<Fact> facts{
        {"Largest error found", std::isfinite(miss->value) ? rounded(miss->value) : "no bound", theme.vermilion},
        {graph ? "at x" : "at t", toResolution(miss->t, (fit.curve.end() - fit.curve.start()) / 1000)},
        {"Search spacing", rounded(roundedUp(searchSpacing(fit, *subject.study.truth()), 2), 2)}};
    if (hasOmega)
        facts.push_back({"Largest |ω|", rounded(omega.value), theme.purple});
    Rect aside = cutAside(pen, space, {.width = 250, .share = 0.26, .gap = 20, .height = 124});
    aside.cutTop(pen.pixels(8));
    drawFacts(pen, aside, facts);
    drawRemark(pen, aside,
               miss->hasGaps       ? "Where f has no value, it is passed over."
               : hasOmega && graph ? "For a smooth f, it is ω times a scaled derivative of f."
                                   : "");

    const auto error = [&](double t) {
        const Vec difference = subject.study.truth()->at(t) - fit.curve.at(t);
        return graph ? difference.y : isFinite(difference) ? norm(difference) : infinity;
    };
    const Rect first = !hasOmega ? space : space.cutLeft(space.width() / 2 - pen.pixels(8));
    drawAlongCurve(pen, subject, first, {graph ? "f − p" : "‖f − x‖", theme.vermilion}, error, *miss);
    space.cutLeft(pen.pixels(16));
    if (hasOmega)
        drawAlongCurve(
            pen, subject, space,
            {fmt::format("ω = Π ({0} − {0}_{{i}}){1}", graph ? 'x' : 't',
                         fit.method->has(DoubledNodes) ? "^{2}" : ""),
             theme.purple},
            [&](double t) { return nodePolynomial(fit, t); }, omega);
}

void drawConvergence(Pen& pen, const CurveSubject& subject, Rect space) {
    const Theme& theme = pen.theme();
    const std::vector<Series> all = seriesOf(subject);
    std::vector<Fact> facts;
    Range errors;
    constexpr double highestShown = 1e8;
    bool anyPale = false;
    for (const Series& series : all) {
        facts.push_back({series.name, verdictOn(series.convergence), series.color});
        for (const Convergence::Trial& trial : series.convergence.trials) {
            errors.add(std::clamp(trial.error, 1e-17, trial.isClear ? highestShown : 1.0));
            anyPale = anyPale || (!trial.isClear && trial.error < highestShown);
        }
    }
    if (all[0].convergence.trend == Convergence::Trend::Unbounded) {
        drawApology(pen, space,
                    "The function has a pole, so the error has no bound, however many nodes there are.");
        return;
    }
    if (errors.low > errors.high) {
        drawApology(pen, space, outOfStep);
        return;
    }
    Rect aside = cutAside(pen, space, {.width = 350, .share = 0.35});
    aside.cutTop(pen.pixels(10));
    drawFacts(pen, aside, facts);
    drawRemark(pen, aside,
               "Measured from the last doubling. Under h^{p}, twice the intervals leave 1/2^{p} of the error.");
    aside.cutTop(pen.pixels(6));
    drawRemark(pen, aside, anyPale ? "Where a line is pale, rounding may be the cause." : "");

    const Sampling& function = *subject.object.function();
    const double spacing = roundedUp((function.high - function.low) / searchSteps, 2);
    for (const std::string& line :
         {fmt::format("Largest error found, at {} nodes", function.nodes == Nodes::Even ? "even" : "Chebyshev"),
          fmt::format("search spacing ≤ {}", rounded(spacing, 2))})
        drawKey(pen, space, {{line, theme.muted}});
    Plot plot(pen, space, "", {0.85, across(Convergence::mostNodes) + 0.85},
              {std::min(errors.low, errors.high / 100), errors.high}, Scale::Logarithmic);
    const double foot = plot.area().high.y + pen.pixels(12);
    const Rect name = pen.text({plot.area().high.x, foot}, "nodes", {16, true}, theme.muted, anchor::right);
    for (int nodes = Convergence::fewestNodes; nodes <= Convergence::mostNodes; nodes = 2 * nodes - 1) {
        const double x = plot.at(across(nodes), 1).x;
        pen.rule({x, plot.area().low.y}, {x, plot.area().high.y}, theme.grid);
        if (x + pen.pixels(18) < name.low.x)
            pen.text({x, foot}, std::to_string(nodes), {15}, theme.muted, anchor::centre);
    }
    std::for_each(all.rbegin(), all.rend(), [&](const Series& series) { drawTrials(pen, plot, series); });
    if (const Miss* miss = subject.study.miss()) {
        plot.dot(across(double(subject.fit().knots.size())), miss->value, 8, theme.ink);
        plot.dot(across(double(subject.fit().knots.size())), miss->value, 5, subject.curveColor());
    }
}

} // namespace batten
