#pragma once

#include "scene/scene.h"

/// These functions edit an active object whose points are samples of a function. One that fails leaves the scene as
/// it was.
namespace batten {

/// Gives the function that the points are samples of, or null. Unlike Object::function, it may be one of x and y.
inline const Sampling* sampledFunction(const Object& object) {
    return object.sample && object.sample->function && object.sample->isGrid() ? &*object.sample->function
                                                                               : object.function();
}

/// Samples a function, in place of the object's points. One of x and y makes the object a surface, and has `count`
/// nodes each way.
void chooseFunction(Scene& scene, Sampling function, int count);

/// Slides a node along the function, but not past a neighbour, nor to where the function has no value.
void moveNode(Scene& scene, std::size_t row, double t);
/// Adds a node, and selects it.
void addNode(Scene& scene, double t);
void removeNode(Scene& scene, std::size_t row);

/// Finds where in a range the function is nearest to a point. For a graph, that is at the same x.
double nearestNode(const Sampling& function, const Vec& point, double from, double to);
/// Finds the same, between the neighbours of a row.
double nodeToward(const Object& object, std::size_t row, const Vec& point);

} // namespace batten
