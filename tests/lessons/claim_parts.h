#pragma once

// A claim is parts joined by && and ||, each written THAT(a < b) or NEAR(a, b, tolerance). A part is a plain bool,
// so an earlier one can guard a later one. One that is false also notes where it is and what values it found.

#include "curves/support/vec.h"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <optional>
#include <string>
#include <type_traits>

#define THAT(...)                                                                                                  \
    ::batten::test::notePart(::batten::test::PartStart() <=> __VA_ARGS__, __FILE__, __LINE__, #__VA_ARGS__)
#define NEAR(...)                                                                                                  \
    ::batten::test::notePart(::batten::test::nearness(__VA_ARGS__), __FILE__, __LINE__, "near(" #__VA_ARGS__ ")")

namespace batten::test {

/// The parts that have been false since the last one that was true, innermost first. When a claim is false, they
/// are the reason.
inline std::string falseParts;

template <class T>
std::string valueText(const T& value) {
    if constexpr (std::is_same_v<T, Vec>) {
        return fmt::format("({}, {}, {})", value.x, value.y, value.z);
    } else if constexpr (std::is_null_pointer_v<T>) {
        return "null";
    } else if constexpr (std::is_arithmetic_v<T> || std::is_convertible_v<T, std::string_view>) {
        return fmt::format("{}", value);
    } else if constexpr (std::is_enum_v<T>) {
        return std::to_string(int(value));
    } else if constexpr (requires { *value; }) {
        return value ? valueText(*value) : "none";
    } else if constexpr (requires { value[value.size()]; }) {
        std::string list;
        for (std::size_t i = 0; i < value.size(); ++i)
            list += (i > 0 ? ", " : "") + valueText(value[i]);
        return "[" + list + "]";
    } else if constexpr (requires { value.positions; }) {
        return valueText(value.positions);
    } else if constexpr (requires { value.weight + value.point; }) {
        return valueText(value.point) + " of weight " + valueText(value.weight);
    } else {
        return "an object";
    }
}

/// Whether a part is true; and if it is not, the values that made it false.
struct PartResult {
    bool holds;
    std::string found;
};

template <class Left, class Right>
PartResult comparison(bool holds, const Left& left, const char* sign, const Right& right) {
    return {holds, holds ? std::string() : valueText(left) + sign + valueText(right)};
}

DOCTEST_CLANG_SUPPRESS_WARNING_WITH_PUSH("-Wsign-compare")
DOCTEST_GCC_SUPPRESS_WARNING_WITH_PUSH("-Wsign-compare")

/// The left side of a comparison, or the whole of a part that compares nothing.
template <class Left>
struct PartSide {
    const Left& left;

    // clang-format off
    template <class Right> PartResult operator==(const Right& right) const { return comparison(left == right, left, " == ", right); }
    template <class Right> PartResult operator!=(const Right& right) const { return comparison(left != right, left, " != ", right); }
    template <class Right> PartResult operator<(const Right& right) const { return comparison(left < right, left, " < ", right); }
    template <class Right> PartResult operator<=(const Right& right) const { return comparison(left <= right, left, " <= ", right); }
    template <class Right> PartResult operator>(const Right& right) const { return comparison(left > right, left, " > ", right); }
    template <class Right> PartResult operator>=(const Right& right) const { return comparison(left >= right, left, " >= ", right); }
    // clang-format on
    operator PartResult() const { return {bool(left), left ? "" : "false"}; }
};

DOCTEST_GCC_SUPPRESS_WARNING_POP
DOCTEST_CLANG_SUPPRESS_WARNING_POP

/// Takes hold of a part's left side, because <=> binds less tightly than arithmetic and more than comparisons.
struct PartStart {
    template <class Left>
    PartSide<Left> operator<=>(const Left& left) const {
        return {left};
    }
};

inline bool notePart(const PartResult& result, const char* file, int line, const char* expression) {
    if (result.holds)
        falseParts.clear();
    else
        falseParts += fmt::format("\n{}:{}: expected {}, and found {}", file, line, expression, result.found);
    return result.holds;
}

inline bool near(double a, double b, double tolerance = 1e-9) {
    return std::abs(a - b) <= tolerance;
}

inline bool near(const Vec& a, const Vec& b) {
    return norm(a - b) <= 1e-9 * (1 + norm(a));
}

template <class... Tolerance>
PartResult nearness(double a, double b, Tolerance... tolerance) {
    return comparison(near(a, b, tolerance...), a, " against ", b);
}

inline PartResult nearness(const Vec& a, const Vec& b) {
    return comparison(near(a, b), a, " against ", b);
}

/// Whether the test holds from `first` to `last` − 1. A part of it that is false gets the index added to its note.
template <class Test>
bool forAll(std::size_t first, std::size_t last, Test test) {
    for (std::size_t i = first; i < last; ++i) {
        if (!test(i)) {
            if (!falseParts.empty())
                falseParts += fmt::format(", at index {}", i);
            return false;
        }
    }
    return true;
}

} // namespace batten::test
