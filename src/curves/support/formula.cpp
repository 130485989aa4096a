#include "curves/support/formula.h"

#include "curves/support/limits.h"

#include <muParser.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <numbers>
#include <vector>

namespace batten {
namespace {

/// The formula in the signs that muParser knows.
struct Spelling {
    std::string text;
    /// Where each byte of that, and its end, lie in what was typed.
    std::vector<std::size_t> origins;
};

/// The length of a leading "y =" or "f(x) =".
std::size_t lengthOfName(std::string_view typed) {
    const std::size_t sign = typed.find('=');
    if (sign == std::string_view::npos || typed.substr(sign).starts_with("=="))
        return 0;
    std::string name(typed.substr(0, sign));
    std::erase(name, ' ');
    return name == "y" || (name.size() == 4 && (name.ends_with("(x)") || name.ends_with("(t)"))) ? sign + 1 : 0;
}

Spelling respelled(std::string_view typed) {
    // clang-format off
    constexpr auto signs = std::to_array<std::pair<std::string_view, std::string_view>>({
        {"−", "-"}, {"×", "*"}, {"·", "*"}, {"÷", "/"}, {"π", "pi"}, {"²", "^2"}, {"³", "^3"}, {"**", "^"},
        {"≤", "<="}, {"≥", ">="}, {"\u00A0", " "}, {"\t", " "}, {"<=", "<="}, {">=", ">="}, {"==", "=="}, {"!=", "!="}});
    // clang-format on
    Spelling spelling;
    for (std::size_t at = lengthOfName(typed); at < typed.size();) {
        const auto* sign = std::find_if(signs.data(), signs.data() + signs.size(),
                                        [&](const auto& row) { return typed.substr(at).starts_with(row.first); });
        const bool known = sign != signs.data() + signs.size();
        // To muParser a lone = would assign to x.
        if (!known && (typed[at] == '=' || typed[at] == '"' || typed[at] < ' ' || typed[at] > '~')) {
            std::size_t end = at + 1;
            while (end < typed.size() && (typed[end] & 0xC0) == 0x80)
                ++end;
            throw FormulaError(typed[at] == '=' ? "Type only what stands to the right of the =. To compare, use ==."
                                                : "This sign has no meaning in a formula.",
                               {at, end});
        }
        while (typed[at] == '(' && spelling.text.ends_with(' ')) // muParser would not read sin (x)
            spelling.text.pop_back();
        spelling.origins.resize(spelling.text.size());
        spelling.text += known ? sign->second : typed.substr(at, 1);
        spelling.origins.resize(spelling.text.size(), at);
        at += known ? sign->first.size() : 1;
    }
    spelling.origins.push_back(typed.size());
    return spelling;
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

bool isWordy(char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '.';
}

std::string causeOf(const mu::ParserError& error, const mu::Parser& parser, const std::string& token) {
    switch (error.GetCode()) {
    case mu::ecUNASSIGNABLE_TOKEN:
        if (parser.GetFunDef().contains(token))
            return fmt::format("{0} needs brackets, as in {0}(x).", token);
        if (!token.empty() && std::isalpha(static_cast<unsigned char>(token[0])) != 0)
            return fmt::format("There is no name \"{:.40}\".", token);
        return fmt::format("\"{:.40}\" cannot be read.", token);
    case mu::ecUNEXPECTED_VAL:
    case mu::ecUNEXPECTED_VAR:
    case mu::ecUNEXPECTED_FUN:
        return fmt::format("An operator, such as *, is missing before \"{:.40}\".", token);
    case mu::ecUNEXPECTED_PARENS:
        return token == "(" ? "An operator, such as *, is missing before this bracket."
                            : "This bracket closes nothing, or closes too soon.";
    case mu::ecMISSING_PARENS:
        return "A closing bracket is missing.";
    case mu::ecEMPTY_EXPRESSION:
    case mu::ecUNEXPECTED_EOF:
        return "The formula ends too soon.";
    case mu::ecTOO_MANY_PARAMS:
        return fmt::format("{} is given too many arguments.", token);
    case mu::ecTOO_FEW_PARAMS:
        return fmt::format("{} is given too few arguments.", token);
    case mu::ecUNEXPECTED_ARG:
    case mu::ecUNEXPECTED_ARG_SEP:
        return "A comma is out of place. Write X, Y with no brackets round them, and decimals with a point.";
    case mu::ecMISSING_ELSE_CLAUSE:
        return "A ? needs a : to go with it.";
    default:
        return token.empty() ? "The formula cannot be read here."
                             : fmt::format("\"{:.40}\" is out of place.", token);
    }
}

/// muParser's position is sometimes the start of the token, and sometimes past its end.
FormulaError slipOf(const mu::ParserError& error, const mu::Parser& parser, const Spelling& spelling) {
    const std::string& text = spelling.text;
    std::string token = error.GetToken();
    if (error.GetCode() == mu::ecUNASSIGNABLE_TOKEN && !token.empty()) // it may be all the rest of the formula
        token.erase(isWordy(token[0]) ? std::find_if_not(token.begin(), token.end(), isWordy) : token.begin() + 1,
                    token.end());
    const bool atEnd =
        token.empty() || error.GetCode() == mu::ecMISSING_PARENS || error.GetCode() == mu::ecUNEXPECTED_EOF;
    const std::size_t first =
        std::min(atEnd ? text.size() : text.rfind(token, std::size_t(error.GetPos())), text.size());
    const std::size_t last = std::min(first + token.size(), text.size());
    return {causeOf(error, parser, token), {spelling.origins[first], spelling.origins[last]}};
}

struct Estimate {
    Vec value{0};
    double error = infinity;
};

/// Richardson's extrapolation of quotient(h) toward h = 0. Its error has powers of h that rise by `rise`.
template <class Quotient>
Estimate extrapolated(Quotient quotient, double step, int rise) {
    constexpr std::size_t deepest = 7;
    std::array<Vec, deepest> row{};
    Estimate best;
    for (std::size_t k = 0; k < deepest; ++k, step /= 2) {
        Vec above = std::exchange(row[0], quotient(step));
        for (std::size_t j = 1; j <= k; ++j) {
            const Vec better = row[j - 1] + (row[j - 1] - above) / (std::ldexp(1, rise * int(j)) - 1);
            if (const double error = norm(better - above); error < best.error && isFinite(better))
                best = {better, error};
            above = std::exchange(row[j], better);
        }
    }
    return best;
}

} // namespace

struct Formula::Parsed {
    std::string text;
    mu::Parser parser;
    double variable = 0;
    int components = 0;
    bool usesX = false, usesT = false;

