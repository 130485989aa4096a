#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace batten {

/// As UTF-8, from UTF-8, UTF-16, UTF-32 or Windows-1252, with no byte-order mark and nothing after a Ctrl-Z.
std::string decodeText(std::string bytes);

/// Without spaces, tabs and no-break spaces at either end.
std::string_view trimmed(std::string_view text);

/// What a lone comma in a number means. Beside a point, whichever comes last is the decimal mark.
enum class Comma {
    Decimal,
    Grouping,
    /// And a point marks thousands even with no comma after it.
    DecimalAlways
};

/// A whole cell as a finite number, whatever the locale: .5, 1., 1E-3, 1D-3, a Unicode minus.
std::optional<double> parseNumber(std::string_view cell, Comma comma = Comma::Decimal);

} // namespace batten
