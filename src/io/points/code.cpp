// Finds the assignments and the lists in a program, or among words, and passes over the rest.

#include "io/points/cells.h"
#include "io/points/expressions.h"
#include "io/points/names.h"
#include "io/points/recognisers.h"

#include <algorithm>

namespace batten::reading {
namespace {

/// Numbers, and the lines that have them.
struct Weight {
    std::size_t numbers = 0, lines = 0;
};

/// Brackets such as (see page 3) and (x, y), as against (0, 1) and (pi, h).
bool holdsProse(Tokens ahead, Gatherer& variables) {
    bool anyValue = false;
    ahead.take();
    for (int i = 0; i < 12 && !ahead->is(TokenKind::Close); ++i) {
        const Token token = ahead.take();
        if (token.is(TokenKind::Open) || token.is(TokenKind::End))
            return false;
        const bool isBare = token.is(TokenKind::Word) && !ahead->is(TokenKind::Assign) &&
                            !ahead->is(TokenKind::Colon) && !(ahead->is(TokenKind::Open) && !ahead->spaced) &&
                            !isGap(token.text) && token.text != "new";
        const bool isConstant =
            isBare && (contains(lowered(token.text), "pi") || token.is("π") || variables.cellCalled(token.text));
        if (isBare && !isConstant &&
            (token.text.size() > 3 || ahead->is(TokenKind::Word) || ahead->is(TokenKind::Number)))
            return true;
        anyValue = anyValue || isConstant || token.is(TokenKind::Number);
    }
    return !anyValue && ahead->is(TokenKind::Close);
}

/// A brace before words opens a block of statements.
bool opensBlock(const Tokens& at) {
    return at->is("{") && at.next()->is(TokenKind::Word) && !at.next().next()->is(TokenKind::Colon) &&
           !at.next().next()->is(TokenKind::Assign);
}

class Program {
public:
    Program(std::string_view text, const Progress& progress)
        : tokens_(text), expressions_(tokens_, items_, progress) {
        for (std::size_t steps = 1; !tokens_->is(TokenKind::End); ++steps) {
            if (steps % 65536 == 0)
                progress(tokens_.fraction());
            step();
        }
        endLine();
    }

    /// Within lists and assignments; and outside them, on lines with enough for a point.
    Weight listed() const { return listed_; }
    Weight loose() const { return loose_; }

    Array finish() {
        Array array = items_.finish();
        if (array.grid.rows() < 2 && calls_.grid.rows() > 1 && callsAgree_) {
            calls_.notes = {fmt::format("Each call of {} was read as a point.", cited(calls_.name))};
            array = std::move(calls_);
        } else if (array.grid.rows() < 2 && array.fault.empty() && !firstUnknown_.empty()) {
            array.fault = firstUnknown_;
        } else if (!firstUnusedCall_.empty()) {
            array.notes.push_back(firstUnusedCall_);
        }
        if (strayLine_ != 0)
            array.notes.push_back(fmt::format(
                "Line {} has numbers or brackets outside the lists of points, which were not used.", strayLine_));
        if (const std::size_t line = expressions_.unclosedLine(); line != 0)
            array.notes.push_back(
                fmt::format("The bracket on line {} is never closed, so the text may be cut short.", line));
        return array;
    }

private:
    void step() {
        if (tokens_->startsLine)
            endLine();
        const Tokens before = tokens_;
        if (tokens_->is(TokenKind::Word)) {
            wordsOnLine_ = true;
            if (!assignment() && !call())
                tokens_.take();
        } else if (tokens_->is(TokenKind::Open) && !opensBlock(tokens_) && !holdsProse(tokens_, items_)) {
            list();
        } else if (tokens_->is(TokenKind::Number) && tokens_.next()->is("*") &&
                   tokens_.next().next()->is(TokenKind::Open)) {
            expressions_.expression();
            items_.addFault("", expressions_.unknownSince(*before));
            weigh(before);
        } else {
            passOver();
        }
    }

    void passOver() {
        const Token token = tokens_.take();
        looseOnLine_ += token.is(TokenKind::Number) ? 1 : 0;
        line_ = token.line;
        if (token.is(TokenKind::Dots) && listed_.numbers > 0 && tokens_->is(TokenKind::Comma))
            items_.addNote(fmt::format(
                "Line {} has dots for values that are left out, so only those shown were read.", token.line));
        // (a, b) among the points is one that is not given.
        if (token.is("(") && afterPoint_ && tokens_.next()->is(TokenKind::Comma) && strayLine_ == 0)
            strayLine_ = token.line;
        afterPoint_ = afterPoint_ && !token.is(TokenKind::Number);
    }

    /// Words before the first list are a title, whatever numbers they have.
    void endLine() {
        if (looseOnLine_ >= 2) {
            loose_ = {loose_.numbers + looseOnLine_, loose_.lines + 1};
            if (strayLine_ == 0 && (!wordsOnLine_ || listedAtLineStart_ > 0))
                strayLine_ = line_;
        }
        listedAtLineStart_ = listed_.numbers;
        looseOnLine_ = 0;
        wordsOnLine_ = false;
    }

