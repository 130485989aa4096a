#pragma once

#include "curves/analysis/approximation.h"
#include "curves/analysis/arc_length.h"
#include "curves/analysis/conditioning.h"
#include "curves/analysis/extremes.h"
#include "curves/analysis/frames.h"
#include "curves/analysis/systems.h"
#include "scene/curve/convergence.h"
#include "scene/object.h"
#include "scene/study_base.h"

#include <list>

namespace batten {

/// All that is derived from an object that is a curve: the curve at once, and its analysis on demand.
class CurveStudy : public StudyBase {
public:
    CurveStudy() = default;
    explicit CurveStudy(const Object& object) { update(object); }
    void update(const Object& object);

    /// The curve as shown, perturbation included. Null when there is none, and `error` then says why.
    const Fit* fit() const { return moved_ ? &*moved_ : undisturbed(); }
    const Fit* undisturbed() const { return base_ ? &*base_ : nullptr; }
    /// Throws the error when there is no curve.
    const Fit& requireFit() const;
    bool isPerturbed() const { return moved_.has_value(); }
    /// Whether there is a curve, and not only a point.
    bool hasShape() const { return fit() && fit()->nodes.size() > 1; }
    std::vector<std::string> warnings() const;

    struct Pinned {
        Settings settings;
        std::optional<Fit> fit;
        bool isStale = true;
    };
    /// They are fitted when they are first asked for.
    const std::vector<Pinned>& pinned() const;

    // The rest need a curve.

    /// Null where the method is not linear, or has too many points.
    const CardinalBasis* basis() const;
    /// Needs a basis.
    Peak lebesgueConstant() const;
    /// Needs a perturbation.
    Peak amplification() const;
    /// The weight of a node along the curve, as the x of a curve. Null where the method is not linear.
    const Curve* weightOf(std::size_t node) const;
    /// Of the collocation matrix, which for Aitken's and Lagrange's forms is the Bernstein one. Empty with none.
    std::optional<double> condition() const;
    /// Whether double precision has given out on the Bézier points and the condition number.
    bool isUnreliable() const;
    const ArcLength& arcLength() const;
    const Frames& frames() const;
    /// Empty for a method that does not approximate.
    std::optional<double> rootMeanSquare() const;
    /// Needs a least-squares fit. The errors run from degree 0 to some way past the fit's.
    const std::vector<double>& errorByDegree() const;
    const Extremes& extremes() const;

    /// Both are null unless the points are samples of a function, at the parameter values.
    const Truth* truth() const;
    const Miss* miss() const;
    /// Of the live curve, or with `pin` of a pinned one. Needs a function.
    const Convergence& convergence(std::optional<std::size_t> pin = std::nullopt) const;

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
        std::optional<Extremes> extremes;
        std::optional<std::optional<Truth>> truth;
        std::optional<Miss> miss;
    };

    void refit(const Object& object);
    void noteFunction(const Object& object);
    void repin(const Object& object, bool pointsChanged);

    PointSet points_;
    std::optional<Settings> settings_;
    std::optional<Perturbation> perturbation_;
    std::optional<Sampling> function_;
    std::string limitNote_;
    std::optional<Fit> base_, moved_;
    /// These survive a drag, and another count.
    mutable std::list<std::pair<Settings, Convergence>> convergences_;
    mutable std::vector<Pinned> pinned_;
    mutable ByParameters byParameters_;
    mutable ByCurve byCurve_;
};

} // namespace batten
