#include "curves/support/notation.h"

#include "curves/support/limits.h"
#include "curves/support/number.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>
#include <utility>

namespace batten {
namespace {

using Kind = Symbol::Kind;

bool isWhole(const Symbol& symbol) {
    return symbol.kind == Kind::Numeral && symbol.text.find_first_of(".e") == std::string::npos;
}

/// Puts brackets round a text, unless it is a name or a numeral.
std::string bracketed(const std::string& text) {
    const auto isPlain = [](char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '.'; };
    return std::all_of(text.begin(), text.end(), isPlain) ? text : "(" + text + ")";
}

/// Each function takes the symbols of one part of the formula, and returns that part written out. The ranks of
/// && || ?: and == are left to muParser.
class Speller {
public:
    explicit Speller(const std::vector<Symbol>& symbols) : symbols_(symbols) {}

    Spelling whole() {
        const bool inBrackets = isOneBracket();
        at_ = inBrackets ? 1 : 0;
        do {
            const std::size_t first = at_;
            spelling_.text += (spelling_.coordinates++ > 0 ? ", " : "") + choice();
            if (const std::size_t last = at_ - 1;
                isWhole(symbols_[last]) && last - first <= (isSign(first) ? 1 : 0))
                doubt(first > 0 && isTightComma(first - 1) ? first - 1 : at_);
            if (isTightComma(at_) && !spelling_.tightComma)
                spelling_.tightComma = now().place;
        } while (skip(","));
        if (inBrackets)
            close(")");
        if (now().kind != Kind::End)
            refuseNext();
        return spelling_;
    }

private:
    const Symbol& peek(std::size_t ahead) const { return symbols_[std::min(at_ + ahead, symbols_.size() - 1)]; }
    const Symbol& now() const { return peek(0); }
    const Symbol& take() { return symbols_[at_++]; }
    bool isSign(std::size_t at) const { return symbols_[at].is("-") || symbols_[at].is("+"); }
    bool skip(std::string_view mark) {
        const bool found = now().is(mark);
        at_ += found ? 1 : 0;
        return found;
    }

    /// Tells whether one pair of brackets holds it all, as in (cos t, sin t).
    bool isOneBracket() const {
        int depth = 0;
        for (std::size_t at = 0; at + 1 < symbols_.size(); ++at)
            if ((depth += symbols_[at].is("(") ? 1 : symbols_[at].is(")") ? -1 : 0) <= 0)
                return at > 0 && at + 2 == symbols_.size();
        return false;
    }
    bool isTightComma(std::size_t at) const {
        return at > 0 && symbols_[at].is(",") && isWhole(symbols_[at - 1]) && !symbols_[at].spaced &&
               symbols_[at + 1].kind == Kind::Numeral && !symbols_[at + 1].spaced &&
               symbols_[at + 1].text.find('.') == std::string::npos;
    }
    void doubt(std::size_t comma) {
        if (isTightComma(comma) && !spelling_.doubtfulComma)
            spelling_.doubtfulComma = symbols_[comma].place;
    }

    [[noreturn]] void refuse(const std::string& message, std::size_t first, std::size_t last) const {
        throw FormulaError(message, {symbols_[first].place.first, symbols_[last].place.last});
    }
    [[noreturn]] void refuse(const std::string& message) const { refuse(message, at_, at_); }
    [[noreturn]] void refuseEither(std::size_t first, const std::string& one, const std::string& other) const {
        refuse(fmt::format("This could be {:.60} or {:.60}. Add brackets.", one, other), first, at_ - 1);
    }
    [[noreturn]] void refuseNext() const {
        const Symbol& next = now();
        if (next.kind == Kind::End)
            refuse("The formula ends too soon.");
        if (next.is(")"))
            refuse("This bracket closes nothing, or closes too soon.");
        if (next.is(","))
            refuse("A comma is out of place. Write decimals with a point.");
        if (next.kind == Kind::Numeral)
            refuse(fmt::format("An operator, such as * or ^, is missing before \"{:.40}\".", next.text));
        if (next.kind != Kind::Unknown)
            refuse(fmt::format("\"{}\" is out of place.", next.text));
        if (std::isalpha(static_cast<unsigned char>(next.text[0])) != 0)
            refuse(fmt::format("There is no name \"{:.40}\".", next.text));
        refuse(next.text == "=" ? "Type only what stands to the right of the =. To compare, use ==."
                                : "This sign has no meaning in a formula.");
    }
    void close(std::string_view mark) {
        if (now().kind == Kind::End)
            refuse(mark == "|" ? "A closing | is missing." : "A closing bracket is missing.");
        if (!skip(mark))
            refuseNext();
    }

