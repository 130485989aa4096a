#pragma once

#include "figure/drawing/rect.h"

#include <string>
#include <variant>

/// A control is data. Every frame lists those that it drew, so that tests can work them by name and a host can
/// mirror them.
namespace batten {

// clang-format off
/// A role says what sort of thing a control is. The first row only holds or tells, and the rest can be worked. A
/// Choice is one of several buttons of which one is chosen, and an Option is a row of a list.
enum class Role {
    Pane, Dialog, Group, Text, Progress,
    Section, Button, Choice, Tab, Checkbox, Slider, Field, DropDown, Option, Menu, MenuItem
};
// clang-format on

/// A value is nothing, or whether the control is ticked, chosen or open, or its number, or its text.
using ControlValue = std::variant<std::monostate, bool, double, std::string>;

/// A ControlSpec is what the caller of a widget says about a control. Most widgets supply the role and the value.
struct ControlSpec {
    /// The name is unique within the enclosing group, and does not change with the label.
    std::string_view name, label;
    Role role = Role::Button;
    ControlValue value;
    bool isEnabled = true;
    /// A flat button draws this sign, such as "×", in the place of its label.
    std::string_view sign;
};

/// A Control is one control as a frame drew it.
struct Control {
    /// The name is a path, such as "panel/shape/tension". Only Text has none. The parent is the name of the pane,
    /// dialog, section, list or group that holds the control, and comes earlier in the frame's list.
    std::string name, parent;
    Role role;
    std::string label;
    ControlValue value;
    bool isEnabled = true;
    /// The range holds the least and the greatest number that the control takes.
    std::optional<Vec2> range;
    /// The help is what the control's tooltip says.
    std::string help;
    /// `rect` is where the control is, and `clip` is the part of its pane or list that has been scrolled into
    /// sight.
    Rect rect, clip;
    /// ImGui knows the control by this ID, which it makes from the key. The key is made from the name, and draws
    /// as nothing.
    unsigned id = 0;
    std::string key;
};

} // namespace batten
