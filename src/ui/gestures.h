#pragma once

#include "ui/curve/spline.h"
#include "ui/snapping.h"

namespace batten {

/// Gestures turns the pointer, over the canvas and the inspector's pages, into edits and changes of view.
class Gestures {
public:
    /// Follows the pointer for a frame, and sets the focus. `inspector` is the inspector's page as last drawn.
    void update(Ui& ui, const Drawing& inspector);
    bool isActive() const { return press_.has_value(); }
    bool isDragging() const { return press_ && press_->dragged; }

private:
    struct Press {
        int button;
        Vec2 start, last;
        Focus target;
        /// The grip leads from the pointer to what it took hold of.
        Vec2 grip{0};
        /// This is set for a press in a plot.
        std::optional<Hotspot> plot;
        /// This is set for a drag along the numbers of an axis.
        std::optional<int> axis;
        /// This is set for a press on a handle that has a drag of its own.
        Drag own;
        /// This is set for a press with a tool, on a label or on a grip.
        std::function<void(Ui&)> ownClick;
        Snapping snapping;
        /// This is set for a press on the number line of a B-spline.
        std::optional<Hotspot> knotLine;
        bool dragged = false;
        bool sketches = false;
        /// An idle press leaves a field or wakes an embed. As a click, it does no more than that.
        bool isIdle = false;
        bool addsPoints = false;
    };

    void begin(Ui& ui, const Drawing& inspector);
    void startDrag(Ui& ui);
    void drag(Ui& ui);
    void moveHandle(Ui& ui, const Vec& from, const Vec& aim) const;
    void click(Ui& ui) const;

    std::optional<Press> press_;
};

} // namespace batten
