#include "figure/shading.h"

#include "curves/support/named.h"

#include <array>

namespace batten {

Listing::Listing(std::string_view source) {
    // clang-format off
    constexpr auto remarks = std::to_array<Named<CodePart>>({
        {CodePart::Points, "the points"}, {CodePart::Columns, "each column"}, {CodePart::Entries, "each entry"},
        {CodePart::Left, "left parent"}, {CodePart::Right, "right parent"}, {CodePart::Ratio, "the ratio"},
        {CodePart::Blend, "their blend"}, {CodePart::Weights, "their weights"}, {CodePart::Terms, "the terms"},
        {CodePart::Start, "the start"}, {CodePart::WayOut, "the way out"}, {CodePart::WayIn, "the way in"},
        {CodePart::End, "the end"}, {CodePart::Result, "the result"}});
    // clang-format on
    while (!source.empty()) {
        std::string_view line = source.substr(0, source.find('\n'));
        source.remove_prefix(std::min(line.size() + 1, source.size()));
        line = line.substr(0, line.find('\r'));
        const std::size_t indent = line.find_first_not_of(' '), comment = std::min(line.find("// "), line.size());
        const std::string_view remark = line.substr(std::min(comment + 3, line.size()));
        if (indent == std::string_view::npos)
            continue;
        if (indent == comment) {
            layout = remark;
            continue;
        }
        const auto* known = entryNamed(remarks, remark);
        lines.push_back(
            {indent, line.substr(indent, comment - indent), remark, known ? known->value : CodePart::None});
    }
}

} // namespace batten
