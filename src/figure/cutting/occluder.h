#pragma once

#include "figure/cutting/tessellation.h"
#include "figure/cutting/tracer.h"

namespace batten {

/// An occluder says what the surfaces of one picture hide. It works on their triangles in double precision, so that
/// the window and a vector figure hide the same things. A cell's triangles are made when something first lies
/// behind it.
class Occluder {
public:
    Occluder(const Camera& camera, std::vector<std::shared_ptr<const Tessellation>> surfaces);

    /// Says whether a point in eye space is hidden. One that lies on a surface is not hidden by it.
    bool hides(const Vec& point) const;

    /// These are the parts of some spans that are in sight, and the rest.
    struct Parts {
        std::vector<Span> seen, hidden;
    };
    Parts divide(std::span<const Span> spans) const;

    /// A sighting is a place on a surface that is seen at some pixel.
    struct Sighting {
        Place place;
        /// This is measured in eye space.
        double z;
    };
    /// Gives the nearest point that is seen at a pixel.
    std::optional<Sighting> sightingAt(const Vec2& pixel) const;

private:
    struct Source {
        const Tessellation* surface;
        const Cell* cell;
        /// This is its first vertex, once it has any.
        std::optional<std::uint32_t> first;
    };
    /// A quad is the square of a cell's grid whose first corner is `vertex`. `next` is the next quad in the same
    /// bin.
    struct Quad {
        std::uint32_t source, vertex, next;
    };
    /// These are the numbers of a triangle's three vertices.
    using Corners = std::array<std::uint32_t, 3>;
    struct Vertex {
        Vec eye;
        glm::vec2 pixel;
    };
    /// Bins divide the picture into squares, so that a search need only look in one.
    struct Bins {
        Rect area;
        double side;
        glm::ivec2 size;

        Bins(const Rect& whole, int across);
        glm::ivec2 binOf(const Vec2& pixel) const;
        std::size_t count() const { return std::size_t(size.x) * std::size_t(size.y); }
        std::size_t indexOf(glm::ivec2 bin) const { return std::size_t(bin.y) * size.x + bin.x; }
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
