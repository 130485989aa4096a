// Every equation that is displayed is read as a student would read it, and multiplied out.

#include "curves/analysis/systems.h"
#include "curves/fitting/tableau.h"
#include "curves/geometry/bezier.h"
#include "curves/methods/aitken.h"
#include "curves/methods/cox_de_boor.h"
#include "figure/curve/pages/algebra/equation.h"
#include "figure/inspector/page.h"
#include "support/data.h"

#include <map>
#include <numeric>

using namespace batten;
using namespace batten::test;

namespace {

double largestDifference(const Matrix& a, const Matrix& b) {
    REQUIRE((a.rows == b.rows && a.columns == b.columns));
    double most = 0;
    for (std::size_t i = 0; i < a.values.size(); ++i)
        most = std::max(most, std::abs(a.values[i] - b.values[i]) / (1 + std::abs(a.values[i])));
    return most;
}

/// Multiplies out the two sides. `known` gives the matrices that the left side may name.
double imbalanceOf(const std::vector<Equation::Term>& terms, const std::vector<Equation::Term>& known,
                   const CurveSubject& subject) {
    std::vector<Matrix> sides;
    for (const Equation::Term& term : terms) {
        const bool homogeneous = term.before.starts_with("(w x, w) =");
        if (term.before.starts_with("x =") || homogeneous) {
            const Piece piece = subject.fit().curve.piece(subject.fit().curve.pieceIndexAt(subject.t()));
            const int degree = mentions(term.before, "^{")
                                   ? std::stoi(term.before.substr(term.before.find('{') + 1))
                               : mentions(term.before, "u") ? 1
                                                            : 0;
            const int dimensions = subject.scene.active().points.dimensions();
            sides = {Matrix(1, dimensions + (homogeneous ? 1 : 0)), Matrix(1, degree + 1)};
            double w = homogeneous ? 0 : 1;
            for (int j = 0; homogeneous && j <= degree; ++j)
                w += bernsteinBasis(degree, piece.fractionAt(subject.t()))[j] * piece.weight(j);
            for (int axis = 0; axis < int(sides[0].columns); ++axis)
                sides[0](0, axis) = w * (axis < dimensions ? piece.at(subject.t())[axis] : 1);
            for (int k = 0; k <= degree; ++k)
                sides[1](0, k) = std::pow(piece.fractionAt(subject.t()), degree - k);
        }
        for (const Equation::Term& named : known)
            if (term.before == named.name + " =")
                sides = {named.matrix};
        if (sides.empty() || term.before.ends_with('=')) {
            sides.resize(sides.empty() ? 0 : 1);
            sides.push_back(term.matrix);
        } else {
            REQUIRE((term.before.empty() || term.before.starts_with("x =") || homogeneous));
            REQUIRE(sides.back().columns == term.matrix.rows);
            sides.back() = product(sides.back(), term.matrix);
        }
    }
    REQUIRE(sides.size() == 2);
    return largestDifference(sides[0], sides[1]);
}

/// Evaluates typeset arithmetic. A symbol is a letter with its scripts, such as p_{i}^{r}, and Σ sums over a
/// counter that `Symbols` is given.
class Identity {
public:
    using Symbols = std::function<std::optional<double>(const std::string& symbol, int counter)>;

    Identity(std::string_view text, Symbols symbols, int terms = 0)
        : rest_(text), symbols_(std::move(symbols)), terms_(terms) {}

