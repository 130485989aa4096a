#pragma once

#include "io/json_writer.h"
#include "io/scenes/tree.h"

/// These functions read and write a scene's "annotations".
namespace batten {

void writeAnnotations(JsonWriter& json, const Scene& scene);

void readAnnotations(const Keyed& list, Annotations& annotations);

/// Finds the points that annotations were read as being tied to, once the scene has all its points.
void tieAnnotations(Scene& scene);

} // namespace batten
