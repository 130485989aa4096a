#pragma once

#include "curves/analysis/answers/frenet.h"
#include "figure/curve/subject.h"
#include "figure/drawing/numbers.h"

/// The overlays that answer a class's questions share these.
namespace batten {

inline bool isFlatCurve(const Object& object) {
    return isCurve(object) && !object.points.spatial;
}

/// Writes a coordinate to so many digits, or to more if it takes them to tell it from the rest of the data.
std::string coordinateText(const CurveSubject& subject, int axis, double value, int digits = 4);
/// Writes a point so, with 0 for any coordinate that is only rounding.
std::string pointText(const CurveSubject& subject, const Vec& point);
/// Writes a value of t so.
std::string timeText(const Curve& curve, double t, int digits = 4);

/// Tells whether the live curve is small enough to search, and otherwise says on the canvas that it is not.
bool maySearch(Stage& stage, const CurveSubject& subject);

/// A Finding is a place on the curve to mark, with its words. A stretch goes on until a later t, or past a seam.
struct Finding {
    double t;
    std::optional<double> until;
    std::function<std::string()> words;
};
/// Marks those that are in sight, and labels them if they are few. `plural` names them in a notice if they are too
/// many to mark.
void markFindings(Stage& stage, const Curve& curve, std::span<const Finding> findings, Color color,
                  std::string_view plural);

} // namespace batten