    /// The largest difference between the sides of "a = b = …".
    double imbalance() {
        const double first = sum();
        double most = 0;
        REQUIRE(rest_.starts_with('='));
        while (take("="))
            most = std::max(most, std::abs(sum() - first));
        REQUIRE(rest_ == "");
        return most;
    }

private:
    bool take(std::string_view token) {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
        const bool found = rest_.starts_with(token);
        rest_.remove_prefix(found ? token.size() : 0);
        return found;
    }
    double sum() {
        double value = take("−") ? -product() : product();
        for (bool plus = false; (plus = take("+")) || take("−");)
            value += plus ? product() : -product();
        return value;
    }
    double product() {
        double value = factor();
        while (take("") && !rest_.empty() && !rest_.starts_with("−") && !mentions("+=)]", rest_.substr(0, 1)))
            value = take("/") ? value / factor() : value * factor();
        return value;
    }
    double series() {
        const std::string_view term = rest_;
        const int outer = counter_;
        double total = 0;
        for (counter_ = 0; counter_ < terms_; ++counter_) {
            rest_ = term;
            total += product();
        }
        counter_ = outer;
        return total;
    }
    double symbol() {
        const std::string_view start = rest_;
        takeCharacter(rest_);
        while ((rest_.starts_with("_{") || rest_.starts_with("^{")) &&
               !std::isdigit(rest_[0] == '^' ? rest_[2] : ' '))
            rest_.remove_prefix(rest_.find('}') + 1);
        if (rest_.starts_with("(t)") || rest_.starts_with("(u)"))
            rest_.remove_prefix(3);
        const std::string name(start.substr(0, start.size() - rest_.size()));
        const std::optional<double> value = symbols_(name, counter_);
        REQUIRE_MESSAGE(value, name);
        return *value;
    }
    double factor() {
        if (take("Σ"))
            return series();
        double value = 0;
        if (take("(") || take("[")) {
            value = sum();
            REQUIRE((take(")") || take("]")));
        } else if (std::isdigit(static_cast<unsigned char>(rest_[0]))) {
            value = rest_[0] - '0';
            rest_.remove_prefix(1);
        } else {
            value = symbol();
        }
        if (take("^{")) {
            value = std::pow(value, rest_[0] - '0');
            rest_.remove_prefix(2);
        }
        return value;
    }

