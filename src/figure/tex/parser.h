#pragma once

#include "figure/tex/tree.h"

#include <optional>

namespace batten::tex {

/// These limits bound the time and the stack that one formula takes, here and in LaTeX.
constexpr std::size_t mostBytes = 1000;
constexpr int mostDepth = 16;

/// A fault is the reason why a formula cannot be set, and the bytes to blame.
struct Fault {
    std::size_t first, last;
    std::string cause;
};

/// A slot is a name in braces that is the argument of nothing, and so may stand for a live number.
struct Slot {
    /// These take in the braces.
    std::size_t first, last;
    /// This is the command, such as \text, among whose words it stands, if any.
    std::string_view within;
};

struct Reading {
    /// This is a row. It is empty if there is a fault.
    Node tree;
    std::optional<Fault> fault;
    std::vector<Slot> slots;
    /// A line may end at these bytes, which follow relations and operations outside all brackets.
    std::vector<std::size_t> breaks;
};

/// Reads what stood between dollar signs.
Reading read(std::string_view source);

} // namespace batten::tex
