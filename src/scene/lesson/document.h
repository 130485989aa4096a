#pragma once

#include "scene/lesson/condition.h"

#include <cstdint>
#include <optional>

namespace batten {

/// Caveats say when a step's words are true. Outside that, they give way.
struct Caveats {
    /// A Variant has other words, for when a condition holds. With no title, the step's own stays.
    struct Variant {
        Condition when;
        std::string title, caption;

        bool operator==(const Variant&) const = default;
    };

    /// After any other change, none of the words apply.
    Changes allowed;
    /// The first that holds takes the place of the step's own words.
    std::vector<Variant> variants;
    /// The step's own words need this to hold.
    Condition premise;

    bool operator==(const Caveats&) const = default;
};

/// A Step is one scene of a lesson, with the rules for its words.
struct Step {
    /// This is what is on the screen.
    Scene scene;
    /// This is what its author made, which Reset returns to. Whatever else `scene` has is play.
    Scene start;
    /// Words that stay whatever happens have no caveats.
    std::optional<Caveats> caveats;
    /// This is its author's word that it gives away the answer of no other step, so the students' handout may print
    /// it.
    bool givesNothingAway = false;
    /// This tells whether clicks and keys add and remove points and knots in front of a class.
    bool addsPoints = false;
    /// The copies that undo keeps share this, so it also tells which step is which.
    std::shared_ptr<Guess> guess = std::make_shared<Guess>();

    explicit Step(const Scene& first) : scene(first), start(first) {}
    bool isPlayed() const { return scene != start; }
    std::size_t mostObjects() const { return std::max(scene.objects.size(), start.objects.size()); }
};

/// Contents are all that a file holds, but for the step to open on: one scene, or a lesson of several.
struct Contents {
    /// Contents with a title are a lesson.
    std::string title;
    std::vector<Step> steps{Step(Scene{})};

    bool isLesson() const { return !title.empty() || steps.size() > 1; }
    /// A plain scene has no editor to open or close. At a desk, every change to it is its own.
    bool isPlain() const { return !isLesson() && !steps[0].caveats && !steps[0].scene.question; }
    bool isPlayed() const;
    /// A view that is fitted in the place of none is no change. So every scene that was `unfitted` takes it.
    void shareFit(const Scene& unfitted, const Scene& fitted);
};

/// A Difference is the one measure of change, which the title's star, the automatic copy, links and undo all read.
enum class Difference {
    /// The two would make the same file.
    None,
    /// They differ in a view, t, a page of the inspector, or what is selected, where that is not a lesson's own.
    Looks,
    /// They differ in anything else that Reset takes back.
    Play,
    /// They differ in a plain scene's objects, or in anything of a lesson's own, its views too.
    Work
};

Difference differenceOf(const Contents& a, const Contents& b);
/// Tells whether the two differ at most in their view states, and in which object is active.
bool sameContent(Scene a, const Scene& b);
bool sameContent(const Contents& a, const Contents& b);

/// An Origin is where a document came from and is kept. Its copies share this, so that undo does not take back a
/// "save as".
struct Origin {
    /// The path is empty until the document is saved.
    std::string path;
    /// This is the digest of what `path` held when last read or written here. Any other content is another's work.
    std::optional<std::uint64_t> digest;
    /// This is the name of the built-in lesson that it was opened as, until it is saved.
    std::string lesson;
    /// This is the heading that the gallery puts above a built-in lesson which starts a topic. It is never saved.
    std::string startsTopic;
    /// These are the contents as they were opened or last saved. There are none if they are nowhere but here.
    std::optional<Contents> saved;
    /// For restored work, this is how far `saved` already was from any file.
    Difference restoredWith = Difference::None;

    /// A Copy describes the automatic copy: its file, that file's digest, and the contents that it holds or is
    /// about to.
    struct Copy {
        std::string path;
        std::optional<std::uint64_t> digest;
        std::optional<Contents> contents;
        /// A web page never learns whether a download was kept, so work that it has saved stays listed as this.
        Difference listedAtLeastAs = Difference::None;
    };
    Copy copy;

    /// A Link is what the web page's address needs to open these contents.
    struct Link {
        std::string address;
        Contents contents;
    };
    std::optional<Link> link;

    void shareFit(const Scene& unfitted, const Scene& fitted);
};

/// A Document is contents that are open, at one of their steps.
struct Document : Contents {
    static constexpr std::size_t mostSteps = 500;

    std::size_t index = 0;
    std::shared_ptr<Origin> origin = std::make_shared<Origin>();

    Document() = default;
    explicit Document(const Scene& only) { steps = {Step(only)}; }

    Step& step() { return steps[index]; }
    const Step& step() const { return steps[index]; }
    Scene& scene() { return step().scene; }
    const Scene& scene() const { return step().scene; }

    /// Says how it differs from what was opened or last saved.
    Difference unsaved() const;
    void markSaved();
    /// Tells whether it is a built-in lesson that nobody has edited. It may have been played with.
    bool isBuiltIn() const { return !origin->lesson.empty() && unsaved() < Difference::Work; }

    /// Puts a step after the current one, and goes there.
    void insertStep(Step added);
    void removeStep();
    /// Swaps the current step with a neighbour, and stays on it.
    void moveStep(std::size_t to);
};

} // namespace batten
