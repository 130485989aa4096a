#pragma once

#include "figure/stage.h"

/// What each kind of object draws. The functions are in the folder that is named for the kind.
namespace batten {

/// How an object is drawn without its working.
struct Look {
    Color line, fill;
    /// In points.
    double width;
    /// The shape alone, evaluated in its method's own form.
    bool bare = false;
};

/// What a backdrop leaves for the usual picture, and the size of its type against the usual.
struct Inset {
    Rect rect;
    double scale;
};

/// Where a pixel meets an object. The least wins: lines are drawn over solids, and then the nearer goes first.
struct Hit {
    bool solid;
    double distance;

    bool operator<(const Hit& other) const {
        return std::pair(solid, distance) < std::pair(other.solid, other.distance);
    }
};

// For any object that is in sight.

/// Holds the shape; and for the active object, what is drawn round it. On a graph each axis has a size of its own.
Box extentOf(const Object& object, const CurveStudy& study, const Scene* activeIn, bool graph);
Box extentOf(const Object& object, const SurfaceStudy& study, const Scene* activeIn, bool graph);
Box extentOf(const Object& object, const SweptStudy& study, const Scene* activeIn, bool graph);
Box extentOf(const Object& object, const VolumeStudy& study, const Scene* activeIn, bool graph);

/// Hands its surfaces to the stage, before anything is drawn. The active object has no look, unless it is bare.
inline void addSurfaces(Stage& /*stage*/, const Object& /*object*/, const CurveStudy& /*study*/,
                        const Look* /*look*/) {}
void addSurfaces(Stage& stage, const Object& object, const SurfaceStudy& study, const Look* look);
void addSurfaces(Stage& stage, const Object& object, const SweptStudy& study, const Look* look);
void addSurfaces(Stage& stage, const Object& object, const VolumeStudy& study, const Look* look);

/// Its lines.
void drawShape(Stage& stage, const Object& object, const CurveStudy& study, const Look& look);
void drawShape(Stage& stage, const Object& object, const SurfaceStudy& study, const Look& look);
void drawShape(Stage& stage, const Object& object, const SweptStudy& study, const Look& look);
void drawShape(Stage& stage, const Object& object, const VolumeStudy& study, const Look& look);

/// Within `radius` pixels.
std::optional<Hit> hitOn(const CurveStudy& study, const Camera& camera, const Vec2& pixel, double radius);
std::optional<Hit> hitOn(const SurfaceStudy& study, const Camera& camera, const Vec2& pixel, double radius);
std::optional<Hit> hitOn(const SweptStudy& study, const Camera& camera, const Vec2& pixel, double radius);
std::optional<Hit> hitOn(const VolumeStudy& study, const Camera& camera, const Vec2& pixel, double radius);

// For the active object, in the order in which they are called.

/// May fill the frame with a picture of its own, and then returns the inset that is left for the usual one.
std::optional<Inset> drawBackdrop(Pen& pen, const Subject& subject, const CurveStudy& study, const View& view,
                                  const Rect& frame);
std::optional<Inset> drawBackdrop(Pen& pen, const Subject& subject, const SweptStudy& study, const View& view,
                                  const Rect& frame);
inline std::optional<Inset> drawBackdrop(Pen& /*pen*/, const Subject& /*subject*/, const StudyBase& /*study*/,
                                         const View& /*view*/, const Rect& /*frame*/) {
    return std::nullopt;
}

/// In space: shadows and drop lines.
void drawOnGround(Stage& stage, const CurveStudy& study, double ground);
void drawOnGround(Stage& stage, const SurfaceStudy& study, double ground);
inline void drawOnGround(Stage& /*stage*/, const VolumeStudy& /*study*/, double /*ground*/) {}

/// The shape, its points and its working.
void drawLayers(Stage& stage, const CurveStudy& study);
void drawLayers(Stage& stage, const SurfaceStudy& study);
void drawLayers(Stage& stage, const SweptStudy& study);
void drawLayers(Stage& stage, const VolumeStudy& study);

/// What must find room among all the rest: notices, legends and large numbers.
void drawCards(Stage& stage, const CurveStudy& study, const Rect& frame);
void drawCards(Stage& stage, const SurfaceStudy& study, const Rect& frame);
void drawCards(Stage& stage, const SweptStudy& study, const Rect& frame);
void drawCards(Stage& stage, const VolumeStudy& study, const Rect& frame);

/// What the canvas calls the point in a row of the data. Empty for one that the method passes over.
std::string rowName(const Object& object, const CurveStudy& study, std::size_t row);
std::string rowName(const Object& object, const SurfaceStudy& study, std::size_t row);
std::string rowName(const Object& object, const VolumeStudy& study, std::size_t row);

} // namespace batten
