#pragma once

#include "figure/stage.h"
#include "scene/animation.h"

namespace batten {

/// A pass says when an overlay is drawn. The last pass draws in space, even where a surface stands beside a flat
/// profile.
enum class Pass { BehindAll, UnderShape, OverShape, OnSweptSurface };

/// This says which kind of answer an overlay would give away. A question hides it then. Measures may be either of
/// the other two.
enum class Reveals { Nothing, Number, PointAtCursor, Measures };

/// This is one row of the table of overlays. The canvas, the panel, questions and scene files know an overlay by
/// this alone. Rows may share a name if they suit different objects.
struct Overlay {
    OverlayName name;
    /// This is the label of its checkbox.
    std::string_view title;
    /// This says whether the object has what it needs. It is neither drawn nor listed for any other.
    bool (*suits)(const Object&);
    /// This is null for a switch, which only changes how something else is drawn.
    void (*draw)(Stage&) = nullptr;
    Pass pass = Pass::OverShape;
    /// Within a pass, a higher one is drawn on top.
    int order = 100;
    /// This says whether `draw` is called while it is off too, because the pointer or another overlay can bring it
    /// up.
    bool drawsUnasked = false;
    bool followsCursor = false;
    Reveals reveals = Reveals::Nothing;
    /// This says whether it shows this object's data and owes nothing to the result, so that a question keeps it.
    bool (*isData)(const Object&) = nullptr;
    /// These sections of the panel list it. SHOW lists one that is not usual only under "More".
    Sections sections{Section::Show};
    bool isUsual = false;
    /// If this is set, the panel lists it only while this holds.
    bool (*isListed)(const Scene&) = nullptr;
};

/// Gives every row, in the panel's order.
std::span<const Overlay> overlays();
/// Gives the row of this name that suits the object, or null.
const Overlay* overlayFor(OverlayName name, const Object& object);
/// Gives the rows that a section of the panel lists for the active object.
std::vector<const Overlay*> overlaysListed(const Scene& scene, Section section);
/// Draws the active object's overlays that belong to one pass.
void drawOverlays(Stage& stage, Pass pass);

inline bool anyObject(const Object& /*object*/) {
    return true;
}

/// Chooses the wiggle of the nudge if there is one and nothing on the canvas follows t, and otherwise the travel
/// of t. A surface on which nothing follows u is turned round instead.
Animation animationOf(const Scene& scene);

/// Says whether anything on the canvas depends on t.
bool canvasFollowsCursor(const Scene& scene);

} // namespace batten
