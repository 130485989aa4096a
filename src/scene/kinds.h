#pragma once

#include "scene/curve/study.h"
#include "scene/surface/study.h"

/// The kinds of object. Each later layer has a kinds.h of its own, which lists what a kind supplies there.
namespace batten {

using ObjectStudy = std::variant<CurveStudy, SurfaceStudy>;

/// The study of what each kind of rule makes. Only the types matter.
CurveStudy studyFor(const CurveRule&);
SurfaceStudy studyFor(const SurfaceRule&);

template <class Rule>
using StudyFor = decltype(studyFor(std::declval<Rule>()));

} // namespace batten
