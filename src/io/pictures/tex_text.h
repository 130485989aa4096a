#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace batten {

/// This spells plain text for LaTeX's text mode, with only the fonts that every pdfLaTeX has. Nothing in the result
/// is a command that the text supplied. The result is empty if those fonts lack one of the characters.
std::optional<std::string> texText(std::string_view text);

} // namespace batten
