#pragma once

#include "ui/panel/sections.h"

/// The sections of the panel that only curves have.
namespace batten {

void curveShapeSection(Ui& ui);
void compareSection(Ui& ui);

} // namespace batten
