#pragma once

#include "figure/tex/setting.h"

namespace batten {

/// This writes a formula for LaTeX's text mode, with amsmath and amssymb. Every command in it comes from a table in
/// the program. The result is empty if pdfLaTeX's fonts lack one of the characters.
std::optional<std::string> texFormula(const tex::SetFormula& formula, bool bold);

} // namespace batten
