#pragma once

#include "curves/analysis/answers/integral.h"
#include "curves/analysis/answers/levels.h"
#include "curves/analysis/answers/nearest.h"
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
#include <map>

namespace batten {

/// Tells whether a curve is a graph, whose x is its t. Of a long curve it tries the piece at t, and some dozens
/// more.
bool isGraph(const Fit& fit, double t);

/// A CurveStudy holds all that is derived from an object that is a curve: the curve at once, and its analysis on
/// demand.
class CurveStudy : public StudyBase {
public:
    CurveStudy() = default;
    explicit CurveStudy(const Object& object) { update(object); }
    void update(const Object& object);

    /// Gives the curve as shown, perturbation included. It is null when there is none, and `error` then says why.
    const Fit* fit() const { return perturbed_ ? &*perturbed_ : undisturbed(); }
    const Fit* undisturbed() const { return base_ ? &*base_ : nullptr; }
    /// Gives the curve, or throws the error when there is none.
    const Fit& requireFit() const { return required(fit()); }
    bool isPerturbed() const { return perturbed_.has_value(); }
    /// Tells whether there is a curve, and not only a point.
    bool hasShape() const { return fit() && fit()->nodes.size() > 1; }
    std::vector<std::string> warnings() const;

    /// A pinned curve is another method, or other settings, on the same points. It has no fit if that fails.
    struct Pinned {
        Settings settings;
        std::optional<Fit> fit;
        bool isStale = true;
    };
    /// Gives the pinned curves, which are fitted when they are first asked for.
    const std::vector<Pinned>& pinned() const;

    // The rest need a curve. Those that take a `pin` answer for that pinned curve if it is given, which needs one
    // too.

    const Fit& fitOf(std::optional<std::size_t> pin) const { return pin ? *pinned()[*pin].fit : *fit(); }

    /// Gives the cardinal functions, or null where the method is not linear or has too many points.
    const CardinalBasis* basis() const;
    /// Gives the peak of the Lebesgue function. There must be a basis.
    Peak lebesgueConstant() const;
    /// Gives the curve's largest movement as a multiple of the nudge. There must be a perturbation.
    Peak amplification() const;
    /// Gives the weight of a node along the curve, as the x of a curve, or null where the method is not linear.
    const Curve* weightOf(std::size_t node) const;
    /// Gives the condition number of the collocation matrix, if there is one. For Aitken's and Lagrange's forms it
    /// is the Bernstein matrix.
    std::optional<double> condition() const;
    /// Tells whether double precision has given out on the Bézier points and the condition number.
    bool isUnreliable() const;
    const ArcLength& arcLength() const;
    const Frames& frames() const;
    /// Gives the root mean square of the residuals, or nothing for a method that does not approximate.
    std::optional<double> rootMeanSquare() const;
    /// Lists the error of a least-squares fit at each degree, from 0 to some way past its own. The method must be
    /// least squares.
    const std::vector<double>& errorByDegree() const;
    const Extremes& extremes() const;
    const Nearest& nearest(const Vec& target) const;

    /// These four need a flat curve. The integral's limits are values of t.
    const Arcs& arcs(std::optional<std::size_t> pin = std::nullopt) const;
    const std::vector<Root>& roots() const;
    const std::vector<Extremum>& extrema() const;
    Integral integral(const Vec2& limits, std::optional<std::size_t> pin = std::nullopt) const;

    /// These give the function behind the points, and the curve's largest miss of it. Both are null unless the
    /// points are its samples, at the parameter values.
    const Truth* truth(std::optional<std::size_t> pin = std::nullopt) const;
    const Miss* miss(std::optional<std::size_t> pin = std::nullopt) const;
    /// Gives the convergence of the live curve, or with `pin` of a pinned one. There must be a function.
    const Convergence& convergence(std::optional<std::size_t> pin = std::nullopt) const;

private:
    /// This is what follows from the settings and parameter values alone, and so survives a drag.
    struct ByParameters {
        std::optional<CardinalBasis> basis;
        std::optional<Peak> lebesgue, linearAmplification;
        std::optional<double> condition;
        std::optional<std::pair<std::size_t, Curve>> weight;
    };
    /// This is what any change to the curve makes stale.
    struct ByCurve {
        std::optional<Peak> amplification;
        std::optional<ArcLength> arcLength;
        std::optional<Frames> frames;
        std::optional<std::optional<double>> rootMeanSquare;
        std::optional<std::vector<double>> errorByDegree;
        std::optional<Extremes> extremes;
        std::optional<std::optional<Truth>> truth;
        std::optional<Miss> miss;
        std::optional<Arcs> arcs;
        std::optional<std::vector<Root>> roots;
        std::optional<std::vector<Extremum>> extrema;
        /// These two are kept with what was last asked.
        std::optional<std::pair<Vec2, Integral>> integral;
        std::optional<std::pair<Vec, Nearest>> nearest;
    };

    ByCurve& byCurve(std::optional<std::size_t> pin) const { return pin ? byPinnedCurve_[*pin] : byCurve_; }
    void refit(const Object& object);
    void noteFunction(const Object& object);
    void repin(const Object& object, bool pointsChanged);

    PointSet points_;
    std::optional<Settings> settings_;
    std::optional<Perturbation> perturbation_;
    std::optional<Sampling> function_;
    std::string limitNote_;
    /// These are the curve without the nudge, and with it.
    std::optional<Fit> base_, perturbed_;
    /// These survive a drag, and another count.
    mutable std::list<std::pair<Settings, Convergence>> convergences_;
    mutable std::vector<Pinned> pinned_;
    mutable ByParameters byParameters_;
    mutable ByCurve byCurve_;
    /// Few pinned curves are ever asked about, so these are made on demand.
    mutable std::map<std::size_t, ByCurve> byPinnedCurve_;
};

} // namespace batten
