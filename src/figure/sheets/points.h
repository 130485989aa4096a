#pragma once

#include "figure/subject.h"

namespace batten {

/// Takes the table's share of the Points page. The rest is for the number line.
Rect cutPointTable(Rect& page);

/// The Points page as a figure has it, with a table that is drawn. The window's table is made of fields.
Drawing drawPointsPage(const Subject& subject, const Rect& rect);

} // namespace batten
