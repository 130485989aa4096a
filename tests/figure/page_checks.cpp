// What each page of the inspector must show. The curve itself is taken as given, since tests/curves holds it to its
// definition. All else is worked out here, by the plainest formula and not by the code that the page calls.

#include "figure/page_checks.h"

#include "figure/curve/pages/algebra/equation.h"
#include "figure/inspector/page.h"
#include "figure/inspector/plot.h"
#include "figure/page_reading.h"
#include "scene/curve/function_edits.h"

#include <numbers>

namespace batten::test::reading {
namespace {

using Function = std::function<double(double)>;
using Numbers = std::vector<double>;

// The definitions.

double bernsteinOf(int n, int j, double u) {
    double value = std::pow(u, j) * std::pow(1 - u, n - j);
    for (int k = 0; k < j; ++k)
        value *= double(n - k) / (k + 1);
    return value;
}

double lagrangeOf(const Numbers& nodes, std::size_t i, double t) {
    double value = 1;
    for (std::size_t j = 0; j < nodes.size(); ++j)
        value *= j == i ? 1 : (t - nodes[j]) / (nodes[i] - nodes[j]);
    return value;
}

double coxDeBoor(const KnotVector& u, long i, int p, double t) {
    if (t < u[i] || t >= u[i + p + 1])
        return 0;
    if (p == 0)
        return 1;
    const auto ramp = [&](long k) { return u[k + p] > u[k] ? (t - u[k]) / (u[k + p] - u[k]) : 0; };
    return ramp(i) * coxDeBoor(u, i, p - 1, t) + (1 - ramp(i + 1)) * coxDeBoor(u, i + 1, p - 1, t);
}

/// The weight of each point: how far the curve moves when that point moves by 1.
std::vector<Function> pointWeightsOf(const Fit& fit) {
    std::vector<Function> weights;
    for (std::size_t i = 0; i < fit.nodes.size(); ++i) {
        if (fit.method->isInterpolatingPolynomial())
            weights.emplace_back([i, nodes = fit.nodes.t.toVector()](double t) { return lagrangeOf(nodes, i, t); });
        else
            weights.emplace_back([&fit, moved = perturbed(fit, {i, {0, 1, 0}}).curve](double t) {
                return moved.at(t).y - fit.curve.at(t).y;
            });
    }
    return weights;
}

Function summed(std::vector<Function> functions, bool absolute = false) {
    return [all = std::move(functions), absolute](double t) {
        double sum = 0;
        for (const Function& f : all)
            sum += absolute ? std::abs(f(t)) : f(t);
        return sum;
    };
}

/// The largest of some even samples, and then of finer ones round the best.
double highestOf(const Function& f, double from, double to, std::size_t count = 301) {
    Vec2 best(from, f(from));
    for (int round = 0; round < 2; ++round, count = 21) {
        const double step = (to - from) / double(count - 1);
        for (std::size_t k = 0; k < count; ++k)
            if (const double t = evenlySpaced(from, to, k, count), value = f(t); value > best.y)
                best = {t, value};
        from = std::max(from, best.x - step);
        to = std::min(to, best.x + step);
    }
    return best.y;
}

double lebesgueConstantOf(const Fit& fit) {
    return highestOf(summed(pointWeightsOf(fit), true), fit.curve.start(), fit.curve.end());
}

/// The Lebesgue constant of one polynomial. It is reached in the outer intervals of even nodes, and in the middle
/// of Chebyshev's.
double growthAt(std::size_t count, bool chebyshev) {
    static std::map<std::pair<std::size_t, bool>, double> known;
    double& constant = known[{count, chebyshev}];
    if (constant == 0) {
        Numbers nodes;
        for (std::size_t i = 0; i < count; ++i)
            nodes.push_back(chebyshev ? -std::cos(std::numbers::pi * double(i) / double(count - 1)) : double(i));
        std::vector<Function> basis(count);
        for (std::size_t i = 0; i < count; ++i)
            basis[i] = [&nodes, i](double t) { return lagrangeOf(nodes, i, t); };
        const std::size_t interval = chebyshev ? (count - 2) / 2 : 0;
        constant = highestOf(summed(basis, true), nodes[interval], nodes[interval + 1], 21);
    }
    return constant;
}

/// The sampled function less the curve, at the curve's t.
Vec missAt(const Object& object, const Curve& curve, double t) {
    const Sampling& function = *object.function();
    return function.formula.at(blend(function.low, function.high, curve.fractionAt(t))) - curve.at(t);
}

double largestMissOf(const Object& object, const Curve& curve) {
    return highestOf([&](double t) { return norm(missAt(object, curve, t)); }, curve.start(), curve.end(), 1001);
}

/// Entry i of column r of a scheme that blends points. Empty for one that rests on a point that the data lacks.
std::optional<Vec> entryOf(const CurveSubject& subject, int depth, int r, int i) {
    const Fit& fit = subject.fit();
    const double t = subject.t();
    const std::size_t index = fit.curve.pieceIndexAt(t);
    const Piece piece = fit.curve.piece(index);
    if (r == depth)
        return fit.curve.at(t);
    glm::dvec4 sum(0);
    if (subject.derivation().scheme->base == Scheme::Base::Polygon) {
        for (int j = 0; j <= r; ++j)
            sum +=
                bernsteinOf(r, j, piece.fractionAt(t)) * piece.weight(i + j) * glm::dvec4(piece.control(i + j), 1);
    } else if (subject.derivation().scheme->base == Scheme::Base::Controls) {
        const BSpline& spline = *fit.curve.spline();
        const std::function<glm::dvec4(int, long)> d = [&](int column, long k) {
            if (column == 0)
                return spline.control(k).weight * glm::dvec4(spline.control(k).point, 1);
            const double from = spline.knots[k], to = spline.knots[k + depth + 1 - column];
            return blend(d(column - 1, k - 1), d(column - 1, k), (t - from) / (to - from));
        };
        sum = d(r, spline.knots.spanOf(index) - depth + r + i);
    } else {
        // Aitken's entries interpolate r + 1 points, and so do Barry and Goldman's below the top.
        const long first = i + (fit.method->has(Local) ? long(fit.firstNodeOf(index)) - 1
                                                       : long(index) * fit.curve.piece(0).degree());
        if (first < 0 || first + r >= long(fit.nodes.t.size()))
            return std::nullopt;
        const Numbers nodes = fit.nodes.t.slice({std::size_t(first), std::size_t(first + r + 1)});
        for (std::size_t j = 0; j < nodes.size(); ++j)
            sum += lagrangeOf(nodes, j, t) * glm::dvec4(fit.nodes.point(std::size_t(first) + j), 1);
    }
    return Vec(sum) / sum.w;
}

// What several pages share.

void checkNumbers(const Line& line, const Numbers& expected, int digits = 0, double slack = 0) {
    const std::vector<Printed> found = line.numbers();
    INFO("the page has \"", line.text, "\"");
    REQUIRE(found.size() == expected.size());
    for (std::size_t i = 0; i < found.size(); ++i)
        CHECK_MESSAGE(found[i].is(expected[i], digits, slack), "number ", i, " should be ", expected[i]);
}

/// A value that the test finds by sampling, and so knows only to a few parts in a thousand.
void checkSampled(const Line& line, double expected) {
    checkNumbers(line, {expected}, 3, 3e-3);
}

/// Tables leave out x on a graph, where it is t.
Numbers coordinatesOf(const CurveSubject& subject, const Vec& point, bool inTable = false) {
    Numbers all;
    for (int axis = inTable && subject.isGraph() ? 1 : 0; axis < subject.object.points.dimensions(); ++axis)
        all.push_back(point[axis]);
    return all;
}

Piece pieceAtCursor(const CurveSubject& subject) {
    return subject.fit().curve.piece(subject.fit().curve.pieceIndexAt(subject.t()));
}

/// Each function has the colour of its number, and a dot at t. A dashed line is the sum.
void checkBasis(const Page& page, const CurveSubject& subject, const std::vector<Function>& basis,
                const Function& sum, bool printsSum = true) {
    const Chart& chart = page.chart();
    const bool isThinned = basis.size() >= 24;
    std::vector<Expected> graphs{{"the sum", sum, subject.style.theme.muted}};
    for (std::size_t i = 0; i < basis.size(); ++i)
        graphs.push_back({fmt::format("function {}", i), basis[i], basisColor(subject.style.theme, i), isThinned});
    chart.checkGraphs(graphs);
    for (const Function& f : basis)
        if (const double value = f(subject.t()); !isThinned && value > 0.01 && value <= 1)
            CHECK_MESSAGE(chart.hasDot(subject.t(), value), "no dot is at ", value);
    if (printsSum)
        checkNumbers(page.fact("Sum at"), {sum(subject.t())});
}

/// From a line on, each row is a number and then the coordinates that are in use.
void checkVectors(const Page& page, std::size_t line, const std::vector<glm::vec4>& vectors, int first) {
    std::vector<int> components;
    for (; !page.lines.at(line).isNumber(); ++line)
        components.push_back(int(std::min(std::string_view("xyz").find(page.lines[line].text), std::size_t(3))));
    REQUIRE(components.size() >= 2);
    REQUIRE_FALSE(vectors.empty());
    for (std::size_t i = 0; i < std::min<std::size_t>(vectors.size(), 16); ++i) {
        checkNumbers(page.lines.at(line++), {double(first) + double(i)});
        for (const int component : components) {
            const Line& cell = page.lines.at(line++);
            if (std::abs(vectors[i][component]) < 1e5)
                checkNumbers(cell, {vectors[i][component]});
            else // it is written as it would be typed
                CHECK(std::abs(std::stod(cell.text.substr(cell.text.find_first_of("123456789"))) /
                                   std::abs(vectors[i][component]) -
                               1) < 0.05);
        }
    }
}

// The pages.

void checkDifferences(const Page& page, const CurveSubject& subject) {
    const Nodes& data = subject.fit().nodes;
    const std::size_t repeats = subject.fit().method->has(DoubledNodes) ? 2 : 1, count = repeats * data.size();
    const std::function<Vec(std::size_t, std::size_t)> difference = [&](std::size_t r, std::size_t i) {
        const double gap = data.t[(i + r) / repeats] - data.t[i / repeats];
        return r == 0     ? data.point(i / repeats)
               : gap == 0 ? subject.fit().curve.at(data.t[i / repeats], 1)
                          : (difference(r - 1, i + 1) - difference(r - 1, i)) / gap;
    };
    auto line = std::find_if(page.lines.begin(), page.lines.end(), [](const Line& l) { return l.alignment == 1; });
    const auto next = [&]() -> const Line& {
        REQUIRE(line != page.lines.end());
        return *line++;
    };
    for (std::size_t i = 0; i < count; ++i)
        checkNumbers(next(), {data.t[i / repeats]}, 4);
    for (std::size_t r = 0; r < count && int(r) <= subject.object.properties.columns.value_or(int(count)); ++r)
        for (std::size_t i = 0; i + r < count; ++i)
            checkNumbers(next(), coordinatesOf(subject, difference(r, i), true), 4);
}

void checkTableau(const Page& page, const Subject& whole) {
    const CurveSubject subject(whole);
    if (subject.derivation().scheme->base == Scheme::Base::Differences)
        return checkDifferences(page, subject);
    std::vector<Line> entries;
    std::copy_if(page.lines.begin(), page.lines.end(), std::back_inserter(entries),
                 [](const Line& line) { return line.text.starts_with('('); });
    const int depth = pieceAtCursor(subject).degree();
    std::size_t next = 0;
    for (int r = 0; r <= std::min(depth, subject.object.properties.columns.value_or(depth)); ++r) {
        for (int i = 0; i + r <= depth; ++i, ++next) {
            INFO("column ", r, ", entry ", i);
            REQUIRE(next < entries.size());
            if (const std::optional<Vec> entry = entryOf(subject, depth, r, i))
                checkNumbers(entries[next], coordinatesOf(subject, *entry));
        }
    }
    CHECK(entries.size() == next);
}

void checkPointWeights(const Page& page, const Subject& whole) {
    const std::vector<Function> weights = pointWeightsOf(*whole.study.fit());
    checkBasis(page, CurveSubject(whole), weights, summed(weights));
}

void checkBernstein(const Page& page, const Subject& whole) {
    const Piece piece = pieceAtCursor(CurveSubject(whole));
    std::vector<Function> terms, shares;
    for (int j = 0; j <= piece.degree(); ++j)
        terms.emplace_back(
            [=](double t) { return piece.weight(j) * bernsteinOf(piece.degree(), j, piece.fractionAt(t)); });
    for (const Function& term : terms)
        shares.emplace_back([term, sum = summed(terms)](double t) { return term(t) / sum(t); });
    checkBasis(page, CurveSubject(whole), shares, [](double) { return 1.0; });
}

void checkMonomial(const Page& page, const Subject& whole) {
    const Piece piece = pieceAtCursor(CurveSubject(whole));
    std::vector<Function> powers;
    for (int j = 0; j <= piece.degree(); ++j)
        powers.emplace_back([=](double t) { return std::pow(piece.fractionAt(t), j); });
    checkBasis(page, CurveSubject(whole), powers, summed(powers));
}

void checkHermite(const Page& page, const Subject& whole) {
    const Piece piece = pieceAtCursor(CurveSubject(whole));
    std::vector<Function> cubics;
    for (const glm::dvec4& c : {glm::dvec4(2, -3, 0, 1), {1, -2, 1, 0}, {1, -1, 0, 0}, {-2, 3, 0, 0}})
        cubics.emplace_back([=](double t) {
            const double u = piece.fractionAt(t);
            return ((c.x * u + c.y) * u + c.z) * u + c.w;
        });
    checkBasis(
        page, CurveSubject(whole), cubics, [](double) { return 1.0; }, false);
}

void checkKnots(const Page& page, const Subject& whole) {
    const Curve& curve = whole.study.fit()->curve;
    const BSpline& spline = *curve.spline();
    const KnotVector& knots = spline.knots;
    Chart chart = page.chart();
    // The labels of t are the knots. They are rounded, so the axis is taken from where t can be set.
    const auto plot = std::find_if(page.drawing.hotspots.begin(), page.drawing.hotspots.end(),
                                   [](const Hotspot& spot) { return spot.focus.kind == Focus::Kind::Time; });
    REQUIRE(plot != page.drawing.hotspots.end());
    const std::vector<Vec2> labels =
        std::exchange(chart.x.marks, {{plot->rect.low.x, blend(curve.start(), curve.end(), plot->ends.x)},
                                      {plot->rect.high.x, blend(curve.start(), curve.end(), plot->ends.y)}});
    CHECK(labels.size() > 1);
    // The last label may be moved in a little from the edge.
    const Numbers values = knots.toList().toVector();
    for (const Vec2& label : labels)
        CHECK_MESSAGE(std::any_of(values.begin(), values.end(),
                                  [&](double knot) {
                                      return std::abs(chart.x.pixelOf(knot) - label.x) < 3 &&
                                             std::abs(chart.x.pixelOf(label.y) - label.x) < 3;
                                  }),
                      "the label ", label.y, " is at no such knot");
    std::erase_if(chart.lines, [&](const Polyline& line) { return line.points[0].y > plot->rect.high.y + 5; });

    std::vector<Function> terms;
    terms.reserve(knots.endIndex());
    for (long i = 0; i < knots.endIndex(); ++i)
        terms.emplace_back(
            [&, i](double t) { return spline.control(i).weight * coxDeBoor(knots, i, knots.degree(), t); });
    const Function sum = summed(terms);
    std::vector<Expected> graphs;
    graphs.reserve(terms.size());
    for (std::size_t i = 0; i < terms.size(); ++i)
        graphs.push_back({fmt::format("function {}", i),
                          [&, i](double t) {
                              const bool inRange = t >= knots.start() && t < knots.end();
                              return !curve.isRational() ? terms[i](t) / spline.control(long(i)).weight
                                     : inRange           ? terms[i](t) / sum(t)
                                                         : 0;
                          },
                          basisColor(whole.style.theme, knots.pointAt(long(i)))});
    chart.checkGraphs(graphs);
    checkNumbers(page.fact("Sum at"), {1});
}

void checkTensor(const Page& page, const Subject& whole) {
    std::vector<Direction> directions;
    Numbers cursor;
    if (const auto* volume = whole.study.as<VolumeStudy>()) {
        directions.assign(volume->volume()->directions.begin(), volume->volume()->directions.end());
        const Vec at = volumeCursor(whole.scene.viewState) * volume->volume()->extent();
        cursor = {at.x, at.y, at.z};
    } else {
        const Place place = whole.study.surface()->cursor(whole.scene.viewState);
        const Net net = whole.study.as<SurfaceStudy>()->nets().netOf(place.patch);
        directions.assign(net.directions.begin(), net.directions.end());
        const Vec2 at = whole.study.surface()->parametersOf(place);
        cursor = {at.x, at.y};
    }
    REQUIRE(page.charts.size() == directions.size());
    for (std::size_t k = 0; k < directions.size(); ++k) {
        INFO("direction ", k);
        const Direction& direction = directions[k];
        const Fit flat = fitCurve({SharedArray<Vec>(direction.pointCount(), Vec(0))}, {"catmull-rom"});
        std::vector<Function> basis = pointWeightsOf(flat);
        std::vector<Expected> graphs;
        for (std::size_t i = 0; i < basis.size(); ++i) {
            if (direction.knots())
                basis[i] = [&, i](double t) {
                    return coxDeBoor(*direction.knots(), long(i), direction.degree(), t);
                };
            graphs.push_back({fmt::format("function {}", i), basis[i], basisColor(whole.style.theme, i)});
            if (const double weight = basis[i](cursor[k]); weight > 1e-9) {
                CHECK_MESSAGE(page.chart(k).hasDot(cursor[k], weight), "no dot is at ", weight);
                CHECK(std::any_of(page.lines.begin(), page.lines.end(), [&](const Line& line) {
                    return line.bold && line.isNumber() && line.numbers()[0].is(weight);
                }));
            }
        }
        page.chart(k).checkGraphs(graphs);
    }
}

/// equations.cpp multiplies out what `equationOf` gives. Here the page must print just that, and P must be the
/// data.
void checkMatrix(const Page& page, const Subject& whole) {
    const CurveSubject subject(whole);
    const Equation equation = equationOf(subject);
    REQUIRE(equation.terms.size() > 1);
    std::size_t line = 0;
    for (const Equation::Term& term : equation.terms) {
        INFO("the matrix ", term.name);
        double factor = 1;
        for (; page.lines.at(line).alignment != 1; ++line)
            if (const Line& before = page.lines[line]; !before.bold && mentions(before.text, "1/"))
                factor = before.numbers().back().value;
        for (std::size_t i = 0; i < term.matrix.rows; ++i) {
            for (std::size_t j = 0; j < term.matrix.columns; ++j) {
                const bool isData = term.name == "P" && term.matrix.rows == subject.fit().nodes.size();
                const double value =
                    isData ? subject.fit().nodes.point(i)[int(j) + term.firstAxis] : term.matrix(i, j);
                checkNumbers(page.lines.at(line++), {value / factor});
            }
        }
    }
}

void checkPowers(const Page& page, const Subject& whole) {
    const CurveSubject subject(whole);
    const Curve& curve = subject.fit().curve;
    if (curve.isRational()) {
        page.checkSays("A rational piece is a quotient");
        return;
    }
    std::size_t line = page.find("[");
    for (std::size_t i = 0; i < curve.pieceCount(); ++i) {
        const Piece piece = curve.piece(i);
        checkNumbers(page.lines.at(line++), {piece.t0, piece.t1}, 4);
        for (int j = 0; j <= piece.degree(); ++j) // by Taylor's formula
            checkNumbers(page.lines.at(line++),
                         coordinatesOf(subject, piece.at(piece.t0, j) / std::tgamma(j + 1), true), 4);
    }
}

void checkLebesgue(const Page& page, const Subject& whole) {
    const CurveSubject subject(whole);
    const Fit& fit = subject.fit();
    if (!fit.method->has(Linear)) {
        page.checkSays("This method is not linear");
        return;
    }
    const std::vector<Function> weights = pointWeightsOf(fit);
    const double constant = lebesgueConstantOf(fit);
    checkSampled(page.fact("Worst case"), constant);
    std::vector<Expected> graphs{{"the Lebesgue function", summed(weights, true), subject.style.theme.blue}};
    const Perturbation* nudge = subject.object.nudge();
    if (const std::optional<std::size_t> point = nudge ? nudge->index : subject.chosenNode())
        graphs.push_back({"the point's weight", summed({weights[*point]}, true), subject.style.theme.vermilion});
    if (nudge)
        checkSampled(page.fact("This nudge"), highestOf(graphs[1].at, fit.curve.start(), fit.curve.end()));
    Chart chart = page.chart();
    chart.y.logarithmic = constant > 8;
    chart.checkGraphs(graphs);
}

void checkGrowth(const Page& page, const Subject& whole) {
    const Fit& fit = *whole.study.fit();
    const std::size_t count = std::min<std::size_t>(fit.nodes.size(), 41);
    checkSampled(page.fact(fmt::format("One polynomial, {} uniform", count)), growthAt(count, false));
    checkSampled(page.fact(fmt::format("One polynomial, {} Chebyshev", count)), growthAt(count, true));
    Chart chart = page.chart();
    chart.y.logarithmic = true;
    const auto growth = [](bool chebyshev) {
        return [=](double points) { return growthAt(std::size_t(std::lround(points)), chebyshev); };
    };
    chart.checkGraphs({{"uniform", growth(false), whole.style.theme.vermilion},
                       {"Chebyshev", growth(true), whole.style.theme.green}});
    if (fit.method->has(Linear)) {
        const double constant = lebesgueConstantOf(fit);
        checkSampled(page.fact("This curve"), constant);
        CHECK(chart.hasDot(double(fit.nodes.size()), constant, 0.5));
    }
}

void checkRounding(const Page& page, const Subject& whole) {
    REQUIRE(whole.formErrors.size() > 1);
    for (const auto& [form, error] : whole.formErrors)
        checkNumbers(page.lines.at(page.find(form->title) + 1), {error}, 2);
}

void checkDegrees(const Page& page, const Subject& whole) {
    const Fit& fit = *whole.study.fit();
    const auto errorAt = [&](int degree) {
        const Curve curve = fit.rule().fit({fit.nodes, with(fit.settings, {{"degree", degree}})});
        double squares = 0;
        for (std::size_t i = 0; i < fit.nodes.size(); ++i)
            squares += std::pow(norm(curve.at(fit.nodes.t[i]) - fit.nodes.point(i)), 2);
        return std::sqrt(squares / double(fit.nodes.size()));
    };
    const int degree = fit.curve.piece(0).degree();
    checkNumbers(page.fact(fmt::format("RMS error at degree {}", degree)), {errorAt(degree)}, 3);
    Chart chart = page.chart();
    chart.y.logarithmic = true;
    REQUIRE(chart.y.marks.size() > 1);
    for (int d = 0; d <= degree + 2; ++d)
        CHECK_MESSAGE(chart.hasDot(d, errorAt(d)), "degree ", d, " should be at ", errorAt(d));
}

void checkError(const Page& page, const Subject& whole) {
    const CurveSubject subject(whole);
    const Fit& fit = subject.fit();
    checkSampled(page.fact("Largest error"), largestMissOf(subject.object, fit.curve));
    page.chart().checkGraphs({{"the error", [&, isGraph = subject.isGraph()](double t) {
                                   const Vec miss = missAt(subject.object, fit.curve, t);
                                   return isGraph ? miss.y : norm(miss);
                               }}});
    if (!fit.method->hasNodePolynomial())
        return;
    const Function omega = [&](double t) {
        double product = 1;
        for (const double node : fit.nodes.t.toVector())
            product *= std::pow(t - node, fit.method->has(DoubledNodes) ? 2 : 1);
        return product;
    };
    checkSampled(page.fact("Largest |ω|"), highestOf(summed({omega}, true), fit.curve.start(), fit.curve.end()));
    page.chart(1).checkGraphs({{"ω", omega}});
}

void checkConvergence(const Page& page, const Subject& whole) {
    Chart chart = page.chart();
    REQUIRE((chart.x.marks.size() > 1 && chart.y.marks.size() > 1));
    chart.x.logarithmic = chart.y.logarithmic = true;
    for (Vec2& mark : chart.x.marks)
        mark.y -= 1; // it is the intervals that are spaced by their logarithm
    for (const int nodes : {3, 5, 9, 17}) {
        Scene scene = whole.scene;
        chooseFunction(scene, *whole.scene.active().function(), nodes);
        const double error = largestMissOf(scene.active(), Study(scene).fit()->curve);
        CHECK_MESSAGE(chart.hasDot(nodes - 1, error, 0.5), nodes, " nodes should be at ", error);
    }
}

void checkContinuity(const Page& page, const Subject& whole) {
    const CurveSubject subject(whole);
    const Fit& fit = subject.fit();
    for (int order = 0; order < 3; ++order) {
        INFO("derivative ", order);
        std::vector<Expected> graphs;
        for (int axis = fit.settings.spacing == Spacing::X ? 1 : 0; axis < subject.object.points.dimensions();
             ++axis)
            graphs.push_back(
                {std::string(1, "xyz"[axis]), [&, axis](double t) { return fit.curve.at(t, order)[axis]; }});
        page.chart(std::size_t(order)).checkGraphs(graphs);
    }
}

void checkHodograph(const Page& page, const Subject& whole) {
    const Curve& curve = whole.study.fit()->curve;
    for (int axis = 0; axis < whole.scene.active().points.dimensions(); ++axis) {
        const auto reach = [&](double side) {
            return side * highestOf([&](double t) { return side * curve.at(t)[axis]; }, curve.start(), curve.end());
        };
        checkNumbers(page.fact(fmt::format("Box in {}", "xyz"[axis])), {reach(-1), reach(1)}, 0, 1e-3);
    }
    if (curve.isRational()) {
        page.checkSays("The velocity of a rational curve");
        return;
    }
    const std::vector<CurveStroke> strokes = itemsOf<CurveStroke>(page.drawing);
    REQUIRE(strokes.size() == curve.pieceCount());
    for (std::size_t i = 0; i < strokes.size(); ++i) {
        const Piece piece = curve.piece(i);
        for (const double u : {0.0, 0.3, 0.6, 1.0}) {
            const double t = blend(piece.t0, piece.t1, u), h = 1e-6 * (piece.t1 - piece.t0);
            const Vec velocity = (piece.at(t + h) - piece.at(t - h)) / (2 * h);
            CHECK(norm(strokes[i].curve.at(u) - velocity) < 1e-6 * (1 + norm(velocity)));
        }
    }
}

void checkCode(const Page& page, const Subject& whole) {
    const Shading& shading = *whole.shading;
    for (std::string_view rest = shading.source; !rest.empty();) {
        std::string_view code = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(code.size() + 1, rest.size()));
        code = code.substr(0, code.find("//"));
        if (const std::size_t start = code.find_first_not_of(' '); start != std::string_view::npos)
            page.checkSays(code.substr(start, code.find_last_not_of(' ') + 1 - start));
    }
    checkNumbers(page.lines[page.find("first = ")], {double(shading.first), double(shading.count), shading.u});
    std::size_t heading = page.find("first = ");
    while (page.lines.at(heading).text != "x")
        ++heading;
    checkVectors(page, heading, shading.texels, shading.first);
}

void checkStages(const Page& page, const Subject& whole) {
    const Shading& shading = *whole.shading;
    page.checkSays(shading.tessellates ? "Tessellation path, in use" : "Vertex path, in use");
    checkNumbers(page.fact("Coefficients sent"), {double(shading.coefficientTexels)});
    checkNumbers(page.fact("Stretches sent"), {double(shading.stretchTexels)});
    checkNumbers(page.fact("Bytes in all"), {16 * double(shading.coefficientTexels + shading.stretchTexels)});
    checkVectors(page, page.find("Read back") + 1, shading.vertices, 0);
}

void checkNumberLine(const Page& page, const Subject& whole) {
    const Fit* fit = whole.study.fit();
    if (!fit || fit->method->has(ControlPoints)) {
        page.checkSays(!fit                  ? "The points go row by row"
                       : fit->curve.spline() ? "Control points have no"
                                             : "Bézier points have no");
        return;
    }
    const std::vector<Polyline> lines = itemsOf<Polyline>(page.drawing);
    REQUIRE(lines.size() == 1);
    const Parameters& t = fit->nodes.t;
    const Axis axis{{{lines[0].points.front().x, t[0]}, {lines[0].points.back().x, t.back()}}};
    for (std::size_t i = 0; i < fit->nodes.size(); ++i) {
        const Line& value = page.lines.at(page.find(fmt::format("t_{{{}}}", i)) + 1);
        checkNumbers(value, {t[i]});
        CHECK(std::abs(value.at.x - axis.pixelOf(t[i])) < 0.1);
    }
}

constexpr auto pageChecks = std::to_array<std::pair<PageName, void (*)(const Page&, const Subject&)>>({
    {page::tableau, checkTableau},
    {"cardinal", checkPointWeights},
    {"lagrange", checkPointWeights},
    {"bernstein", checkBernstein},
    {"monomial", checkMonomial},
    {"hermite", checkHermite},
    {page::knots, checkKnots},
    {"tensor", checkTensor},
    {page::matrix, checkMatrix},
    {"powers", checkPowers},
    {page::lebesgue, checkLebesgue},
    {"growth", checkGrowth},
    {"rounding", checkRounding},
    {"degrees", checkDegrees},
    {page::error, checkError},
    {"convergence", checkConvergence},
    {page::continuity, checkContinuity},
    {page::hodograph, checkHodograph},
    {"code", checkCode},
    {"stages", checkStages},
    {page::points, checkNumberLine},
});

} // namespace
} // namespace batten::test::reading

void batten::test::checkPage(const Subject& subject, PageName name) {
    using namespace reading;
    const Page page(drawPage(subject, name, {{0, 0}, {2400, 700}}));
    INFO("the page ", std::string(pageNamed(name).name), ", which reads ", wordsIn(page.drawing).substr(0, 600));
    const auto row =
        std::find_if(pageChecks.begin(), pageChecks.end(), [&](const auto& each) { return each.first == name; });
    REQUIRE_MESSAGE(row != pageChecks.end(), "every page needs a row in pageChecks");
    row->second(page, subject);
}
