#pragma once

#include "curves/fitting/method.h"

namespace batten {

/// Makes the Catmull-Rom spline, from which other methods take tangents when the data has none.
Curve fitCatmullRom(const Problem& problem);

} // namespace batten
