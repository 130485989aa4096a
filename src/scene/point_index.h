#pragma once

#include "curves/support/shared_array.h"
#include "curves/support/vec.h"

namespace batten {

/// A PointIndex keeps a box round each leaf of the points, so that picking and drawing read only the leaves that
/// matter.
class PointIndex {
public:
    /// Measures only the leaves that have changed.
    void update(const SharedArray<Vec>& points) {
        boxes_.resize(points.leafCount());
        for (std::size_t k = 0; k < boxes_.size(); ++k) {
            if (points.sharesLeaf(points_, k))
                continue;
            boxes_[k] = {};
            for (const Vec& point : points.leaf(k))
                boxes_[k].add(point);
        }
        points_ = points;
    }

    Box bounds() const {
        Box all;
        for (const Box& box : boxes_)
            all.add(box);
        return all;
    }

    /// Lists the runs of points whose box `matters` accepts.
    template <class Predicate>
    std::vector<IndexRange> runs(Predicate matters) const {
        std::vector<IndexRange> found;
        for (std::size_t k = 0; k < boxes_.size(); ++k)
            if (matters(boxes_[k]))
                found.push_back(points_.leafRange(k));
        return found;
    }

private:
    SharedArray<Vec> points_;
    std::vector<Box> boxes_;
};

} // namespace batten
