#include "figure/cutting/tracer.h"

#include "figure/cutting/cut_view.h"

namespace batten {
namespace {

double reachInZ(const Cubic& cubic) {
    return std::max({std::abs(cubic[0].z), std::abs(cubic[1].z), std::abs(cubic[2].z), std::abs(cubic[3].z)});
}

/// The tracer halves pieces until each part is out of sight, or is short and plain enough to be a span.
class Tracer {
public:
    Tracer(const Camera& camera, double margin) : camera_(camera), window_(camera.viewport.grown(margin)) {}

    void skipGap() { continues_ = false; }

    void trace(const Piece& own, unsigned index) {
        piece_ = index;
        const Piece piece = own.polynomial ? own : own.overFractions(); // t may be too coarse, as with timestamps
        if (piece.degree() > 3 || piece.isRational()) {
            const std::vector<double> breaks = spanBreaks(piece);
            // Bézier points far larger than their curve leave noise in it that no halving would remove.
            noise_ = Vec(0);
            for (int j = 0; j <= piece.degree() && !piece.polynomial; ++j)
                noise_ = glm::max(noise_, double(piece.degree()) * roundingIn(piece.offset(j)));
            for (std::size_t i = 0; i + 1 < breaks.size(); ++i) {
                halvingsLeft_ = 1000;
                approximate(piece, breaks[i], breaks[i + 1]);
            }
            return;
        }
        const Vec start = camera_.eye(piece.start()), end = camera_.eye(piece.end());
        if (piece.degree() == 3) {
            visit({start, start + camera_.eyeDirection(piece.stored[1]),
                   start + camera_.eyeDirection(piece.stored[2]), end},
                  0, 1, 0);
            return;
        }
        const Vec inner = piece.degree() == 2 ? camera_.eye(piece.control(1)) : 0.5 * (start + end);
        visit({start, blend(start, inner, 2.0 / 3), blend(end, inner, 2.0 / 3), end}, 0, 1, 0);
    }

    Tracing result;

private:
    void leaveOut() { continues_ = result.isWhole = false; }

    bool isDeep(const Cubic& cubic) const {
        return camera_.perspective == 0 && reachInZ(cubic) > CutView::largestCoordinate;
    }

    /// Gives what the last bits of a vector's coordinates are worth along each axis of eye space.
    Vec roundingIn(const Vec& v) const {
        Vec sum(0);
        for (int axis = 0; axis < 3; ++axis)
            sum += glm::abs(camera_.rotation[axis] * v[axis]);
        return epsilon * camera_.scale * sum;
    }

    /// A footprint is the picture of a cubic's control points, and the least and greatest of their depths.
    struct Footprint {
        Rect rect{Vec2(infinity), Vec2(-infinity)};
        double nearest = infinity, farthest = -infinity;
    };

    Footprint footprintOf(const Cubic& cubic) const {
        Footprint found;
        for (const Vec& point : cubic) {
            const Vec2 pixel = camera_.pixel(point);
            found.rect = {glm::min(found.rect.low, pixel), glm::max(found.rect.high, pixel)};
            found.nearest = std::min(found.nearest, camera_.depth(point));
            found.farthest = std::max(found.farthest, camera_.depth(point));
        }
        return found;
    }

    /// Replaces a stretch of a piece that is no cubic by Hermite cubics, halving until they agree with it.
    void approximate(const Piece& piece, double t0, double t1) {
        const double length = t1 - t0, middle = t0 + length / 2;
        const Vec start = camera_.eye(piece.at(t0)), end = camera_.eye(piece.at(t1));
        const Cubic cubic{start, start + camera_.eyeDirection(piece.at(t0, 1, length)) / 3.0,
                          end - camera_.eyeDirection(piece.at(t1, 1, length)) / 3.0, end};
        const Vec weights(1, 1, isDeep(cubic) ? CutView::largestCoordinate / reachInZ(cubic) : 1);
        double error = 0, rounding = 0;
        for (const double t : {t0 + 0.3 * length, t0 + 0.7 * length}) {
            const Vec exact = piece.at(t);
            error = std::max(error, norm(weights * (camera_.eye(exact) - bezierAt(cubic, (t - t0) / length))));
            rounding = std::max(rounding, largestComponent(weights * (8.0 * roundingIn(exact) + noise_)));
        }
        const Footprint seen = footprintOf(cubic);
        const double nearest = seen.nearest - 4 * error * camera_.perspective;
        const bool behind = seen.farthest + 4 * error * camera_.perspective < Camera::nearDepth;
        const bool aside = nearest > Camera::nearDepth && !seen.rect.grown(8 * error / nearest).overlaps(window_);
        if (behind || aside || !std::isfinite(error)) {
            leaveOut();
            return;
        }
        // The error of a Hermite cubic peaks midway, 1.42 times as high as where it was measured.
        const double allowed =
            std::max(spanTolerance / 1.5 * std::clamp(nearest, Camera::nearDepth, 1.0), rounding);
        if (error <= allowed || middle <= t0 || middle >= t1 || length < 1e-17 * (piece.t1 - piece.t0) ||
            halvingsLeft_-- <= 0) {
            visit(cubic, piece.fractionAt(t0), piece.fractionAt(t1), 0);
            return;
        }
        approximate(piece, t0, middle);
        approximate(piece, middle, t1);
    }

