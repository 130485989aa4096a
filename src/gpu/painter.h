#pragma once

#include "figure/drawing/drawing.h"
#include "figure/drawing/typeface.h"
#include "gpu/program.h"

#include <unordered_map>

namespace batten {

/// A Painter draws the flat items of a drawing, such as lines and text. It gathers them into as few calls as their
/// order allows.
class Painter {
public:
    Painter(Programs& programs, const Typeface& typeface);

    static ProgramSource program() { return {{ProgramFamily::flatShapes}, {"primitive.vert", "primitive.frag"}}; }

    void begin(const Target& target) { target_ = target; }
    void add(const Polyline& line);
    void add(const RoundedBox& box);
    void add(const ConvexPolygon& polygon);
    void add(const Text& text);
    /// This draws all that has been added.
    void flush();

private:
    struct Vertex {
        glm::vec2 at, local;
        glm::vec3 shape;
        Color color;
    };
    struct Glyph {
        glm::ivec2 offset, size, inAtlas;
    };

    void addQuad(const std::array<Vec2, 4>& corners, const std::array<Vec2, 4>& locals, const Vec& shape,
                 Color color);
    void addSolid(std::span<const Vec2> points, const Stroke& stroke);
    Glyph glyph(char32_t character, const Text& text, int third);

    Programs& programs_;
    const Typeface& typeface_;
    Target target_{};
    std::vector<Vertex> vertices_;
    GlObject layout_{GlObject::Kind::VertexArray}, buffer_{GlObject::Kind::Buffer};

    /// The atlas is the texture that holds the glyphs. They are rasterised at the size at which they are drawn, and
    /// put on shelves until it is full.
    int atlasSide_ = 0;
    GlObject atlas_{GlObject::Kind::Texture};
    std::unordered_map<std::uint64_t, Glyph> glyphs_;
    glm::ivec2 nextPlace_{0};
    int shelfHeight_ = 0;
};

} // namespace batten
