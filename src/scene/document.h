#pragma once

#include "scene/condition.h"

#include <cstdint>
#include <optional>

namespace batten {

/// When a step's words are true. Outside that, they give way.
struct Caveats {
    /// Other words, for when a condition holds. With no title, the step's own stays.
    struct Variant {
        Condition when;
        std::string title, caption;

        bool operator==(const Variant&) const = default;
    };

    /// After any other change, none of the words apply.
    Changes allowed;
    /// The first that holds takes the place of the step's own words.
    std::vector<Variant> variants;
    /// What the step's own words need.
    Condition premise;

    bool operator==(const Caveats&) const = default;
};

struct Step {
    Scene scene;
    /// What resetting the step returns to.
    Scene start;
    /// Empty for words that stay whatever happens.
    std::optional<Caveats> caveats;
    /// Its author's word that it gives away the answer of no other step, so the students' handout may print it.
    bool givesNothingAway = false;

    explicit Step(const Scene& first) : scene(first), start(first) {}
    std::size_t mostObjects() const { return std::max(scene.objects.size(), start.objects.size()); }
};

/// Where a document came from and is kept. Its copies share this, so that undo does not take back a "save as".
struct Origin {
    /// Empty until it is saved.
    std::string path;
    /// Its automatic save, and the one that it was restored from. Both go when it is saved.
    std::string autosave, restoredFrom;
    /// Of what `path` and `restoredFrom` held when last read or written here. Any other content is another's work.
    std::optional<std::uint64_t> digest, restoredDigest;
    bool builtIn = false;
    /// The name of the built-in lesson that it was opened as.
    std::string lesson;
    /// The title and the steps as they were opened or last saved. No steps if they are nowhere but here.
    std::string keptTitle;
    std::vector<Step> keptSteps;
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

    /// Whether it has been edited since markKept.
    bool isModified() const;
    void markKept();

    /// Keeps the current state as a new step, and returns the step that it grew from to its start.
    void addStep();
    /// Puts a copy of the step after it, and goes there.
    void duplicateStep();
    void removeStep();
    /// Swaps the current step with a neighbour, and stays on it.
    void moveStep(std::size_t to);
};

/// Whether the two differ at most in outlook, and in which object is active.
bool sameContent(Scene a, const Scene& b);
bool sameContent(const Document& a, const Document& b);

} // namespace batten
