#include "io/mathml.h"

#include "curves/support/characters.h"
#include "figure/tex/signs.h"
#include "io/pictures/svg.h"

#include <fmt/format.h>

#include <cmath>
#include <utility>

namespace batten {
namespace {

std::string mathElement(std::string_view tag, std::string_view content, std::string_view attributes = {}) {
    return fmt::format("<{0}{1}{2}>{3}</{0}>", tag, attributes.empty() ? "" : " ", attributes, content);
}

class MathMlWriter {
public:
    /// Scripts have no spaces round their signs, which a browser does not know.
    bool isScript = false;

    std::string write(const tex::Node& node) const {
        using Kind = tex::Node::Kind;
        const std::vector<tex::Node>& parts = node.parts;
        const std::string_view manner = node.manner == tex::Manner::Display  ? R"(displaystyle="true")"
                                        : node.manner == tex::Manner::Inline ? R"(displaystyle="false")"
                                                                             : "";
        switch (node.kind) {
        case Kind::Row:
            return mathElement("mrow", contents(node), manner);
        case Kind::Sign:
            return sign(node);
        case Kind::Words:
            return words(node);
        case Kind::Name:
            return mathElement("mo", xmlEscaped(node.text), R"(lspace="0" rspace="0")");
        case Kind::Space:
            return space(node.amount);
        case Kind::Scripts:
            return scripts(node);
        case Kind::Fraction:
            return mathElement("mfrac", write(parts[0]) + write(parts[1]), manner);
        case Kind::Binomial:
            return mathElement("mrow",
                               "<mo>(</mo>" +
                                   mathElement("mfrac", write(parts[0]) + write(parts[1]), R"(linethickness="0")") +
                                   "<mo>)</mo>",
                               manner);
        case Kind::Root:
            return parts[1].isEmpty() ? mathElement("msqrt", write(parts[0]))
                                      : mathElement("mroot", write(parts[0]) + write(parts[1]));
        case Kind::Accent:
            return accented(node);
        case Kind::Fenced:
            return mathElement("mrow", fence(parts[0]) + write(parts[1]) + fence(parts[2]));
        case Kind::Table:
            return table(node);
        }
        return {};
    }

private:
    static std::string space(double ems) {
        return mathElement("mspace", "",
                           ems < 0 ? fmt::format(R"(style="margin-left:{:.2f}em")", ems)
                                   : fmt::format(R"(width="{:.2f}em")", ems));
    }

    static std::string fence(const tex::Node& node) {
        return node.sign == 0 ? ""
                              : mathElement("mo", utf8Of(node.sign),
                                            R"(stretchy="true" symmetric="true" lspace="0" rspace="0")");
    }

    static bool isPlainDigit(const std::vector<tex::Node>& parts, std::size_t i) {
        return i < parts.size() && parts[i].sign >= '0' && parts[i].sign <= '9' &&
               parts[i].face == tex::Face::Usual;
    }

    /// Digits are gathered into numbers. A browser spaces signs, but knows nothing of the space round a name.
    std::string contents(const tex::Node& row) const {
        const std::vector<tex::Node>& parts = row.parts;
        const std::vector<tex::Class> classes = tex::classesOf(row);
        const auto isName = [&](std::size_t i) {
            return (parts[i].kind == tex::Node::Kind::Scripts ? parts[i].parts[0] : parts[i]).kind ==
                   tex::Node::Kind::Name;
        };
        std::string written, number;
        for (std::size_t i = 0; i < parts.size(); ++i) {
            if (const int gap =
                    i > 0 && (isName(i - 1) || isName(i)) ? tex::spaceBetween(classes[i - 1], classes[i]) : 0;
                gap > 0 || (gap < 0 && classes[isName(i) ? i : i - 1] == tex::Class::Binary))
                written += space(std::abs(gap) / 18.0);
            if (isPlainDigit(parts, i) || (parts[i].sign == '.' && !number.empty())) {
                number += char(parts[i].sign);
                const bool hasPoint =
                    i + 2 < parts.size() && parts[i + 1].sign == '.' && isPlainDigit(parts, i + 2);
                if (!isPlainDigit(parts, i + 1) && !hasPoint)
                    written += mathElement("mn", std::exchange(number, {}));
            } else if (parts[i].spacing == tex::Class::Binary && classes[i] == tex::Class::Ordinary &&
                       parts[i].sign != 0) {
                written += mathElement("mo", utf8Of(parts[i].sign), R"(lspace="0" rspace="0")");
            } else {
                written += write(parts[i]);
            }
        }
        return written;
    }

