#include "figure/cutting/cut_view.h"

#include "curves/geometry/surface.h"
#include "figure/cutting/tracer.h"

namespace batten {
namespace {

/// Any nearer, and cuts that hold from every side would be wastefully fine.
constexpr double leastDepth = 0.25;

double smallestComponent(const Vec& v) {
    return std::min({v.x, v.y, v.z});
}

/// Gives the least and the greatest z of a shape in eye space.
Vec2 rangeOfZ(const Extent& extent, const Camera& view) {
    const Vec toViewer = view.scale.z * glm::transpose(view.rotation)[2];
    const double ofBox = glm::dot(toViewer, extent.box.centre() - view.centre),
                 halfBox = glm::dot(glm::abs(toViewer), extent.box.size()) / 2;
    const double ofBall = glm::dot(toViewer, extent.centre - view.centre), halfBall = view.scale.z * extent.radius;
    return {std::max(ofBox - halfBox, ofBall - halfBall), std::min(ofBox + halfBox, ofBall + halfBall)};
}

/// Bounds how much perspective enlarges a shape. At depth d, and r pixels from the middle, perspective k stretches
/// a length by at most √(1 + k²r²) / d.
double gainAt(double z, const Extent& extent, const Camera& view, double margin) {
    const double depth = view.depth({0, 0, z});
    if (!(depth >= leastDepth))
        return infinity;
    const Rect seen = view.viewport.grown(margin);
    const double offMiddle =
        std::min(glm::length(glm::max(seen.high - view.middle, view.middle - seen.low)),
                 (glm::length(Vec2(view.eye(extent.centre))) + view.scale.x * extent.radius) / depth);
    return std::hypot(1, view.perspective * offMiddle) / depth;
}

} // namespace

Reframing Reframing::between(const Camera& from, const Camera& to) {
    // A rotation times its own transpose is only nearly 1, and in a close view z is large enough to show it.
    glm::dmat3 turn = to.rotation == from.rotation ? glm::dmat3(1) : to.rotation * glm::transpose(from.rotation);
    for (int column = 0; column < 3; ++column)
        turn[column] = turn[column] * to.scale / from.scale[column];
    return {turn, to.eye(from.centre)};
}

Extent Extent::of(const Box& box, const Vec& centre) {
    return {box, centre, norm(glm::max(box.high - centre, centre - box.low))};
}

/// The Bézier points of a high degree lie far from the curve, so spans are used.
Extent Extent::of(const PieceBlock& block, const Camera& view) {
    constexpr std::size_t mostTraced = 64;
    const Extent loose = of(block.bounds(), view.centre);
    if (view.perspective == 0 || block.size() > mostTraced)
        return loose;
    Camera flat = view;
    flat.perspective = 0;
    const Tracing tracing = traced(block, flat, 1 / view.perspective);
    Extent tight{block.bounds(), view.centre};
    for (const Span& span : tracing.spans)
        for (const Vec& point : span.cubic)
            tight.radius = std::max(tight.radius, (norm(point) + spanTolerance) / view.scale.x);
    return tracing.isWhole ? tight : loose;
}

Extent Extent::of(const Surface& surface, const Camera& view) {
    constexpr std::size_t mostRead = 20'000;
    if (view.perspective == 0 || surface.patchCount() > mostRead)
        return of(surface.bounds(), view.centre);
    Extent extent{surface.bounds(), view.centre};
    for (std::size_t k = 0; k < surface.patchCount(); ++k)
        for (const Weighted& control : surface.patch(k).points)
            extent.radius = std::max(extent.radius, norm(control.point - view.centre));
    return extent;
}

CutView CutView::at(const Camera& view, const Extent& extent, double margin) {
    return {view, extent, view.viewport.grown(margin)};
}

std::optional<CutView> CutView::lasting(const Camera& view, const Extent& extent, double zoomRoom) {
    constexpr double widestBorder = 2048, roomToTurn = 1.4;
    double gain = 1;
    if (view.perspective > 0) {
        const double radius = norm(view.eye(extent.centre)) + view.scale.x * extent.radius;
        gain = gainAt(radius, extent, view, 0);
        if (std::isinf(gain)) // a whole orbit would bring it too close, but some of one may not
            gain = roomToTurn * gainAt(rangeOfZ(extent, view).y, extent, view, 0);
    }
    CutView cutView{.camera = view, .extent = extent, .magnification = gain * zoomRoom};
    const Rect wide =
        view.viewport.grown(std::min(std::max(view.viewport.width(), view.viewport.height()), widestBorder));
    cutView.camera.perspective = 0;
    cutView.camera.scale *= cutView.magnification;
    cutView.camera.viewport = cutView.window = {view.middle + cutView.magnification * (wide.low - view.middle),
                                                view.middle + cutView.magnification * (wide.high - view.middle)};
    return isFinite(cutView.camera.scale) ? std::optional(cutView) : std::nullopt;
}

double CutView::gainIn(const Camera& view, double margin) const {
    const double zoom = view.rotation == camera.rotation
                            ? largestComponent(view.scale / camera.scale)
                            : largestComponent(view.scale) / smallestComponent(camera.scale);
    return view.perspective > 0 ? zoom * gainAt(rangeOfZ(extent, view).y, extent, view, margin) : zoom;
}

bool CutView::serves(const Camera& view, double margin) const {
    constexpr double leastZoom = 0.8; // further out, new cuts would save enough to be worth making
    if (view == camera)
        return true;
    if (camera.perspective > 0 || !(gainIn(view, margin) <= 1 + 1e-9) ||
        magnification * smallestComponent(view.scale / camera.scale) < leastZoom ||
        !(norm(view.eye(camera.centre)) <= largestCoordinate))
        return false;
    if (isFlattened && (view.rotation != camera.rotation || view.perspective > 0))
        return false;
    if (isWhole)
        return true;
    // The window must hold the corners of what the view sees, between the shape's two depths.
    const Reframing back = Reframing::between(view, camera);
    const Rect seen = view.viewport.grown(margin);
    const Vec2 range = rangeOfZ(extent, view);
    const Box corners{{seen.low - view.middle, range.x}, {seen.high - view.middle, range.y}};
    for (int k = 0; k < 8; ++k) {
        const Vec corner = corners.corner(k);
        const double depth = view.depth(corner);
        if (!window.contains(camera.pixel(back(corner * Vec(depth, -depth, 1)))))
            return false;
    }
    return true;
}

bool ZoomRecord::favoursLasting(const Camera& view) const {
    const auto isWithin = [&](double scale, double ratio) {
        return view.scale.x < ratio * scale && scale < ratio * view.scale.x;
    };
    return isWithin(last_, CutView::headroom) && !isWithin(refused_, 1.5);
}

} // namespace batten
