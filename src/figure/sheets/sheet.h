#pragma once

#include "figure/subject.h"

namespace batten {

/// Whether a page of the inspector has anything to say about a method.
bool suits(Sheet sheet, const Method& method);

/// The page itself if it suits the method, and otherwise the first of its tab that does.
Sheet sheetFor(Sheet wanted, const Method& method);

Drawing drawSheet(const Subject& subject, Sheet sheet, const Rect& rect);

} // namespace batten
