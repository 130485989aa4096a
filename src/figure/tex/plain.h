#pragma once

#include "figure/tex/tree.h"

namespace batten::tex {

/// Writes a formula on one line, as in (x² + 1)/√2. For the ear, scripts and fractions are put in words.
std::string plainText(const Node& node, bool forTheEar);

} // namespace batten::tex
