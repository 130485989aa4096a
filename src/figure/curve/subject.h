#pragma once

#include "figure/subject.h"
#include "scene/animation.h"

namespace batten {

/// A subject whose active object is a curve.
struct CurveSubject {
    const Scene& scene;
    const Object& object;
    const CurveStudy& study;
    Style style;
    Focus focus;
    FormErrors formErrors;

    explicit CurveSubject(const Subject& whole)
        : scene(whole.scene), object(whole.scene.active()), study(*whole.study.as<CurveStudy>()),
          style(whole.style), focus(whole.focus), formErrors(whole.formErrors) {}

    const Working& working() const { return object.method().working; }

    // The rest need a curve.

    const Fit& fit() const { return *study.fit(); }
    double t() const { return fit().curve.timeAt(scene.outlook.cursor); }
    Color curveColor() const { return study.isPerturbed() ? style.theme.vermilion : style.theme.blue; }
    /// The t that the pointer is at, on the canvas or in a plot.
    std::optional<double> pointedTime() const {
        if (focus.kind == Focus::Kind::Time || focus.kind == Focus::Kind::Join)
            return focus.t;
        const auto knot = focus.kind == Focus::Kind::Point ? chosenKnot() : std::nullopt;
        return knot ? fit().timeOf(*knot) : std::nullopt;
    }
    /// Whether anything in sight depends on t.
    bool showsCursor() const {
        const std::string_view tab = entryFor(sheetNames, scene.outlook.sheet).tab;
        const bool byPiece = fit().curve.pieceCount() > 1 && working().system != System::Tangents;
        return tab == "Tableau" || tab == "Basis" || tab == "Continuity" || (tab == "Matrix" && byPiece) ||
               canvasFollowsCursor(scene);
    }
    /// The knot of the point that is being pointed at, or else of the selected one.
    std::optional<std::size_t> chosenKnot() const {
        if (focus.kind == Focus::Kind::Knot && focus.index < fit().knots.size())
            return focus.index;
        const std::optional<std::size_t> row =
            focus.kind == Focus::Kind::Point ? focus.index : scene.outlook.selected;
        return row ? fit().knots.knotOf(*row) : std::nullopt;
    }
    /// A Bézier point, counted along the whole curve. It may be a point of the data.
    Focus controlFocus(std::size_t control) const {
        const std::optional<std::size_t> knot = fit().knotAtControl(control);
        return knot ? Focus{Focus::Kind::Point, fit().knots.rowOf(*knot)} : Focus{Focus::Kind::Control, control};
    }
};

} // namespace batten
