#pragma once

#include "scene/scene.h"

/// These functions edit the active object, of any kind. Each leaves it consistent: columns of one length, indices
/// in range.
namespace batten {

/// Gives the scene that Batten opens on.
Scene welcomeScene();

/// Switches method, and shows that method's derivation in place of the last one's.
void chooseMethod(Scene& scene, std::string_view name);
/// Shows the overlays that explain the active object's method.
void showDerivation(Scene& scene);
/// Turns the inspector to a page, and shows on the canvas what that page speaks of. What the last page spoke of is
/// hidden, unless it is in `kept`. The result is what was shown without the new page, to be kept at the next turn.
Overlays choosePage(Scene& scene, PageName name, const Overlays& kept = {});
/// Shows or hides an overlay, and frames the picture again if that takes it into space or out of it.
void chooseOverlay(Scene& scene, OverlayName name, bool on);
/// Makes a surface of the curve, or stops doing so, and frames the picture again.
void chooseSweep(Scene& scene, Sweep sweep);
/// Replaces the points, and drops whatever referred to the old ones.
void replacePoints(Scene& scene, const PointSet& points);
/// Replaces the points by a preset's, under the parameter rule that suits it.
void chooseSample(Scene& scene, Preset preset);
/// Gives the points a z, or takes it away.
void setSpatial(Scene& scene, bool spatial);
/// Generates the points again, after a change to their recipe.
void regenerate(Scene& scene);

/// Generates the points again, after a change of the parameter rule. Chebyshev values take a sample to the
/// Chebyshev points, and even ones back.
void resampleForSpacing(Scene& scene);

/// Throws if the scene would then have more points than the limit.
void checkRoom(const Scene& scene, std::size_t added, std::size_t removed = 0);
/// Throws if a point or a vector is beyond the limit.
void checkMagnitude(const Vec& value);
/// Adds a point, with these values in the columns that the data has, and selects it.
void insertRow(Scene& scene, std::size_t row, const Vec& position, double time, const Vec& tangent);
/// Adds a point at the end, and selects it.
void appendPoint(Scene& scene, const Vec& position);
void removePoint(Scene& scene, std::size_t row);
/// Moves one point and no other, unless that would pass the limit. A flat object stays flat.
void placePoint(Object& object, std::size_t row, const Vec& position);

} // namespace batten
