#pragma once

#include "curves/geometry/curve.h"

namespace batten {

/// Gathers many small curves into the blocks of one, so that they cost what one long curve does to draw.
class CurveMerger {
public:
    /// Returns false for a curve that is better drawn by itself.
    bool add(const Curve& curve);
    /// Only for drawing. Empty if nothing was added.
    std::optional<Curve> curve() const;

private:
    PieceBlock& blockWithRoom();

    std::vector<std::shared_ptr<PieceBlock>> blocks_;
    double pieces_ = 0;
    Vec end_{0};
};

} // namespace batten
