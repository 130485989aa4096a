#pragma once

#include <optional>
#include <string_view>
#include <vector>

/// This is the one reader of numbers, for fields, guesses, options, cells and code. A number is any formula with no
/// variable. All of the text is read, or all of it is refused.
namespace batten {

/// Comma says what 12,400 and 12.400 mean. Other numerals, such as 0,5 and 1,234.5, show their meaning themselves.
enum class Comma {
    /// 12,400 is refused.
    Unsettled,
    Decimal,
    Thousands,
    /// The comma is decimal, and 12.400 is twelve thousand four hundred.
    DecimalAlways
};

/// Gives the value of the text, or nothing unless it is a finite number.
std::optional<double> numberOf(std::string_view text, Comma comma = Comma::Unsettled);

/// Does the same, but throws an Error that quotes the text and names the cause.
double requireNumber(std::string_view text);

/// Reads numbers with commas between them, or with semicolons, and perhaps with brackets round them all. With
/// `blanksPart`, a list that has neither is parted at its spaces. It throws as requireNumber does.
std::vector<double> requireNumbers(std::string_view list, bool blanksPart = false);

/// Reads a bare numeral in ASCII, such as -1.5e3, as a program writes it. It is the quick first step of numberOf.
/// If `length` is given, the numeral need only start the text, and its length is put there.
std::optional<double> decimalOf(std::string_view text, std::size_t* length = nullptr);

} // namespace batten
