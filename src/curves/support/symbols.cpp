#include "curves/support/symbols.h"

#include "curves/support/characters.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <span>

namespace batten {
namespace {

using Kind = Symbol::Kind;
using Synonym = std::pair<std::string_view, std::string_view>;

// clang-format off
constexpr auto signs = std::to_array<Synonym>({
    {"×", "*"}, {"·", "*"}, {"⋅", "*"}, {"∙", "*"}, {"∗", "*"}, {".**", "^"}, {".*", "*"}, {"÷", "/"}, {"⁄", "/"}, {"∕", "/"}, {"./", "/"},
    {"**", "^"}, {".^", "^"}, {"≤", "<="}, {"⩽", "<="}, {"≥", ">="}, {"⩾", ">="}, {"≠", "!="},
    {"[", "("}, {"]", ")"}, {"{", "("}, {"}", ")"}, {"π", "pi"}, {"𝜋", "pi"}, {"𝑥", "x"}, {"𝑦", "y"}, {"𝑡", "t"}, {"𝑒", "e"},
    {"\t", " "}, {"\u00A0", " "}, {"\u2009", " "}, {"\u202F", " "}, {"＋", "+"}, {"．", "."},
    {"０", "0"}, {"１", "1"}, {"２", "2"}, {"３", "3"}, {"４", "4"}, {"５", "5"}, {"６", "6"}, {"７", "7"}, {"８", "8"}, {"９", "9"},
    {"np.", ""}, {"numpy.", ""}, {"math.", ""}, {"Math.", ""}, {"std::", ""}, {"M_PI", "pi"}});
constexpr auto superscripts = std::to_array<Synonym>({
    {"⁰", "0"}, {"¹", "1"}, {"²", "2"}, {"³", "3"}, {"⁴", "4"}, {"⁵", "5"}, {"⁶", "6"}, {"⁷", "7"}, {"⁸", "8"}, {"⁹", "9"},
    {"⁻", "-"}, {"⁺", "+"}, {"ˣ", "x"}, {"ᵗ", "t"}});
constexpr auto fractions = std::to_array<Synonym>({
    {"½", "1/2"}, {"⅓", "1/3"}, {"⅔", "2/3"}, {"¼", "1/4"}, {"¾", "3/4"}, {"⅕", "1/5"}, {"⅖", "2/5"}, {"⅗", "3/5"},
    {"⅘", "4/5"}, {"⅙", "1/6"}, {"⅚", "5/6"}, {"⅛", "1/8"}, {"⅜", "3/8"}, {"⅝", "5/8"}, {"⅞", "7/8"}});
constexpr auto marks = std::to_array<std::string_view>({
    "<=", ">=", "==", "!=", "&&", "+", "-", "*", "/", "^", "(", ")", ",", "<", ">", "?", ":", "|", "!"});
/// Longer names come before those that they start with.
constexpr auto bareFunctions = std::to_array<std::string_view>({
    "arcsin", "arccos", "arctan", "asinh", "acosh", "atanh", "log10", "log2", "sinh", "cosh", "tanh", "asin", "acos", "atan",
    "sqrt", "cbrt", "sin", "cos", "tan", "cot", "sec", "csc", "exp", "log", "ln"});
constexpr auto otherFunctions = std::to_array<std::string_view>({
    "atan2", "pow", "erf", "gamma", "abs", "sign", "floor", "ceil", "round", "rint", "mod", "min", "max", "sum", "avg"});
// clang-format on

const Synonym* synonymAt(std::span<const Synonym> table, std::string_view text) {
    for (const Synonym& row : table)
        if (text.starts_with(row.first[0]) && text.starts_with(row.first))
            return &row;
    return nullptr;
}

/// Gives the first of the names that starts `text`, or an empty one if none does.
std::string_view nameAt(std::span<const std::string_view> names, std::string_view text) {
    const auto found = std::find_if(names.begin(), names.end(),
                                    [&](auto name) { return text.starts_with(name[0]) && text.starts_with(name); });
    return found != names.end() ? *found : "";
}

bool letterAt(std::string_view text, std::size_t at) {
    return at < text.size() && std::isalpha(static_cast<unsigned char>(text[at])) != 0;
}

/// This is the formula with one spelling for each sign.
struct Respelled {
    std::string text;
    /// These say where each byte of that, and its end, lie in what was typed.
    std::vector<std::size_t> origins;

    explicit Respelled(std::string_view typed) {
        for (std::size_t at = 0; at < typed.size();) {
            const std::size_t length = take(typed.substr(at));
            origins.resize(text.size(), at);
            at += length;
        }
        origins.push_back(typed.size());
    }

private:
    /// Returns how much of `rest` it has spelt.
    std::size_t take(std::string_view rest) {
        if (const std::size_t length = lengthOfMinus(rest)) {
            text += '-';
            return length;
        }
        if (const Synonym* sign = synonymAt(signs, rest)) {
            text += sign->second;
            return sign->first.size();
        }
        if (const Synonym* fraction = synonymAt(fractions, rest)) { // after a digit, it makes a mixed number
            const bool mixed = digitAt(text, text.find_last_not_of(' '));
            text += fmt::format("{}{}{}", mixed ? " " : "(", fraction->second, mixed ? " " : ")");
            return fraction->first.size();
        }
        std::string power;
        std::size_t length = 0;
        for (const Synonym* raised = nullptr; (raised = synonymAt(superscripts, rest.substr(length)));) {
            power += raised->second;
            length += raised->first.size();
        }
        text += length > 0 ? "^(" + power + ")" : std::string(1, rest[0]);
        return std::max<std::size_t>(length, 1);
    }
};

/// A Cutter cuts a formula into symbols, from left to right.
class Cutter {
public:
    explicit Cutter(std::string_view typed) : source_(typed) {
        while (at_ < source_.text.size())
            cutNext(std::string_view(source_.text).substr(at_));
        add(Kind::End, "", 0);
    }

