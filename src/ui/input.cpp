#include "ui/input.h"

#include "ui/imgui_compat.h"

namespace batten {

bool Input::take(std::deque<Event>& events) {
    using Kind = Event::Kind;
    const bool any = !events.empty();
    wheel = 0;
    typed = false;
    clicked.reset();
    pressed.reset();
    dropped.reset();
    for (bool moved = false, more = true; more && !events.empty(); events.pop_front()) {
        const Event& event = events.front();
        // A control must be under the pointer for a frame before a press reaches it.
        if (moved && (event.kind == Kind::Button || event.kind == Kind::Wheel))
            break;
        // A turn of the wheel goes with the keys that were held for it.
        if (wheel != 0 && event.kind == Kind::Key)
            break;
        compat::send(event);
        typed = typed || event.kind == Kind::Key || event.kind == Kind::Text;
        if (event.kind == Kind::Move) {
            moved = moved || pointer != event.at;
            pointer = event.at;
        } else if (event.kind == Kind::Wheel) {
            wheel += event.at.y;
        } else if (event.kind == Kind::Button) {
            buttons[std::size_t(event.code)] = event.down;
            clicked = event.down ? std::optional(event.code) : std::nullopt;
        } else if (event.kind == Kind::Key) {
            held[std::size_t(event.code)] = event.down;
            modifiers = event.modifiers;
            pressed =
                event.down && event.code != NoKey ? std::optional(Chord{event.code, modifiers}) : std::nullopt;
        } else if (event.kind == Kind::Drop) {
            dropped = event.path;
        }
        more = event.kind != Kind::Button && event.kind != Kind::Key && event.kind != Kind::Drop;
    }
    // Repeats of a held key must not pile up behind slow frames, and go on after it is let go.
    const auto repeats = [&](const Event& event) {
        return event.kind == Kind::Text || (event.kind == Kind::Key && event.down && event.code == pressed->key);
    };
    if (pressed && pressed->key >= Tab)
        while (!events.empty() && repeats(events.front()))
            events.pop_front();
    return any;
}

} // namespace batten
