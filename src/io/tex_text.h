#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace batten {

/// Plain text as LaTeX's text mode prints it, with only the fonts that every pdfLaTeX has. Nothing in the result is
/// a command that the text supplied. Empty if those fonts lack one of its characters.
std::optional<std::string> texText(std::string_view text);

} // namespace batten
