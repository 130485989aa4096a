#pragma once

#include "figure/subject.h"

/// For LaTeX's mathematics mode, with amsmath. Each needs a curve.
namespace batten {

std::string matrixAsLatex(const Subject& subject);
std::string tableauAsLatex(const Subject& subject);

} // namespace batten
