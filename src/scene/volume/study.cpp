#include "scene/volume/study.h"

namespace batten {

void VolumeStudy::update(const Object& object) {
    notePoints(object);
    error_.clear();
    ball_.reset();
    slice_.reset();
    try {
        volume_ = std::get<VolumeRule>(object.method().makes).make(object.points, usableSettings(object.settings));
    } catch (const Error& failure) {
        volume_.reset();
        error_ = failure.what();
    }
}

const StudiedSurface& VolumeStudy::ball() const {
    return ball_ ? *ball_ : ball_.emplace(volume_->ball());
}

const StudiedSurface& VolumeStudy::slice(double fraction) const {
    if (!slice_ || slice_->first != fraction)
        slice_.emplace(fraction, StudiedSurface(volume_->slice(fraction)));
    return slice_->second;
}

std::vector<const StudiedSurface*> VolumeStudy::surfacesShown(const Object& object,
                                                              const ViewState& viewState) const {
    std::vector<const StudiedSurface*> surfaces;
    if (volume_ && object.overlays.contains(overlay::inside))
        surfaces.push_back(&ball());
    if (volume_ && object.overlays.contains(overlay::slice))
        surfaces.push_back(&slice(viewState.cursorThrough));
    return surfaces;
}

void showDerivation(Object& object, const VolumeRule& /*rule*/) {
    object.overlays.insert({overlay::controls, overlay::inside});
}

} // namespace batten
