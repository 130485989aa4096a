#pragma once

#include "scene/study_base.h"

namespace batten {

/// A VolumeStudy holds all that is derived from an object that is a volume.
class VolumeStudy : public StudyBase {
public:
    /// It is w that plays, and takes the slice with it.
    static constexpr double ViewState::*playedCursor = &ViewState::cursorThrough;

    void update(const Object& object);

    /// Gives the volume, or null when there is none. `error` then says why.
    const Volume* volume() const { return volume_ ? &*volume_ : nullptr; }
    const Volume& requireVolume() const { return required(volume()); }
    bool hasShape() const { return volume_.has_value(); }
    std::vector<std::string> warnings() const { return {}; }

    /// These give the ball that the volume bends, and the slice at a fraction of w. There must be a volume.
    const StudiedSurface& ball() const;
    const StudiedSurface& slice(double fraction) const;
    std::vector<const StudiedSurface*> surfacesShown(const Object& object, const ViewState& viewState) const;

private:
    std::optional<Volume> volume_;
    mutable std::optional<StudiedSurface> ball_;
    mutable std::optional<std::pair<double, StudiedSurface>> slice_;
};

inline Vec volumeCursor(const ViewState& viewState) {
    return {viewState.cursor, viewState.cursorAcross, viewState.cursorThrough};
}

} // namespace batten
