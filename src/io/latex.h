#pragma once

#include "figure/curve/subject.h"

/// For LaTeX's mathematics mode, with amsmath. Each needs a curve.
namespace batten {

std::string matrixAsLatex(const CurveSubject& subject);
std::string tableauAsLatex(const CurveSubject& subject);
/// Each piece as a polynomial. Throws for a rational curve, or a very long one.
std::string powersAsLatex(const CurveSubject& subject);

} // namespace batten
