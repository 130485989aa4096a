#pragma once

#include <pugixml.hpp>

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace batten::svg {

/// Styles follows the part of CSS that hides or moves a shape: a few properties, under selectors of a type, classes
/// and an id.
class Styles {
public:
    /// Properties are kept by name, in lower case and without !important.
    using Properties = std::map<std::string_view, std::string>;

    void addSheet(std::string_view css);
    /// This works out an element's properties from its attributes, the sheets and its own style, by the cascade.
    Properties of(const pugi::xml_node& element, std::string_view type);

    std::size_t ruleCount() const { return rules_.size(); }
    /// This counts the rules that might hide or move a shape, and were not followed.
    std::size_t unfollowed = 0;

private:
    struct Declaration {
        std::string_view property;
        std::string value;
        bool important;
    };
    struct Rule {
        /// These are selectors such as "rect", ".guide" and "#frame". All must match.
        std::vector<std::string> parts;
        int specificity;
        std::vector<Declaration> declarations;
    };

    std::vector<Declaration> declarationsIn(std::string_view block);
    void addRule(std::string_view selector, const std::vector<Declaration>& declarations);

    std::vector<Rule> rules_;
};

} // namespace batten::svg
