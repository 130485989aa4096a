#pragma once

#include "scene/study_base.h"

namespace batten {

/// All that is derived from an object that is a volume.
class VolumeStudy : public StudyBase {
public:
    /// It is w that plays, and takes the slice with it.
    static constexpr double ViewState::*playedCursor = &ViewState::cursorThrough;

    void update(const Object& object);

    /// Null when there is none, and `error` then says why.
    const Volume* volume() const { return volume_ ? &*volume_ : nullptr; }
    const Volume& requireVolume() const;
    bool hasShape() const { return volume_.has_value(); }
    std::vector<std::string> warnings() const { return {}; }

    /// Both need a volume.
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
