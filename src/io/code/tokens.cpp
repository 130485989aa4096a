#include "io/code/tokens.h"

#include "curves/support/symbols.h"
#include "io/points/cells.h"

#include <algorithm>
#include <array>
#include <utility>

namespace batten::reading {
namespace {

/// Longer marks come before those that they start with.
constexpr auto marks = std::to_array<std::pair<std::string_view, TokenKind>>({
    {",", TokenKind::Comma},     {"(", TokenKind::Open},      {"[", TokenKind::Open},
    {"{", TokenKind::Open},      {")", TokenKind::Close},     {"]", TokenKind::Close},
    {"}", TokenKind::Close},     {";", TokenKind::Semicolon}, {"...", TokenKind::Dots},
    {"…", TokenKind::Dots},      {"==", TokenKind::Operator}, {"=>", TokenKind::Assign},
    {"=", TokenKind::Assign},    {"<-", TokenKind::Assign},   {":=", TokenKind::Assign},
    {":", TokenKind::Colon},     {"--", TokenKind::Other},    {"->", TokenKind::Other},
    {"+=", TokenKind::Operator}, {"-=", TokenKind::Operator}, {"*=", TokenKind::Operator},
    {"/=", TokenKind::Operator}, {"-", TokenKind::Operator},  {"−", TokenKind::Operator},
    {"–", TokenKind::Operator},  {"+", TokenKind::Operator},  {"*", TokenKind::Operator},
    {"/", TokenKind::Operator},  {"^", TokenKind::Operator},  {"%", TokenKind::Operator},
    {"@", TokenKind::Operator},  {".*", TokenKind::Operator}, {"./", TokenKind::Operator},
    {".^", TokenKind::Operator}, {".'", TokenKind::Other},    {"×", TokenKind::Operator},
});

bool continuesWord(std::string_view rest) {
    return !rest.empty() && (isLetter(rest[0]) || isDigit(rest[0]) || rest[0] == '_') &&
           !rest.starts_with("\u00A0") && !rest.starts_with("−") && !rest.starts_with("×");
}

/// Qualified names, such as np.array and glm::vec2, are one word.
std::size_t wordLength(std::string_view rest) {
    std::size_t length = 0;
    for (;;) {
        const std::string_view tail = rest.substr(length);
        const std::size_t joint = length == 0 ? 0 : tail.starts_with('.') ? 1 : tail.starts_with("::") ? 2 : 0;
        if (!continuesWord(tail.substr(joint)) || (joint > 0 && isDigit(tail[joint])))
            return length;
        length += joint + 1;
    }
}

} // namespace

Tokens::Tokens(std::string_view text) : text_(text) {
    token_ = scan();
}

Token Tokens::take() {
    numbers_ += token_.is(TokenKind::Number) ? 1 : 0;
    takenEnd_ = at_;
    return std::exchange(token_, scan());
}

bool Tokens::skip(TokenKind kind) {
    const bool found = token_.is(kind);
    if (found)
        take();
    return found;
}

Tokens Tokens::next() const {
    Tokens ahead = *this;
    ahead.take();
    return ahead;
}

std::string_view Tokens::since(const Token& start) const {
    return text_.substr(start.offset, std::max(takenEnd_, start.offset) - start.offset);
}

bool Tokens::skipComment(bool startsLine) {
    const std::string_view rest = text_.substr(at_);
    // After a digit, % and // are arithmetic.
    const bool afterDigit = at_ > 0 && isDigit(text_[at_ - 1]);
    std::size_t length = 0;
    if (rest.starts_with("/*") || (startsLine && rest.starts_with("%{")))
        length = std::min(rest.find(rest[0] == '%' ? "%}" : "*/", 2), rest.size() - 2) + 2;
    else if (rest[0] == '#' || (rest[0] == '!' && startsLine) ||
             (!afterDigit && (rest[0] == '%' || rest.starts_with("//"))))
        length = std::min(rest.find_first_of("\r\n"), rest.size());
    at_ += length;
    return length > 0;
}

void Tokens::skipBlanks(Token& token) {
    token.startsLine = at_ == 0;
    for (bool continued = false; at_ < text_.size(); token.spaced = true) {
        const std::string_view rest = text_.substr(at_);
        if (rest[0] == '\n' || rest[0] == '\r') {
            token.startsLine = token.startsLine || !continued;
            continued = continued && rest[0] == '\r' && rest.substr(1).starts_with('\n');
            ++at_;
        } else if (rest[0] == ' ' || rest[0] == '\t' || rest[0] == '\f' || rest[0] == '\0') {
            ++at_;
        } else if (rest[0] == '\\') {
            // A backslash ends a line in Python, and in TeX starts marks that only size or space things.
            const std::string_view mark = rest.substr(1, std::max<std::size_t>(wordLength(rest.substr(1)), 1));
            at_ += 1 + (isAmong(mark, "left right quad , ;") ? mark.size() : 0);
        } else if (rest.starts_with("\u00A0")) {
            at_ += 2;
        } else if (rest.starts_with("...") && !token.startsLine) {
            // Dots that end a line continue it, as in MATLAB. Elsewhere they stand for what is left out.
            const std::size_t after = rest.find_first_not_of(" \t", 3);
            if (after == std::string_view::npos || !contains("\r\n%", rest.substr(after, 1)))
                return;
            continued = true;
            at_ += 3;
        } else if (!skipComment(token.startsLine)) {
            return;
        }
    }
}

/// Dots after a whole number are a range, or stand for what is left out.
std::size_t Tokens::numberLength(std::string_view rest) const {
    const std::string_view tail =
        rest.substr(std::size_t(std::find_if_not(rest.begin(), rest.end(), isDigit) - rest.begin()));
    if (tail.starts_with(".."))
        return rest.size() - tail.size();
    return lengthOfNumeral(rest, decimalCommas_ && tail.starts_with(',') && digitAt(tail, 1) ? ',' : '.');
}

/// Outside brackets a quote may be an apostrophe, and straight after a value it transposes.
std::size_t Tokens::stringLength(std::string_view rest, const Token& token) const {
    const bool afterValue = !token.spaced && (token_.is(TokenKind::Close) || token_.is(TokenKind::Word) ||
                                              token_.is(TokenKind::Number));
    if ((rest[0] != '"' && rest[0] != '\'') || depth_ == 0 || (afterValue && rest[0] == '\''))
        return 0;
    for (std::size_t at = 1; at < std::min(rest.size(), longestCell) && rest[at] != '\n';
         at += rest[at] == '\\' ? 2 : 1)
        if (rest[at] == rest[0])
            return at + 1;
    return 0;
}

/// (0,5; 1,5) and (0,5 | 1,5) are one point. In square brackets that is a matrix, unless it is one of a run.
bool Tokens::opensDecimalCommas(std::string_view rest) const {
    rest = rest.substr(0, 120);
    if (!contains(rest, ";") && !contains(rest, "|"))
        return false;
    const std::size_t close = rest.find_first_not_of("0123456789+-.,;|eE/ \t−\u00A0", 1);
    if (close == std::string_view::npos || !contains(")]}", rest.substr(close, 1)) ||
        rest.substr(0, close).find_first_of(";|") == std::string_view::npos)
        return false;
    const std::size_t after = rest.find_first_not_of(" \t\r\n,;", close + 1);
    return rest[0] != '[' || (depth_ == 0 && !token_.is(TokenKind::Assign) &&
                              (hadDecimalCommas_ || (after != std::string_view::npos && rest[after] == '[')));
}

Token Tokens::scan() {
    Token token;
    skipBlanks(token);
    token.offset = at_;
    const std::string_view rest = text_.substr(at_);
    if (rest.empty())
        return token;
    const auto make = [&](TokenKind kind, std::size_t length) {
        token.kind = kind;
        token.text = rest.substr(0, length);
        at_ += length;
    };
    if (const std::size_t digits = numberLength(rest); digits > 0) {
        make(TokenKind::Number, digits);
        if (const std::string_view tail = rest.substr(digits);
            continuesWord(tail) && isAmong(tail.substr(0, wordLength(tail)), "f F d D L l u U f32 f64 _f32 _f64"))
            at_ += wordLength(tail);
    } else if (const std::size_t quoted = stringLength(rest, token); quoted > 0) {
        make(TokenKind::String, quoted);
        token.text = token.text.substr(1, quoted - 2);
    } else if (const auto mark =
                   std::find_if(marks.begin(), marks.end(),
                                [&](const auto& m) { return rest[0] == m.first[0] && rest.starts_with(m.first); });
               mark != marks.end()) {
        make(mark->second, mark->first.size());
    } else {
        make(continuesWord(rest) ? TokenKind::Word : TokenKind::Other, std::max<std::size_t>(wordLength(rest), 1));
    }
    if (decimalCommas_ && (token.is(";") || token.is("|")))
        token.kind = TokenKind::Comma;
    if (token.is(TokenKind::Open)) {
        hadDecimalCommas_ = decimalCommas_ = opensDecimalCommas(rest);
        ++depth_;
    } else if (token.is(TokenKind::Close)) {
        decimalCommas_ = false;
        depth_ -= depth_ > 0 ? 1 : 0;
    }
    return token;
}

} // namespace batten::reading
