#include "io/code/expressions.h"

#include "curves/support/rounding.h"
#include "curves/support/vec.h"
#include "io/code/lookahead.h"

#include <cmath>
#include <fmt/ranges.h>

namespace batten::reading {
namespace {

std::optional<double> valueOf(const Operand& value) {
    return value.cell ? numberOf(*value.cell, Comma::Decimal) : std::nullopt;
}

} // namespace

Operand asOne(std::string_view cell) {
    return numberOf(cell, Comma::Decimal) ? Operand{fmt::format("({})", cell), {}, true}
                                          : Operand{std::string(cell)};
}

std::string Expressions::unknownSince(const Token& start) const {
    return fmt::format(
        "Line {} has {}, which Batten does not work out. Run the code, and paste the numbers that it prints.",
        ledger_.lineOf(tokens_.since(start)), cited(tokens_.since(start)));
}

void Expressions::spend(std::size_t bytes) {
    if ((spent_ += bytes) > limits::fileMegabytes << 20)
        refuse("Its variables, ranges and transposes come to more than the limit of {} MB.", limits::fileMegabytes);
}

/// In [1 -2] the sign starts a number; in [1 - 2] and [1-2] it subtracts.
bool Expressions::atOperator() const {
    if (!tokens_->is(TokenKind::Operator) || (tokens_->startsLine && brackets_.empty()))
        return false;
    return !tokens_->isSign() || !tokens_->spaced || brackets_.empty() || tokens_.next()->spaced;
}

Operand Expressions::expression() {
    const Token start = *tokens_;
    Operand value = continued(operand());
    const std::optional<double> first = tokens_->is(TokenKind::Colon) ? valueOf(value) : std::nullopt;
    return first ? continued(range(*first, start)) : std::move(value);
}

Operand Expressions::continued(Operand value) {
    // What touches a value, as in 2pi or 1.2.3, is part of it.
    while (atOperator() || (tokens_->startsOperand() && !tokens_->spaced)) {
        std::string mark(tokens_->is(TokenKind::Operator) ? tokens_.take().text : "");
        if (mark == "*" && tokens_->is("*"))
            mark += tokens_.take().text;
        const Operand other = tokens_->endsItem() ? Operand() : operand();
        value = value.cell && other.cell && value.cell->size() < limits::formulaCharacters
                    ? Operand{*value.cell + mark + *other.cell, {}, true}
                    : Operand();
    }
    if (!value.cell || !value.isFormula || decimalOf(*value.cell) || isGap(*value.cell))
        return {std::move(value.cell), std::move(value.array)};
    const std::optional<double> number = valueOf(value);
    return number ? Operand{fmt::format("{}", *number)} : Operand();
}

/// a:b or a:step:b. R and MATLAB disagree on a:b/2, so that stays unknown.
Operand Expressions::range(double first, const Token& start) {
    tokens_.take();
    Operand second = tokens_->endsItem() ? Operand() : operand();
    const bool plain = !atOperator();
    const std::optional<double> middle = valueOf(continued(std::move(second)));
    const bool stepped = tokens_.skip(TokenKind::Colon) && !tokens_->endsItem();
    const std::optional<double> last = stepped ? valueOf(continued(operand())) : middle;
    if (!middle || !last || !(stepped || plain))
        return {};
    // An end that rounding has put just short of a step still counts, as it does in MATLAB.
    const double step = stepped ? *middle : 1;
    return countOff(first, step, std::floor((*last - first) / step * (1 + 1e-13) + 1e-13) + 1, start);
}

/// Three steps of 0.1 come to 0.3, as was meant.
Operand Expressions::countOff(double first, double step, double count, const Token& start) {
    if (!(count >= 1) || !std::isfinite(count * step) || count != std::floor(count))
        return {};
    if (count > double(limits::points))
        refuseTooManyPoints();
    Array list;
    for (std::size_t i = 0; i < std::size_t(count); ++i) {
        const double along = double(i) * step, value = first + along,
                     doubt = 2 * epsilon * (std::abs(first) + std::abs(along));
        const double decimal = std::abs(value) <= doubt ? 0 : roundedTo(value, 14);
        list.grid.add(
            {fmt::format("{}", std::abs(decimal - value) <= doubt ? decimal : value), tokens_.since(start)});
    }
    list.grid.endRow();
    spend(8 * list.grid.bytes() + list.grid.cells() * tokens_.since(start).size());
    return {.array = std::move(list)};
}

Operand Expressions::operand() {
    bool negative = false, hasSign = false;
    for (; tokens_->isSign(); hasSign = true)
        negative = negative != !tokens_.take().is("+");
    Operand value = hasSign && tokens_->endsItem() ? Operand() : primary();
    while (applySuffix(value)) {
    }
    return !negative ? std::move(value) : value.cell ? Operand{"-" + *value.cell, {}, true} : Operand();
}

/// A transposition, a subscript or a method. Returns whether there was one.
bool Expressions::applySuffix(Operand& value) {
    if (tokens_->spaced || tokens_->is(TokenKind::Comma))
        return false;
    const bool isMethod = tokens_->is(".") && tokens_.next()->is(TokenKind::Word) && !tokens_.next()->spaced;
    if (!isMethod && !tokens_->is("'") && !tokens_->is(".'"))
        return false;
    tokens_.take();
    const std::string_view method = isMethod ? tokens_.take().text : "T";
    const Array sizes = isMethod && tokens_->is("(") && !tokens_->spaced ? argumentsOfCall() : Array();
    if (value.array)
        spend(value.array->grid.bytes());
    if (value.array && isAmong(method, "T transpose"))
        transpose(*value.array);
    else if (value.array && method == "reshape" && sizes.grid.cells() == 2)
        value.array = reshaped(std::move(*value.array), sizes.grid.cell(0), sizes.grid.cell(1), true, ledger_);
    else if (!isAmong(method, "tolist copy"))
        value = {};
    return true;
}

Operand Expressions::primary() {
    // Go's []float64{…}
    while (tokens_->is("[") && tokens_.next()->is("]") && !tokens_.next().next()->spaced &&
           tokens_.next().next()->startsOperand())
        tokens_ = tokens_.next().next();
    if (tokens_->is(TokenKind::Open))
        return bracketed();
    if (tokens_->is(TokenKind::Word))
        return named();
    const Token token = tokens_.take();
    if (token.is(TokenKind::Number) || token.is(TokenKind::String))
        return {std::string(trimmed(token.text)), {}, token.is(TokenKind::Number)};
    return {};
}

Operand Expressions::named() {
    const Token start = tokens_.take();
    std::string_view name = start.text;
    // The words before a literal that only give its type: new double[] {…}, vec![…], std::vector<float>{…}.
    const bool isNew = name == "new" && tokens_->is(TokenKind::Word);
    if (isNew)
        name = tokens_.take().text;
    if (tokens_->is("!") && !tokens_->spaced)
        tokens_.take();
    tokens_ = pastTemplateArguments(tokens_);
    bool isArrayType = false;
    for (; tokens_->is("[") && !tokens_->spaced && tokens_.next()->is("]"); isArrayType = true)
        tokens_ = tokens_.next().next();
    if (tokens_->is("{") && (isArrayType || isNew || name == "new" || calleeOf(name) == Callee::Cast))
        return bracketed();

    const Array* variable = variables_.arrayCalled(name);
    if (tokens_->is(TokenKind::Open) && (!tokens_->spaced || isNew))
        return call(variable && variable->grid.cells() > 0 ? Callee::Unknown : calleeOf(name), start);
    if (variable) {
        spend(variable->grid.bytes());
        Operand copy{.array = *variable};
        copy.array->literal = false;
        return variable->grid.cells() > 0 || !variable->fault.empty() ? copy : Operand();
    }
    if (const std::optional<Cell> cell = variables_.cellCalled(name)) {
        ledger_.link(name, cell->source);
        return asOne(cell->text);
    }
    return {std::string(name), {}, !isAmong(name, "TRUE FALSE True False true false T F")};
}

Operand Expressions::call(Callee callee, const Token& name) {
    Gatherer arguments;
    CallOptions options;
    takeItems(arguments, &options);
    const bool onlyCells = arguments.holdsOnlyCells();
    std::optional<Array> array = applyCall(callee, std::move(arguments), options, ledger_);
    if (!array)
        return {};
    array->name.clear();
    const Grid& grid = array->grid;
    if (callee >= Callee::Container) // vec2(1) has two values, and P(1) is a subscript
        return grid.cells() == 1 ? Operand() : Operand{.array = std::move(array)};
    std::vector<double> v;
    for (std::size_t i = 0; i < std::min<std::size_t>(grid.cells(), 4); ++i)
        v.push_back(numberOf(grid.cell(i).text).value_or(std::nan("")));
    if (callee == Callee::Cast && v.size() > 1)
        return {.array = std::move(array)};
    if (!onlyCells || v.empty() || v.size() > 3 || !array->fault.empty())
        return {};
    if (callee == Callee::Spaced)
        return v.size() == 3 && v[2] > 1 ? countOff(v[0], (v[1] - v[0]) / (v[2] - 1), v[2], name) : Operand();
    if (callee == Callee::Stepped) {
        const double first = v.size() > 1 ? v[0] : 0, step = v.size() > 2 ? v[2] : 1;
        return countOff(first, step, std::ceil((v[v.size() > 1 ? 1 : 0] - first) / step), name);
    }
    if (callee == Callee::Cast)
        return asOne(grid.cell(0).text);
    return {callee == Callee::Ratio ? fmt::format("({})", fmt::join(v, "/"))
                                    : fmt::format("{}({})", name.text, fmt::join(v, ", ")),
            {},
            true};
}

// The rest read what stands between brackets.

Array Expressions::argumentsOfCall() {
    Gatherer arguments;
    CallOptions options;
    takeItems(arguments, &options);
    return arguments.finish();
}

Array Expressions::bareList() {
    Gatherer items;
    ListLayout layout;
    do {
        layout.count(tokens_->startsLine);
        takeItem(items, '[', nullptr);
    } while (tokens_.skip(TokenKind::Comma));
    Array array = items.finish();
    array.wrap = layout.wrap();
    return array;
}

Operand Expressions::bracketed() {
    const Token open = *tokens_;
    Gatherer items;
    const ListLayout layout = takeItems(items, nullptr);
    // [0 x] joins its parts into one list in MATLAB, and nests them elsewhere.
    if (items.mixesCellsAndLists() && open.is("["))
        return {};
    Array array = items.finish();
    if (open.is("(") && array.grid.cells() == 1 && array.names.empty())
        return array.fault.empty() ? asOne(array.grid.cell(0).text) : Operand();
    // NumPy wraps a long list with no mark, which leaves its last line short.
    const std::size_t rows = array.grid.rows();
    if (layout.brokenByLines && !layout.hasSemicolons && rows > 1 && array.grid.width(0) > 3 &&
        array.grid.width(rows - 1) < array.grid.width(0))
        array.grid = array.grid.regrouped(array.grid.cells());
    array.wrap = layout.wrap();
    array.name.clear();
    return {.array = std::move(array)};
}

/// x = 1, "x": 1 or .x = 1. A number is a key only in braces, where there are no ranges.
std::string_view Expressions::takeKey(char bracket) {
    if (tokens_->is(".") && tokens_.next()->is(TokenKind::Word))
        tokens_.take();
    if (!tokens_->is(TokenKind::Word) && !tokens_->is(TokenKind::String) &&
        !(tokens_->is(TokenKind::Number) && bracket == '{'))
        return {};
    const Tokens mark = tokens_.next();
    if (!mark->is(TokenKind::Assign) && !(mark->is(TokenKind::Colon) && bracket != '['))
        return {};
    const std::string_view key = tokens_->text;
    tokens_ = mark.next();
    return key;
}

void Expressions::takeItem(Gatherer& items, char bracket, CallOptions* options) {
    const Token first = *tokens_;
    const std::string_view key = takeKey(bracket);
    if (tokens_->endsItem())
        return;
    const Token start = *tokens_;
    const bool labels = bracket == '(' && !options && items.isEmpty() && isLabel(tokens_);
    Operand value = expression();
    if (labels && (start.is("e") || (!value.cell && !value.array)))
        value.cell.emplace(start.text);
    if (options && isCallOption(key) && !(key.size() == 1 && value.array)) {
        (*options)[key] = tokens_.since(start);
    } else if (value.cell) {
        items.addCell(key, {*value.cell, tokens_.since(first)});
    } else if (!value.array) {
        items.addFault(key, unknownSince(start));
    } else if (value.array->grid.cells() == 0 && !value.array->fault.empty()) {
        items.addFault(key, value.array->fault);
    } else if (value.array->grid.cells() == 0 && options) {
        items.addCell(key, {}); // the [] that MATLAB's reshape takes for a size
    } else {
        if (value.array->isColumn() && bracket == '[')
            items.bindColumns();
        if (!key.empty())
            value.array->name = key;
        items.addArray(std::move(*value.array));
    }
}

ListLayout Expressions::takeItems(Gatherer& items, CallOptions* options) {
    const Token open = tokens_.take();
    const bool isMatrix = open.is("[") && !brackets_.ends_with('[');
    if (brackets_.size() == limits::jsonDepth)
        refuse("It is nested more than the limit of {} deep.", limits::jsonDepth);
    brackets_ += open.text;
    ListLayout layout;
    for (bool parted = true; !tokens_.skip(TokenKind::Close);) {
        ledger_.reach(tokens_->text);
        if (tokens_->is(TokenKind::End)) {
            ledger_.mark(open.text, "a bracket is never closed, so the text may be cut short.");
            unclosed_ = true;
            break;
        }
        if (tokens_->is(TokenKind::Comma) || tokens_->is(TokenKind::Semicolon)) {
            if (tokens_->is(TokenKind::Comma) && tokens_.next()->is(TokenKind::Comma))
                items.addCell("", {});
            if (tokens_.take().is(TokenKind::Semicolon) && open.is("[")) {
                layout.hasSemicolons = true;
                items.endRow();
            }
            parted = true;
        } else if (tokens_->is(TokenKind::Dots)) {
            ledger_.mark(tokens_.take().text, noteOnDots);
        } else {
            if (tokens_->startsLine && isMatrix && !parted && items.endRow())
                layout.brokenByLines = true;
            layout.count(tokens_->startsLine);
            takeItem(items, open.text[0], options);
            parted = false;
        }
    }
    brackets_.pop_back();
    if (layout.hasSemicolons || layout.brokenByLines)
        items.endRow();
    return layout;
}

} // namespace batten::reading
