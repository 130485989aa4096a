#pragma once

#include <string>
#include <string_view>
#include <vector>

/// A formula is read once, into a tree. The canvas, LaTeX, MathML and plain text are all made from that tree, and
/// never from what was typed.
namespace batten::tex {

/// These are TeX's classes, which decide the space between neighbours.
enum class Class { Ordinary, Operator, Binary, Relation, Open, Close, Punctuation, Inner };

/// The usual face slants Latin and small Greek letters, and nothing else.
enum class Face { Usual, Upright, Bold, BoldSlanted, Blackboard, Script };

/// This says where an operator's scripts go: beside it, over and under it in a display, or always over and under.
enum class Limits { Beside, InDisplay, Stacked };

/// This says whether a fraction or a row is set as what surrounds it, as in a line of text, or as in a display.
enum class Manner { Inherited, Inline, Display };

struct Node {
    enum class Kind {
        Row,      ///< The parts stand side by side.
        Sign,     ///< It is one character. A delimiter with an `amount` is that many ems tall.
        Words,    ///< It is `text`, which is prose.
        Name,     ///< It is `text`, which names an operator such as sin.
        Space,    ///< It is `amount` ems wide.
        Scripts,  ///< The parts are the base, the subscript and the superscript. An empty row is no script.
        Fraction, ///< The parts are the numerator and the denominator.
        Binomial, ///< The parts are the upper and the lower number.
        Root,     ///< The parts are the radicand and the index.
        Accent,   ///< `sign` goes on the one part. With an `amount`, it is as wide as that part.
        Fenced,   ///< The parts are a delimiter, a body and a delimiter. A delimiter whose sign is 0 is not drawn.
        Table,    ///< The parts are rows, whose parts are cells. `command` is the environment.
    };

    Kind kind = Kind::Row;
    Class spacing = Class::Ordinary;
    char32_t sign = 0;
    /// This is how LaTeX writes it. It always comes from a table in the program, and is empty for a letter or
    /// digit.
    std::string_view command;
    std::string text;
    double amount = 0;
    Face face = Face::Usual;
    Limits limits = Limits::Beside;
    Manner manner = Manner::Inherited;
    int primes = 0;
    std::vector<Node> parts;

    bool isEmpty() const { return kind == Kind::Row && parts.empty(); }
};

} // namespace batten::tex