    std::vector<Symbol> symbols;

private:
    void add(Kind kind, std::string_view text, std::size_t length, bool bare = false) {
        symbols.push_back({kind,
                           std::string(text),
                           {source_.origins[at_], source_.origins[at_ + length]},
                           at_ > 0 && source_.text[at_ - 1] == ' ',
                           bare});
        at_ += length;
    }

    void cutNext(std::string_view rest) {
        if (rest[0] == ' ') {
            ++at_;
        } else if (const std::size_t length = lengthOfNumeral(rest)) {
            std::string numeral(rest.substr(0, length));
            std::replace_if(
                numeral.begin(), numeral.end(), [](char c) { return c > '9'; }, 'e');
            add(Kind::Numeral, numeral, length);
        } else if (letterAt(rest, 0)) {
            cutWord(rest);
        } else if (rest.starts_with("√") || rest.starts_with("∛")) {
            add(Kind::Mark, rest.starts_with("√") ? "sqrt" : "cbrt", std::string_view("√").size());
        } else if (const std::string_view mark = nameAt(marks, rest); !mark.empty()) {
            add(Kind::Mark, mark, mark.size());
        } else {
            std::string_view after = rest;
            takeCharacter(after);
            add(Kind::Unknown, rest.substr(0, rest.size() - after.size()), rest.size() - after.size());
        }
    }

    /// Takes a whole name, in any case; or names that are run together, as in 2pix and xsinx.
    void cutWord(std::string_view rest) {
        std::string word;
        while (letterAt(rest, word.size()))
            word += char(std::tolower(static_cast<unsigned char>(rest[word.size()])));
        const std::size_t letters = word.size(), start = at_, before = symbols.size();
        if ((word == "log" || word == "atan") && digitAt(rest, letters))
            word += rest.substr(letters, lengthOfNumeral(rest.substr(letters)));
        const std::string_view bare = nameAt(bareFunctions, word);
        if (word == bare || word == nameAt(otherFunctions, word) || word == "pi")
            return add(word == "pi" ? Kind::Constant : Kind::Function, word, word.size(),
                       word == bare && rest.starts_with(word) && word.size() == letters);
        while (at_ < start + letters && cutName(rest.substr(at_ - start), letters == 1)) {
        }
        if (at_ >= start + letters)
            return;
        symbols.resize(before);
        at_ = start;
        add(Kind::Unknown, rest.substr(0, letters), letters);
    }

    /// Within a longer word, e is the constant only before a power. So sine is no name, and xe^x is x times e^x.
    bool cutName(std::string_view rest, bool alone) {
        const std::string_view bare = nameAt(bareFunctions, rest);
        const std::size_t before = at_;
        if (!bare.empty())
            add(Kind::Function, bare, bare.size(), !digitAt(bare, bare.size() - 1));
        else if (rest.starts_with("pi"))
            add(Kind::Constant, "pi", 2);
        else if (rest.starts_with(alone ? "e" : "e^"))
            add(Kind::Constant, "e", 1);
        else if (rest[0] == 'x' || rest[0] == 'y' || rest[0] == 't')
            add(Kind::Variable, rest.substr(0, 1), 1);
        return at_ > before;
    }

    Respelled source_;
    std::size_t at_ = 0;
};

} // namespace

std::vector<Symbol> symbolsOf(std::string_view typed) {
    return Cutter(typed).symbols;
}

std::size_t lengthOfNumeral(std::string_view text, char point) {
    const auto pastDigits = [&](std::size_t at) {
        while (digitAt(text, at))
            ++at;
        return at;
    };
    if (!digitAt(text, text.starts_with('.') ? 1 : 0))
        return 0;
    std::size_t length = pastDigits(0);
    if (text.substr(length).starts_with(point))
        length = pastDigits(length + 1);
    if (length + 1 >= text.size() || std::string_view("eEdD").find(text[length]) == std::string_view::npos)
        return length;
    const std::size_t digits = length + (text[length + 1] == '-' || text[length + 1] == '+' ? 2 : 1);
    return digitAt(text, digits) ? pastDigits(digits) : length;
}

std::size_t lengthOfMinus(std::string_view text) {
    constexpr auto minuses =
        std::to_array<std::string_view>({"-", "−", "‐", "‑", "‒", "–", "—", "―", "⁃", "˗", "﹘", "﹣", "－"});
    return text.empty() || (text[0] != '-' && (text[0] & 0x80) == 0) ? 0 : nameAt(minuses, text).size();
}

} // namespace batten
