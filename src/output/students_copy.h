#pragma once

#include "curves/support/progress.h"
#include "scene/lesson/document.h"

#include <cstddef>
#include <optional>
#include <vector>

namespace batten {

/// A lesson's steps, without the answer to any of its questions. In class a step is seen once, in its turn. On
/// paper all are seen together, so each must keep the answers of the others too.
class StudentsCopy {
public:
    explicit StudentsCopy(const Document& lesson, const Progress& progress = ignoreProgress);

    /// A step under the words to print. Empty for one that follows a question and asks none, since nothing can
    /// tell whether its words give the answer.
    std::optional<Scene> sceneOf(std::size_t index) const;

private:
    struct Secret {
        std::size_t step;
        /// Some points of each curve or surface that it is about.
        std::vector<std::vector<Vec>> shapes;
        /// The number that is asked for, and then those that would tell it.
        std::vector<double> numbers;
        /// The entry of the tableau that is asked for.
        std::optional<Vec> entry;
    };

    void withhold(Scene& scene, const Scene& whole, const Study& study, const Secret& secret) const;

    const Document& lesson_;
    std::vector<Secret> secrets_;
};

} // namespace batten
