#pragma once

#include "curves/fitting/tableau.h"
#include "curves/geometry/b_spline.h"
#include "figure/curve/graph_terms.h"
#include "figure/inspector/page.h"
#include "figure/overlay.h"

#include <cassert>

namespace batten {

/// This is a subject whose active object is a curve.
struct CurveSubject {
    const Scene& scene;
    const Object& object;
    const CurveStudy& study;
    Style style;
    Focus focus;
    FormErrors formErrors;
    const Shading* shading;

    explicit CurveSubject(const Subject& whole)
        : scene(whole.scene), object(whole.scene.active()), study(*whole.study.as<CurveStudy>()),
          style(whole.style), focus(whole.focus), formErrors(whole.formErrors), shading(whole.shading) {}

    const Derivation& derivation() const { return object.method().derivation; }
    int dimensions() const { return object.points.dimensions(); }

    // The rest need a curve.

    const Fit& fit() const {
        assert(study.fit());
        return *study.fit();
    }
    const Curve& curve() const { return fit().curve; }
    double t() const { return curve().cursorAt(scene.viewState.cursor); }
    /// Gives the index of the piece at t.
    std::size_t pieceAtCursor() const { return curve().pieceIndexAt(t()); }
    Vec pointAtCursor() const { return curve().at(t()); }
    Color curveColor() const {
        return study.isPerturbed() ? style.theme.vermilion : style.theme.of(object.hue.value_or(Hue::Blue));
    }
    /// Says whether the curve is a graph. On a graph x is t, so only y is worth printing.
    bool isGraph() const { return batten::isGraph(fit(), t()); }
    /// Gives the letter by which formulas call the parameter.
    char variable() const { return isGraph() ? 'x' : 't'; }
    /// Puts Batten's own words about the curve in terms of x and y, if it is a graph.
    std::string worded(std::string_view words) const {
        return isGraph() ? inGraphTerms(words) : std::string(words);
    }

    /// Gives the t that the pointer is at, on the canvas or in a plot.
    std::optional<double> pointedTime() const {
        constexpr Flags<Focus::Kind> timed{Focus::Kind::Time, Focus::Kind::Join, Focus::Kind::Knot,
                                           Focus::Kind::KnotLine};
        if (timed.has(focus.kind))
            return focus.t;
        const auto node = focus.kind == Focus::Kind::Point ? chosenNode() : std::nullopt;
        return node ? fit().timeOf(*node) : std::nullopt;
    }
    /// Says whether anything in sight depends on t.
    bool showsCursor() const {
        const InspectorPage& open = pageFor(scene.viewState.page, object);
        // A question may name a place by its t, if the answer is not that place.
        const bool isQuoted = scene.isAsking
                                  ? !scene.holdsMeasures() && scene.caption.find("{t}") != std::string::npos
                                  : scene.caption.find("-at-t}") != std::string::npos;
        return (open.followsCursor && open.followsCursor(fit())) || canvasFollowsCursor(scene) ||
               scene.isTravelling || isQuoted;
    }
    bool isOnPoint() const { return focus.kind == Focus::Kind::Point || focus.kind == Focus::Kind::Weight; }
    /// Gives the node of the point that is being pointed at, or else of the selected one.
    std::optional<std::size_t> chosenNode() const {
        if (focus.kind == Focus::Kind::Node && focus.index < fit().nodes.size())
            return focus.index;
        const std::optional<std::size_t> row = isOnPoint() ? focus.index : scene.viewState.selected;
        return row ? fit().nodes.nodeOf(*row) : std::nullopt;
    }
    /// Gives the focus of the data point that a node was made from.
    Focus nodeFocus(std::size_t node) const { return {Focus::Kind::Point, fit().nodes.rowOf(node)}; }
    /// Gives the focus of a Bézier point, counted along the whole curve. It may be a point of the data.
    Focus controlFocus(std::size_t control) const {
        const std::optional<std::size_t> node = fit().nodeAtControl(control);
        return node ? nodeFocus(*node) : Focus{Focus::Kind::Control, control};
    }

    /// Gives the curve's B-spline, or null if it is not one.
    const BSpline* spline() const { return curve().spline(); }
    /// Gives the focus of the B-spline's dᵢ. It may be a point of the data.
    Focus splineFocus(long i) const {
        return {fit().ownSpline() ? Focus::Kind::Point : Focus::Kind::SplinePoint, spline()->knots.pointAt(i)};
    }
    /// Gives the B-spline's control point that is being pointed at, or else the selected one.
    std::optional<std::size_t> chosenControl() const {
        if (fit().ownSpline())
            return chosenNode();
        const bool pointed =
            spline() && focus.kind == Focus::Kind::SplinePoint && focus.index < spline()->points.size();
        return pointed ? std::optional(focus.index) : std::nullopt;
    }
};

// The rows of overlays and pages say with these what they need.

inline bool isCurve(const Object& object) {
    return object.method().makesCurve();
}

template <unsigned AnyTrait>
bool curveWith(const Object& object) {
    return isCurve(object) && object.method().has(AnyTrait);
}

/// Says whether the method's scheme constructs points, as Newton's table of differences does not.
inline bool blendsPoints(const Object& object) {
    return isCurve(object) && object.method().derivation.scheme->base != Scheme::Base::Differences;
}

/// Calls `Draw` once there is a curve of so many points.
template <auto Draw, std::size_t Fewest = 2>
void onCurve(Stage& stage) {
    if (const Fit* fit = stage.subject.study.fit(); fit && fit->nodes.size() >= Fewest)
        Draw(stage, CurveSubject(stage.subject));
}

} // namespace batten
