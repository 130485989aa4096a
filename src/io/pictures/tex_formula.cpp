#include "io/pictures/tex_formula.h"

#include "figure/tex/signs.h"
#include "io/pictures/tex_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

namespace batten {
namespace {

class LatexWriter {
public:
    bool lacksCharacter = false;

    std::string write(const tex::Node& node) {
        using Kind = tex::Node::Kind;
        const std::vector<tex::Node>& parts = node.parts;
        const char* manner = node.manner == tex::Manner::Display  ? "d"
                             : node.manner == tex::Manner::Inline ? "t"
                                                                  : "";
        switch (node.kind) {
        case Kind::Row:
            return fmt::format("{{{}{}}}",
                               *manner == 'd'   ? "\\displaystyle "
                               : *manner == 't' ? "\\textstyle "
                                                : "",
                               contents(node));
        case Kind::Sign:
            return sign(node);
        case Kind::Words:
            return fmt::format("\\text{}{{{}}}",
                               node.face == tex::Face::Bold    ? "bf"
                               : node.face == tex::Face::Usual ? "it"
                                                               : "",
                               prose(node.text));
        case Kind::Name:
            return name(node);
        case Kind::Space:
            return ended(node.command);
        case Kind::Scripts:
            return scripts(node);
        case Kind::Fraction:
        case Kind::Binomial:
            return fmt::format("\\{}{}{}{}", manner, node.kind == Kind::Fraction ? "frac" : "binom",
                               write(parts[0]), write(parts[1]));
        case Kind::Root:
            return fmt::format("\\sqrt{}{}", parts[1].isEmpty() ? "" : "[" + write(parts[1]) + "]",
                               write(parts[0]));
        case Kind::Accent:
            return fmt::format("{{{}{}}}", node.command, write(parts[0]));
        case Kind::Fenced:
            if (parts[1].kind == Kind::Table)
                return write(parts[1]);
            return fmt::format("{{\\left{}{}\\right{}}}", ended(parts[0].command), contents(parts[1]),
                               ended(parts[2].command));
        case Kind::Table:
            return table(node);
        }
        return {};
    }

    std::string contents(const tex::Node& row) {
        std::string written;
        for (const tex::Node& part : row.parts)
            written += write(part);
        return written;
    }

private:
    /// A space keeps a command's name from running into the next letter.
    static std::string ended(std::string_view command) {
        return fmt::format("{}{}", command, std::isalpha(static_cast<unsigned char>(command.back())) ? " " : "");
    }

    std::string prose(std::string_view text) {
        const std::optional<std::string> spelled = texText(text);
        lacksCharacter = lacksCharacter || !spelled;
        return spelled.value_or("");
    }

    std::string name(const tex::Node& node) {
        const bool isPlain = std::all_of(node.text.begin(), node.text.end(),
                                         [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); });
        const std::string letters = isPlain ? "\\mathrm{" + node.text + "}" : "\\textrm{" + prose(node.text) + "}";
        // The empty group keeps TeX from raising or lowering a name of one letter.
        return fmt::format("\\math{}{{{}{}}}", node.spacing == tex::Class::Binary ? "bin" : "op", letters,
                           node.text.size() == 1 ? "{}" : "");
    }

    static std::string sign(const tex::Node& node) {
        if (node.amount > 0)
            return fmt::format("\\{}{}{}",
                               node.amount < 1.5   ? "big"
                               : node.amount < 2   ? "Big"
                               : node.amount < 2.7 ? "bigg"
                                                   : "Bigg",
                               node.spacing == tex::Class::Open    ? "l"
                               : node.spacing == tex::Class::Close ? "r"
                                                                   : "",
                               ended(node.command));
        // LaTeX would choose the height of \dots for itself.
        std::string plain = node.command.empty() ? std::string(1, char(node.sign))
                                                 : ended(node.command == "\\dots" ? "\\ldots" : node.command);
        const bool isLetter = node.command.empty();
        if (tex::characterOf(node) != node.sign)
            return fmt::format("\\math{}{{{}}}", node.face == tex::Face::Script ? "cal" : "bb", plain);
        if (node.face == tex::Face::BoldSlanted || (node.face == tex::Face::Bold && !isLetter))
            return "\\boldsymbol{" + plain + "}";
        if (isLetter && node.face != tex::Face::Usual)
            return fmt::format("\\math{}{{{}}}", node.face == tex::Face::Bold ? "bf" : "rm", plain);
        return plain;
    }

    std::string scripts(const tex::Node& node) {
        const tex::Node& base = node.parts[0];
        std::string written = write(base);
        if (base.kind == tex::Node::Kind::Space)
            written += "{}";
        if (base.spacing == tex::Class::Operator)
            written += base.limits == tex::Limits::Stacked  ? "\\limits"
                       : base.limits == tex::Limits::Beside ? "\\nolimits"
                                                            : "";
        // TeX joins primes only to a superscript that follows at once.
        written.append(std::size_t(node.primes), '\'');
        for (const std::size_t k : {2U, 1U})
            if (!node.parts[k].isEmpty())
                written += (k == 2 ? "^" : "_") + write(node.parts[k]);
        return written;
    }

    std::string table(const tex::Node& node) {
        std::string body;
        for (const tex::Node& cells : node.parts) {
            body += &cells == node.parts.data() ? "" : "\\\\";
            for (const tex::Node& cell : cells.parts)
                body += (&cell == cells.parts.data() ? "" : "&") + write(cell);
        }
        return fmt::format("{{\\begin{{{0}}}{1}\\end{{{0}}}}}", node.command, body);
    }
};

} // namespace

std::optional<std::string> texFormula(const tex::SetFormula& formula, bool bold) {
    LatexWriter writer;
    const std::string body = writer.contents(formula.tree);
    if (writer.lacksCharacter)
        return std::nullopt;
    return fmt::format("{{{}${}{}$}}", bold ? "\\boldmath" : "", formula.isDisplay ? "\\displaystyle " : "",
                       body.empty() ? "{}" : body);
}

} // namespace batten
