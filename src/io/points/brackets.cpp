// The part of Expressions that reads what stands between brackets.

#include "io/points/expressions.h"
#include "io/points/lookahead.h"

namespace batten::reading {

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