    /// Between two bars, || is the end of one absolute value and the start or the end of another.
    bool atOr() const { return !inBars_ && now().is("|") && peek(1).is("|") && !peek(1).spaced; }

    std::string choice() {
        std::string text = comparisons();
        for (int open = 0;;) {
            if (atOr()) {
                at_ += 2;
                text += " || ";
            } else if (now().is("&&") || now().is("==") || now().is("!=") || now().is("?") ||
                       (now().is(":") && open > 0)) {
                open += now().is("?") ? 1 : now().is(":") ? -1 : 0;
                text += " " + take().text + " ";
            } else if (open > 0 && now().kind != Kind::Unknown) {
                refuse("A ? needs a : to go with it.");
            } else {
                return text;
            }
            text += comparisons();
        }
    }

    /// a < x < b is both comparisons.
    std::string comparisons() {
        std::string last = sum(), text = last;
        int count = 0;
        for (; now().is("<") || now().is("<=") || now().is(">") || now().is(">="); ++count) {
            text += (count > 0 ? " && " + last : "") + " " + take().text + " ";
            text += last = sum();
            if (text.size() > 4 * limits::formulaCharacters)
                refuse("With these comparisons written out, the formula is too long.");
        }
        return count > 1 ? "(" + text + ")" : text;
    }

    std::string sum() {
        std::string text = product();
        while (isSign(at_)) {
            text += " " + take().text + " ";
            text += product();
        }
        return text;
    }

    /// Tells whether what comes next multiplies what came last, with no sign between them. A numeral does so only
    /// as the base of a power, since x2 and 2 3 are more likely to be slips.
    bool atFactor() const {
        const Symbol& next = now();
        return next.kind == Kind::Constant || next.kind == Kind::Variable || next.kind == Kind::Function ||
               next.is("(") || next.is("sqrt") || next.is("cbrt") || (next.is("|") && !inBars_ && !atOr()) ||
               (next.kind == Kind::Numeral && next.spaced && peek(1).is("^"));
    }

    std::string product() {
        const std::size_t first = at_;
        std::string text = signedPower();
        for (;;) {
            if (skip("*") || atFactor()) {
                text += "*" + signedPower();
            } else if (now().is("/")) {
                text += "/" + divisor(text, first);
            } else {
                return text;
            }
        }
    }

    /// Spaces show what is divided by: 1/2 x is half of x, and 1 / 2x is 1 over twice x.
    std::string divisor(const std::string& dividend, std::size_t first) {
        const bool spaced = take().spaced;
        std::string text = signedPower();
        if (!atFactor() || (now().spaced && !spaced))
            return text;
        if (now().spaced == spaced) {
            const std::string factor = power();
            refuseEither(first, fmt::format("({}/{})*{}", dividend, text, factor),
                         fmt::format("{}/({}*{})", dividend, text, factor));
        }
        while (atFactor() && !now().spaced)
            text += "*" + power();
        return "(" + text + ")";
    }

    std::string signedPower() {
        bool negative = false;
        while (isSign(at_))
            negative = negative != take().is("-");
        return (negative ? "-" : "") + power();
    }

    std::string power() {
        if (++depth_ > limits::formulaDepth)
            refuse(fmt::format("A formula is nested at most {} deep.", limits::formulaDepth));
        const std::size_t first = at_, variablesBefore = variables_;
        std::string text = atom();
        if (skip("!"))
            text = "gamma(" + text + " + 1)";
        if (const bool constant = variables_ == variablesBefore; skip("^")) {
            const std::string exponent = signedPower();
            if (constant && !symbols_[at_ - 1].is(")") && now().kind == Kind::Variable && !now().spaced) {
                const std::string& variable = take().text;
                refuseEither(first, fmt::format("{}^({}*{})", text, exponent, variable),
                             fmt::format("({}^{})*{}", text, exponent, variable));
            }
            text += exponent[0] == '-' ? "^(" + exponent + ")" : "^" + exponent;
        }
        --depth_;
        return text;
    }