    void visit(const Cubic& cubic, double u0, double u1, int level) {
        constexpr double longest = 2000, mostBent = 270;
        constexpr int deepest = 2100; // halvings from the largest double to the smallest
        const Footprint seen = footprintOf(cubic);
        const bool inFront = seen.nearest >= Camera::nearDepth;
        const Vec weights(1, 1, isDeep(cubic) ? 0 : 1);
        const double bend = std::max(largestComponent(weights * (cubic[0] - 2.0 * cubic[1] + cubic[2])),
                                     largestComponent(weights * (cubic[1] - 2.0 * cubic[2] + cubic[3])));
        const bool finite = isFinite(cubic[0] + cubic[1] + cubic[2] + cubic[3]);
        const bool atNearPlane = !inFront && seen.farthest < 1.01 * Camera::nearDepth;
        if (!finite || atNearPlane || level > deepest || (inFront && !seen.rect.overlaps(window_))) {
            leaveOut();
        } else if (inFront && seen.farthest <= 1.1 * seen.nearest && bend <= mostBent * seen.nearest &&
                   std::max(seen.rect.width(), seen.rect.height()) <= longest) {
            result.hasDeepSpans = result.hasDeepSpans || weights.z == 0;
            result.spans.push_back({cubic, u0, u1, piece_, std::exchange(continues_, true)});
        } else {
            const auto [first, second] = halves(cubic);
            visit(first, u0, (u0 + u1) / 2, level + 1);
            visit(second, (u0 + u1) / 2, u1, level + 1);
        }
    }

    const Camera& camera_;
    Rect window_;
    unsigned piece_ = 0;
    Vec noise_{0};
    /// A true curve needs some tens between two nodes. This stops one that is only noise.
    int halvingsLeft_ = 0;
    bool continues_ = false;
};

Vec2 pixelAt(const Span& span, const Camera& camera, double u) {
    return camera.pixel(bezierAt(span.cubic, u));
}

/// Gives enough equal steps for a polyline that measures a span well.
int stepsFor(const Span& span, const Camera& camera) {
    double length = 0;
    for (std::size_t j = 0; j < 3; ++j)
        length += glm::distance(camera.pixel(span.cubic[j]), camera.pixel(span.cubic[j + 1]));
    return std::clamp(int(length / 4), 1, 64);
}

} // namespace

Tracing traced(const PieceBlock& block, const Camera& camera, double margin) {
    if (!camera.cover(block.bounds()).grown(margin + 1).overlaps(camera.viewport))
        return {.isWhole = false};
    Tracer tracer(camera, margin);
    tracer.result.spans.reserve(block.size());
    for (unsigned i = 0; i < block.size(); ++i) {
        if (block.isGap(i))
            tracer.skipGap();
        else
            tracer.trace(block[i], i);
    }
    return std::move(tracer.result);
}

Span partOf(const Span& span, double from, double to, bool continues) {
    const Cubic& cubic = span.cubic;
    const auto blossom = [&](double a, double b, double c) {
        const Vec p = blend(cubic[0], cubic[1], a), q = blend(cubic[1], cubic[2], a),
                  r = blend(cubic[2], cubic[3], a);
        return blend(blend(p, q, b), blend(q, r, b), c);
    };
    const Cubic part{blossom(from, from, from), blossom(from, from, to), blossom(from, to, to),
                     blossom(to, to, to)};
    return {part, blend(span.u0, span.u1, from), blend(span.u0, span.u1, to), span.piece, continues};
}

std::vector<Span> dashed(std::span<const Span> spans, const Camera& camera, const Vec2& dash) {
    std::vector<Span> dashes;
    bool drawing = true, begun = false;
    double left = dash.x;
    for (const Span& span : spans) {
        double from = 0;
        begun = begun && span.continues;
        const auto finish = [&](double to) {
            if (drawing)
                dashes.push_back(partOf(span, from, to, begun));
            begun = drawing;
            from = to;
        };
        const int steps = stepsFor(span, camera);
        for (int k = 0; k < steps; ++k) {
            const double length = glm::distance(pixelAt(span, camera, double(k) / steps),
                                                pixelAt(span, camera, double(k + 1) / steps));
            while (left < length) {
                finish((k + left / length) / steps);
                drawing = !drawing;
                left += drawing ? dash.x : dash.y;
            }
            left -= length;
        }
        finish(1);
    }
    return dashes;
}

void forEachSegment(const Span& span, const Camera& camera,
                    const std::function<void(const Vec2&, const Vec2&)>& visit) {
    const int steps = stepsFor(span, camera);
    for (int k = 0; k < steps; ++k)
        visit(pixelAt(span, camera, double(k) / steps), pixelAt(span, camera, double(k + 1) / steps));
}

std::optional<double> nearestTime(const Curve& curve, Camera camera, const Vec2& pixel, double radius) {
    camera.viewport = Rect::around(pixel, Vec2(radius));
    std::optional<double> best;
    for (const auto& block : curve.blocks()) {
        for (const Span& span : visibleSpans(*block, camera, 0)) {
            const int steps = stepsFor(span, camera);
            for (int k = 0; k < steps; ++k) {
                const Vec2 a = pixelAt(span, camera, double(k) / steps),
                           b = pixelAt(span, camera, double(k + 1) / steps);
                if (const double distance = distanceToSegment(pixel, a, b); distance < radius) {
                    radius = distance;
                    const Piece piece = (*block)[span.piece];
                    best =
                        blend(piece.t0, piece.t1, blend(span.u0, span.u1, (k + nearestAlong(pixel, a, b)) / steps));
                }
            }
        }
    }
    return best;
}

} // namespace batten
