#include "figure/tex/plain.h"

#include "curves/support/characters.h"
#include "figure/tex/signs.h"

#include <fmt/format.h>

#include <algorithm>

namespace batten::tex {
namespace {

/// Says whether it reads as one thing with no brackets round it.
bool isOneThing(const Node& node) {
    if (node.kind != Node::Kind::Row)
        return node.kind != Node::Kind::Fraction;
    const auto isOfNumber = [](const Node& part) {
        return (part.sign >= '0' && part.sign <= '9') || part.sign == '.';
    };
    return node.parts.size() == 1 ? isOneThing(node.parts[0])
                                  : std::all_of(node.parts.begin(), node.parts.end(), isOfNumber);
}

struct PlainWriter {
    bool forTheEar;

    std::string operand(const Node& node) const { return isOneThing(node) ? write(node) : "(" + write(node) + ")"; }

    std::string script(const Node& node, bool isUpper) const {
        if (node.isEmpty())
            return {};
        if (forTheEar)
            return fmt::format(" {} {} ", isUpper ? "super" : "sub", operand(node));
        constexpr std::u32string_view level = U"0123456789", raised = U"⁰¹²³⁴⁵⁶⁷⁸⁹", lowered = U"₀₁₂₃₄₅₆₇₈₉";
        std::string small;
        for (const Node& part : node.parts) {
            const std::size_t at = level.find(part.sign);
            if (at == std::u32string_view::npos) {
                const bool isBracketed = node.parts.front().sign == '(' && node.parts.back().sign == ')';
                return (isUpper ? "^" : "_") + (isBracketed ? write(node) : operand(node));
            }
            small += utf8Of((isUpper ? raised : lowered)[at]);
        }
        return small;
    }

    std::string row(const Node& node) const {
        const std::vector<Class> classes = classesOf(node);
        std::string text;
        for (std::size_t i = 0; i < classes.size(); ++i) {
            const auto standsApart = [&](std::size_t k) {
                const Node& part = node.parts[k];
                return part.kind == Node::Kind::Fraction ||
                       (part.kind == Node::Kind::Scripts && classes[k] == Class::Operator);
            };
            if (i > 0 && !text.ends_with(' ') &&
                (spaceBetween(classes[i - 1], classes[i]) != 0 ||
                 (standsApart(i - 1) && classes[i] != Class::Close && classes[i] != Class::Punctuation) ||
                 (standsApart(i) && classes[i - 1] != Class::Open && node.parts[i - 1].spacing != Class::Binary)))
                text += ' ';
            text += write(node.parts[i]);
        }
        return text;
    }

    std::string joined(const Node& node, std::string_view separator) const {
        std::string text;
        for (const Node& part : node.parts)
            text.append(&part == node.parts.data() ? "" : separator)
                .append(node.kind == Node::Kind::Table ? joined(part, node.command == "aligned" ? "" : ", ")
                                                       : write(part));
        return text;
    }

    std::string write(const Node& node) const {
        const std::vector<Node>& parts = node.parts;
        switch (node.kind) {
        case Node::Kind::Row:
            return row(node);
        case Node::Kind::Sign:
            return node.sign == 0 ? "" : utf8Of(node.face == Face::Script ? node.sign : characterOf(node));
        case Node::Kind::Words:
        case Node::Kind::Name:
            return node.text;
        case Node::Kind::Space:
            return node.amount > 0 ? " " : "";
        case Node::Kind::Scripts: {
            std::string text = operand(parts[0]);
            for (int k = 0; k < node.primes; ++k)
                text += "′";
            return text + script(parts[1], false) + script(parts[2], true);
        }
        case Node::Kind::Fraction:
            return operand(parts[0]) + (forTheEar ? " over " : "/") + operand(parts[1]);
        case Node::Kind::Binomial:
            return fmt::format("({} choose {})", operand(parts[0]), operand(parts[1]));
        case Node::Kind::Root:
            return parts[1].isEmpty() ? "√" + operand(parts[0])
                                      : fmt::format("{}^(1/{})", operand(parts[0]), operand(parts[1]));
        case Node::Kind::Accent: // the type of the controls has no combining accents
            return forTheEar ? fmt::format("{} {} ", operand(parts[0]), node.command.substr(1))
                             : fmt::format("{}({})", node.command.substr(1), write(parts[0]));
        case Node::Kind::Fenced:
            return joined(node, "");
        case Node::Kind::Table:
            return joined(node, "; ");
        }
        return {};
    }
};

} // namespace

std::string plainText(const Node& node, bool forTheEar) {
    std::string text = PlainWriter{forTheEar}.write(node);
    text.erase(std::unique(text.begin(), text.end(), [](char a, char b) { return a == ' ' && b == ' '; }),
               text.end());
    return text;
}

} // namespace batten::tex