    /// Counts the numbers taken since `before` as listed, and returns whether there were any.
    bool weigh(const Tokens& before, std::size_t least = 2) {
        const std::size_t numbers = tokens_.numbers() - before.numbers();
        if (numbers >= least) {
            listed_.numbers += numbers;
            listed_.lines += std::max<std::size_t>(tokens_.linesWithNumbers() - before.linesWithNumbers(),
                                                   before->line != lastListedLine_ ? 1 : 0);
            lastListedLine_ = before->line;
        }
        return numbers > 0;
    }

    void list() {
        const Tokens before = tokens_;
        Operand value = expressions_.operand();
        // Between points a dash or a star is punctuation, but after a matrix it is arithmetic.
        const bool computed =
            tokens_->is(TokenKind::Operator) && !tokens_->startsLine &&
            (!value.array || !value.array->isList() || tokens_->is("*") || tokens_.next()->is(TokenKind::Number));
        if (computed && value.array) {
            tokens_ = before;
            value = expressions_.expression();
        }
        const std::size_t numbers = tokens_.numbers() - before.numbers();
        if (expressions_.unclosedLine() != 0 && value.array && value.array->isList() &&
            (before->is("(") || !value.array->fault.empty())) {
            loose_ = {loose_.numbers + numbers,
                      loose_.lines + tokens_.linesWithNumbers() - before.linesWithNumbers()};
        } else if (value.array && value.array->grid.cells() > 1) {
            weigh(before);
            afterPoint_ = true;
            items_.addArray(std::move(*value.array));
        } else if (!value.cell && !value.array && numbers > 1) {
            weigh(before);
            items_.addFault("", expressions_.unknownSince(*before));
        }
    }

    /// Moves `ahead` past subscripts, sizes and a type, to the mark that assigns. Returns whether there is one.
    static bool findAssignment(Tokens& ahead, bool isAxis) {
        const bool typed = isAxis && ahead->is(TokenKind::Colon) && ahead.next()->is(TokenKind::Word);
        for (int i = 0, depth = 0; i < 24 && !ahead->startsLine && !ahead->is(TokenKind::End); ++i, ahead.take()) {
            if (depth == 0 &&
                (ahead->is(TokenKind::Assign) || (ahead->is(TokenKind::Operator) && ahead->text.size() == 2 &&
                                                  ahead->text[1] == '=' && ahead->text[0] != '=')))
                return true;
            if (depth == 0 && !typed && ahead->is(TokenKind::Colon))
                return isAxis || ahead.next()->is(TokenKind::Open);
            if (depth == 0 && !typed && !(ahead->is(TokenKind::Open) && !ahead->spaced))
                return false;
            depth += ahead->is(TokenKind::Open) ? 1 : ahead->is(TokenKind::Close) ? -1 : 0;
        }
        return false;
    }

    /// x, y = […], […] assigns each name in turn.
    bool pairAssignment() {
        const Tokens second = tokens_.next().next();
        if (!tokens_.next()->is(TokenKind::Comma) || !second->is(TokenKind::Word) || !second.next()->is("=") ||
            axisOf(tokens_->text) != 0 || axisOf(second->text) != 1)
            return false;
        const std::string first(tokens_->text);
        tokens_ = second.next().next();
        assign(first, 0);
        if (tokens_.skip(TokenKind::Comma))
            assign(std::string(second->text), 0);
        return true;
    }

    bool assignment() {
        const Token name = *tokens_;
        const bool isAxis = axisOf(name.text).has_value();
        Tokens ahead = tokens_.next();
        if (ahead->is("{") && !ahead->spaced && isAxis) { // std::vector<double> x{0, 1}
            tokens_ = ahead;
            assign(std::string(name.text), 0);
            return true;
        }
        const Tokens afterName = ahead;
        if (!findAssignment(ahead, isAxis))
            return pairAssignment();
        const std::string_view target = ahead.since(name), subscript = target.substr(name.text.size());
        const bool changes = ahead.take().is(TokenKind::Operator) || afterName->is(TokenKind::Open);
        // "x = 0, 1, 2" is a row with a label, and "Run: 7" is a title.
        Tokens rest = ahead;
        rest.skip(TokenKind::Operator);
        if (rest.skip(TokenKind::Number) && !rest->startsLine &&
            (rest.skip(TokenKind::Comma), rest->is(TokenKind::Number) || (rest->is("-") && !rest.next()->spaced)))
            return false;
        if (ahead->is(TokenKind::End) || (ahead->is(TokenKind::Word) && ahead->startsLine))
            return false;
        tokens_ = ahead;
        if (const Array* known = changes ? items_.arrayCalled(name.text) : nullptr;
            known && known->grid.cells() > 0) {
            expressions_.expression();
            items_.addFault(name.text, expressions_.unknownSince(name));
            return true;
        }
        // float p[3][2] may be filled by one flat list. p[0] and f(x) are names of their own.
        const bool isMatrix = std::count(subscript.begin(), subscript.end(), '[') == 2;
        const std::string_view lastSize = isMatrix ? subscript.substr(subscript.rfind('[') + 1) : "";
        assign(std::string(afterName->is(TokenKind::Open) && !isAxis && !isMatrix ? target : name.text),
               wholeNumber(lastSize.substr(0, lastSize.find(']'))).value_or(0));
        return true;
    }

