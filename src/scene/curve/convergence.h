#pragma once

#include "curves/fitting/settings.h"
#include "scene/samples.h"

namespace batten {

/// A Convergence is a method's largest error on a function, against the number of nodes.
struct Convergence {
    static constexpr int fewestNodes = 3, mostNodes = 129;

    /// A Trial is the largest error with one number of nodes.
    struct Trial {
        int nodes;
        double error;
        /// This tells whether the error is well above what rounding the samples could cause.
        bool isClear;
    };
    /// The counts rise. A count at which there is no curve, or no error, is left out.
    std::vector<Trial> trials;

    enum class Trend {
        Unknown,
        /// The function has a pole.
        Unbounded,
        /// There is nothing but rounding.
        Exact,
        /// The error is about C hᵖ, where h = 1/(nodes − 1), and `rate` is p.
        Power,
        /// Each node multiplies the error by about `rate`.
        Geometric,
    };
    /// The trend is measured from the last clear trial, and those with a half and a quarter as many intervals.
    Trend trend = Trend::Unknown;
    double rate = 0;

    /// Runs the trials on the function's rule for nodes, and with no noise.
    Convergence(Sampling function, const Settings& settings);
};

} // namespace batten