    std::string_view rest_;
    Symbols symbols_;
    int terms_, counter_ = 0;
};

/// The meaning of every symbol in the methods' formulas, for y, near knot i.
Identity::Symbols symbolsOf(const Fit& fit, std::size_t i, double t) {
    const Nodes& k = fit.nodes;
    const Piece piece = fit.curve.piece(fit.curve.pieceIndexAt(t));
    const double u = piece.fractionAt(t), before = k.step(i - 1), after = k.step(i);
    const Tableau tableau = tableauAt(fit, t);
    const std::array<double, 4> h = hermiteBasis(u);
    const bool monotone = fit.method->name == "monotone", aitken = tableau.scheme == &aitkenScheme;
    // clang-format off
    std::map<std::string, double> fixed{
        {"x", piece.at(t).y}, {"x(t)", piece.at(t).y}, {"x(u)", piece.at(t).y}, {"t", t}, {"h", t - k.t[i]},
        {"t_{i−1}", k.t[i - 1]}, {"t_{i}", k.t[i]}, {"t_{i+1}", k.t[i + 1]}, {"t_{i+r}", k.t[i + 2]},
        {"Δ_{i−1}", before}, {"Δ_{i}", after}, {"s_{i−1}", k.secant(i - 1).y}, {"s_{i}", k.secant(i).y},
        {"p_{i−1}", k.point(i - 1).y}, {"p_{i}", fit.joint(i).y}, {"p_{i+1}", k.point(i + 1).y},
        {"m_{i−1}", fit.tangentLeaving(i - 1).y}, {"m_{i}", fit.tangentLeaving(i).y}, {"m_{i+1}", fit.tangentLeaving(i + 1).y},
        {"v_{i}", fit.tangentLeaving(i).y},
        {"a_{i}", k.points.accelerations.valueOr(i, Vec(0)).y}, {"a_{i+1}", k.points.accelerations.valueOr(i + 1, Vec(0)).y},
        {"a", after * k.secant(i - 1).y / (before + after)}, {"b", before * k.secant(i).y / (before + after)},
        {"H_{0}", h[0]}, {"H_{1}", h[1]}, {"H_{2}", h[2]}, {"H_{3}", h[3]},
        {"w", monotone ? (before + 2 * after) / (3 * (before + after)) : aitken ? tableau.weights[2][i] : 0},
        {"p_{i}^{r}", aitken ? tableau.columns[2][i].y : 0}, {"p_{i}^{r−1}", aitken ? tableau.columns[1][i].y : 0},
        {"p_{i+1}^{r−1}", aitken ? tableau.columns[1][i + 1].y : 0}};
    // clang-format on
    for (const Setting& setting : fit.method->settings)
        if (setting.inFormula) // its label ends with its letter
            fixed[std::string(setting.label.substr(setting.label.rfind(' ') + 1))] = fit.settings.number(setting);
    return [=, &fit](const std::string& name, int j) -> std::optional<double> {
        if (name == "w_{j}")
            return piece.weight(j);
        if (const BSpline* spline = fit.curve.spline();
            spline && (name == "N_{i}^{p}(t)" || name == "d_{i}" || name == "w_{i}")) {
            const long span = spline->knots.spanAt(t);
            const Weighted control = spline->control(span - spline->degree() + j);
            return name[0] == 'N'   ? splineBasis(spline->knots, span, t)[j]
                   : name[0] == 'd' ? control.point.y
                                    : control.weight;
        }
        if (name == "c_{j}")
            return tableau.columns[j][0].y;
        if (name == "ω_{j}(t)")
            return std::accumulate(tableau.nodes.begin(), tableau.nodes.begin() + j, 1.0,
                                   [&](double product, double node) { return product * (t - node); });
        if (name.starts_with("B_{j}"))
            return bernsteinBasis(piece.degree(), u)[j];
        if (name == "b_{j}" || name == "b_{dk+j}")
            return piece.control(j).y;
        if (name == "a_{j}" || name == "t^{j}")
            return name[0] == 'a' ? monomialOf(piece)[j].y : std::pow(t, j);
        if (name == "L_{i}(t)" || (name == "p_{i}" && fit.method->name == "lagrange"))
            return name[0] == 'L' ? LagrangeBasis(fit.nodes.t.toVector()).at(t)[j] : fit.nodes.point(j).y;
        return fixed.contains(name) ? std::optional(fixed.at(name)) : std::nullopt;
    };
}

/// With each letter of the method's formula away from its default, and from the others.
Settings withLettersSet(const std::string& method, Spacing spacing) {
    Settings settings{.method = method, .spacing = spacing};
    double value = 0.3;
    for (const Setting& setting : methodNamed(method).settings)
        if (setting.inFormula)
            settings.set(setting, std::exchange(value, -1.3 * value));
    return settings;
}

std::string replaced(std::string text, std::initializer_list<std::pair<std::string_view, std::string_view>> pairs) {
    for (const auto& [from, to] : pairs)
        for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
            text.replace(at, from.size(), to);
    return text;
}

} // namespace

TEST_CASE("the equations of the Matrix page multiply out, for every method, rule, end and piece") {
    std::vector<Settings> all;
    for (const std::string& method : curveMethods()) {
        for (const Spacing spacing : {Spacing::Uniform, Spacing::Chord}) {
            const Settings base = withLettersSet(method, spacing);
            for (const Settings& choice : choicesOf(base))
                all.push_back(choice);
            all.push_back(with(base, {{"degree", 1}}));
        }
    }
    for (const Settings& settings : all) {
        for (const std::size_t count : {std::size_t(4), countFor(settings.method, 8)}) {
            Scene scene{.objects = Object{.points = Random(count).walk(count, count == 4), .settings = settings}};
            scene.active().points.tangents = Random(1).walk(count, count == 4).positions;
            for (std::size_t i = 0; i < count; ++i)
                scene.active().points.weights.append(1 + 0.6 * std::sin(double(i)));
            const Study study(scene);
            for (const double cursor : {0.03, 0.45, 0.98}) {
                INFO(settings.method, " on ", count, " at ", cursor);
                scene.viewState.cursor = cursor;
                const CurveSubject subject({scene, study});
                const Equation equation = equationOf(subject);
                CHECK(imbalanceOf(equation.terms, {}, subject) < 1e-8);
                if (!equation.derivation.empty())
                    CHECK(imbalanceOf(equation.derivation, equation.terms, subject) < 1e-12);
            }
        }
    }
}

