#include "figure/tex/parser.h"

#include "curves/support/characters.h"
#include "curves/support/named.h"
#include "figure/tex/signs.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

namespace batten::tex {
namespace {

using Kind = Node::Kind;

template <class Value>
struct Command {
    std::string_view name;
    Value value;
};

// clang-format off
/// These are in eighteenths of an em.
constexpr auto spaceCommands = std::to_array<Command<int>>({
    {"\\,", 3}, {"\\:", 4}, {"\\;", 5}, {"\\!", -3}, {"\\ ", 6}, {"~", 6}, {"\\quad", 18}, {"\\qquad", 36}});
constexpr auto faceCommands = std::to_array<Command<Face>>({
    {"\\mathit", Face::Usual}, {"\\mathrm", Face::Upright}, {"\\mathsf", Face::Upright}, {"\\mathbf", Face::Bold},
    {"\\boldsymbol", Face::BoldSlanted}, {"\\bm", Face::BoldSlanted}, {"\\mathbb", Face::Blackboard},
    {"\\mathcal", Face::Script}});
constexpr auto wordCommands = std::to_array<Command<Face>>({
    {"\\text", Face::Upright}, {"\\textrm", Face::Upright}, {"\\mbox", Face::Upright}, {"\\textbf", Face::Bold},
    {"\\textit", Face::Usual}});
constexpr auto fractionCommands = std::to_array<Command<Manner>>({
    {"\\frac", Manner::Inherited}, {"\\tfrac", Manner::Inline}, {"\\dfrac", Manner::Display},
    {"\\binom", Manner::Inherited}, {"\\tbinom", Manner::Inline}, {"\\dbinom", Manner::Display}});
/// Each has the combining character that Unicode has for it.
constexpr auto accentCommands = std::to_array<Command<char32_t>>({
    {"\\hat", U'\u0302'}, {"\\tilde", U'\u0303'}, {"\\bar", U'\u0304'}, {"\\dot", U'\u0307'}, {"\\ddot", U'\u0308'},
    {"\\vec", U'\u20D7'}, {"\\widehat", U'\u0302'}, {"\\widetilde", U'\u0303'}, {"\\overline", U'\u0304'},
    {"\\overrightarrow", U'\u20D7'}, {"\\underline", U'\u0332'}});
/// These are heights in ems.
constexpr auto sizeCommands = std::to_array<Command<double>>({
    {"\\big", 1.2}, {"\\bigl", 1.2}, {"\\bigr", 1.2}, {"\\Big", 1.8}, {"\\Bigl", 1.8}, {"\\Bigr", 1.8},
    {"\\bigg", 2.4}, {"\\biggl", 2.4}, {"\\biggr", 2.4}, {"\\Bigg", 3}, {"\\Biggl", 3}, {"\\Biggr", 3}});
constexpr auto environments = std::to_array<Command<std::array<std::string_view, 2>>>({
    {"matrix", {".", "."}}, {"pmatrix", {"(", ")"}}, {"bmatrix", {"[", "]"}}, {"vmatrix", {"|", "|"}},
    {"cases", {"\\{", "."}}, {"aligned", {".", "."}}});
constexpr auto plainOperators = std::to_array<std::string_view>({
    "sin", "cos", "tan", "cot", "sec", "csc", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "coth", "exp",
    "log", "ln", "lg", "arg", "deg", "dim", "ker"});
constexpr auto operatorsWithLimits = std::to_array<std::string_view>({
    "lim", "limsup", "liminf", "max", "min", "sup", "inf", "det", "gcd"});
// clang-format on

bool isLatin(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

template <class... Parts>
Node nodeOf(Kind kind, Parts... parts) {
    Node node{.kind = kind};
    (node.parts.push_back(std::move(parts)), ...);
    return node;
}

Node signOf(const Sign& sign) {
    const bool isIntegral = sign.character >= U'∫' && sign.character <= U'∮';
    return {.kind = Kind::Sign,
            .spacing = sign.spacing,
            .sign = sign.character,
            .command = sign.name,
            .limits = sign.spacing == Class::Operator && !isIntegral ? Limits::InDisplay : Limits::Beside};
}

/// The dot that stands for no delimiter has the sign 0.
Node delimiterNamed(std::string_view name) {
    Node node = signOf(*entryNamed(signs(), name));
    node.sign = name == "." ? U'\0' : node.sign;
    return node;
}

class Parser {
public:
    Parser(std::string_view source, Reading& reading) : source_(source), reading_(reading) {}

    Node whole() {
        if (source_.size() > mostBytes)
            refuse(source_, fmt::format("This formula is longer than the limit of {} bytes.", mostBytes));
        Node tree = row();
        if (const std::string_view token = peek(); !token.empty())
            refuseStray(token);
        return tree;
    }

private:
    std::size_t placeOf(std::string_view part) const { return std::size_t(part.data() - source_.data()); }
    /// Gives all that has been read from the start of a token on.
    std::string_view since(std::string_view token) const {
        return source_.substr(placeOf(token), at_ - placeOf(token));
    }

    [[noreturn]] void refuse(std::string_view part, std::string cause) const {
        throw Fault{placeOf(part), placeOf(part) + part.size(), std::move(cause)};
    }

    [[noreturn]] void refuseStray(std::string_view token) const {
        refuse(token, token == "}"         ? "This } closes no {."
                      : token == "\\right" ? "This \\right has no \\left."
                      : token == "\\end"   ? "This \\end has no \\begin."
                                           : fmt::format("{} belongs in a matrix, cases or aligned.", token));
    }

    /// Gives the next command or character, past any blanks. It is empty at the end.
    std::string_view peek() const {
        std::string_view rest = source_.substr(at_);
        while (!rest.empty() && (static_cast<unsigned char>(rest[0]) <= ' ' || rest.starts_with("\u00A0")))
            takeCharacter(rest);
        const std::string_view start = rest;
        if (!rest.empty() && takeCharacter(rest) == '\\' && !rest.empty()) {
            const bool isWord = isLatin(rest[0]);
            takeCharacter(rest);
            while (isWord && !rest.empty() && isLatin(rest[0]))
                rest.remove_prefix(1);
        }
        return start.substr(0, start.size() - rest.size());
    }

    std::string_view take() {
        const std::string_view token = peek();
        at_ = placeOf(token) + token.size();
        return token;
    }

    bool takes(std::string_view token) { return peek() == token && !take().empty(); }

    static bool endsRow(std::string_view token) {
        return token.empty() || token == "}" || token == "\\right" || token == "&" || token == "\\\\" ||
               token == "\\end";
    }

    /// Reads something that lies inside what `token` began.
    template <class Read>
    Node nested(std::string_view token, Read inside, int levels = 1) {
        if ((depth_ += levels) > mostDepth)
            refuse(token, "The formula is nested too deeply here.");
        Node node = inside();
        depth_ -= levels;
        return node;
    }

    Node row(std::string_view closer = {}) {
        Node made;
        int brackets = 0;
        for (std::string_view token = peek(); !endsRow(token) && token != closer; token = peek()) {
            if (takes("\\over") || takes("\\choose")) {
                Node lower = nested(token, [&] { return row(closer); });
                if (depth_ == 0)
                    reading_.breaks.clear();
                return nodeOf(Kind::Row, nodeOf(token == "\\over" ? Kind::Fraction : Kind::Binomial,
                                                std::move(made), std::move(lower)));
            }
            if (takes("\\displaystyle") || takes("\\textstyle")) {
                made.parts.push_back(nested(token, [&] { return row(closer); }));
                made.parts.back().manner = token == "\\displaystyle" ? Manner::Display : Manner::Inline;
                break;
            }
            const Class before = made.parts.empty() ? Class::Open : made.parts.back().spacing;
            Node next = scripted();
            const Class own = next.spacing;
            // Between operations, dots stand as high as those do.
            if ((own == Class::Binary || own == Class::Relation) && before == Class::Inner &&
                made.parts.back().command == "\\dots")
                made.parts.back() = signOf(*entryNamed(signs(), "\\cdots"));
            made.parts.push_back(std::move(next));
            brackets += int(own == Class::Open) - int(own == Class::Close && token != "!");
            const bool followsOperand =
                before == Class::Ordinary || before == Class::Close || before == Class::Inner;
            if (depth_ == 0 && brackets <= 0 && followsOperand &&
                (own == Class::Binary || own == Class::Relation) && !peek().empty() && peek() != "=")
                reading_.breaks.push_back(at_);
        }
        return made;
    }

    /// Reads a row and the `closer` that ends it.
    Node enclosed(std::string_view opener, std::string_view closer) {
        Node made = nested(opener, [&] { return row(closer); });
        if (takes(closer))
            return made;
        if (peek() == "&" || peek() == "\\\\")
            refuseStray(peek());
        refuse(opener, fmt::format("This {} has no {} to close it.", opener, closer));
    }

    Node argument(std::string_view owner) {
        const std::string_view token = peek();
        if (endsRow(token) || token == "^" || token == "_")
            refuse(owner, fmt::format("Something is missing after {}.", owner));
        return token == "{" ? enclosed(take(), "}") : nodeOf(Kind::Row, nested(token, [&] { return atom(); }));
    }

    static int primesIn(std::string_view token) {
        return token == "'" || token == "′" || token == "’" ? 1 : token == "″" ? 2 : 0;
    }

    Node scripted() {
        Node base = peek() == "^" || peek() == "_" || primesIn(peek()) > 0 ? Node() : atom();
        while (base.spacing == Class::Operator && (peek() == "\\limits" || peek() == "\\nolimits"))
            base.limits = take() == "\\limits" ? Limits::Stacked : Limits::Beside;
        std::array<std::optional<Node>, 2> scripts;
        int primes = 0;
        for (std::string_view token = peek(); token == "^" || token == "_" || primesIn(token) > 0; token = peek()) {
            std::optional<Node>& script = scripts[take() == "_" ? 0 : 1];
            if (script)
                refuse(token, fmt::format("This is a second {}script. Braces would say what it belongs to.",
                                          token == "_" ? "sub" : "super"));
            primes += primesIn(token);
            if (primesIn(token) == 0)
                script = argument(token);
        }
        if (!scripts[0] && !scripts[1] && primes == 0)
            return base;
        const Class spacing = base.spacing;
        Node made = nodeOf(Kind::Scripts, std::move(base), std::move(scripts[0]).value_or(Node()),
                           std::move(scripts[1]).value_or(Node()));
        made.spacing = spacing;
        made.primes =
            primes + int(std::erase_if(made.parts[2].parts, [](const Node& part) { return part.sign == U'′'; }));
        return made;
    }

    /// Notes a slot if one starts at this brace, and gives its end.
    std::optional<std::size_t> noteSlot(std::size_t open, std::string_view within) {
        const std::size_t close = source_.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-", open + 1);
        if (close == std::string_view::npos || close == open + 1 || source_[close] != '}')
            return std::nullopt;
        reading_.slots.push_back({open, close + 1, within});
        return close + 1;
    }

    /// Reads prose in braces. `name` is the command that would start more of the same.
    std::string words(std::string_view owner, std::string_view name = {}) {
        const std::string_view opener = take();
        if (opener != "{")
            refuse(owner, fmt::format("{} needs its words in braces.", owner));
        std::string text;
        for (int open = 1; at_ < source_.size();) {
            const char c = source_[at_];
            if (c == '\\') {
                const std::string_view token = take();
                if (entryNamed(spaceCommands, token))
                    text += token == "\\!" ? "" : " ";
                else if (token.size() == 2 && std::string_view("{}$%&#_").find(token[1]) != std::string_view::npos)
                    text += token[1];
                else
                    refuse(token, fmt::format("{} cannot stand among the words of {}.", token, owner));
                continue;
            }
            if (c == '{' && open == 1 && !name.empty())
                noteSlot(at_, name);
            ++at_;
            if ((open += int(c == '{') - int(c == '}')) == 0)
                return text;
            if (c != '{' && c != '}')
                text += c == '~' || static_cast<unsigned char>(c) < ' ' ? ' ' : c;
        }
        refuse(opener, "This { has no } to close it.");
    }

    static const Sign* signFor(std::string_view token) {
        if (const Sign* named = entryNamed(signs(), token);
            named || token.empty() || static_cast<unsigned char>(token[0]) < 128)
            return named;
        const char32_t character = takeCharacter(token);
        const auto found = std::find_if(signs().begin(), signs().end(),
                                        [&](const Sign& sign) { return sign.character == character; });
        return found == signs().end() ? nullptr : &*found;
    }

    Node delimiter(std::string_view owner) {
        const std::string_view token = take();
        const Sign* sign = signFor(token == "<" ? "\\langle" : token == ">" ? "\\rangle" : token);
        if (!sign || (token != "." && (!isDelimiter(sign->character) || sign->spacing == Class::Relation)))
            refuse(since(owner), fmt::format("{} needs a bracket, a bar or a full stop after it.", owner));
        return delimiterNamed(sign->name);
    }

    Node table(std::string_view begin) {
        constexpr std::size_t mostColumns = 10; // as in LaTeX
        const auto* environment = entryNamed(environments, words(begin));
        const std::string_view opening = since(begin);
        if (!environment)
            refuse(opening, "The environments are matrix, pmatrix, bmatrix, vmatrix, cases and aligned.");
        Node made{.kind = Kind::Table, .command = environment->name};
        do {
            if (peek() == "\\end" && !made.parts.empty())
                break;
            std::vector<Node>& cells = made.parts.emplace_back().parts;
            do {
                if (cells.size() == (made.command == "cases" ? 2 : mostColumns))
                    refuse(source_.substr(at_ - 1, 1),
                           fmt::format("A row of {} has at most {} columns.", made.command, cells.size()));
                cells.push_back(nested(
                    begin, [&] { return row(); }, 2));
                // What follows the & of an alignment is spaced as if it went on from the left side.
                if (made.command == "aligned" && cells.size() % 2 == 0)
                    cells.back().parts.insert(cells.back().parts.begin(), Node());
            } while (takes("&"));
        } while (takes("\\\\"));
        if (!takes("\\end") || words(begin) != made.command)
            refuse(opening, fmt::format("This has no \\end{{{}}} to close it.", made.command));
        return nodeOf(Kind::Fenced, delimiterNamed(environment->value[0]), std::move(made),
                      delimiterNamed(environment->value[1]));
    }

    /// Reads a command that takes arguments. It is empty for any other.
    std::optional<Node> structure(std::string_view token) {
        // LaTeX sets what is under an accent or an indexed root several times over, so those count as deeper.
        constexpr int costly = 2;
        if (const auto* fraction = entryNamed(fractionCommands, token)) {
            Node upper = argument(token), lower = argument(token);
            Node made = nodeOf(token.ends_with("frac") ? Kind::Fraction : Kind::Binomial, std::move(upper),
                               std::move(lower));
            made.manner = fraction->value;
            return made;
        }
        if (token == "\\sqrt") {
            Node index = peek() == "[" ? enclosed(take(), "]") : Node();
            Node radicand = nested(
                token, [&] { return argument(token); }, index.isEmpty() ? 0 : costly);
            return nodeOf(Kind::Root, std::move(radicand), std::move(index));
        }
        if (const auto* accent = entryNamed(accentCommands, token)) {
            Node made = nodeOf(Kind::Accent, nested(
                                                 token, [&] { return argument(token); }, costly));
            made.sign = accent->value;
            made.command = accent->name;
            made.amount = token.size() > std::string_view("\\tilde").size() ? 1 : 0;
            return made;
        }
        if (const auto* face = entryNamed(faceCommands, token)) {
            const Face outer = std::exchange(face_, face->value);
            Node made = argument(token);
            face_ = outer;
            return made;
        }
        if (const auto* prose = entryNamed(wordCommands, token))
            return Node{.kind = Kind::Words, .text = words(token, prose->name), .face = prose->value};
        if (token == "\\operatorname") {
            const Limits limits = takes("*") ? Limits::InDisplay : Limits::Beside;
            return Node{.kind = Kind::Name, .spacing = Class::Operator, .text = words(token), .limits = limits};
        }
        if (token == "\\left") {
            Node left = delimiter(token), body = enclosed(token, "\\right");
            const std::string_view right = source_.substr(at_ - 6, 6);
            return nodeOf(Kind::Fenced, std::move(left), std::move(body), delimiter(right));
        }
        if (const auto* size = entryNamed(sizeCommands, token)) {
            Node made = delimiter(token);
            made.amount = size->value;
            made.spacing = token.ends_with('l')   ? Class::Open
                           : token.ends_with('r') ? Class::Close
                                                  : Class::Ordinary;
            return made;
        }
        if (token == "\\not" && (peek() == "=" || peek() == "\\in"))
            return signOf(*signFor(take() == "=" ? "\\ne" : "\\notin"));
        return token == "\\begin" ? std::optional(table(token)) : std::nullopt;
    }

    Node atom() {
        const std::string_view token = take();
        if (token == "{") {
            noteSlot(placeOf(token), {});
            return enclosed(token, "}");
        }
        if (isLatin(token[0]) || isDigit(token[0]))
            return {.kind = Kind::Sign, .sign = char32_t(token[0]), .face = face_};
        if (const Sign* sign = signFor(token)) {
            Node made = signOf(*sign);
            made.face = made.spacing == Class::Ordinary ? face_ : Face::Usual;
            return made;
        }
        if (const auto* space = entryNamed(spaceCommands, token))
            return {.kind = Kind::Space, .command = space->name, .amount = space->value / 18.0};
        if (token == "%" || token == "#" || token == "$")
            refuse(token, fmt::format("In a formula, write \\{0} for {0}.", token));
        if (token[0] != '\\')
            return {.kind = Kind::Words, .text = std::string(token), .face = Face::Upright};
        const std::string_view name = token.substr(1);
        const auto isIn = [&](const auto& names) {
            return std::find(names.begin(), names.end(), name) != names.end();
        };
        if (isIn(plainOperators) || isIn(operatorsWithLimits) || name == "bmod")
            return {.kind = Kind::Name,
                    .spacing = name == "bmod" ? Class::Binary : Class::Operator,
                    .text = name == "bmod"     ? "mod"
                            : name == "limsup" ? "lim sup"
                            : name == "liminf" ? "lim inf"
                                               : std::string(name),
                    .limits = isIn(operatorsWithLimits) ? Limits::InDisplay : Limits::Beside};
        if (std::optional<Node> made = structure(token))
            return std::move(*made);
        if (name == "limits" || name == "nolimits")
            refuse(token, fmt::format("{} must follow an operator such as \\sum.", token));
        refuse(token, fmt::format("{} is not a command that Batten knows.", token));
    }

    std::string_view source_;
    Reading& reading_;
    std::size_t at_ = 0;
    int depth_ = 0;
    Face face_ = Face::Usual;
};

} // namespace

Reading read(std::string_view source) {
    Reading reading;
    try {
        reading.tree = Parser(source, reading).whole();
    } catch (const Fault& fault) {
        return {.fault = fault};
    }
    return reading;
}

} // namespace batten::tex