    std::string atom() {
        const Symbol& next = now();
        if (next.kind == Kind::Numeral)
            return numeral();
        if (next.kind == Kind::Function)
            return application();
        if (next.kind == Kind::Variable) {
            ++variables_;
            (next.text == "x" ? spelling_.usesX : next.text == "y" ? spelling_.usesY : spelling_.usesT) = true;
        }
        if (next.kind == Kind::Variable || next.kind == Kind::Constant)
            return take().text;
        if (skip("sqrt") || skip("cbrt"))
            return next.text + "(" + (skip("(") ? enclosed(")") : signedPower()) + ")";
        if (skip("|"))
            return "abs(" + enclosed("|") + ")";
        if (!skip("("))
            refuseNext();
        return bracketed(enclosed(")"));
    }

    /// With a proper fraction after it, a whole number is a mixed one.
    std::string numeral() {
        const auto valueOf = [](const Symbol& symbol) { return decimalOf(symbol.text).value_or(HUGE_VAL); };
        if (!std::isfinite(valueOf(now())))
            refuse("This number is too large for double precision.");
        const Symbol& first = take();
        if (now().text == "e" && !now().spaced && !peek(1).is("^"))
            refuse(fmt::format("Write {0}*e for a multiple of e, or an exponent as in {0}e3.", first.text), at_ - 1,
                   at_);
        if (!isWhole(first) || !isWhole(now()) || !peek(1).is("/") || !isWhole(peek(2)) ||
            !(valueOf(now()) < valueOf(peek(2))))
            return first.text;
        at_ += 3;
        return fmt::format("({} + {}/{})", first.text, symbols_[at_ - 3].text, symbols_[at_ - 1].text);
    }

    /// Reads what stands between an opening mark, which has been taken, and this closing one.
    std::string enclosed(std::string_view closing, std::size_t* arguments = nullptr) {
        const bool outer = std::exchange(inBars_, closing == "|");
        std::string text = choice();
        for (; arguments && skip(","); ++*arguments)
            text += ", " + choice();
        close(closing);
        inBars_ = outer;
        return text;
    }

    /// sin^2 x is the square of sin x, but sin^-1 x is arcsin x.
    std::string application() {
        constexpr std::array<std::string_view, 6> invertible{"sin", "cos", "tan", "sinh", "cosh", "tanh"};
        const std::size_t first = at_;
        std::string name = take().text, exponent;
        if (skip("^"))
            exponent = bracketed(skip("(") ? enclosed(")") : signedPower());
        if (exponent == "(-1)") {
            if (std::find(invertible.begin(), invertible.end(), name) == invertible.end())
                refuseEither(first, "the inverse of " + name, "1/" + name);
            name.insert(0, "a");
            exponent.clear();
        }
        const std::string inside = skip("(") ? arguments(name, first) : bareArgument(name, first);
        return name + "(" + inside + ")" + (exponent.empty() ? "" : "^" + exponent);
    }

    std::string arguments(const std::string& name, std::size_t first) {
        std::size_t count = 1;
        std::string text = enclosed(")", &count);
        const std::size_t wanted = name == "atan2" || name == "pow" || name == "mod" ? 2 : 1;
        if (count != wanted && name != "min" && name != "max" && name != "sum" && name != "avg")
            refuse(count < wanted ? name + " is given too few arguments."
                                  : name + " is given too many arguments. Write decimals with a point.",
                   first, first);
        return text;
    }

    /// Reads an argument that has no brackets, as in sin 2x. It ends at another function, and after its variable at
    /// a space.
    std::string bareArgument(const std::string& name, std::size_t first) {
        if (!symbols_[first].bare || now().kind == Kind::End)
            refuse(fmt::format("{0} needs brackets, as in {0}(x).", name), first, first);
        const bool spaced = now().spaced;
        const std::size_t variablesBefore = variables_;
        const auto isConstant = [&] { return variables_ == variablesBefore; };
        std::string text = signedPower();
        while (atFactor() && now().kind != Kind::Function && (!now().spaced || isConstant()))
            text += "*" + power();
        // sin x/x is plain enough, but sin x/2 and sin 2*x are not.
        if (spaced && (now().is("/") || now().is("*")) && !now().spaced &&
            (isConstant() || peek(1).kind == Kind::Numeral || peek(1).kind == Kind::Constant)) {
            std::string rest = take().text;
            rest += signedPower();
            refuseEither(first, fmt::format("{}({}{})", name, text, rest),
                         fmt::format("{}({}){}", name, text, rest));
        }
        return text;
    }

    const std::vector<Symbol>& symbols_;
    Spelling spelling_;
    std::size_t at_ = 0, variables_ = 0;
    int depth_ = 0;
    bool inBars_ = false;
};

} // namespace

Spelling spelledOut(const std::vector<Symbol>& symbols) {
    return Speller(symbols).whole();
}

} // namespace batten
