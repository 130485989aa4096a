#include "curves/support/formula.h"

#include "curves/support/calculus.h"
#include "curves/support/characters.h"
#include "curves/support/limits.h"
#include "curves/support/notation.h"

#include <muParser.h>

#include <array>
#include <numbers>
#include <vector>

namespace batten {
namespace {

/// A Heading is a leading name, such as "y =" or "f(x, y) =". Its length is 0 if there is none.
struct Heading {
    std::size_t length = 0;
    bool namesHeight = false;
};

Heading headingOf(std::string_view typed) {
    const std::size_t sign = typed.find('=');
    if (sign == std::string_view::npos || typed.substr(sign).starts_with("=="))
        return {};
    std::string name(typed.substr(0, sign));
    std::erase(name, ' ');
    const bool namesHeight = name == "z" || (name.size() == 6 && name.ends_with("(x,y)"));
    const bool namesCurve = name == "y" || (name.size() == 4 && (name.ends_with("(x)") || name.ends_with("(t)")));
    return {namesHeight || namesCurve ? sign + 1 : 0, namesHeight};
}

Spelling spellingOf(const std::string& typed) {
    if (characterCount(typed) > limits::formulaCharacters)
        throw FormulaError(fmt::format("A formula has at most {} characters.", limits::formulaCharacters),
                           {typed.size(), typed.size()});
    const std::size_t name = headingOf(typed).length;
    return spelledOut(symbolsOf(std::string(name, ' ') + typed.substr(name)));
}

[[noreturn]] void refuseComma(const std::string& typed, IndexRange comma, bool mayBeCurve) {
    const auto with = [&](const char* mark) { return std::string(typed).replace(comma.first, 1, mark); };
    throw FormulaError(fmt::format("For a decimal, write {}{}", with("."),
                                   mayBeCurve ? " instead. For a curve, write " + with(", ") : " with a point."),
                       comma);
}

void defineNames(mu::Parser& parser) {
    // muParser's own π has 13 digits, and its inverse hyperbolic functions cancel near 0.
    // clang-format off
    constexpr auto functions = std::to_array<std::pair<const char*, double (*)(double)>>({
        {"asinh", [](double x) { return std::asinh(x); }}, {"acosh", [](double x) { return std::acosh(x); }},
        {"atanh", [](double x) { return std::atanh(x); }}, {"floor", [](double x) { return std::floor(x); }},
        {"ceil", [](double x) { return std::ceil(x); }}, {"round", [](double x) { return std::round(x); }},
        {"cbrt", [](double x) { return std::cbrt(x); }}, {"erf", [](double x) { return std::erf(x); }},
        {"gamma", [](double x) { return std::tgamma(x); }}, {"cot", [](double x) { return 1 / std::tan(x); }},
        {"sec", [](double x) { return 1 / std::cos(x); }}, {"csc", [](double x) { return 1 / std::sin(x); }},
        {"arcsin", [](double x) { return std::asin(x); }}, {"arccos", [](double x) { return std::acos(x); }},
        {"arctan", [](double x) { return std::atan(x); }}});
    // clang-format on
    for (const auto& [name, function] : functions)
        parser.DefineFun(name, function);
    parser.DefineFun(
        "pow", +[](double x, double y) { return std::pow(x, y); });
    parser.DefineFun(
        "mod", +[](double x, double y) { return x - y * std::floor(x / y); });
    parser.ClearConst();
    parser.DefineConst("pi", std::numbers::pi);
    parser.DefineConst("e", std::numbers::e);
    parser.EnableOptimizer(false); // it would multiply out 3*(x − 1e9), and lose the digits
}

/// Compiles a formula and evaluates it once, so that any fault shows now.
double firstValue(mu::Parser& parser, const std::string& text) {
    try {
        parser.SetExpr(text);
        return parser.Eval();
    } catch (const mu::ParserError& error) {
        throw FormulaError("The formula cannot be read. " + error.GetMsg(), {});
    }
}

} // namespace

struct Formula::Parsed {
    std::string text;
    Spelling spelling = spellingOf(text);
    Heading heading = headingOf(text);
    mu::Parser parser;
    double variable = 0, y = 0;

