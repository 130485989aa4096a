#pragma once

#include "ui/curve/spline.h"

namespace batten {

/// Turns the pointer, over the canvas and the inspector's pages, into edits and changes of view.
class Gestures {
public:
    /// `sheet` is the inspector's page as last drawn. Also sets the focus.
    void update(Ui& ui, const Drawing& sheet);
    bool isActive() const { return press_.has_value(); }
    bool isDragging() const { return press_ && press_->dragged; }

private:
    struct Press {
        int button;
        Vec2 start, last;
        Focus target;
        /// From the pointer to what it took hold of.
        Vec2 grip{0};
        /// Set for a press in a plot.
        std::optional<Hotspot> plot;
        /// Set for a drag along the numbers of an axis.
        std::optional<int> axis;
        /// Set for a press on a handle that has a drag of its own.
        Drag own;
        /// Set for a press on the number line of a B-spline.
        std::optional<Hotspot> knotLine;
        bool dragged = false;
        bool sketches = false;
        /// Set for a press that leaves a field or wakes the page. As a click, it does no more than that.
        bool isIdle = false;
        bool addsPoints = false;
    };

    void begin(Ui& ui, const Drawing& sheet);
    void startDrag(Ui& ui);
    void drag(Ui& ui);
    void click(Ui& ui) const;

    std::optional<Press> press_;
};

} // namespace batten
