#pragma once

#include "scene/annotation.h"

namespace batten {

/// A Tool decides what the pointer does on the canvas. With none, it edits the objects.
enum class Tool { None, Pen, Arrow, Label, Eraser };

/// Pointing is what the tools carry from one frame to the next.
struct Pointing {
    Tool tool = Tool::None;
    Hue hue = Hue::Red;

    /// A label that is being typed is in the scene only while it has words, and `index` then says where.
    struct LabelDraft {
        Annotation label;
        std::optional<std::size_t> index;
        /// The field stands under this pixel.
        Vec2 corner;
        bool wantsKeyboard = true;
    };
    std::optional<LabelDraft> draft;
};

} // namespace batten
