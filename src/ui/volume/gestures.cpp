#include "ui/kinds.h"
#include "ui/surface/controls.h"

namespace batten {

/// It keeps to its slice.
void dragCursor(Ui& ui, const VolumeStudy& study) {
    if (study.volume())
        walkCursor(ui, Vec2(0), study.volume()->extent(), [&](const Vec2& at) {
            return study.volume()->at({at, ui.scene().viewState.cursorThrough});
        });
}

Focus pressOn(Ui& ui, const VolumeStudy& /*study*/, const Focus& /*place*/, const Vec2& /*pixel*/, bool drags) {
    if (!drags)
        ui.scene().viewState.selected.reset();
    return {};
}

} // namespace batten
