#pragma once

#include "ui/host.h"

#include <map>
#include <vector>

namespace batten {

/// Turns fingers into what a mouse would do, and pinches. A press waits until it is clear what the finger means.
class Touches {
public:
    /// Held this long and let go, a finger is the right button.
    static constexpr double longPressSeconds = 0.55;

    /// `slop` is how far a finger may wander, in pixels, and still tap. A drag over a list scrolls it at once.
    std::vector<Event> translate(const Event& touch, double slop);

private:
    enum class State { Undecided, Dragging, Scrolling, Pinching, Spent };

    void land(const Event& touch, std::vector<Event>& out);
    void move(const Event& touch, double slop, std::vector<Event>& out);
    void lift(const Event& touch, std::vector<Event>& out);

    std::map<int, Vec2> fingers_;
    State state_ = State::Spent;
    Vec2 start_{0};
    double startSeconds_ = 0;
};

} // namespace batten
