#include "curves/fitting/tableau.h"
#include "curves/geometry/bezier.h"
#include "figure/numbers.h"
#include "figure/sheets/pages.h"
#include "figure/sheets/plot.h"

#include <fmt/format.h>

#include <numeric>

namespace batten {
namespace {

/// A family of functions of t.
struct Basis {
    std::string letter;
    Range times;
    std::function<std::vector<double>(double t)> at;
    /// What function i is the weight of.
    std::function<Focus(std::size_t i)> focus = [](std::size_t) { return Focus{}; };
    std::string_view remark;
};

Basis pointWeights(const CurveSubject& subject, Sheet sheet) {
    const Fit& fit = subject.fit();
    const IndexRange pieces = piecesNear(fit.curve, subject.t(), 16);
    return {sheet == Sheet::Lagrange ? "L" : "φ",
            {fit.curve.piece(pieces.first).t0, fit.curve.piece(pieces.last - 1).t1},
            [&](double t) { return subject.study.basis()->at(t); },
            [&](std::size_t i) {
                return Focus{Focus::Kind::Point, fit.knots.rowOf(i)};
            },
            subject.working().names.weights};
}

/// The share of each Bézier point in x(t).
std::vector<double> sharesOf(const Piece& piece, double t) {
    std::vector<double> shares = bernsteinBasis(piece.degree(), piece.fractionAt(t));
    if (!piece.isRational())
        return shares;
    for (int j = 0; j <= piece.degree(); ++j)
        shares[std::size_t(j)] *= piece.weight(j) / piece.weight(0);
    const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
    for (double& share : shares)
        share /= sum;
    return shares;
}

Basis basisOf(const CurveSubject& subject, Sheet sheet) {
    if (sheet == Sheet::Cardinal || sheet == Sheet::Lagrange)
        return pointWeights(subject, sheet);
    const Fit& fit = subject.fit();
    const std::size_t index = fit.curve.pieceIndexAt(subject.t());
    const Piece piece = fit.curve.piece(index);
    Basis basis{.times = {piece.t0, piece.t1}};
    if (sheet == Sheet::Bernstein) {
        basis.letter = piece.isRational() ? "R" : "B";
        basis.at = [piece](double t) { return sharesOf(piece, t); };
        basis.focus = [&subject, first = fit.curve.firstControlOf(index)](std::size_t j) {
            return subject.controlFocus(first + j);
        };
        basis.remark =
            piece.isRational()
                ? "Each is a Bernstein polynomial times its weight, over the sum of all those."
                : "None is negative and they sum to 1, so the curve stays in the hull of its Bézier points.";
    } else if (sheet == Sheet::Monomial) {
        basis.letter = "u";
        basis.at = [piece](double t) {
            std::vector<double> powers{1};
            while (int(powers.size()) <= piece.degree())
                powers.push_back(powers.back() * piece.fractionAt(t));
            return powers;
        };
        basis.remark = "High powers look alike, so large coefficients must cancel to tell them apart.";
    } else {
        basis.letter = "H";
        basis.at = [piece](double t) {
            const std::array<double, 4> values = hermiteBasis(piece.fractionAt(t));
            return std::vector(values.begin(), values.end());
        };
        basis.focus = [&fit, first = fit.firstKnotOf(index)](std::size_t j) {
            const std::size_t knot = fit.knots.wrapped(first + j / 2);
            return j % 3 == 0 ? Focus{Focus::Kind::Point, fit.knots.rowOf(knot)}
                              : Focus{Focus::Kind::Leaving, knot};
        };
    }
    return basis;
}

/// Each Hermite function expanded, factorised and in Bernstein form.
void drawHermiteFormulas(Pen& pen, Rect space) {
    constexpr std::array<std::array<std::string_view, 4>, 4> rows{{
        {"H_{0}", "2u^{3} − 3u^{2} + 1", "(1 + 2u)(1 − u)^{2}", "B_{0} + B_{1}"},
        {"H_{1}", "u^{3} − 2u^{2} + u", "u (1 − u)^{2}", "B_{1} / 3"},
        {"H_{2}", "u^{3} − u^{2}", "u^{2} (u − 1)", "−B_{2} / 3"},
        {"H_{3}", "−2u^{3} + 3u^{2}", "u^{2} (3 − 2u)", "B_{2} + B_{3}"},
    }};
    constexpr Font font{16};
    const double height = std::min(pen.pixels(31), space.height() / 5);
    // The later forms are left out where there is no room for them.
    for (double left = space.low.x; const std::size_t k : {0, 1, 2, 3}) {
        const auto textOf = [&](std::size_t i) { return (k > 0 ? "= " : "") + std::string(rows[i][k]); };
        double width = 0;
        for (std::size_t i = 0; i < 4; ++i)
            width = std::max(width, pen.width(textOf(i), {font.size, k == 0}));
        if (left + width > space.high.x)
            break;
        for (std::size_t i = 0; i < 4; ++i)
            pen.text({left, space.low.y + (double(i) + 0.5) * height}, textOf(i), {font.size, k == 0},
                     k == 0 ? pen.theme().lettering(basisColor(pen.theme(), i)) : pen.theme().ink);
        left += width + pen.pixels(8);
    }
    space.cutTop(4 * height);
    drawRemark(pen, space, "Only H_{0} + H_{3}, the weights of points, sum to 1.");
}

} // namespace

void drawBasis(Pen& pen, const CurveSubject& subject, Rect space, Sheet sheet) {
    constexpr std::size_t samples = 241, mostDrawn = 24, mostNamed = 12;
    const Theme& theme = pen.theme();
    if ((sheet == Sheet::Cardinal || sheet == Sheet::Lagrange) && !subject.study.basis()) {
        drawApology(
            pen, space,
            fmt::format("The points' weights are worked out for up to {} points.", CardinalBasis::mostKnots));
        return;
    }
    const Basis basis = basisOf(subject, sheet);
    const std::vector<double> now = basis.at(subject.t());
    const auto sumOf = [&](const std::vector<double>& values) {
        return sheet == Sheet::Hermite ? values[0] + values[3] : std::accumulate(values.begin(), values.end(), 0.0);
    };
    std::vector<double> times, sums;
    std::vector<std::vector<double>> functions(now.size());
    Range range{0, 1};
    for (std::size_t k = 0; k < samples; ++k) {
        const std::vector<double> values =
            basis.at(times.emplace_back(evenlySpaced(basis.times.low, basis.times.high, k, samples)));
        for (std::size_t i = 0; i < values.size(); ++i)
            range.add(std::clamp(functions[i].emplace_back(values[i]), -2.0, 3.0));
        sums.push_back(sumOf(values));
    }

    if (sheet == Sheet::Hermite) {
        drawHermiteFormulas(pen, cutAside(pen, space, {.width = 480, .share = 0.48, .height = 140}));
    } else {
        Rect aside = cutAside(pen, space, {.width = 290, .share = 0.26, .height = 76});
        drawFacts(pen, aside, {{"Sum at t", withDecimals(sumOf(now), 3)}});
        drawRemark(pen, aside, basis.remark);
    }

    Plot plot(pen, space, "t", basis.times, {range.low, range.high + 0.2 * (range.high - range.low)});
    plot.line(times, sums, pen.stroke(theme.muted, 1.5, {5, 6}));
    std::vector<std::size_t> present;
    for (std::size_t i = 0; i < functions.size(); ++i)
        if (std::any_of(functions[i].begin(), functions[i].end(),
                        [](double value) { return std::abs(value) > 5e-3; }))
            present.push_back(i);
    const std::optional<std::size_t> selected = subject.scene.outlook.selected;
    Focus chosen = subject.isOnPoint() ? Focus{Focus::Kind::Point, subject.focus.index} : subject.focus;
    if (chosen.kind == Focus::Kind::None && selected)
        chosen = {Focus::Kind::Point, *selected};
    for (const std::size_t i : present) {
        const Focus focus = basis.focus(i);
        const bool lit = focus.kind != Focus::Kind::None && focus == chosen;
        if (!lit && i % (1 + present.size() / mostDrawn) != 0)
            continue;
        plot.line(times, functions[i], pen.stroke(basisColor(theme, i), lit ? 4.5 : 2));
        plot.dot(subject.t(), now[i], 4.2, basisColor(theme, i));
        // The name goes at the summit; a power has none of its own, so it goes where it is a half.
        const auto height = [&](double value) {
            return sheet == Sheet::Monomial ? -std::abs(value - 0.5) : std::abs(value) > 3 ? 0 : std::abs(value);
        };
        const auto top = std::size_t(std::max_element(functions[i].begin(), functions[i].end(),
                                                      [&](double a, double b) { return height(a) < height(b); }) -
                                     functions[i].begin());
        const Vec2 at = glm::min(glm::max(plot.at(times[top], functions[i][top]) - Vec2(0, pen.pixels(14)),
                                          plot.area().low + pen.pixels(11)),
                                 plot.area().high - pen.pixels(11));
        if (lit || present.size() <= (sheet == Sheet::Monomial ? 6 : mostNamed))
            pen.text(at, fmt::format("{}{}{{{}}}", basis.letter, sheet == Sheet::Monomial ? '^' : '_', i),
                     {17, true}, theme.lettering(basisColor(theme, i)), anchor::centre);
        if (focus.kind != Focus::Kind::None)
            pen.hotspot({Rect::around(at + Vec2(0, pen.pixels(5)), Vec2(pen.pixels(15))), focus});
    }
    plot.followTime(subject);
}

} // namespace batten
