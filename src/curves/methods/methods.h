#pragma once

#include "curves/method.h"

/// The functions behind the rows of the method table. docs/methods.md defines each.
namespace batten {

Curve fitInterpolant(const Problem& problem);
Curve fitHermite(const Problem& problem);
Curve fitCatmullRom(const Problem& problem);

} // namespace batten
