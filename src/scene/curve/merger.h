#pragma once

#include "curves/geometry/curve.h"

namespace batten {

/// A CurveMerger gathers many small curves into the blocks of one, so that they cost what one long curve does to
/// draw.
class CurveMerger {
public:
    /// Adds a curve, or returns false for one that is better drawn by itself.
    bool add(const Curve& curve);
    /// Gives the merged curves, which are fit only for drawing, or nothing if none was added.
    std::optional<Curve> curve() const;

private:
    PieceBlock& blockWithRoom();

    std::vector<std::shared_ptr<PieceBlock>> blocks_;
    double pieces_ = 0;
    Vec end_{0};
};

} // namespace batten
