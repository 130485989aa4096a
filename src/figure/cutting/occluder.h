#pragma once

#include "figure/cutting/tessellation.h"
#include "figure/cutting/tracer.h"

namespace batten {

/// Says what the surfaces of one picture hide. It works on their triangles in double precision, so that the window
/// and a vector figure hide the same things. A cell's triangles are made when something first lies behind it.
class Occluder {
public:
    Occluder(const Camera& camera, std::vector<std::shared_ptr<const Tessellation>> surfaces);

    /// A point in eye space. One that lies on a surface is not hidden by it.
    bool hides(const Vec& point) const;

    /// The parts of some spans that are in sight, and the rest.
    struct Parts {
        std::vector<Span> seen, hidden;
    };
    Parts divide(std::span<const Span> spans) const;

    struct Sighting {
        Place place;
        /// In eye space.
        double z;
    };
    /// The nearest point that is seen at a pixel.
    std::optional<Sighting> sightingAt(const Vec2& pixel) const;

private:
    struct Source {
        const Tessellation* surface;
        const Cell* cell;
        /// Its first vertex, once it has any.
        std::optional<std::uint32_t> first;
    };
    /// The square of a cell's grid whose first corner is this vertex, and the next in the same bin.
    struct Quad {
        std::uint32_t source, vertex, next;
    };
    struct Vertex {
        Vec eye;
        glm::vec2 pixel;
    };
    /// Squares of the picture.
    struct Bins {
        Rect area;
        double side;
        glm::ivec2 size;

        Bins(const Rect& whole, int across);
        glm::ivec2 binOf(const Vec2& pixel) const;
        std::size_t count() const { return std::size_t(size.x) * std::size_t(size.y); }
        std::size_t indexOf(glm::ivec2 bin) const {
            return std::size_t(bin.y) * std::size_t(size.x) + std::size_t(bin.x);
        }
        template <class Visit>
        void forEachIn(const Rect& rect, Visit visit) const;
    };

    /// Makes the triangles of the cells that may cover a pixel, and come nearer than z.
    void prepare(const Vec2& pixel, double z) const;
    void addQuads(std::uint32_t source) const;
    /// Calls `visit` for the triangles that cover a pixel, until it returns true. Each square uses up a look.
    template <class Visit>
    bool anyTriangleAt(const Vec2& pixel, std::size_t& looks, Visit visit) const;

    Camera camera_;
    std::vector<std::shared_ptr<const Tessellation>> surfaces_;
    Rect cover_;
    Bins coarse_, fine_;
    mutable std::vector<Source> sources_;
    mutable std::vector<std::vector<std::uint32_t>> waiting_;
    mutable std::vector<Vertex> vertices_;
    mutable std::vector<Quad> quads_;
    mutable std::vector<std::uint32_t> lastQuads_;
    mutable std::size_t looksLeft_ = 0;
};

} // namespace batten
