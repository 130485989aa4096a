#pragma once

#include "curves/support/number.h"
#include "io/text.h"

#include <algorithm>

namespace batten::svg {

/// Reads the numbers of an SVG attribute. They need nothing between them where a sign or a second point parts them.
class Scanner {
public:
    explicit Scanner(std::string_view text) : rest_(text) { skipBlanks(); }

    bool atEnd() const { return rest_.empty(); }
    std::string_view rest() const { return rest_; }

    bool take(std::string_view token) {
        if (!rest_.starts_with(token))
            return false;
        rest_.remove_prefix(token.size());
        skipBlanks();
        return true;
    }

    /// Both take the comma after it too. They take nothing, and give nothing, if something else comes next.
    std::optional<double> number() {
        std::size_t end = afterDigits(afterSign(0));
        if (charAt(end) == '.')
            end = afterDigits(end + 1);
        if ((charAt(end) == 'e' || charAt(end) == 'E') && isDigit(charAt(afterSign(end + 1))))
            end = afterDigits(afterSign(end + 1));
        return finish(decimalOf(rest_.substr(0, end)), end);
    }
    /// An arc's flag is one character, so the next number may follow at once.
    std::optional<double> flag() {
        return finish(charAt(0) == '0' || charAt(0) == '1' ? std::optional<double>(charAt(0) - '0') : std::nullopt,
                      1);
    }

private:
    char charAt(std::size_t i) const { return i < rest_.size() ? rest_[i] : '\0'; }
    std::size_t afterSign(std::size_t i) const { return charAt(i) == '+' || charAt(i) == '-' ? i + 1 : i; }
    std::size_t afterDigits(std::size_t i) const {
        while (isDigit(charAt(i)))
            ++i;
        return i;
    }
    void skipBlanks() { rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n\f"), rest_.size())); }
    std::optional<double> finish(std::optional<double> value, std::size_t length) {
        if (value) {
            take(rest_.substr(0, length));
            take(",");
        }
        return value;
    }

    std::string_view rest_;
};

} // namespace batten::svg
