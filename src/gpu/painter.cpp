#include "gpu/painter.h"

namespace batten {
namespace {

/// A half size at which a shape's ends are never reached.
constexpr double endless = 1e5;

Vec2 perpendicular(const Vec2& v) {
    return {-v.y, v.x};
}

Vec2 direction(const Vec2& from, const Vec2& to) {
    return from == to ? Vec2(1, 0) : Vec2(unit({to - from, 0}));
}

std::array<Vec2, 4> cornersOf(const Rect& rect) {
    return {rect.low, {rect.high.x, rect.low.y}, rect.high, {rect.low.x, rect.high.y}};
}

} // namespace

Painter::Painter(Programs& programs, const Typeface& typeface) : programs_(programs), typeface_(typeface) {
    glBindVertexArray(layout_);
    glBindBuffer(GL_ARRAY_BUFFER, buffer_);
    const auto attribute = [](GLuint index, GLint size, GLenum type, std::size_t offset) {
        glEnableVertexAttribArray(index);
        // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes an offset in the place of a pointer
        glVertexAttribPointer(index, size, type, type != GL_FLOAT, sizeof(Vertex), reinterpret_cast<void*>(offset));
    };
    attribute(0, 4, GL_FLOAT, offsetof(Vertex, at));
    attribute(1, 3, GL_FLOAT, offsetof(Vertex, shape));
    attribute(2, 4, GL_UNSIGNED_BYTE, offsetof(Vertex, color));
}

void Painter::addQuad(const std::array<Vec2, 4>& corners, const std::array<Vec2, 4>& locals, const Vec& shape,
                      Color color) {
    for (const std::size_t k : {0, 1, 2, 0, 2, 3})
        vertices_.push_back({corners[k], locals[k], shape, color});
}

void Painter::addSolid(std::span<const Vec2> points, const Stroke& stroke) {
    const double half = stroke.width / 2, reach = half + 0.5;
    for (std::size_t i = 0; i + 1 < points.size(); ++i) {
        const Vec2 &a = points[i], &b = points[i + 1], along = direction(a, b), across = perpendicular(along);
        // At a gentle bend two segments share a mitred edge. Anywhere else each has a round end.
        const auto mitre = [&](bool exists, std::size_t from) -> std::optional<Vec2> {
            const Vec2 other = exists ? direction(points[from], points[from + 1]) : -along;
            const double cosine = glm::dot(along, other);
            return cosine > 0.9 ? std::optional(perpendicular(along + other) / (1 + cosine)) : std::nullopt;
        };
        const std::optional<Vec2> atStart = mitre(i > 0, i - 1), atEnd = mitre(i + 2 < points.size(), i + 1);
        const Vec2 start = atStart ? a : a - reach * along, end = atEnd ? b : b + reach * along;
        const Vec2 startSide = reach * atStart.value_or(across), endSide = reach * atEnd.value_or(across);
        const std::array corners{start - startSide, end - endSide, end + endSide, start + startSide};
        const double first = atStart ? -stroke.width - 2 : 0,
                     last = glm::distance(a, b) + (atEnd ? stroke.width + 2 : 0);
        std::array<Vec2, 4> locals;
        for (std::size_t k = 0; k < 4; ++k)
            locals[k] = {glm::dot(corners[k] - a, along) - (first + last) / 2, glm::dot(corners[k] - a, across)};
        addQuad(corners, locals, {(last - first) / 2 + half, half, half}, stroke.color);
    }
}

void Painter::add(const Polyline& line) {
    if (line.stroke.dash.x <= 0) {
        addSolid(line.points, line.stroke);
        return;
    }
    std::vector<Vec2> dash{line.points.front()};
    bool drawing = true;
    double left = line.stroke.dash.x;
    for (std::size_t i = 0; i + 1 < line.points.size(); ++i) {
        const double length = glm::distance(line.points[i], line.points[i + 1]);
        while (left < length) {
            dash.push_back(blend(line.points[i], line.points[i + 1], left / length));
            if (drawing)
                addSolid(dash, line.stroke);
            dash.erase(dash.begin(), dash.end() - 1);
            drawing = !drawing;
            left += line.stroke.dash[drawing ? 0 : 1];
        }
        left -= length;
        dash.push_back(line.points[i + 1]);
    }
    if (drawing)
        addSolid(dash, line.stroke);
}

void Painter::add(const RoundedBox& box) {
    const Vec2 half = box.rect.size() / 2.0;
    addQuad(cornersOf(box.rect.grown(0.5)), cornersOf(Rect{-half, half}.grown(0.5)),
            {half, std::min({box.radius, half.x, half.y})}, box.color);
}

void Painter::add(const ConvexPolygon& polygon) {
    const std::vector<Vec2>& points = polygon.points;
    for (std::size_t i = 1; i + 1 < points.size(); ++i)
        for (const std::size_t k : {std::size_t(0), i, i + 1})
            vertices_.push_back({points[k], {0, 0}, {endless, endless, 0}, polygon.color});
    // A hairline round a small shape, such as an arrowhead, smooths its edge.
    if (polygon.color.a == 255 && points.size() == 3)
        addSolid(std::array{points[0], points[1], points[2], points[0]}, {polygon.color, 1});
}

void Painter::add(const Text& text) {
    const Rect visible = target_.area().grown(2 * text.size);
    for (Polyline& line : text.lines()) {
        // A bar is put on whole pixels, as baselines are, or it would be a grey blur.
        if (std::vector<Vec2>& ends = line.points; ends.size() == 2 && ends[0].y == ends[1].y) {
            line.stroke.width = std::max(std::round(line.stroke.width), 1.0);
            ends[0].y = ends[1].y = std::round(ends[0].y - line.stroke.width / 2) + line.stroke.width / 2;
        }
        add(line);
    }
    Vec2 pen(text.at.x, std::round(text.at.y));
    for (std::string_view rest = text.text; !rest.empty();) {
        const char32_t character = takeCharacter(rest);
        if (character > ' ' && visible.contains(pen)) {
            const Glyph found = glyph(character, text, int(3 * (pen.x - std::floor(pen.x))));
            const Vec2 low = glm::floor(pen) + Vec2(found.offset);
            addQuad(cornersOf({low, low + Vec2(found.size)}),
                    cornersOf({found.inAtlas, found.inAtlas + found.size}), {0, 0, -1}, text.color);
        }
        pen.x += text.size * typeface_.advance(character, text.bold);
    }
}

Painter::Glyph Painter::glyph(char32_t character, const Text& text, int third) {
    const auto quarters = std::uint64_t(std::lround(4 * text.size));
    const std::uint64_t key = quarters << 32 | std::uint64_t(character) << 4 | std::uint64_t(third) << 2 |
                              std::uint64_t(text.slanted) << 1 | std::uint64_t(text.bold);
    if (const auto known = glyphs_.find(key); known != glyphs_.end())
        return known->second;

    const Typeface::Bitmap bitmap =
        typeface_.rasterise(character, text.bold, double(quarters) / 4, third / 3.0, text.slanted);
    if (nextPlace_.x + bitmap.size.x > atlasSide_)
        nextPlace_ = {0, nextPlace_.y + std::exchange(shelfHeight_, 0)};
    if (nextPlace_.y + bitmap.size.y >= atlasSide_ || bitmap.size.x > atlasSide_) {
        flush();
        atlasSide_ = std::max({atlasSide_, 1024, bitmap.size.x, bitmap.size.y + 1});
        atlas_ = makeTexture(GL_R8, glm::ivec2(atlasSide_), GL_RED, GL_UNSIGNED_BYTE, nullptr);
        glyphs_.clear();
        nextPlace_ = {0, 0};
        shelfHeight_ = 0;
    }
    const Glyph placed{bitmap.offset, bitmap.size, nextPlace_};
    glBindTexture(GL_TEXTURE_2D, atlas_);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    if (!bitmap.coverage.empty())
        glTexSubImage2D(GL_TEXTURE_2D, 0, nextPlace_.x, nextPlace_.y, bitmap.size.x, bitmap.size.y, GL_RED,
                        GL_UNSIGNED_BYTE, bitmap.coverage.data());
    nextPlace_.x += bitmap.size.x;
    shelfHeight_ = std::max(shelfHeight_, bitmap.size.y);
    return glyphs_[key] = placed;
}

void Painter::flush() {
    if (vertices_.empty())
        return;
    glBindTexture(GL_TEXTURE_2D, atlas_);
    glBindVertexArray(layout_);
    glBindBuffer(GL_ARRAY_BUFFER, buffer_);
    glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(vertices_.size() * sizeof(Vertex)), vertices_.data(), GL_STREAM_DRAW);
    programs_.run(program(), [&](const Program& shapes) {
        shapes.set("origin", target_.origin);
        shapes.set("targetSize", Vec2(target_.size));
        glDrawArrays(GL_TRIANGLES, 0, GLsizei(vertices_.size()));
    });
    vertices_.clear();
}

} // namespace batten
