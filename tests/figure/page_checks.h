#pragma once

#include "figure/subject.h"

namespace batten::test {

/// Draws a page of the inspector with room for all of its numbers, reads it as a student would, and checks what it
/// shows against values that are worked out from the textbook's definitions.
void checkPage(const Subject& subject, PageName name);

} // namespace batten::test
