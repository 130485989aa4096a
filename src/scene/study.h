#pragma once

#include "curves/analysis/arc_length.h"
#include "curves/analysis/conditioning.h"
#include "curves/analysis/frames.h"
#include "curves/geometry/surface.h"
#include "scene/point_index.h"
#include "scene/scene.h"

namespace batten {

/// All that is derived from a scene: its curves at once, their analysis on demand. It lives beside the scene,
/// and `update` redoes only what a change has reached.
class Study {
public:
    Study() = default;
    explicit Study(const Scene& scene) { update(scene); }
    void update(const Scene& scene);

    /// The curve as shown, perturbation included. Null when there is none, and `error` then says why.
    const Fit* fit() const { return moved_ ? &*moved_ : undisturbed(); }
    const Fit* undisturbed() const { return base_ ? &*base_ : nullptr; }
    /// Throws the error when there is no curve.
    const Fit& requireFit() const;
    /// For the method that makes one, in place of a curve.
    const Surface* surface() const { return surface_ ? &*surface_ : nullptr; }
    bool isPerturbed() const { return moved_.has_value(); }
    const std::string& error() const { return error_; }
    std::vector<std::string> warnings() const;

    struct Pinned {
        CurveSettings settings;
        std::optional<Fit> fit;
    };
    const std::vector<Pinned>& pinned() const { return pinned_; }
    const PointIndex& pointIndex() const { return index_; }
    /// The smallest difference in each coordinate that is worth printing.
    Vec resolution() const;

    // The rest need a curve.

    /// Null where the method is not linear, or has too many points.
    const CardinalBasis* basis() const;
    /// Needs a basis.
    Peak lebesgueConstant() const;
    /// Needs a perturbation.
    Peak amplification() const;
    /// The weight of a knot along the curve, as the x of a curve.
    const Curve& weightOf(std::size_t knot) const;
    /// Of the collocation matrix, which for Aitken's and Lagrange's forms is the Bernstein one.
    double condition() const;
    /// Whether double precision has given out on the Bézier points and the condition number.
    bool isUnreliable() const;
    const ArcLength& arcLength() const;
    const Frames& frames() const;
    /// These two need a least-squares fit. The errors run from degree 0 to some way past the fit's.
    double rootMeanSquare() const;
    const std::vector<double>& errorByDegree() const;

private:
    /// What follows from the settings and parameter values alone, and so survives a drag.
    struct ByParameters {
        std::optional<CardinalBasis> basis;
        std::optional<Peak> lebesgue, linearAmplification;
        std::optional<double> condition;
        std::optional<std::pair<std::size_t, Curve>> weight;
    };
    struct ByCurve {
        std::optional<Peak> amplification;
        std::optional<ArcLength> arcLength;
        std::optional<Frames> frames;
        std::optional<double> rootMeanSquare;
        std::optional<std::vector<double>> errorByDegree;
    };

    void refit(const Scene& scene);
    void repin(const Scene& scene, bool pointsChanged);

    PointSet points_;
    std::optional<CurveSettings> settings_;
    std::optional<Perturbation> perturbation_;
    std::optional<Fit> base_, moved_;
    std::optional<Surface> surface_;
    std::vector<Pinned> pinned_;
    std::string error_;
    PointIndex index_;
    mutable ByParameters byParameters_;
    mutable ByCurve byCurve_;
};

} // namespace batten
