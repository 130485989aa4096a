// This page plots how far the curve is from the function that it samples, along the range.

#include "curves/support/rounding.h"
#include "figure/curve/pages/parts.h"

namespace batten {
namespace {

/// Gives the range to plot. At a pole the values in sight are those that most of the range has.
Range rangeOf(std::vector<double> values, bool trimmed) {
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    std::sort(values.begin(), values.end());
    Range range{0, 0};
    const std::size_t left = trimmed ? values.size() / 25 : 0;
    for (std::size_t i = left; i + left < values.size(); ++i)
        range.add(values[i]);
    return range;
}

/// Plots a function of t, with a dot at each node and a ring at its peak.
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
    for (std::size_t i = 0; i < fit.nodes.size() && fit.nodes.size() <= 65 && fit.timeOf(i); ++i)
        plot.dot(fit.nodes.t[i], 0, 3.2, pen.theme().ink);
    if (std::isfinite(peak.value)) {
        plot.dot(peak.t, f(peak.t), 6.5, name.color);
        plot.dot(peak.t, f(peak.t), 3.6, pen.theme().card);
    } else {
        plot.upright(peak.t, pen.stroke(name.color, 1.5, {4, 5}));
    }
    plot.followTime(subject);
}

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
    Rect aside = cutAside(pen, space, {.width = 250, .share = 0.26, .gap = 20, .height = 124, .top = 8});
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
            {fmt::format("ω = Π ({0} − {0}_{{i}}){1}", subject.variable(),
                         fit.method->has(DoubledNodes) ? "^{2}" : ""),
             theme.purple},
            [&](double t) { return nodePolynomial(fit, t); }, omega);
}

void drawLargestError(Stage& stage, const CurveSubject& subject) {
    const Miss* miss = subject.study.miss();
    if (!miss)
        return;
    const Vec own = subject.curve().at(miss->t), wanted = subject.study.truth()->at(miss->t);
    const Color color = stage.theme.vermilion;
    if (std::isfinite(miss->value) && isFinite(wanted))
        stage.line(own, wanted, stage.pen.stroke(color, 3), Labels::curve);
    stage.marker(own, Marker::Ring, 6, color);
    if (!std::isfinite(miss->value)) {
        stage.note({own}, "a pole", color);
        return;
    }
    // The spacing gives way where there is no room, since the page that is open has it too.
    const double spacing = roundedUp(searchSpacing(subject.fit(), *subject.study.truth()), 2);
    stage.note({own}, "largest error found " + rounded(miss->value), color);
    stage.note({own}, "search spacing " + rounded(spacing, 2), color, 2);
}

} // namespace

extern const InspectorPage errorPage{.name = page::error,
                                     .tab = InspectorTab::Error,
                                     .title = "Along the curve",
                                     .suits = samplesFunction,
                                     .draw = ofCurve<drawError>,
                                     .mayBeUnreliable = false,
                                     .needs = "samples of a function",
                                     .drawOnCanvas = onCurve<drawLargestError, 1>};

} // namespace batten