    explicit Parsed(std::string typed) : text(std::move(typed)) {
        defineNames(parser);
        parser.DefineVar("x", &variable);
        parser.DefineVar("t", &variable);
        parser.DefineVar("y", &y);
        firstValue(parser, spelling.text);
    }
};

Formula::Formula(std::string text) : parsed_(std::make_shared<Parsed>(std::move(text))) {
    const Spelling& spelling = parsed_->spelling;
    const IndexRange whole{0, parsed_->text.size()};
    if (isHeight() && spelling.coordinates > 1 && spelling.tightComma)
        refuseComma(parsed_->text, *spelling.tightComma, false);
    if (isHeight() && (spelling.coordinates > 1 || spelling.usesT))
        throw FormulaError("A surface is one height z in terms of x and y, with no t and no commas.", whole);
    if (spelling.usesY && parsed_->heading.length > 0 && !parsed_->heading.namesHeight)
        throw FormulaError("A curve cannot depend on y. For a surface, start with z =.",
                           {0, parsed_->heading.length});
    if (spelling.coordinates > 1 && (spelling.usesX || !spelling.usesT)) {
        if (spelling.tightComma)
            refuseComma(parsed_->text, *spelling.tightComma, false);
        throw FormulaError("With commas this is a curve, whose variable is t. Write decimals with a point.", whole);
    }
    if (spelling.coordinates > 3)
        throw FormulaError("A curve has two or three coordinates: X, Y or X, Y, Z.", whole);
    if (spelling.usesX && spelling.usesT)
        throw FormulaError("A function has one variable, and this has both x and t.", whole);
}

Formula Formula::typed(std::string text) {
    Formula formula(std::move(text));
    if (const std::optional<IndexRange> comma = formula.parsed_->spelling.doubtfulComma)
        refuseComma(formula.text(), *comma, true);
    return formula;
}

const std::string& Formula::text() const {
    return parsed_->text;
}

const std::string& Formula::reading() const {
    return parsed_->spelling.text;
}

int Formula::components() const {
    return parsed_->spelling.coordinates;
}

bool Formula::isHeight() const {
    return parsed_->spelling.usesY || parsed_->heading.namesHeight;
}

Formula Formula::asHeight() const {
    return isGraph() && !parsed_->spelling.usesT && parsed_->heading.length == 0 ? Formula("z = " + text()) : *this;
}

double Formula::plainHeightAt(const Vec2& place) const {
    parsed_->variable = place.x;
    parsed_->y = place.y;
    return parsed_->parser.Eval();
}

double Formula::heightAt(const Vec2& place) const {
    const double own = plainHeightAt(place);
    if (std::isfinite(own))
        return own;
    // These lines are slanted, since a formula such as sin(xy)/(xy) has no value all along an axis or a diagonal.
    std::optional<double> agreed;
    for (const Vec2& way : {Vec2(1, 0.375), Vec2(-0.625, 1), Vec2(0.25, 1)}) {
        const std::optional<double> limit = limitOf([&](double s) { return plainHeightAt(place + s * way); }, 0);
        if (!limit || std::abs(*limit - agreed.value_or(*limit)) > 1e-6 * std::abs(*limit))
            return own;
        agreed = agreed.value_or(*limit);
    }
    return agreed.value_or(own);
}

Vec Formula::plainlyAt(double t) const {
    parsed_->y = 0;
    parsed_->variable = t;
    int count = 0;
    const double* values = parsed_->parser.Eval(count);
    return count == 1 ? Vec(t, values[0], 0) : Vec(values[0], values[1], count == 3 ? values[2] : 0);
}

Vec Formula::at(double t) const {
    Vec point = plainlyAt(t);
    for (int axis = 0; axis < 3; ++axis)
        if (!std::isfinite(point[axis]) && std::isfinite(t))
            point[axis] = limitOf([&](double beside) { return plainlyAt(beside)[axis]; }, t).value_or(point[axis]);
    return point;
}

std::optional<Vec> Formula::slopeAt(double t, double low, double high) const {
    const double length = high - low, inward = t - low < high - t ? 1 : -1;
    const Vec here = at(t), mask(isGraph() ? 0 : 1, 1, 1);
    const auto secant = [&](double a, double b) { return mask * (at(b) - at(a)) / (b - a); };
    const auto sizeOf = [&](const Estimate& slope) { return norm(slope.value) + norm(mask * here) / length; };
    // The step starts large, for the digits, and shrinks until the function is smooth across it.
    Estimate best;
    for (int halvings = 7; halvings < 32 && !(best.error <= 1e-11 * sizeOf(best)); halvings += 6) {
        const double step = std::ldexp(1, std::ilogb(length) - halvings);
        const Estimate tried = t - step >= low && t + step <= high
                                   ? extrapolated([&](double h) { return secant(t - h, t + h); }, step, 2)
                                   : extrapolated([&](double h) { return secant(t, t + inward * h); }, step, 1);
        best = tried.error < best.error ? tried : best;
    }
    const double rise = norm(mask * (at(t + inward * length / 64) - here)) / length;
    if (!(best.error <= 1e-3 * (sizeOf(best) + (std::isfinite(rise) ? rise : 0))))
        return std::nullopt;
    return best.value + (Vec(1) - mask);
}

double constantOf(const std::vector<Symbol>& symbols) {
    // Making a parser takes far longer than using one, and a table may have millions of fractions.
    static const std::unique_ptr<mu::Parser> parser = [] {
        auto made = std::make_unique<mu::Parser>();
        defineNames(*made);
        return made;
    }();
    for (const Symbol& symbol : symbols)
        if (symbol.kind == Symbol::Kind::Variable)
            fail("It depends on {}.", symbol.text);
    const Spelling spelling = spelledOut(symbols);
    if (spelling.coordinates > 1)
        fail("It is a list.");
    const double value = firstValue(*parser, spelling.text);
    if (!std::isfinite(value))
        fail("It has no finite value.");
    return value;
}

} // namespace batten