    void assign(const std::string& name, std::size_t width) {
        const Tokens before = tokens_;
        Operand value = expressions_.expression();
        const bool isAxis = axisOf(name).has_value();
        if (value.cell) {
            weigh(before, axisOf(name) == 1 && items_.cellCalled("x") ? 1 : 2);
            return items_.addCell(name, *value.cell);
        }
        const bool bracketed = tokens_.since(*before).find_first_of("([{") != std::string_view::npos;
        const bool literal = (isAxis || bracketed) && weigh(before, isAxis && bracketed ? 1 : 2);
        Array array = value.array ? std::move(*value.array)
                                  : Array{.literal = literal, .fault = expressions_.unknownSince(*before)};
        array.name = name;
        if (width > 1 && array.isList() && array.grid.cells() % width == 0)
            array.grid = array.grid.regrouped(width);
        afterPoint_ = true;
        if (array.literal && array.grid.cells() > 0)
            items_.addArray(std::move(array));
        else
            items_.define(std::move(array));
    }

    bool call() {
        const Tokens before = tokens_, open = tokens_.next();
        const std::string_view name = before->text;
        if (!open->is(TokenKind::Open) || open->spaced || opensBlock(open) || isAmong(name, "for if while"))
            return false;
        const std::string_view owner = name.substr(0, name.rfind('.')), method = name.substr(owner.size());
        const bool changes =
            isAmong(method, ".append .extend .insert .pop .push .push_back .emplace_back .add .Add .reverse .sort");
        const Array* known = changes ? items_.arrayCalled(owner) : nullptr;
        if (calleeOf(name) == Callee::Unknown || (known && known->grid.cells() > 0)) {
            const bool changed = known && known->grid.cells() > 0;
            tokens_ = open;
            Array arguments = expressions_.argumentsOfCall();
            if (changed)
                items_.addFault(owner, expressions_.unknownSince(*before));
            else if (weigh(before) && arguments.grid.cells() > 1)
                unknownCall(*before, std::move(arguments));
        } else if (Operand value = expressions_.operand();
                   weigh(before) && value.array && (value.array->literal || !value.array->fault.empty())) {
            afterPoint_ = true;
            items_.addArray(std::move(*value.array));
        } else if (!value.array && tokens_.numbers() > before.numbers() + 1) {
            unknownCall(*before, {});
        }
        return true;
    }

    /// Its arguments are points only if nothing else is, and the same function is called with a pair again and
    /// again.
    void unknownCall(const Token& name, Array arguments) {
        if (arguments.grid.rows() > 1 && arguments.literal) {
            arguments.notes.push_back(fmt::format("The points are those given to {}.", cited(name.text)));
            return items_.addArray(std::move(arguments));
        }
        if (firstUnknown_.empty()) {
            firstUnknown_ = expressions_.unknownSince(name);
            firstUnusedCall_ =
                fmt::format("The numbers in calls such as {} were not used.", cited(tokens_.since(name)));
            calls_.name = name.text;
        }
        callsAgree_ = callsAgree_ && calls_.name == name.text && arguments.isList() &&
                      arguments.grid.cells() <= 3 && arguments.fault.empty() && !contains(name.text, "space") &&
                      !contains(name.text, "range");
        if (callsAgree_)
            appendRow(calls_, arguments);
    }

    Tokens tokens_;
    Gatherer items_;
    Expressions expressions_;

    Array calls_;
    bool callsAgree_ = true;
    std::string firstUnknown_, firstUnusedCall_;

    Weight listed_, loose_;
    std::size_t line_ = 0, looseOnLine_ = 0, listedAtLineStart_ = 0, lastListedLine_ = 0, strayLine_ = 0;
    bool wordsOnLine_ = false, afterPoint_ = false;
};

bool hasHeadedColumns(std::string_view text) {
    try {
        return namesPositions(delimitedTable(text).names);
    } catch (const Unreadable&) {
        return false;
    }
}

/// Whether lists hold more of the numbers at the start of the text than plain rows do.
bool isCode(std::string_view text) {
    const std::string_view head = text.substr(0, 1 << 18);
    if (head.find_first_of("([{=:") == std::string_view::npos)
        return false;
    const Progress progress = ignoreProgress;
    const Program trial(head, progress);
    const Weight listed = trial.listed(), loose = trial.loose();
    if (listed.numbers == 0 || (listed.numbers <= loose.numbers && listed.lines < loose.lines))
        return false;
    // A table may have a column of lists beside its x and y.
    return 2 * loose.lines < listed.lines || !hasHeadedColumns(head);
}

} // namespace

std::optional<Table> codeTable(std::string_view text, const Progress& progress) {
    if (!isCode(text))
        return std::nullopt;
    return tableOf(Program(text, progress).finish());
}

} // namespace batten::reading
