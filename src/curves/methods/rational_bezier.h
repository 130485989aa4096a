#pragma once

#include "curves/fitting/tableau.h"

namespace batten {

extern const Form rationalForm;

/// What the rows of rational Bézier curves have in common.
Working rationalWorking(std::vector<Working::Shown> shown);

} // namespace batten
