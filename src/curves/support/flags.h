#pragma once

#include <cstdint>
#include <initializer_list>

namespace batten {

/// Flags are a set of the values of a small enumeration.
template <class Enum>
class Flags {
public:
    constexpr Flags() = default;
    constexpr Flags(std::initializer_list<Enum> values) {
        for (const Enum value : values)
            set(value, true);
    }
    constexpr bool has(Enum value) const { return (bits_ & bit(value)) != 0; }
    constexpr void set(Enum value, bool on) { bits_ = on ? bits_ | bit(value) : bits_ & ~bit(value); }
    constexpr bool empty() const { return bits_ == 0; }
    bool hasAll(const Flags& others) const { return (others.bits_ & ~bits_) == 0; }
    constexpr Flags operator|(Flags others) const { return Flags(bits_ | others.bits_); }
    constexpr Flags operator&(Flags others) const { return Flags(bits_ & others.bits_); }
    bool operator==(const Flags&) const = default;

private:
    static constexpr std::uint64_t bit(Enum value) { return std::uint64_t(1) << unsigned(value); }
    constexpr explicit Flags(std::uint64_t bits) : bits_(bits) {}

    std::uint64_t bits_ = 0;
};

} // namespace batten