    explicit Parsed(std::string typed) : text(std::move(typed)) {
        const auto characters = std::count_if(text.begin(), text.end(), [](char c) { return (c & 0xC0) != 0x80; });
        if (std::size_t(characters) > limits::formulaCharacters)
            throw FormulaError(fmt::format("A formula has at most {} characters.", limits::formulaCharacters),
                               {text.size(), text.size()});
        const Spelling spelling = respelled(text);
        try {
            defineNames(parser);
            parser.DefineVar("x", &variable);
            parser.DefineVar("t", &variable);
            parser.SetExpr(spelling.text);
            parser.Eval(components);
            const mu::varmap_type used = parser.GetUsedVar();
            usesX = used.contains("x");
            usesT = used.contains("t");
        } catch (const mu::ParserError& error) {
            throw slipOf(error, parser, spelling);
        }
    }
};

Formula::Formula(std::string text) : parsed_(std::make_shared<Parsed>(std::move(text))) {
    const Parsed& parsed = *parsed_;
    const IndexRange whole{0, parsed.text.size()};
    if (parsed.components > 3)
        throw FormulaError("A curve has two or three coordinates: X, Y or X, Y, Z.", whole);
    if (parsed.components > 1 && (parsed.usesX || !parsed.usesT))
        throw FormulaError("With commas this is a curve, whose variable is t. Write decimals with a point.", whole);
    if (parsed.usesX && parsed.usesT)
        throw FormulaError("A function has one variable, and this has both x and t.", whole);
}

const std::string& Formula::text() const {
    return parsed_->text;
}

int Formula::components() const {
    return parsed_->components;
}

Vec Formula::at(double t) const {
    parsed_->variable = t;
    int count = 0;
    const double* values = parsed_->parser.Eval(count);
    return count == 1 ? Vec(t, values[0], 0) : Vec(values[0], values[1], count == 3 ? values[2] : 0);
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

std::optional<double> constantOf(std::string_view text) {
    try {
        const Formula formula{std::string(text)};
        const double value = formula.at(std::nan("")).y; // a variable would make it NaN
        return formula.isGraph() && std::isfinite(value) ? std::optional(value) : std::nullopt;
    } catch (const FormulaError&) {
        return std::nullopt;
    }
}

} // namespace batten
