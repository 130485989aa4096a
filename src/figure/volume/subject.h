#pragma once

#include "figure/surface/shared.h"

/// The layers and overlays of an active volume share these.
namespace batten {

inline bool isVolume(const Object& object) {
    return std::holds_alternative<VolumeRule>(object.method().makes);
}

/// Calls `Draw` once there is a volume.
template <auto Draw>
void onVolume(Stage& stage) {
    if (const Volume* volume = stage.subject.study.as<VolumeStudy>()->volume())
        Draw(stage, *volume);
}

} // namespace batten
