#include "io/points/expressions.h"

#include "curves/support/rounding.h"
#include "curves/support/vec.h"
#include "io/points/cells.h"
#include "io/points/lookahead.h"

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

} // namespace batten::reading
