#pragma once

#include "figure/camera.h"

#include <unordered_map>

namespace batten {

class PieceBlock;
class Surface;

/// A reframing is the affine map from one camera's eye space to another's. It is worked out in double, and stays
/// small however far from the origin both cameras are.
struct Reframing {
    glm::dmat3 turn{1};
    Vec shift{0};

    static Reframing between(const Camera& from, const Camera& to);
    Vec operator()(const Vec& inEye) const { return turn * inEye + shift; }
};

/// An extent is a box and a ball that both hold a shape. Only a ball stays tight while the view turns about its
/// centre.
struct Extent {
    Box box;
    Vec centre{0};
    double radius = 0;

    /// Makes an extent with the ball about `centre` that holds the whole box.
    static Extent of(const Box& box, const Vec& centre);
    /// These make an extent with the ball about the view's centre, which is tighter where perspective makes that
    /// matter.
    static Extent of(const PieceBlock& block, const Camera& view);
    static Extent of(const Surface& surface, const Camera& view);
};

/// A cut view is the eye space in which a shape was cut and sent to the GPU. The same cuts serve any later view in
/// which none of their errors looks larger, and nothing that was left out comes into sight.
struct CutView {
    /// A lasting cut view leaves room for this much zoom.
    static constexpr double headroom = 1.08;
    /// Coordinates up to this many pixels lose under `roundingAllowance` in float32.
    static constexpr double largestCoordinate = 3e4, roundingAllowance = 0.01;

    Camera camera;
    Extent extent;
    /// The shape was cut in this part of the camera's picture.
    Rect window;
    /// This says how much larger the camera shows things than the view that it was made for.
    double magnification = 1;
    /// This says whether nothing was left out. Whoever cuts the shape sets this and the next.
    bool isWhole = false;
    /// This says whether some z was beyond `largestCoordinate` and was dropped, so that the cuts hold from this
    /// side only.
    bool isFlattened = false;

    /// Makes a cut view of the view itself, with a margin in pixels.
    static CutView at(const Camera& view, const Extent& extent, double margin);
    /// Makes a cut view for a moving view. It has no perspective, so errors are measured in space and hold from
    /// every side; it magnifies as much as an orbit could; and it takes in a screen more each way. The result is
    /// empty where the shape comes close to the viewer, since only cuts for that very view can stop at the near
    /// plane.
    static std::optional<CutView> lasting(const Camera& view, const Extent& extent, double zoomRoom = headroom);

    /// Says whether the cuts still hold in a view. `margin` is how far outside the viewport a stroke may reach in
    /// from.
    bool serves(const Camera& view, double margin) const;
    /// Gives the most that a length in the cut view's pixels grows in the view's. It is infinite close to the
    /// viewer.
    double gainIn(const Camera& view, double margin) const;
};

/// This says when a lasting cut view is worth its cost: not in a leap of zoom, nor near a scale at which none would
/// do.
class ZoomRecord {
public:
    bool favoursLasting(const Camera& view) const;
    void noteView(const Camera& view) { last_ = view.scale.x; }
    void noteRefusal(const Camera& view) { refused_ = view.scale.x; }

private:
    double last_ = 0, refused_ = 0;
};

/// Drops the entries that are not marked `used` from a map that is kept from frame to frame, and clears the marks.
template <class Map>
void dropUnused(Map& kept) {
    std::erase_if(kept, [](const auto& entry) { return !entry.second.used; });
    for (auto& entry : kept)
        entry.second.used = false;
}

} // namespace batten
