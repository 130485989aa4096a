#pragma once

#include "scene/object.h"
#include "scene/point_index.h"

namespace batten {

/// What the study of every kind of object has.
class PointStudy {
public:
    /// Why the method makes nothing of the points. Empty if it does.
    const std::string& error() const { return error_; }
    const PointIndex& pointIndex() const { return index_; }
    /// The smallest difference in each coordinate that is worth printing.
    Vec resolution() const;

protected:
    void notePoints(const Object& object) {
        index_.update(object.points.positions);
        isGraph_ = object.settings.spacing == Spacing::X;
    }

    std::string error_;

private:
    PointIndex index_;
    bool isGraph_ = false;
};

} // namespace batten
