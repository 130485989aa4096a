#pragma once

#include "app/commands.h"
#include "scene/study.h"

/// These commands differ with the kind of object. They are in the folder that is named for the kind.
namespace batten {

class JsonWriter;

/// Prints points of the object's shape as CSV.
void evaluate(const Options& options, const Object& object, const CurveStudy& study);
void evaluate(const Options& options, const Object& object, const SurfaceStudy& study);
void evaluate(const Options& options, const Object& object, const SweptStudy& study);
void evaluate(const Options& options, const Object& object, const VolumeStudy& study);

/// Prints the derivation of the active object as JSON.
void explain(const Options& options, const Scene& scene, const Study& study);
/// Prints the key `perturbation`, if the active object has a nudge.
void explainNudge(JsonWriter& json, const Scene& scene, const Study& study);

/// Starts to print the object's derivation, and returns the writer for the scene's own keys to follow.
JsonWriter explain(const Options& options, const Scene& scene, const Study& whole, const CurveStudy& study);
JsonWriter explain(const Options& options, const Scene& scene, const Study& whole, const SurfaceStudy& study);
JsonWriter explain(const Options& options, const Scene& scene, const Study& whole, const SweptStudy& study);
JsonWriter explain(const Options& options, const Scene& scene, const Study& whole, const VolumeStudy& study);

/// The window makes do with a lower degree while points are few. A command that asks for one must get it, or these
/// throw.
void checkShortfall(const Object& object, const CurveRule& rule);
void checkShortfall(const Object& object, const SurfaceRule& rule);
inline void checkShortfall(const Object& /*object*/, const VolumeRule& /*rule*/) {}

/// Throws if the options ask for what only a curve has.
void refuseCurveOptions(const Options& options, const Object& object);

} // namespace batten
