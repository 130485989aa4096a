#include "io/code/gatherer.h"
#include "io/points/stages.h"
#include "io/tracked_iterator.h"

#include <nlohmann/json.hpp>

namespace batten::reading {
namespace {

/// Gathers each list as the parser finishes it.
class JsonLists : public nlohmann::json_sax<nlohmann::json> {
public:
    /// `at` is how far the parser has read.
    JsonLists(std::string_view text, const std::size_t& at) : text_(text), at_(at) {}

    bool null() override { return add("null"); }
    bool boolean(bool value) override { return add(value ? "true" : "false"); }
    bool number_integer(number_integer_t value) override { return add(std::to_string(value)); }
    bool number_unsigned(number_unsigned_t value) override { return add(std::to_string(value)); }
    bool number_float(number_float_t, const string_t& text) override { return add(text); }
    bool string(string_t& text) override { return add(trimmed(text)); }
    bool binary(binary_t&) override { return false; }
    bool start_object(std::size_t) override { return open(); }
    bool start_array(std::size_t) override { return open(); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }
    bool key(string_t& text) override {
        levels_.back().key = text;
        return true;
    }
    bool parse_error(std::size_t, const std::string&, const nlohmann::json::exception& error) override {
        const std::string_view message = error.what();
        complaint_ = clipped(message.substr(message.find("] ") + 2), 200);
        return false;
    }

    Array finish() { return levels_.front().gatherer.finish(); }
    const std::string& complaint() const { return complaint_; }

private:
    struct Level {
        Gatherer gatherer;
        std::string key;
    };

    /// What the parser has read since the last value or bracket, and so with the value's key.
    std::string_view takePassage() {
        const std::size_t start = std::exchange(taken_, at_);
        return text_.substr(start, at_ - start);
    }
    bool add(std::string_view cell) {
        levels_.back().gatherer.addCell(levels_.back().key, {cell, takePassage()});
        return true;
    }
    bool open() {
        if (levels_.size() > limits::jsonDepth)
            refuse("It is nested more than the limit of {} deep.", limits::jsonDepth);
        levels_.emplace_back();
        takePassage();
        return true;
    }
    bool close() {
        Array array = levels_.back().gatherer.finish();
        levels_.pop_back();
        array.name = levels_.back().key;
        levels_.back().gatherer.addArray(std::move(array));
        return true;
    }

    std::string_view text_;
    const std::size_t& at_;
    std::size_t taken_ = 0;
    /// The first holds the whole text, which in JSON Lines has many values.
    std::vector<Level> levels_ = std::vector<Level>(1);
    std::string complaint_;
};

/// An object that lacks its end, or has no list in it, is not code either.
bool isBeyondCode(std::string_view text) {
    const std::string_view inside = stripped(stripped(text).substr(1));
    if (!stripped(text).starts_with('{') || !(inside.empty() || inside.starts_with('"')))
        return false;
    return std::count(text.begin(), text.end(), '{') > std::count(text.begin(), text.end(), '}') || !hasDigit(text);
}

} // namespace

std::optional<Table> jsonTable(Ledger& ledger) {
    const std::string_view text = ledger.text;
    constexpr std::string_view blanks = " \t\r\n";
    std::size_t at = text.find_first_not_of(blanks), end = text.size();
    if (at == std::string_view::npos)
        return std::nullopt;
    JsonLists lists(text, at);
    for (; at < end; at = text.find_first_not_of(blanks, at)) {
        if (text[at] != '[' && text[at] != '{')
            return std::nullopt;
        if (nlohmann::json::sax_parse(TrackedIterator{text, &at, &ledger.progress},
                                      TrackedIterator{text, &end, &ledger.progress}, &lists,
                                      nlohmann::json::input_format_t::json, false))
            continue;
        if (isBeyondCode(text))
            refuse("Its JSON is damaged: {}.", lists.complaint());
        // NaN, single quotes and a last comma are not JSON, but they are Python.
        return std::nullopt;
    }
    Array array = lists.finish();
    if (!array.literal && array.fault.empty())
        refuse(R"(It is JSON, but has no points, and lacks the "format": "batten" of a scene.)");
    return tableOf(std::move(array));
}

} // namespace batten::reading
