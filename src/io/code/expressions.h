#pragma once

#include "io/code/calls.h"
#include "io/code/tokens.h"

namespace batten::reading {

/// An Operand is one cell, an array, or neither if it would have to be computed.
struct Operand {
    std::optional<std::string> cell;
    std::optional<Array> array;
    /// If this is set, the cell is a formula that has still to be worked out, and may turn out to be none.
    bool isFormula = false;
};

/// A ListLayout records how the items of one list are spread over lines.
struct ListLayout {
    bool hasSemicolons = false, brokenByLines = false, even = true;
    std::size_t onEarlierLines = 0, onThisLine = 0;

    void count(bool startsLine) {
        if (startsLine && onThisLine > 0) {
            even = even && (onEarlierLines == 0 || onEarlierLines == onThisLine);
            onEarlierLines = std::exchange(onThisLine, 0);
        }
        ++onThisLine;
    }
    /// This counts the items on each line, if there are several lines and they agree.
    std::size_t wrap() const { return even && onEarlierLines == onThisLine ? onThisLine : 0; }
};

/// This puts a number in brackets, so that it is one number wherever it stands in a formula.
Operand asOne(std::string_view cell);

constexpr const char* noteOnDots = "dots stand for values that are left out, so only those shown were read.";

/// This class reads literals, names, ranges, and the calls that arrange them. Arithmetic on single numbers goes to
/// the reader of numbers. That on whole lists is left unknown.
class Expressions {
public:
    /// Names are looked up in `variables`.
    Expressions(Tokens& tokens, Gatherer& variables, Ledger& ledger)
        : tokens_(tokens), variables_(variables), ledger_(ledger) {}

    /// This takes at least one token, unless the text has ended.
    Operand expression();
    /// This does the same, but it stops before any operator.
    Operand operand();
    /// This takes the operators that follow an operand, and their own operands, and works them out.
    Operand continued(Operand value);
    /// This takes items with commas between them, and no brackets round them.
    Array bareList();
    /// This takes a call's arguments as a list, whatever the function.
    Array argumentsOfCall();

    /// This words the refusal for the text from `start` on.
    std::string unknownSince(const Token& start) const;
    /// This tells whether the text ended within a bracket.
    bool unclosed() const { return unclosed_; }

private:
    Operand primary();
    Operand named();
    Operand call(Callee callee, const Token& name);
    Operand bracketed();
    Operand range(double first, const Token& start);
    Operand countOff(double first, double step, double count, const Token& start);
    bool applySuffix(Operand& value);
    bool atOperator() const;
    std::string_view takeKey(char bracket);
    void takeItem(Gatherer& items, char bracket, CallOptions* options);
    ListLayout takeItems(Gatherer& items, CallOptions* options);
    /// Names, ranges and methods make cells that the text does not spell out, so their total has a limit.
    void spend(std::size_t bytes);

    Tokens& tokens_;
    Gatherer& variables_;
    Ledger& ledger_;
    /// These are the open brackets, innermost last.
    std::string brackets_;
    std::size_t spent_ = 0;
    bool unclosed_ = false;
};

} // namespace batten::reading
