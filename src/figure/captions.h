#pragma once

#include "figure/tex/words.h"
#include "scene/lesson/document.h"

namespace batten {

/// Says which of a step's words are true of it now: 0 for its own, k for the k-th variant, and empty for none.
std::optional<std::size_t> wordsInForce(const Step& step, const Study& study);
/// Puts those words on `scene`, which is how the step is being shown. If none are true, it gets only measured
/// facts.
Scene worded(Scene scene, const Step& step, const Study& study);
/// Gives the longest of the captions between which a step may change, with digits for its live numbers.
std::string longestCaption(const Step& step);

/// Gives the markup of the scene's title, or else of one that is made from its method.
std::string titleOf(const Scene& scene);

/// Gives a short name that says how these settings differ from `others`, such as "Catmull-Rom, centripetal".
std::string describe(const Settings& settings, std::span<const Settings> others);

/// Gives such names for the pinned curves, and then for the live one.
std::vector<std::string> describeCurves(const Object& object);

/// Gives a quantity as a caption shows it: a dash if this scene does not have it, and ? while it is held back.
std::string liveValue(std::string_view name, const Scene& scene, const Study& study);

/// Gives the markup of an author's words. A name in braces, such as {amplification}, becomes its live value.
std::string liveMarkup(std::string_view words, const Scene& scene, const Study& study);

/// Gives the markup of the scene's caption, or of its method's.
std::string captionOf(const Scene& scene, const Study& study);

} // namespace batten
