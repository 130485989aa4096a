#pragma once

#include "scene/point_study.h"

namespace batten {

/// All that is derived from an object that is a volume.
class VolumeStudy : public PointStudy {
public:
    /// It is w that plays, and takes the slice with it.
    static constexpr double Outlook::*playedCursor = &Outlook::cursorThrough;

    void update(const Object& object);

    /// Null when there is none, and `error` then says why.
    const Volume* volume() const { return volume_ ? &*volume_ : nullptr; }
    const Volume& requireVolume() const;
    bool hasShape() const { return volume_.has_value(); }
    std::vector<std::string> warnings() const { return {}; }

    /// Both need a volume.
    const Skin& ball() const;
    const Skin& slice(double fraction) const;
    std::vector<const Skin*> skinsShown(const Object& object, const Outlook& outlook) const;

private:
    std::optional<Volume> volume_;
    mutable std::optional<Skin> ball_;
    mutable std::optional<std::pair<double, Skin>> slice_;
};

inline Vec volumeCursor(const Outlook& outlook) {
    return {outlook.cursor, outlook.cursorAcross, outlook.cursorThrough};
}

} // namespace batten
