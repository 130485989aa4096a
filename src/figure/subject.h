#pragma once

#include "figure/drawing/pen.h"
#include "figure/shading.h"
#include "scene/study.h"

namespace batten {

class KeptPlans;

/// These say how far forms of the active curve stray in float32, in pixels, as read back from the shaders.
using FormErrors = std::map<const Form*, double>;

/// A subject is all that a figure is made from.
struct Subject {
    const Scene& scene;
    const Study& study;
    Style style;
    Focus focus;
    FormErrors formErrors;
    /// This says how the shaders drew the active curve. Only the Code tab needs it.
    const Shading* shading = nullptr;
    /// This is the class's guess, or null if it has made none.
    const Guess* guess = nullptr;
    /// These keep surfaces' triangles between frames. The pointer is null where one frame does not follow another.
    KeptPlans* plans = nullptr;

    /// Calls `use` with the index, the object and the study, as the kind that it is, of each that is not hidden.
    template <class Use>
    void forEachShown(Use use) const {
        for (std::size_t k = 0; k < scene.objects.size(); ++k)
            if (!scene.objects[k].hidden)
                std::visit([&](const auto& own) { use(k, scene.objects[k], own); }, study[k]);
    }
};

} // namespace batten
