#pragma once

#include "scene/lesson/changes.h"
#include "scene/study.h"

namespace batten {

/// A Condition is a test of a scene, such as "amplification > 2 and changed != count". `and` binds more tightly
/// than `or`.
class Condition {
public:
    /// Makes a condition that always holds.
    Condition() = default;
    /// Reads a condition, or throws with the word at fault.
    explicit Condition(std::string text);

    const std::string& text() const { return text_; }
    /// Tests a scene. A comparison with a quantity that the scene does not have fails.
    bool holds(const Scene& scene, const Study& study, Changes changes) const;
    bool operator==(const Condition& other) const { return text_ == other.text_; }

private:
    struct Comparison {
        std::string name, relation, word;
        double number = 0;

        void check();
        bool holds(const Scene& scene, const Study& study, Changes changes) const;
    };

    std::string text_;
    /// All of any one list must hold.
    std::vector<std::vector<Comparison>> alternatives_{{}};
};

} // namespace batten
