#pragma once

#include "scene/scene.h"

namespace batten {

struct Step {
    Scene scene;
    /// What resetting the step returns to.
    Scene start;

    explicit Step(const Scene& first) : scene(first), start(first) {}
};

/// Where a document came from and is kept. Its copies share this, so that undo does not take back a "save as".
struct Origin {
    /// Empty until it is saved.
    std::string path;
    std::string autosave;
    bool builtIn = false;
};

/// What a file holds: one scene, or a lesson of several.
struct Document {
    static constexpr std::size_t mostSteps = 500;

    /// A document with a title is a lesson.
    std::string title;
    std::vector<Step> steps{Step(Scene{})};
    std::size_t index = 0;
    std::shared_ptr<Origin> origin = std::make_shared<Origin>();

    Document() = default;
    explicit Document(const Scene& only) : steps{Step(only)} {}

    bool isLesson() const { return !title.empty() || steps.size() > 1; }
    Scene& scene() { return steps[index].scene; }
    const Scene& scene() const { return steps[index].scene; }

    /// Keeps the current state as a new step, and returns the step that it grew from to its start.
    void addStep();
    void removeStep();
    /// Swaps the current step with a neighbour, and stays on it.
    void moveStep(std::size_t to);
};

/// Whether the two differ in outlook at most.
bool sameContent(Scene a, const Scene& b);
bool sameContent(const Document& a, const Document& b);

} // namespace batten
