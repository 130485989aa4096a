#pragma once

#include "ui/widgets/touch.h"

#include <bitset>
#include <optional>
#include <vector>

namespace batten {

struct Chord {
    int key = NoKey;
    unsigned modifiers = 0;

    bool operator==(const Chord&) const = default;
};

/// The input of one frame.
struct Input {
    Vec2 pointer = nowhere;
    bool byFinger = false;
    double wheel = 0;
    unsigned modifiers = 0;
    std::bitset<3> buttons;
    std::bitset<KeyCount> held;
    /// The button that went down, and the key, with repeats.
    std::optional<int> clicked;
    std::optional<Chord> pressed;
    std::optional<std::string> dropped;
    /// Whether the host has something new on its clipboard to be read as points.
    bool pasted = false;
    /// All that two fingers did, as one.
    std::optional<Event> pinch;
    /// What was typed, but for the characters of keys that are spent.
    std::string text;
    /// Set when a key has done its work as a command, until the next goes down.
    bool keyIsSpent = false;
    /// Set by a field in each frame in which it has the keyboard, if it decides for itself whether Enter ends that.
    bool keepsEnter = false;
    /// Whether the button that went down only brought an embedded page to life.
    bool wakes = false;

    /// Takes events from the queue, and passes them to ImGui. It stops after a press or a release, so that however
    /// slow a frame is, no click or key is lost and each happens where it was made. Returns whether there were any.
    bool take(Host& host);

    bool has(Modifier modifier) const { return (modifiers & modifier) != 0; }

private:
    void note(const Event& event);

    Touches touches_;
    bool typed_ = false;
};

} // namespace batten
