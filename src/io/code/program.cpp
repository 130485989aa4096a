// Finds the assignments and the lists in a program, or among words, and passes over the rest.

#include "io/code/expressions.h"
#include "io/code/lookahead.h"
#include "io/points/dates.h"
#include "io/points/stages.h"

#include <algorithm>

namespace batten::reading {
namespace {

/// The methods that return a bool take nothing, and return false, if the next tokens are something else.
class CodeReader {
public:
    explicit CodeReader(Ledger& ledger)
        : ledger_(ledger), tokens_(ledger.text), expressions_(tokens_, items_, ledger) {
        for (; !tokens_->is(TokenKind::End); step())
            ledger.reach(tokens_->text);
    }

    /// How many numbers stand within lists.
    std::size_t listed() const { return listed_; }

    Array finish() {
        Array array = items_.finish();
        if (array.grid.rows() < 2 && array.fault.empty())
            array.fault = callFault_;
        return array;
    }

private:
    void step() {
        if (tokens_->is(TokenKind::Word)) {
            afterLoop_ = afterLoop_ || (tokens_->startsLine && isAmong(tokens_->text, "for while if"));
            if (!assignment() && !pairAssignment() && !streamedAssignment() && !change() && !call())
                tokens_.take();
        } else if ((tokens_->is(TokenKind::Open) && !opensBlock(tokens_) && !opensProse(tokens_, items_)) ||
                   (tokens_->is(TokenKind::Number) && tokens_.next()->is("*") &&
                    tokens_.next().next()->is(TokenKind::Open))) {
            list();
        } else if (const Token token = tokens_.take(); token.is(TokenKind::Dots) && listed_ > 0 &&
                                                       (tokens_->is(TokenKind::Comma) || token.startsLine)) {
            ledger_.mark(token.text, noteOnDots);
        }
    }

    /// Counts the numbers taken since `before` as listed, if there are at least so many. Returns how many there
    /// are.
    std::size_t countListed(const Tokens& before, std::size_t least = 2) {
        const std::size_t numbers = tokens_.numbers() - before.numbers();
        listed_ += numbers >= least ? numbers : 0;
        return numbers;
    }

    void list() {
        const Tokens before = tokens_;
        Operand value = expressions_.operand();
        // Between points a dash is punctuation, but after a matrix it is arithmetic.
        const bool isPoint = value.array && value.array->isList();
        const bool isMatrix = value.array && !isPoint;
        if (tokens_->is(TokenKind::Operator) && !tokens_->startsLine &&
            (isMatrix || tokens_->is("*") || (tokens_->is("/") && tokens_.next()->is(TokenKind::Number))))
            value = expressions_.continued(std::move(value));

        // A stray bracket in a title has swallowed the table below it.
        if (expressions_.unclosed() && isPoint && (before->is("(") || !value.array || !value.array->fault.empty()))
            return;
        if (value.array && value.array->grid.cells() > 1) {
            countListed(before);
            // In "on [0, 1], through (0, 0)" the first is no point, though nothing else shows that.
            if (isPoint && !pairBracket_.empty() && pairBracket_ != before->text)
                items_.addFault(
                    "", fmt::format("Line {} has pairs in different kinds of brackets, so some may be intervals. "
                                    "Give only the points.",
                                    ledger_.lineOf(before->text)));
            pairBracket_ = isPoint ? before->text : pairBracket_;
            items_.addArray(std::move(*value.array));
        } else if (!value.cell && !value.array && countListed(before) > 1) {
            items_.addFault("", expressions_.unknownSince(*before));
        }
    }

    bool assignment() {
        const Token name = *tokens_;
        const bool isAxis = axisOf(name.text).has_value();
        const Tokens afterName = tokens_.next();
        if (afterName->is("{") && !afterName->spaced && isAxis) { // std::vector<double> x{0, 1}
            tokens_ = afterName;
            assign(name.text);
            return true;
        }
        const std::optional<Tokens> mark = findAssignment(afterName, isAxis);
        if (!mark)
            return false;
        const Tokens value = mark->next();
        if (startsBareRow(value) || value->is(TokenKind::End) || (value->is(TokenKind::Word) && value->startsLine))
            return false;
        tokens_ = value;
        const bool subscripted = afterName->is(TokenKind::Open);
        if ((subscripted || (*mark)->is(TokenKind::Operator)) && items_.holdsCells(name.text)) {
            expressions_.expression();
            items_.addFault(name.text, expressions_.unknownSince(name));
            return true;
        }
        // float p[3][2] may be filled by one flat list. p[0] and f(x) are names of their own.
        const std::string_view target = mark->since(name);
        const bool isMatrix = std::count(target.begin(), target.end(), '[') == 2;
        const std::string_view lastSize = isMatrix ? target.substr(target.rfind('[') + 1) : "";
        assign(subscripted && !isAxis && !isMatrix ? target : name.text,
               wholeNumber(lastSize.substr(0, lastSize.find(']'))).value_or(0));
        return true;
    }

    /// x, y = […], […]
    bool pairAssignment() {
        const Token first = *tokens_;
        const Tokens second = tokens_.next().next();
        if (!tokens_.next()->is(TokenKind::Comma) || !second.next()->is("=") || axisOf(first.text) != 0U ||
            axisOf(second->text) != 1U)
            return false;
        tokens_ = second.next().next();
        assign(first.text);
        if (tokens_.skip(TokenKind::Comma))
            assign(second->text);
        return true;
    }

    /// Eigen's P << 0, 1, 1, 3;
    bool streamedAssignment() {
        const Tokens before = tokens_, values = tokens_.next().next();
        if (!tokens_.next()->is("<") || !values->is("<") || !startsBareRow(values.next()))
            return false;
        tokens_ = values.next();
        Array array = expressions_.bareList();
        array.name = before->text;
        countListed(before);
        items_.addArray(std::move(array));
        return true;
    }

