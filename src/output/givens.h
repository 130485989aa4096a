#pragma once

#include "scene/study.h"

#include <cstddef>
#include <string>
#include <vector>

namespace batten {

/// Givens are the data of one object, as a student needs it to work a question. Its text may hold sub- and
/// superscripts.
struct Givens {
    /// The facts are such things as the function, the knots and the nudge.
    std::vector<std::string> facts;
    std::vector<std::string> headings;
    /// There is a row for each point, in the order that the method takes them.
    std::vector<std::vector<std::string>> rows;
};

/// Gathers the givens of object k of a step that asks, without what its question holds back.
Givens givensFor(const Scene& step, const Study& study, std::size_t k);

} // namespace batten
