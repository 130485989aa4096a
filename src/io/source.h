#pragma once

#include "io/drawings/svg_reader.h"
#include "io/point_file.h"
#include "scene/lesson/document.h"

#include <variant>

namespace batten {

/// A Source is what a file, or pasted text, turned out to hold.
using Source = std::variant<PointFile, Document, DrawingFile>;

/// This tells points, patches, a scene and a drawing apart by the content. Patches come as points.
Source readSource(std::string bytes, std::string_view name, const TableChoice& choice = {},
                  const Progress& progress = ignoreProgress);

/// This gives the active object the file's points. Knots or slopes bring a method that reads them.
void adoptPoints(Scene& scene, const PointFile& file);

} // namespace batten
