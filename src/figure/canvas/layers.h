#pragma once

#include "figure/stage.h"

/// The layers of the canvas that all kinds of object share.
namespace batten {

/// All that lies under the active object's layers: the grid or the ground, every surface, and the other objects.
void drawScenery(Stage& stage, bool withGrid);
void drawFlatGrid(Stage& stage);
/// In space: the ground, and what the active object casts on it.
void drawGround(Stage& stage);
void drawCastOnGround(Stage& stage);
double groundHeight(const Box& data);
constexpr std::size_t mostDropLines = 100;
void drawDropLine(Stage& stage, const Vec& point, double ground);
void drawAxes(Stage& stage);

/// Those of every object in sight, as far as they belong in this picture.
void addAllSurfaces(Stage& stage);
/// Null unless there are so many objects that they are drawn together.
const Study::MergedCurves* mergedCurvesOf(const Subject& subject);
/// Whether those show their points too.
bool showsRestingPoints(const Scene& scene);

/// The rows of the active object that are in sight, thinned evenly if there are very many.
struct Dots {
    static constexpr std::size_t most = 1500;

    std::vector<std::size_t> rows;
    /// Both go by how many are in sight.
    double radius;
    bool haveRoomForNames;

    explicit Dots(const Stage& stage, IndexRange among = {0, limits::points});
    /// Adds a row that thinning must not drop.
    void keep(std::optional<std::size_t> row);

private:
    std::size_t pointCount_;
};

void drawSketch(Stage& stage);
void drawAnswerCard(Stage& stage, const Rect& frame);

/// The active object's error, or else its warnings and these, in a band at the foot of the canvas.
void drawNotices(Stage& stage, Rect area, std::optional<std::string> more = std::nullopt);
/// In large type, wherever there is room.
void drawAmplification(Stage& stage, const Rect& frame, double amplification);

} // namespace batten
