#pragma once

#include "curves/fitting/fit.h"
#include "scene/scene.h"

/// Edits to a scene's points and settings. Each leaves it consistent: columns of one length, indices in range.
namespace batten {

/// The scene that Batten opens on.
Scene welcomeScene();

/// Switches method, and shows that method's working in place of the last one's.
void chooseMethod(Scene& scene, std::string_view name);
/// Shows the overlays and the inspector page that explain the scene's method.
void showWorking(Scene& scene);
/// Turns the inspector to a page, and shows on the canvas what that page speaks of.
void chooseSheet(Scene& scene, Sheet sheet);
/// Uniform parameters, with centripetal and chord pinned beside them.
void compareSpacings(Scene& scene);
/// `fit` is the curve as it is, if there is one: rules and ends that read the data start from its values.
void chooseSpacing(Scene& scene, const Fit* fit, Spacing spacing);
void chooseEnds(Scene& scene, const Fit* fit, Ends ends);

/// Replaces the points, and drops whatever referred to the old ones.
void replacePoints(Scene& scene, const PointSet& points);
void chooseSample(Scene& scene, Shape shape);
/// Gives the points a z, or takes it away.
void setSpatial(Scene& scene, bool spatial);
/// Makes the grid fit the user's own points in space, as nearly square as it can. Returns whether it fits.
bool findGrid(Scene& scene);
/// After a change to the recipe.
void regenerate(Scene& scene);

/// Applies a nudge, and shows what it does.
void startPerturbation(Scene& scene, const Perturbation& perturbation);
/// Sixteen points on a semicircle, one moved by 0.002.
void startPerturbationDemo(Scene& scene);

/// Adds a point at the end, and selects it.
void appendPoint(Scene& scene, const Vec& position);
/// Adds the curve's own point at t, between the neighbours that it lies between, and selects it.
void insertPoint(Scene& scene, const Fit& fit, double t);
void removePoint(Scene& scene, std::size_t row);

/// Writes the fit's parameter values, or its tangents, into the data, so that they can be edited.
void adoptTimes(Scene& scene, const Fit& fit);
void adoptTangents(Scene& scene, const Fit& fit);
void adoptAccelerations(Scene& scene, const Fit& fit);

} // namespace batten