TEST_CASE("each method's formula holds on its curve") {
    PointSet points = Random(1).walk(7);
    points.weights = {1, 2, 0.5, 3, 1, 0.7, 2};
    for (std::size_t i = 0; i < points.size(); ++i) // rising, so that the monotone spline's mean applies
        points.positions.set(i, points.positions[i] + Vec(0, 2 * i, 0));
    for (const std::string& name : curveMethods()) {
        const std::string formula(methodNamed(name).formula);
        const Spacing spacing = formula.starts_with("uniform") ? Spacing::Uniform : Spacing::Chord;
        const Fit fit = fitCurve(points, withLettersSet(name, spacing));
        const double t =
            fit.method->has(ControlPoints) ? fit.curve.timeAt(0.3) : blend(fit.nodes.t[2], fit.nodes.t[3], 0.3);
        // What is said in words is put in signs. Systems are multiplied out above, and a minimum with the lessons.
        const std::string signs = replaced(formula, {{"uniform: ", ""},
                                                     {"\u00A0", " "},
                                                     {" on each piece", ""},
                                                     {" on piece k", ""},
                                                     {"±", "+"},
                                                     {"∓", "−"},
                                                     {"m = ", "m_{i} = "},
                                                     {"leaving: s_{i−1}    arriving: s_{i}", "m_{i} = s_{i−1}"}});
        int checked = 0;
        for (std::string_view rest = signs; !rest.empty();) {
            const std::string_view line = rest.substr(0, rest.find('\n'));
            rest.remove_prefix(std::min(line.size() + 1, rest.size()));
            if (line.starts_with("M ") || line.starts_with("minimise") || line.starts_with("Upper") ||
                mentions(line, "where"))
                continue;
            INFO(name, ": ", line);
            CHECK(Identity(line, symbolsOf(fit, 2, t), int(fit.curve.piece(0).stored.size())).imbalance() < 1e-9);
            ++checked;
        }
        CHECK((checked > 0 || methodNamed(name).has(Approximates)));
    }
}

TEST_CASE("the three forms of each Hermite function, as drawn, are that function") {
    const Typeface typeface;
    const Scene scene = sceneOf(textbookPoints(), "hermite");
    const Study study(scene);
    // The runs of each row are put together again, with their scripts.
    std::map<double, std::string> rows;
    double line = 0;
    for (const Drawing::Item& item :
         drawPage({scene, study, {&typeface}}, "hermite", {{0, 0}, {1400, 200}}).items) {
        const Text* text = std::get_if<Text>(&item);
        if (text && text->at.x > 880 && text->size == 16)
            rows[line = text->at.y] += text->text;
        else if (text && text->at.x > 880 && text->size < 16 && std::abs(text->at.y - line) < 8)
            rows[line] += (text->at.y < line ? "^{" : "_{") + text->text + "}";
    }
    REQUIRE(rows.size() == 4);
    for (const auto& entry : rows) {
        const std::string& row = entry.second;
        const auto symbols = [](const std::string& name, int) {
            return name == "u"      ? 0.3
                   : name[0] == 'H' ? hermiteBasis(0.3)[name[3] - '0']
                                    : bernsteinBasis(3, 0.3)[name[3] - '0'];
        };
        CHECK(std::count(row.begin(), row.end(), '=') == 3);
        CHECK_MESSAGE(Identity(row, symbols).imbalance() < 1e-15, row);
    }
}
