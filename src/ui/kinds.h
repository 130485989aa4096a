#pragma once

#include "ui/ui.h"

/// This file lists what each kind of object has in the interface. The functions are in the kind's own folder.
namespace batten {

struct SectionRow {
    Section section;
    void (*draw)(Ui&);
};

/// Returns the kind's sections, in the order that they have while none is in use. One of them may change the kind,
/// so those after it must bear another for a frame.
std::span<const SectionRow> sectionsOf(const CurveStudy& study);
std::span<const SectionRow> sectionsOf(const SurfaceStudy& study);
std::span<const SectionRow> sectionsOf(const VolumeStudy& study);

/// Returns the place on the shape that the pointer is at, when it is on no handle.
Focus placeUnderPointer(Ui& ui, const CurveStudy& study);
inline Focus placeUnderPointer(Ui& /*ui*/, const StudyBase& /*study*/) {
    return {};
}

/// Suggests a nudge of the selected point, or else of the middle one.
Perturbation firstNudge(const Scene& scene, const CurveStudy& study);
Perturbation firstNudge(const Scene& scene, const SurfaceStudy& study);
inline Perturbation firstNudge(const Scene& /*scene*/, const StudyBase& /*study*/) {
    return {};
}

/// Brings the cursor to the pointer.
void dragCursor(Ui& ui, const CurveStudy& study);
void dragCursor(Ui& ui, const SurfaceStudy& study);
void dragCursor(Ui& ui, const VolumeStudy& study);

/// Returns whether a press on the shape, or on the paper, adds to its points.
inline bool pressAddsPoints(const CurveStudy& /*study*/) {
    return true;
}
inline bool pressAddsPoints(const StudyBase& /*study*/) {
    return false;
}

/// Acts on a click, or the start of a drag, on such a place or on nothing. Returns the handle that a drag holds.
Focus pressOn(Ui& ui, const CurveStudy& study, const Focus& place, const Vec2& pixel, bool drags);
Focus pressOn(Ui& ui, const SurfaceStudy& study, const Focus& place, const Vec2& pixel, bool drags);
Focus pressOn(Ui& ui, const VolumeStudy& study, const Focus& place, const Vec2& pixel, bool drags);

} // namespace batten
