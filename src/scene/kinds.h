#pragma once

#include "scene/surface/study.h"
#include "scene/swept/study.h"
#include "scene/volume/study.h"

/// These are the kinds of object. Each later layer has a kinds.h of its own, which lists what a kind supplies
/// there. A swept curve is a curve too, and supplies only what differs.
namespace batten {

/// An ObjectStudy is all that is derived from one object, of whatever kind.
using ObjectStudy = std::variant<CurveStudy, SurfaceStudy, SweptStudy, VolumeStudy>;

/// These name the study of what each kind of rule makes. Only the types matter.
CurveStudy studyFor(const CurveRule&);
SurfaceStudy studyFor(const SurfaceRule&);
VolumeStudy studyFor(const VolumeRule&);

template <class Rule>
using StudyFor = decltype(studyFor(std::declval<Rule>()));

/// Turns on the overlays that explain the object's method.
void showDerivation(Object& object, const CurveRule& rule);
void showDerivation(Object& object, const SurfaceRule& rule);
void showDerivation(Object& object, const VolumeRule& rule);
/// Gives the page that explains a method, which is empty for one that has no scheme.
std::optional<PageName> derivationPage(const Method& method);

/// Gives the study as this kind, or null unless it is of that kind or of one that is derived from it.
template <class Kind>
const Kind* studyAs(const ObjectStudy& study) {
    return std::visit(
        []<class Own>([[maybe_unused]] const Own& own) -> const Kind* {
            if constexpr (std::is_base_of_v<Kind, Own>)
                return &own;
            else
                return nullptr;
        },
        study);
}

} // namespace batten
