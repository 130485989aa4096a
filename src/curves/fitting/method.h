#pragma once

#include "curves/fitting/derivation.h"
#include "curves/fitting/form.h"
#include "curves/fitting/setting.h"
#include "curves/geometry/volume.h"

namespace batten {

/// A Trait is what a method promises. Fitting and analysis rely on these, and the tests hold it to them.
enum Trait : unsigned {
    Interpolates = 1U << 0,
    Linear = 1U << 1,
    OnePolynomial = 1U << 2,
    /// A piece depends on the points within two of it, and no others.
    Local = 1U << 3,
    /// The points steer the curve, and have no parameter values of their own.
    ControlPoints = 1U << 4,
    Approximates = 1U << 5,
    /// The curve responds to the accelerations, and computes its points.
    FromAccelerations = 1U << 6,
    /// The curve is a B-spline, which Curve::spline gives.
    OnKnots = 1U << 7,
    /// It reads the points' weights.
    Rational = 1U << 8,
    /// It matches a tangent at each point too, so one polynomial has twice the coefficients.
    DoubledNodes = 1U << 9,
    /// Its triangular scheme is its definition, and not only another way to the same point.
    DefinedByScheme = 1U << 10,
    /// With its usual settings, its pieces join with this many continuous derivatives. With neither, they only
    /// meet.
    JoinsC1 = 1U << 11,
    JoinsC2 = 1U << 12,
};

/// A Problem is all that a method reads, to make a curve.
struct Problem {
    const Nodes& nodes;
    const Settings& settings;
    /// Local methods and B-splines get the curve from before an edit. Local methods also get the nodes that the
    /// edit changed.
    const Curve* previous = nullptr;
    IndexRange changed;
};

/// A CurveRule is how a method makes a curve.
struct CurveRule {
    /// Makes the curve from two nodes or more. Least squares may get only one.
    Curve (*fit)(const Problem&);
    const Form* form;
    /// Fills in columns that the method needs and the data lacks, and says so.
    void (*supply)(Nodes&, std::vector<std::string>& warnings) = nullptr;
    /// Says why the data does not allow what is set, where `fit` then makes do with less. The text is empty if the
    /// data does allow it.
    std::string (*shortfall)(const Problem&) = nullptr;

    static bool takes(const Perturbation& /*nudge*/) { return true; }
};

/// A SurfaceRule is how a method makes a surface.
struct SurfaceRule {
    Nets (*make)(const PointSet&, const Settings&);
    /// Says why the grid does not allow what is set, as CurveRule::shortfall does.
    std::string (*shortfall)(const Settings&) = nullptr;

    static bool takes(const Perturbation& nudge) { return nudge.onSurface; }
};

/// A VolumeRule is how a method makes a volume.
struct VolumeRule {
    Volume (*make)(const PointSet&, const Settings&);

    static bool takes(const Perturbation& /*nudge*/) { return false; }
};

/// A Method is one row of the table of methods. The panel, the command line, scene files and the tests walk its
/// lists.
struct Method {
    std::string_view name, title, family;
    /// Both may hold sub- and superscripts, written _{i} and ^{n}.
    std::string_view formula, summary;
    /// This decides the kind of object.
    std::variant<CurveRule, SurfaceRule, VolumeRule> makes;
    unsigned traits = 0;
    std::vector<Setting> settings;
    Handles handles;
    Derivation derivation;
    /// Says how the method connects these points. It does not check that they fit.
    Connectivity (*connect)(const PointSet&, const Settings&) = [](auto&, auto&) { return Connectivity(); };

    bool has(unsigned anyOf) const { return (traits & anyOf) != 0; }
    bool makesCurve() const { return std::holds_alternative<CurveRule>(makes); }
    /// Gives the formula that the shaders evaluate, or null unless the method makes a curve.
    const Form* form() const { return makesCurve() ? std::get<CurveRule>(makes).form : nullptr; }
    /// Tells whether this perturbation applies to what it makes.
    bool takes(const Perturbation& nudge) const {
        return std::visit([&](const auto& rule) { return rule.takes(nudge); }, makes);
    }
    bool canBeNudged() const { return takes({.onSurface = true}); }
    /// Tells whether it makes the one polynomial of degree n through n + 1 points.
    bool isInterpolatingPolynomial() const { return hasNodePolynomial() && !has(DoubledNodes); }
    bool hasNodePolynomial() const { return has(OnePolynomial) && has(Interpolates); }
    std::size_t mostPoints() const {
        return has(OnePolynomial) && !has(Approximates) ? limits::polynomialPoints / (has(DoubledNodes) ? 2 : 1)
                                                        : limits::points;
    }
    /// Gives the setting with this name, or null if the method does not take it.
    const Setting* setting(std::string_view wanted) const { return entryNamed(settings, wanted); }
};

/// Lists every method. The first four are the main modes.
std::span<const Method> methods();
constexpr std::size_t mainModeCount = 4;

/// Finds a method by its name. For an unknown one it throws, with the valid names.
const Method& methodNamed(std::string_view name);

/// These list every setting and every form of any method, each once.
std::span<const Setting> allSettings();
std::span<const Form* const> allForms();

/// Tells whether two methods make the same curve, and differ only in the form that they evaluate.
bool makeSameCurve(const Method& a, const Method& b);
/// Lists the forms of all the methods that make this one's curve, or none if no other method does.
std::vector<const Form*> rivalForms(const Method& method);

/// Gives the settings that the method really reads: its default choices filled in, and what it cannot use reset.
Settings usableSettings(const Settings& settings);

} // namespace batten
