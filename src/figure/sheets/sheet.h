#pragma once

#include "figure/subject.h"

namespace batten {

/// Whether a page of the inspector has anything to say about an object.
bool suits(Sheet sheet, const Object& object);

/// The page itself if it suits the object, and otherwise the first of its tab that does.
Sheet sheetFor(Sheet wanted, const Object& object);

inline bool needsFormErrors(Sheet sheet) {
    return sheet == Sheet::Rounding || sheet == Sheet::Lebesgue;
}

inline bool needsShading(Sheet sheet) {
    return sheet == Sheet::Code || sheet == Sheet::Stages;
}

Drawing drawSheet(const Subject& subject, Sheet sheet, const Rect& rect);

} // namespace batten
