#pragma once

#include "ui/host.h"

#include <map>

struct GLFWwindow;

namespace batten {

/// A Keyboard turns GLFW's keys and characters into events. Letters go by the key's name on the layout. Signs go by
/// what is typed, since layouts differ on which need Shift or AltGr, and GLFW names only a key's lowest level.
class Keyboard {
public:
    explicit Keyboard(std::deque<Event>& events) : events_(events) {}

    void onKey(GLFWwindow* window, int key, int scancode, int action, int flags);
    /// The first takes a character that is text, and the second one that came with any modifiers at all.
    void onText(unsigned character);
    void onCharacter(unsigned character, int flags);
    /// Call before a button's event. Its flags are the system's own, and so right however keys are remapped.
    void onButton(int flags);

private:
    void pressTyped(unsigned character, unsigned modifiers);
    void send(int code, bool down, unsigned modifiers);

    std::deque<Event>& events_;
    /// This holds the code that each key went down as, by scancode.
    std::map<int, int> held_;
    /// This is the last press, to which the next character belongs. An input method may deliver that some time
    /// later.
    int lastKey_ = 0, lastScancode_ = 0;
    unsigned modifiers_ = 0;
};

} // namespace batten
