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

    Program(std::string_view text, const Progress& progress);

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
    void unknownCall(const Token& name, Array arguments);

    Tokens tokens_;
    Gatherer items_;
    Expressions expressions_;

    /// The arguments of functions that are not known, while all are pairs or triples given to the same one.
    Array calls_;
    bool callsAgree_ = true;
    std::string callFault_, callNote_;

    Weight listed_, loose_;
    std::size_t sharedLines_ = 0;
    std::size_t line_ = 0, looseOnLine_ = 0, listedBeforeLine_ = 0, lastListedLine_ = 0, strayLine_ = 0;
    std::string_view pairBracket_;
    bool wordsOnLine_ = false, afterPoint_ = false;
    /// Whether a loop or a condition has been met.
    bool afterLoop_ = false;
};

} // namespace batten::reading
