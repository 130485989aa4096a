#include "io/code/lookahead.h"

namespace batten::reading {
namespace {

bool skipSignedNumber(Tokens& at) {
    if (at->isSign() && !at.next()->spaced)
        at.take();
    return at.skip(TokenKind::Number);
}

} // namespace

bool opensProse(Tokens at, Gatherer& variables) {
    bool anyValue = false;
    at.take();
    if (isLabel(at))
        return false;
    for (int i = 0; i < 12 && !at->is(TokenKind::Close); ++i) {
        const Token token = at.take();
        if (token.is(TokenKind::Open) || token.is(TokenKind::End))
            return false;
        const bool isCode = at->is(TokenKind::Assign) || at->is(TokenKind::Colon) ||
                            (at->is(TokenKind::Open) && !at->spaced) || token.is("new") || isGap(token.text);
        if (token.is(TokenKind::Number) || (token.is(TokenKind::Word) && !token.is("e") && numberOf(token.text)) ||
            variables.cellCalled(token.text) || variables.arrayCalled(token.text))
            anyValue = true;
        else if (token.is(TokenKind::Word) && !isCode && (token.text.size() > 3 || at->startsOperand()))
            return true;
    }
    return !anyValue && at->is(TokenKind::Close);
}

bool opensBlock(const Tokens& at) {
    return at->is("{") && at.next()->is(TokenKind::Word) && !at.next().next()->is(TokenKind::Colon) &&
           !at.next().next()->is(TokenKind::Assign);
}

bool isLabel(const Tokens& at) {
    if (!at->is(TokenKind::Word) || (!at->is("e") && numberOf(at->text)))
        return false;
    Tokens rest = at.next();
    return rest.skip(TokenKind::Comma) && skipSignedNumber(rest) && rest.skip(TokenKind::Comma) &&
           skipSignedNumber(rest);
}

std::optional<Tokens> findAssignment(Tokens at, bool isAxis) {
    const bool typed = isAxis && at->is(TokenKind::Colon) && at.next()->is(TokenKind::Word);
    for (int i = 0, depth = 0; i < 24 && !at->startsLine && !at->is(TokenKind::End); ++i, at.take()) {
        if (depth == 0 && (at->is(TokenKind::Assign) || isAmong(at->text, "+= -= *= /=")))
            return at;
        // "Run: 7" is a title.
        if (depth == 0 && !typed && at->is(TokenKind::Colon) && (isAxis || at.next()->is(TokenKind::Open)))
            return at;
        if (depth == 0 && !typed && !(at->is(TokenKind::Open) && !at->spaced))
            break;
        depth += at->is(TokenKind::Open) ? 1 : at->is(TokenKind::Close) ? -1 : 0;
    }
    return std::nullopt;
}

Tokens pastTemplateArguments(const Tokens& at) {
    if (!at->is("<") || at->spaced)
        return at;
    Tokens ahead = at;
    for (int i = 0, depth = 0; i < 24 && !ahead->is(TokenKind::Semicolon) && !ahead->is(TokenKind::Close); ++i) {
        const Token token = ahead.take();
        depth += token.is("<") ? 1 : token.is(">") ? -1 : 0;
        if (depth == 0)
            return ahead;
    }
    return at;
}

bool startsBareRow(Tokens at) {
    if (!skipSignedNumber(at) || at->startsLine)
        return false;
    const bool parted = at.skip(TokenKind::Comma) || at->spaced;
    return parted && skipSignedNumber(at);
}

} // namespace batten::reading
