#pragma once

#include "curves/support/vec.h"

#include <span>
#include <vector>

namespace batten {

/// A LagrangeBasis holds the Lagrange functions, in the barycentric form that keeps relative accuracy.
class LagrangeBasis {
public:
    explicit LagrangeBasis(std::span<const double> times);

    /// Gives every Lᵢ(t).
    std::vector<double> at(double t) const;
    /// Gives the nodes mapped onto [−2, 2], where long products of their differences stay near 1.
    const std::vector<double>& scaledNodes() const { return nodes_; }
    const std::vector<double>& weights() const { return weights_; }

private:
    double scaled(double t) const { return length_ > 0 ? 4 * (t - start_) / length_ - 2 : 0; }

    double start_, length_;
    std::vector<double> nodes_, weights_;
};

} // namespace batten
