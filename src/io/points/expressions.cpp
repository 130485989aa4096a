#include "io/points/expressions.h"

#include "io/points/cells.h"
#include "io/points/lookahead.h"

#include <cmath>

namespace batten::reading {
namespace {

std::optional<double> numberOf(const Operand& value) {
    return value.cell ? parseNumber(*value.cell) : std::nullopt;
}

} // namespace

std::string noteOnDots(const Token& dots) {
    return fmt::format("Line {} has dots for values that are left out, so only those shown were read.", dots.line);
}

std::string Expressions::unknownSince(const Token& start) const {
    return fmt::format(
        "Line {} has {}, which Batten does not work out. Run the code, and paste the numbers that it prints.",
        start.line, cited(tokens_.since(start)));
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
    Operand value = operand();
    if (tokens_->is(TokenKind::Colon) && numberOf(value))
        value = range(value);
    return continued(std::move(value));
}

Operand Expressions::continued(Operand value) {
    // What touches a value, as in 2x or 1.2.3, is part of it.
    while (atOperator() || (tokens_->startsOperand() && !tokens_->spaced)) {
        const bool divides = tokens_->is("/");
        if (tokens_.skip(TokenKind::Operator) && tokens_->is("*"))
            tokens_.take();
        const Operand other = tokens_->endsItem() ? Operand() : operand();
        const std::optional<double> above = numberOf(value), below = numberOf(other);
        value = {};
        if (divides && above && below && *below != 0)
            value.cell = fmt::format("{}", *above / *below);
    }
    return value;
}

Operand Expressions::range(const Operand& first) {
    std::vector<std::optional<double>> parts{numberOf(first)};
    while (parts.size() < 3 && tokens_.skip(TokenKind::Colon))
        parts.push_back(tokens_->endsItem() ? std::nullopt : numberOf(operand()));
    // Halves and quarters add up exactly. Where tenths end is up to each language.
    for (const std::optional<double>& part : parts)
        if (!part || std::abs(*part) > 1e9 || std::floor(*part * 1024) != *part * 1024)
            return {};
    const double start = parts[0].value_or(0), step = parts.size() == 3 ? parts[1].value_or(0) : 1;
    const double steps = step == 0 ? -1 : std::floor((parts.back().value_or(0) - start) / step);
    if (steps < 0)
        return {};
    if (steps >= double(limits::points))
        refuseTooManyPoints();
    Array list{.literal = true};
    for (std::size_t i = 0; i <= std::size_t(steps); ++i)
        list.grid.add(fmt::format("{}", start + double(i) * step));
    list.grid.endRow(1);
    spend(8 * list.grid.bytes());
    return {.array = std::move(list)};
}

Operand Expressions::operand() {
    bool negative = false, hasSign = false;
    for (; tokens_->isSign(); hasSign = true)
        negative = negative != !tokens_.take().is("+");
    Operand value = hasSign && tokens_->endsItem() ? Operand() : primary();
    while (applySuffix(value)) {
    }
    if (negative && !value.cell)
        return {};
    if (negative)
        value.cell = value.cell->starts_with('-') ? value.cell->substr(1) : "-" + *value.cell;
    return value;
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
        value.array = reshaped(std::move(*value.array), sizes.grid.cell(0), sizes.grid.cell(1), true);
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
        return {std::string(trimmed(token.text))};
    return {};
}

Operand Expressions::named() {
    std::string_view name = tokens_.take().text;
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
        return call(variable && variable->grid.cells() > 0 ? Callee::Unknown : calleeOf(name));
    if (variable) {
        spend(variable->grid.bytes());
        Operand copy{.array = *variable};
        copy.array->literal = false;
        return variable->grid.cells() > 0 || !variable->fault.empty() ? copy : Operand();
    }
    if (const std::optional<std::string_view> cell = variables_.cellCalled(name))
        return {std::string(*cell)};
    if (isGap(name) || isAmong(name, "TRUE FALSE True False true false T F"))
        return {std::string(name)};
    return {};
}

Operand Expressions::call(Callee callee) {
    Gatherer arguments;
    CallOptions options;
    takeItems(arguments, &options);
    std::optional<Array> array =
        callee == Callee::Unknown ? std::nullopt : applyCall(callee, std::move(arguments), options);
    if (!array)
        return {};
    array->name.clear();
    const Grid& grid = array->grid;
    if (callee == Callee::Ratio)
        return grid.cells() == 2 && array->fault.empty() ? Operand{fmt::format("{}/{}", grid.cell(0), grid.cell(1))}
                                                         : Operand();
    // vec2(1) has two values, and P(1) is a subscript.
    if (grid.cells() == 1)
        return callee == Callee::Cast && array->fault.empty() ? Operand{std::string(grid.cell(0))} : Operand();
    return {.array = std::move(array)};
}

} // namespace batten::reading
