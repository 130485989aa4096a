#include "io/drawings/styles.h"

#include "io/text.h"

#include <algorithm>
#include <array>

namespace batten::svg {
namespace {

/// The last is no attribute.
constexpr std::array followed{"display", "visibility", "opacity", "transform", "transform-origin", "transform-box"};
constexpr std::string_view others = "translate rotate scale x y cx cy r rx ry d width height offset offset-path "
                                    "animation animation-name content-visibility all";

/// Takes what comes before the first of these marks off `text`, and the mark too.
std::string_view takeUntil(std::string_view& text, std::string_view marks) {
    const std::string_view taken = text.substr(0, text.find_first_of(marks));
    text.remove_prefix(std::min(taken.size() + 1, text.size()));
    return stripped(taken);
}

std::string withoutComments(std::string_view css) {
    std::string text;
    for (std::size_t start = 0; (start = css.find("/*")) != std::string_view::npos;) {
        text += css.substr(0, start);
        css.remove_prefix(std::min(css.find("*/", start + 2), css.size() - 2) + 2);
    }
    return text += css;
}

} // namespace

std::vector<Styles::Declaration> Styles::declarationsIn(std::string_view block) {
    std::vector<Declaration> found;
    while (!block.empty()) {
        std::string_view declaration = takeUntil(block, ";");
        const std::string name = lowered(takeUntil(declaration, ":")), value = lowered(takeUntil(declaration, "!"));
        if (const auto known = std::find(followed.begin(), followed.end(), name); known != followed.end())
            found.push_back({*known, value, !declaration.empty()});
        else if (isAmong(name, others))
            ++unfollowed;
    }
    return found;
}

void Styles::addRule(std::string_view selector, const std::vector<Declaration>& declarations) {
    constexpr std::size_t mostRules = 1000;
    if (selector.empty() || selector.find_first_of(" \t\r\n>+~[:(\\|") != std::string_view::npos ||
        rules_.size() == mostRules) {
        ++unfollowed;
        return;
    }
    Rule rule{{}, 1, declarations};
    while (!selector.empty()) {
        const std::string_view part = selector.substr(0, selector.find_first_of(".#", 1));
        selector.remove_prefix(part.size());
        rule.specificity += part[0] == '#' ? 10'000 : part[0] == '.' ? 100 : part == "*" ? 0 : 1;
        rule.parts.emplace_back(part);
    }
    rules_.push_back(std::move(rule));
}

void Styles::addSheet(std::string_view css) {
    const std::string text = withoutComments(css);
    int depth = 0; // of at-rules such as @media, whose conditions are not known
    for (std::string_view rest = text; !(rest = stripped(rest)).empty();) {
        if (rest[0] == '}') {
            depth = std::max(depth - 1, 0);
            rest.remove_prefix(1);
        } else if (rest[0] == '@' && !rest.starts_with("@font-face")) {
            const std::size_t end = rest.find_first_of("{;");
            depth += end != std::string_view::npos && rest[end] == '{' ? 1 : 0;
            unfollowed += takeUntil(rest, "{;").starts_with("@import") ? 1 : 0;
        } else {
            std::string_view selectors = takeUntil(rest, "{");
            const std::vector<Declaration> declarations = declarationsIn(takeUntil(rest, "}"));
            unfollowed += depth > 0 && !declarations.empty() ? 1 : 0;
            while (depth == 0 && !declarations.empty() && !selectors.empty())
                addRule(takeUntil(selectors, ","), declarations);
        }
    }
}

Styles::Properties Styles::of(const pugi::xml_node& element, std::string_view type) {
    constexpr int ownStyle = 1'000'000, importance = 10'000'000;
    Properties properties;
    std::map<std::string_view, int> ranks;
    const auto apply = [&](const std::vector<Declaration>& declarations, int specificity) {
        for (const auto& [property, value, important] : declarations) {
            if (const int rank = specificity + (important ? importance : 0); rank >= ranks[property]) {
                ranks[property] = rank;
                properties[property] = value;
            }
        }
    };
    for (std::size_t i = 0; i + 1 < followed.size(); ++i)
        if (const pugi::xml_attribute attribute = element.attribute(followed[i]))
            properties[followed[i]] = lowered(stripped(attribute.value()));
    // The parser has turned the tabs and line ends between classes into spaces.
    const auto matches = [&](std::string_view part) {
        return part[0] == '.'   ? isAmong(part.substr(1), element.attribute("class").value())
               : part[0] == '#' ? part.substr(1) == element.attribute("id").value()
                                : part == "*" || part == type;
    };
    for (const Rule& rule : rules_)
        if (std::all_of(rule.parts.begin(), rule.parts.end(), matches))
            apply(rule.declarations, rule.specificity);
    apply(declarationsIn(withoutComments(element.attribute("style").value())), ownStyle);
    return properties;
}

} // namespace batten::svg
