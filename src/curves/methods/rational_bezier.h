#pragma once

#include "curves/fitting/tableau.h"

namespace batten {

extern const Form rationalForm;
extern const Scheme rationalScheme;

} // namespace batten
