#pragma once

#include "curves/support/number.h"
#include "io/text.h"

#include <algorithm>

namespace batten::svg {

/// A Scanner reads the numbers of an SVG attribute. They need nothing between them where a sign or a second point
/// parts them.
class Scanner {
public:
    explicit Scanner(std::string_view text) : rest_(text) { take(""); }

    bool atEnd() const { return rest_.empty(); }
    std::string_view rest() const { return rest_; }

    /// This takes this token and the blanks after it, if it comes next. It returns whether it did.
    bool take(std::string_view token) {
        if (!rest_.starts_with(token))
            return false;
        rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n\f", token.size()), rest_.size()));
        return true;
    }

    /// This takes a number and any comma after it. It takes nothing, and returns nothing, if something else comes
    /// next.
    std::optional<double> number() {
        std::size_t length = 0;
        const std::optional<double> value = decimalOf(rest_, &length);
        return finish(value, length);
    }
    /// This does the same for the flag of an arc. That is one character, so the next number may follow at once.
    std::optional<double> flag() { return take("0") ? finish(0, 0) : take("1") ? finish(1, 0) : std::nullopt; }

private:
    std::optional<double> finish(std::optional<double> value, std::size_t length) {
        if (value && take(rest_.substr(0, length)))
            take(",");
        return value;
    }

    std::string_view rest_;
};

} // namespace batten::svg