    std::string sign(const tex::Node& node) const {
        if (node.sign == 0)
            return "<mrow></mrow>";
        const std::string text = xmlEscaped(utf8Of(tex::characterOf(node)));
        if (node.amount > 0)
            return mathElement(
                "mo", text,
                fmt::format(
                    R"(stretchy="true" symmetric="true" lspace="0" rspace="0" minsize="{0}em" maxsize="{0}em")",
                    node.amount));
        if (node.spacing == tex::Class::Inner || (isScript && node.spacing > tex::Class::Operator) ||
            (tex::isDelimiter(node.sign) && node.spacing != tex::Class::Relation))
            return mathElement("mo", text, R"(stretchy="false" lspace="0" rspace="0")");
        if (node.spacing != tex::Class::Ordinary)
            return mathElement("mo", text,
                               node.limits == tex::Limits::Stacked    ? R"(movablelimits="false")"
                               : node.spacing == tex::Class::Relation ? R"(stretchy="false")"
                                                                      : "");
        const bool isBold = node.face == tex::Face::Bold || node.face == tex::Face::BoldSlanted;
        return mathElement("mi", text,
                           stripped(fmt::format("{} {}", tex::isSlanted(node) ? "" : R"(mathvariant="normal")",
                                                isBold ? R"(style="font-weight:bold")" : "")));
    }

    /// A browser drops ordinary spaces from the ends of an element.
    static std::string words(const tex::Node& node) {
        std::string text;
        for (const char c : xmlEscaped(node.text))
            text += c == ' ' ? "\u00A0" : std::string(1, c);
        return mathElement("mtext", text,
                           node.face == tex::Face::Bold    ? R"(style="font-weight:bold")"
                           : node.face == tex::Face::Usual ? R"(style="font-style:italic")"
                                                           : "");
    }

    std::string scripts(const tex::Node& node) const {
        const tex::Node& base = node.parts[0];
        const bool hasLower = !node.parts[1].isEmpty(), hasUpper = !node.parts[2].isEmpty() || node.primes > 0;
        if (!hasLower && !hasUpper)
            return write(base);
        std::string written = write(base), primes;
        if (base.kind == tex::Node::Kind::Name && base.limits == tex::Limits::InDisplay)
            written = mathElement("mo", xmlEscaped(base.text), R"(lspace="0" rspace="0" movablelimits="true")");
        for (int k = 0; k < node.primes; ++k)
            primes += R"(<mo lspace="0" rspace="0">′</mo>)";
        const MathMlWriter small{.isScript = true};
        written += hasLower ? small.write(node.parts[1]) : "";
        written += hasUpper ? mathElement("mrow", primes + small.contents(node.parts[2])) : "";
        if (base.limits != tex::Limits::Beside)
            return mathElement(!hasUpper ? "munder" : hasLower ? "munderover" : "mover", written);
        return mathElement(!hasUpper ? "msub" : hasLower ? "msubsup" : "msup", written);
    }

    std::string accented(const tex::Node& node) const {
        constexpr std::u32string_view combining = U"\u0302\u0303\u0304\u0307\u0308\u20D7\u0332",
                                      spacing = U"ˆ˜¯˙¨→_";
        const bool isUnder = node.sign == U'\u0332';
        // No browser stretches a bar reliably, and all can draw a border.
        if (isUnder || (node.sign == U'\u0304' && node.amount > 0))
            return mathElement(
                "mrow", write(node.parts[0]),
                fmt::format(R"(style="border-{0}:0.05em solid;padding-{0}:0.1em")", isUnder ? "bottom" : "top"));
        const std::string mark = mathElement("mo", utf8Of(spacing[combining.find(node.sign)]),
                                             node.amount > 0          ? R"(stretchy="true")"
                                             : node.sign == U'\u20D7' ? R"(stretchy="false" mathsize="60%")"
                                                                      : R"(stretchy="false")");
        return mathElement("mover", write(node.parts[0]) + mark, R"(accent="true")");
    }

    std::string table(const tex::Node& node) const {
        const bool isAligned = node.command == "aligned";
        std::string rows;
        for (const tex::Node& cells : node.parts) {
            std::string row;
            for (std::size_t k = 0; k < cells.parts.size(); ++k)
                row += mathElement("mtd", write(cells.parts[k]),
                                   isAligned && k % 2 == 0
                                       ? R"(style="text-align:right;text-align:-webkit-right;padding-right:0")"
                                   : isAligned               ? R"(style="text-align:left;padding-left:0")"
                                   : node.command == "cases" ? R"(style="text-align:left")"
                                                             : "");
            rows += mathElement("mtr", row);
        }
        return mathElement("mtable", rows, isAligned ? R"(displaystyle="true")" : "");
    }
};

} // namespace

std::string mathMlOf(const tex::Node& tree, bool isDisplay) {
    return mathElement("math", MathMlWriter().write(tree), isDisplay ? R"(display="block")" : "");
}

} // namespace batten
