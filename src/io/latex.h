#pragma once

#include "figure/curve/subject.h"

/// These functions write a curve's working for LaTeX's mathematics mode, with amsmath. Each needs a curve.
namespace batten {

std::string matrixAsLatex(const CurveSubject& subject);
std::string tableauAsLatex(const CurveSubject& subject);
/// This writes each piece as a polynomial. It throws for a rational curve, or a very long one.
std::string powersAsLatex(const CurveSubject& subject);

} // namespace batten
