#pragma once

#include "scene/study.h"

/// Batten's own words speak of a curve x(t) through points pᵢ. Those of a graph speak of y(x) and values yᵢ.
/// Nothing that a user typed is ever reworded.
namespace batten {

std::string inGraphTerms(std::string_view words);

/// Tells whether the active object is a graph.
bool showsGraph(const Study& study);
/// Gives the words as they suit the active object, of whatever kind.
std::string wordsFor(const Study& study, std::string_view words);

} // namespace batten
