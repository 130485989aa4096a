#pragma once

#include "figure/tex/tree.h"

namespace batten {

/// This writes a formula as a `math` element, in the MathML Core that browsers set and screen readers speak.
std::string mathMlOf(const tex::Node& tree, bool isDisplay);

} // namespace batten
