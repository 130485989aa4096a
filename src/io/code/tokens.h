#pragma once

#include <cstddef>
#include <string_view>

namespace batten::reading {

enum class TokenKind {
    Number,
    Word,
    String,
    Open,
    Close,
    Comma,
    Semicolon,
    Colon,
    Assign,
    Operator,
    Dots,
    Other,
    End
};

struct Token {
    TokenKind kind = TokenKind::End;
    /// A string is without its quotes, and a number without a suffix such as f.
    std::string_view text;
    std::size_t offset = 0;
    /// These say whether a blank comes just before it, and whether a line's end does that was not continued.
    bool spaced = false, startsLine = false;

    bool is(TokenKind wanted) const { return kind == wanted; }
    bool is(std::string_view mark) const { return kind != TokenKind::String && text == mark; }
    bool isSign() const { return is("-") || is("+") || is("−") || is("–"); }
    bool startsOperand() const { return is(TokenKind::Number) || is(TokenKind::Word) || is(TokenKind::Open); }
    bool endsItem() const {
        return is(TokenKind::Comma) || is(TokenKind::Semicolon) || is(TokenKind::Close) || is(TokenKind::End);
    }
};

/// This class reads the tokens that MATLAB, Python, R and the C family have in common, without comments. A copy is
/// cheap, and is the way to look ahead.
class Tokens {
public:
    explicit Tokens(std::string_view text);

    const Token& operator*() const { return token_; }
    const Token* operator->() const { return &token_; }
    /// This moves on, and returns the token that was current.
    Token take();
    /// This takes the current token if it is of this kind.
    bool skip(TokenKind kind);
    Tokens next() const;

    /// This returns the text from `start` to the end of the last token taken.
    std::string_view since(const Token& start) const;
    /// This counts the numbers that have been taken.
    std::size_t numbers() const { return numbers_; }

private:
    void skipBlanks(Token& token);
    bool skipComment(bool startsLine);
    std::size_t numberLength(std::string_view rest) const;
    std::size_t stringLength(std::string_view rest, const Token& token) const;
    bool opensDecimalCommas(std::string_view rest) const;
    Token scan();

    std::string_view text_;
    Token token_;
    std::size_t at_ = 0, takenEnd_ = 0, depth_ = 0, numbers_ = 0;
    /// These say whether the place is within a pair such as (0,5; 1,5), and whether the last pair was one.
    bool decimalCommas_ = false, hadDecimalCommas_ = false;
};

} // namespace batten::reading