    /// A flat list is cut into rows of `width`, if that was declared.
    void assign(std::string_view name, std::size_t width = 0) {
        if (const std::string_view last = name.substr(name.rfind('.') + 1);
            isAmong(last, "degree knots knotvector weights"))
            name = last;
        const Tokens before = tokens_;
        Operand value = expressions_.expression();
        if (value.cell) {
            countListed(before, axisOf(name) == 1U && items_.cellCalled("x") ? 1 : 2);
            return items_.addCell(name, {*value.cell, tokens_.since(*before)});
        }
        // "Date = 2024-01-30" above a table does not make it a program.
        const bool bracketed = tokens_.since(*before).find_first_of("([{") != std::string_view::npos;
        const bool isAxis = axisOf(name).has_value();
        const bool literal = (isAxis || bracketed) && countListed(before, isAxis && bracketed ? 1 : 2) > 1;
        Array array = value.array ? std::move(*value.array)
                                  : Array{.literal = literal, .fault = expressions_.unknownSince(*before)};
        array.name = name;
        if (width > 1 && array.isList() && array.grid.cells() % width == 0)
            array.grid = array.grid.regrouped(width);
        if (array.literal && array.grid.cells() > 0)
            items_.addArray(std::move(array));
        else
            items_.define(std::move(array));
    }

    /// A method of a list that already has values. Adding a point is followed; anything else leaves the list
    /// unknown.
    bool change() {
        const Tokens before = tokens_;
        const std::string_view owner = before->text.substr(0, before->text.rfind('.'));
        const std::string method = lowered(before->text.substr(owner.size()));
        const bool adds = isAmong(method, ".append .push .push_back .emplace_back .add");
        if (adds && afterLoop_)
            ledger_.mark(before->text,
                         "loops and conditions are not followed, so each line that adds a point was read once.");
        if (!(adds || isAmong(method, ".extend .insert .pop .remove .reverse .sort")) || !tokens_.next()->is("(") ||
            !items_.holdsCells(owner))
            return false;
        tokens_.take();
        const Array point = expressions_.argumentsOfCall();
        countListed(before);
        if (Array* list = items_.arrayCalled(owner); list && adds && point.isList() && point.grid.cells() > 1)
            appendRow(*list, point);
        else
            items_.addFault(owner, expressions_.unknownSince(*before));
        return true;
    }

    bool call() {
        const Tokens before = tokens_, open = tokens_.next();
        // The numbers in MatrixXd P(3, 2) are a size, and those in the head of a loop are indices.
        const bool declares = contains(before->text, "Matrix") && open->is(TokenKind::Word) && open.next()->is("(");
        if (declares || (isAmong(before->text, "for if while") && open->is("(") && !startsBareRow(open.next()))) {
            tokens_ = declares ? open.next() : open;
            expressions_.argumentsOfCall();
            return true;
        }
        if (!open->is(TokenKind::Open) || open->spaced || opensBlock(open))
            return false;
        const bool known = calleeOf(before->text) >= Callee::Container;
        tokens_ = known ? before : open;
        Operand value = known ? expressions_.operand() : Operand{.array = expressions_.argumentsOfCall()};
        if (known && tokens_->is(TokenKind::Operator) && !tokens_->startsLine && !tokens_->isSign())
            value = expressions_.continued(std::move(value));
        const std::size_t numbers = countListed(before);
        // A function that is not known may be given the points whole, but a pair of numbers could be anything.
        if (numbers > 0 && value.array &&
            (known ? value.array->literal || !value.array->fault.empty()
                   : value.array->literal && value.array->grid.rows() > 1)) {
            items_.addArray(std::move(*value.array));
        } else if (numbers > 1 && callFault_.empty()) {
            callFault_ = expressions_.unknownSince(*before);
        }
        return true;
    }

    Ledger& ledger_;
    Tokens tokens_;
    Gatherer items_;
    Expressions expressions_;
    /// The refusal for the first call that is not known, in case nothing else gives points.
    std::string callFault_;
    std::string_view pairBracket_;
    std::size_t listed_ = 0;
    /// Whether a loop or a condition has been met.
    bool afterLoop_ = false;
};

/// How many numbers the text has as a plain table. One that names x and y may have a column of lists beside them.
std::pair<std::size_t, bool> asPlainTable(std::string_view text) {
    try {
        Ledger unkept(text);
        const Table table = delimitedTable(unkept);
        std::size_t numbers = 0;
        table.forEachRow([&](const Row& row) {
            for (const std::string_view cell : row.cells) // as code, (1,200.5) would count twice
                numbers += numberIn(cell) || parseMoment(cell)         ? 1
                           : numberIn(debitIn(cell), Comma::Thousands) ? 2
                                                                       : 0;
            return true;
        });
        return {numbers, namesPositions(table.names)};
    } catch (const Unreadable&) {
        return {};
    }
}

/// Whether lists hold as many of the numbers at the start of the text as plain rows do.
bool isCode(std::string_view text) {
    Ledger head(text.substr(0, 1 << 18));
    if (head.text.find_first_of("([{=:") == std::string_view::npos)
        return false;
    const auto [plain, named] = asPlainTable(head.text);
    try {
        return CodeReader(head).listed() >= std::max<std::size_t>(plain, 1) && !named;
    } catch (const Unreadable&) {
        // It is past a limit as code, which is of no account if that was only a title such as "(1:5000000)".
        return plain < 4;
    }
}

} // namespace

std::optional<Table> codeTable(Ledger& ledger) {
    return isCode(ledger.text) ? std::optional(tableOf(CodeReader(ledger).finish())) : std::nullopt;
}

} // namespace batten::reading
