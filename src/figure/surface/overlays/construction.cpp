// These overlays show how the point at (u, v) is found along the rows and then across them, or with the columns
// first.

#include "figure/surface/subject.h"

namespace batten {
namespace {

template <int FirstDirection>
void drawTwoSteps(Stage& stage, const SurfaceStudy& study) {
    const Place place = study.surface()->cursor(stage.scene.viewState);
    const Construction made = construct(study.nets(), place, FirstDirection);
    const Theme& theme = stage.theme;
    const Color first = FirstDirection == 0 ? theme.orange : theme.purple,
                second = FirstDirection == 0 ? theme.green : theme.blue;
    for (const Curve& curve : made.curves)
        stage.curve(curve, stage.pen.stroke(first, made.curves.size() > 6 ? 2 : 3.2));
    for (std::size_t i = 0; i < made.stops.size(); ++i) {
        if (i > 0 && !study.nets().netOf(place.patch).along(0).interpolates())
            stage.line(made.stops[i - 1].point, made.stops[i].point, stage.pen.stroke(second, 2, {5, 6}));
        stage.marker(made.stops[i].point, Marker::Disc, 6, first);
    }
    stage.curve(made.across, stage.pen.stroke(second, 4.2), 2);
}

} // namespace

extern const Overlay rowsFirstOverlay{.name = overlay::construction,
                                      .title = "Rows first",
                                      .suits = isSurface,
                                      .draw = onSurface<drawTwoSteps<0>>,
                                      .order = 3,
                                      .followsCursor = true,
                                      .isUsual = true};

extern const Overlay columnsFirstOverlay{.name = overlay::columnsFirst,
                                         .title = "Columns first",
                                         .suits = isSurface,
                                         .draw = onSurface<drawTwoSteps<1>>,
                                         .order = 4,
                                         .followsCursor = true,
                                         .isUsual = true};

} // namespace batten
