#pragma once

#include "io/points/expressions.h"

namespace batten::reading {

/// Finds the assignments and the lists in a program, or among words, and passes over the rest.
class Program {
public:
    /// Numbers, and the lines that have them.
    struct Weight {
        std::size_t numbers = 0, lines = 0;
    };

    explicit Program(const Input& input);

    /// Within lists; and outside them, on lines with enough for a point.
    Weight listed() const { return listed_; }
    Weight loose() const { return loose_; }

    /// Those counted in both.
    std::size_t sharedLines() const { return sharedLines_; }

    Array finish();

private:
    void step();
    void passOver();
    void endLine();
    /// Counts the numbers taken since `before` as listed, if there are at least so many. Returns how many there
    /// are.
    std::size_t weigh(const Tokens& before, std::size_t least = 2);

    // Those that return a bool take nothing, and return false, if the next tokens are something else.
    void list();
    bool assignment();
    bool pairAssignment();
    bool streamedAssignment();
    /// A flat list is cut into rows of `width`, if that was declared.
    void assign(std::string_view name, std::size_t width = 0);
    bool call();
    bool change();

    Tokens tokens_;
    Gatherer items_;
    Expressions expressions_;

    /// The refusal for the first call that is not known, in case nothing else gives points.
    std::string callFault_;

    Weight listed_, loose_;
    std::size_t sharedLines_ = 0;
    std::size_t looseOnLine_ = 0, listedBeforeLine_ = 0, lastListedLine_ = 0;
    std::string_view pairBracket_;
    bool afterPoint_ = false;
    /// Whether a loop or a condition has been met.
    bool afterLoop_ = false;
};

} // namespace batten::reading
