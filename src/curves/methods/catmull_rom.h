#pragma once

#include "curves/fitting/method.h"

namespace batten {

Curve fitCatmullRom(const Problem& problem);

} // namespace batten
