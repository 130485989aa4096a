#include "figure/cutting/occluder.h"

#include "figure/drawing/drawing.h"

#include <cassert>

namespace batten {
namespace {

constexpr std::uint32_t noQuad = std::numeric_limits<std::uint32_t>::max();

/// A long thin square is listed in many bins, and a million of them would take gigabytes. Cells that come after
/// this many listings hide nothing.
constexpr std::size_t mostListed = 6'000'000;

/// A wild surface heaps its squares in a few bins, and every point of a line would search them all. So where the
/// triangles are too coarse to be true anyway, the searches share this many looks, and each brings a few more.
constexpr std::size_t sharedLooks = 10'000'000, looksPerSearch = 200;
constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max() / 2;

/// A point may be so many pixels behind a triangle's plane and still count as on the surface.
constexpr double surfaceThickness = 1.2;

Rect coverOf(std::span<const std::shared_ptr<const Tessellation>> surfaces) {
    Rect cover{Vec2(infinity), Vec2(-infinity)};
    for (const auto& surface : surfaces)
        for (const Cell& cell : surface->cells)
            cover = cover.with(cell.cover);
    return cover;
}

} // namespace

Occluder::Bins::Bins(const Rect& whole, int across) : area(whole.empty() ? Rect{{0, 0}, {1, 1}} : whole) {
    side = std::max(area.width(), area.height()) / across;
    size = glm::ivec2(area.size() / side) + 1;
}

glm::ivec2 Occluder::Bins::binOf(const Vec2& pixel) const {
    return glm::clamp((pixel - area.low) / side, Vec2(0), Vec2(size - 1));
}

template <class Visit>
void Occluder::Bins::forEachIn(const Rect& rect, Visit visit) const {
    if (!rect.overlaps(area))
        return;
    const glm::ivec2 low = binOf(rect.low), high = binOf(rect.high);
    for (int y = low.y; y <= high.y; ++y)
        for (int x = low.x; x <= high.x; ++x)
            visit(indexOf({x, y}));
}

Occluder::Occluder(const Camera& camera, std::vector<std::shared_ptr<const Tessellation>> surfaces)
    : camera_(camera), surfaces_(std::move(surfaces)), cover_(coverOf(surfaces_)), coarse_(cover_, 24),
      fine_(cover_, 64) {
    const auto isCoarse = [](const auto& surface) { return surface->isCoarse; };
    looksLeft_ = std::any_of(surfaces_.begin(), surfaces_.end(), isCoarse) ? sharedLooks : unlimited;
}

void Occluder::prepare(const Vec2& pixel, double z) const {
    if (waiting_.empty()) {
        waiting_.resize(coarse_.count());
        lastQuads_.assign(fine_.count(), noQuad);
        for (const auto& surface : surfaces_) {
            for (const Cell& cell : surface->cells) {
                coarse_.forEachIn(
                    cell.cover, [&](std::size_t bin) { waiting_[bin].push_back(std::uint32_t(sources_.size())); });
                sources_.push_back({surface.get(), &cell});
            }
        }
    }
    std::erase_if(waiting_[coarse_.indexOf(coarse_.binOf(pixel))], [&](std::uint32_t source) {
        const Cell& cell = *sources_[source].cell;
        if (!sources_[source].first && cell.nearest > z && cell.cover.contains(pixel) && quads_.size() < mostListed)
            addQuads(source);
        return sources_[source].first.has_value();
    });
}

void Occluder::addQuads(std::uint32_t source) const {
    const Cell& cell = *sources_[source].cell;
    const auto first = std::uint32_t(vertices_.size()), across = std::uint32_t(cell.steps.x + 1);
    sources_[source].first = first;
    for (const Vec& point : gridOf(sources_[source].surface->inEye(cell), cell.steps)) {
        // A triangle that reaches the viewer is left out, since no comparison with its corner holds.
        const bool inFront = camera_.depth(point) >= Camera::nearDepth / 2;
        vertices_.push_back(
            {point, inFront ? glm::vec2(glm::clamp(camera_.pixel(point), -1e9, 1e9)) : glm::vec2(NAN)});
    }
    for (std::uint32_t row = 0; row < std::uint32_t(cell.steps.y); ++row) {
        for (std::uint32_t k = first + row * across; k + 1 < first + (row + 1) * across; ++k) {
            const glm::vec2 a = vertices_[k].pixel, b = vertices_[k + 1].pixel, c = vertices_[k + across].pixel,
                            d = vertices_[k + across + 1].pixel;
            if (std::isnan(a.x + b.x + c.x + d.x))
                continue;
            fine_.forEachIn(
                {glm::min(glm::min(a, b), glm::min(c, d)), glm::max(glm::max(a, b), glm::max(c, d))},
                [&](std::size_t bin) {
                    quads_.push_back({source, k, std::exchange(lastQuads_[bin], std::uint32_t(quads_.size()))});
                });
        }
    }
}

template <class Visit>
bool Occluder::anyTriangleAt(const Vec2& pixel, std::size_t& looks, Visit visit) const {
    for (std::uint32_t k = lastQuads_[fine_.indexOf(fine_.binOf(pixel))]; k != noQuad && looks > 0;
         k = quads_[k].next) {
        --looks;
        const Quad& quad = quads_[k];
        const auto across = std::uint32_t(sources_[quad.source].cell->steps.x + 1);
        for (const std::uint32_t apex : {quad.vertex, quad.vertex + across + 1}) {
            const std::array corners{apex, quad.vertex + 1, quad.vertex + across};
            // Each corner's share is the area of the triangle that the other two make with the pixel.
            const Vec2 a = Vec2(vertices_[corners[0]].pixel) - pixel, b = Vec2(vertices_[corners[1]].pixel) - pixel,
                       c = Vec2(vertices_[corners[2]].pixel) - pixel;
            const Vec areas(b.x * c.y - b.y * c.x, c.x * a.y - c.y * a.x, a.x * b.y - a.y * b.x);
            const double total = areas.x + areas.y + areas.z;
            if (total != 0 && std::min({areas.x * total, areas.y * total, areas.z * total}) >= 0 &&
                visit(sources_[quad.source], corners, areas / total))
                return true;
        }
    }
    return false;
}

bool Occluder::hides(const Vec& point) const {
    const double depth = camera_.depth(point);
    const Vec2 pixel = camera_.pixel(point);
    if (depth < Camera::nearDepth || !cover_.contains(pixel))
        return false;
    prepare(pixel, point.z + surfaceThickness * depth);
    const Vec toViewer(-Vec2(point) * camera_.perspective, depth);
    looksLeft_ += looksPerSearch;
    return anyTriangleAt(pixel, looksLeft_, [&](const Source&, const Corners& corners, const Vec&) {
        const Vec& corner = vertices_[corners[0]].eye;
        const Vec normal = unit(glm::cross(vertices_[corners[1]].eye - corner, vertices_[corners[2]].eye - corner));
        const double behind = glm::dot(normal, corner - point);
        return (glm::dot(normal, toViewer) < 0 ? -behind : behind) > surfaceThickness * depth;
    });
}

Occluder::Parts Occluder::divide(std::span<const Span> spans) const {
    constexpr double pixelsPerStep = 4, mostSteps = 2000;
    constexpr int halvings = 4;
    Parts parts;
    std::optional<bool> wasHidden;
    for (const Span& span : spans) {
        const auto hiddenAt = [&](double u) { return hides(bezierAt(span.cubic, u)); };
        Rect own{camera_.pixel(span.cubic[0]), camera_.pixel(span.cubic[0])};
        for (const Vec& point : span.cubic)
            own = own.with({camera_.pixel(point), camera_.pixel(point)});
        const int steps =
            own.overlaps(cover_) ? int(std::min(1 + (own.width() + own.height()) / pixelsPerStep, mostSteps)) : 0;
        bool hidden = steps > 0 && hiddenAt(0), continues = span.continues && wasHidden == hidden;
        double from = 0;
        const auto finish = [&](double to) {
            (hidden ? parts.hidden : parts.seen).push_back(partOf(span, from, to, continues));
        };
        for (int k = 1; k <= steps; ++k) {
            double low = double(k - 1) / steps, high = double(k) / steps;
            if (hiddenAt(high) == hidden)
                continue;
            for (int round = 0; round < halvings; ++round)
                (hiddenAt((low + high) / 2) == hidden ? low : high) = (low + high) / 2;
            finish((low + high) / 2);
            std::tie(from, hidden, continues) = std::tuple((low + high) / 2, !hidden, false);
        }
        finish(1);
        wasHidden = hidden;
    }
    return parts;
}

std::optional<Occluder::Sighting> Occluder::sightingAt(const Vec2& pixel) const {
    std::optional<Sighting> nearest;
    if (!cover_.contains(pixel))
        return nearest;
    prepare(pixel, -infinity);
    std::size_t looks = unlimited;
    anyTriangleAt(pixel, looks, [&](const Source& source, const Corners& corners, const Vec& shares) {
        const auto across = std::uint32_t(source.cell->steps.x + 1);
        glm::dvec4 sum(0); // of column, row, z and 1, each over the depth
        for (std::size_t i = 0; i < 3; ++i) {
            const std::uint32_t number = corners[i] - *source.first, row = number / across;
            const Vec& eye = vertices_[corners[i]].eye;
            sum += glm::dvec4(number % across, row, eye.z, 1) * shares[int(i)] / camera_.depth(eye);
        }
        sum /= sum.w;
        if (!nearest || sum.z > nearest->z)
            nearest = {source.cell->placeAt(glm::clamp(Vec2(sum) / Vec2(source.cell->steps), 0.0, 1.0)), sum.z};
        return false;
    });
    return nearest;
}

std::vector<Span> CurveStroke::partsDrawn(std::span<const Span> spans) const {
    assert(occluder);
    Occluder::Parts parts = occluder->divide(spans);
    return std::move(behind ? parts.hidden : parts.seen);
}

} // namespace batten
