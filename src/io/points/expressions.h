#pragma once

#include "io/files.h"
#include "io/points/calls.h"
#include "io/points/tokens.h"

namespace batten::reading {

/// One cell, an array, or neither if it would have to be computed.
struct Operand {
    std::optional<std::string> cell;
    std::optional<Array> array;
};

/// How the items of one list are spread over lines.
struct ListLayout {
    bool hasSemicolons = false, brokenByLines = false, even = true;
    std::size_t onEarlierLines = 0, onThisLine = 0;

    void count(bool startsLine);
    /// The items on each line, if there are several lines and they agree.
    std::size_t wrap() const { return even && onEarlierLines == onThisLine ? onThisLine : 0; }
};

std::string noteOnDots(const Token& dots);

/// Reads literals, names and the calls that arrange them. It does no arithmetic but for signs, fractions and ranges
/// with exact steps, so it never gives a value that the program would not hold.
class Expressions {
public:
    /// Names are looked up in `variables`.
    Expressions(Tokens& tokens, Gatherer& variables, const Progress& progress)
        : tokens_(tokens), variables_(variables), progress_(progress) {}

    /// Takes at least one token, unless the text has ended.
    Operand expression();
    /// The same, but it stops before any operator.
    Operand operand();
    /// Takes the operators that follow an operand, and their own operands.
    Operand continued(Operand value);
    /// Items with commas between them, and no brackets round them.
    Array bareList();
    /// Whatever the function, as if it only held its arguments.
    Array argumentsOfCall();

    /// The refusal for the text from `start` on.
    std::string unknownSince(const Token& start) const;
    /// The line of a bracket that the text ended within; 0 if none.
    std::size_t unclosedLine() const { return unclosedLine_; }

private:
    Operand primary();
    Operand named();
    Operand call(Callee callee);
    Operand bracketed();
    Operand range(const Operand& first);
    bool applySuffix(Operand& value);
    bool atOperator() const;
    std::string_view takeKey(char bracket);
    void takeItem(Gatherer& items, char bracket, CallOptions* options);
    ListLayout takeItems(Gatherer& items, CallOptions* options);
    /// Names, ranges and methods make cells that the text does not spell out, so their total has a limit.
    void spend(std::size_t bytes);

    Tokens& tokens_;
    Gatherer& variables_;
    const Progress& progress_;
    /// The open brackets, innermost last.
    std::string brackets_;
    std::size_t unclosedLine_ = 0, spent_ = 0, steps_ = 0;
};

} // namespace batten::reading
