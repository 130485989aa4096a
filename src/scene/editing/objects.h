#pragma once

#include "scene/scene.h"

/// These functions edit a scene's list of objects. One that is added goes last, and becomes the active one.
namespace batten {

/// Makes object k the active one.
void pickObject(Scene& scene, std::size_t k);

/// Adds a curve with no points yet. It takes the active object's method, if that makes a curve from points that are
/// clicked.
void addCurve(Scene& scene);
/// Adds some hills, behind what lies within `occupied` and about as large.
void addSurface(Scene& scene, const Box& occupied);
/// Copies the active object. The copy lies on top of the original, so that its data is the same.
void duplicateObject(Scene& scene);

/// Names the active object. Its first name brings it a hue of its own, or the legend could not tell it from the
/// others.
void nameObject(Scene& scene, const std::string& name);

/// Hides or shows object k. Hiding the active object passes that part to the next in sight, if there is one.
void setHidden(Scene& scene, std::size_t k, bool hidden);
/// Removes object k. The last one leaves an empty curve in its place.
void removeObject(Scene& scene, std::size_t k);
/// Puts outlines in the place of all the objects. If those were outlines too, the new ones show the same overlays.
void replaceByOutlines(Scene& scene, const ObjectList& outlines);

} // namespace batten
