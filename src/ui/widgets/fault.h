#pragma once

#include "curves/support/shared_array.h"
#include "ui/widgets/widgets.h"

/// These show what is wrong with the text of the field that was drawn last.
namespace batten {

/// Marks some of its bytes. That is done in the field, unless the field may have scrolled or wrapped. Then the text
/// round the place is quoted under it.
void markPlace(Toolkit& kit, std::string typed, IndexRange place);

/// Marks the first fault in the formulas of a title, a caption or a label, and names its cause. If there is none,
/// it shows nothing.
void showFault(Toolkit& kit, const std::string& words);

} // namespace batten
