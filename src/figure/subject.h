#pragma once

#include "figure/pen.h"
#include "scene/study.h"

namespace batten {

/// How far each of the four forms of one polynomial strays in float32, in pixels, as read back from the shaders.
using FormErrors = std::array<std::optional<double>, 4>;

/// All that a figure is made from.
struct Subject {
    const Scene& scene;
    const Study& study;
    Style style;
    Focus focus;
    FormErrors formErrors;

    /// The rest need a curve.
    const Fit& fit() const { return *study.fit(); }
    double t() const { return fit().curve.timeAt(scene.outlook.cursor); }
    Color curveColor() const { return study.isPerturbed() ? style.theme.vermilion : style.theme.blue; }
    /// The t that the pointer is at, on the canvas or in a plot.
    std::optional<double> pointedTime() const {
        if (focus.kind == Focus::Kind::Time || focus.kind == Focus::Kind::Join)
            return focus.t;
        const auto knot =
            focus.kind == Focus::Kind::Point && !fit().method->has(ControlPoints) ? chosenKnot() : std::nullopt;
        return knot ? std::optional(fit().knots.t[*knot]) : std::nullopt;
    }
    /// Whether anything in sight depends on t.
    bool showsCursor() const {
        const std::string_view tab = entryFor(sheetNames, scene.outlook.sheet).tab;
        const bool byPiece = study.fit() && fit().curve.pieceCount() > 1 && !fit().method->has(SolvesTangents);
        return tab == "Tableau" || tab == "Basis" || tab == "Continuity" || (tab == "Matrix" && byPiece) ||
               showsCursorOnCanvas();
    }
    bool showsCursorOnCanvas() const {
        return scene.shows(Overlay::Construction) || scene.shows(Overlay::Vectors) || scene.shows(Overlay::Marks) ||
               scene.shows(Overlay::Ride);
    }
    /// The knot of the point that is being pointed at, or else of the selected one.
    std::optional<std::size_t> chosenKnot() const {
        if (focus.kind == Focus::Kind::Knot && focus.index < fit().knots.size())
            return focus.index;
        const std::optional<std::size_t> row =
            focus.kind == Focus::Kind::Point ? focus.index : scene.outlook.selected;
        return row ? fit().knots.knotOf(*row) : std::nullopt;
    }
};

} // namespace batten
