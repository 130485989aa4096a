#pragma once

#include "scene/scene.h"

/// Edits to a scene's list of objects. One that is added goes last, and becomes the active one.
namespace batten {

void pickObject(Scene& scene, std::size_t k);

/// With no points yet. It takes the active object's method, if that makes a curve from points that are clicked.
void addCurve(Scene& scene);
/// Some hills, behind what lies within `occupied` and about as large.
void addSurface(Scene& scene, const Box& occupied);
/// The copy lies on top of the original, so that its data is the same.
void duplicateObject(Scene& scene);

/// Hiding the active object passes that part to the next in sight, if there is one.
void setHidden(Scene& scene, std::size_t k, bool hidden);
/// The last one leaves an empty curve in its place.
void removeObject(Scene& scene, std::size_t k);
/// In the place of all the objects. If those were outlines too, the new ones show the same working.
void replaceByOutlines(Scene& scene, const ObjectList& outlines);

} // namespace batten
