#include "io/svg.h"

#include "figure/patches.h"
#include "figure/tracer.h"
#include "figure/typeface.h"

#include <fmt/format.h>

namespace batten {
namespace {

/// Characters that XML forbids outright are left out.
std::string escaped(std::string_view text) {
    std::string safe;
    while (!text.empty()) {
        const std::string_view from = text;
        const char32_t character = takeCharacter(text);
        if (character == '&' || character == '<' || character == '>')
            safe += character == '&' ? "&amp;" : character == '<' ? "&lt;" : "&gt;";
        else if (character >= ' ' && (character < 0xFFFD || character > 0xFFFF))
            safe += from.substr(0, from.size() - text.size());
    }
    return safe;
}

std::string number(double value) {
    std::string text = fmt::format("{:.3f}", value);
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.')
        text.pop_back();
    return text;
}

std::string pair(const Vec2& point) {
    return number(point.x) + "," + number(point.y);
}

std::string listOf(std::span<const Vec2> points) {
    std::string list;
    for (const Vec2& point : points)
        list += (list.empty() ? "" : " ") + pair(point);
    return list;
}

std::string paint(std::string_view what, Color color) {
    const std::string opaque = fmt::format(R"({}="#{:02x}{:02x}{:02x}")", what, color.r, color.g, color.b);
    return color.a == 255 ? opaque : fmt::format(R"({} {}-opacity="{}")", opaque, what, number(color.a / 255.0));
}

std::string attributesOf(const Stroke& stroke) {
    return fmt::format(R"(fill="none" {} stroke-width="{}" stroke-linecap="round" stroke-linejoin="round"{})",
                       paint("stroke", stroke.color), number(stroke.width),
                       stroke.dash.x > 0 ? fmt::format(R"( stroke-dasharray="{}")", pair(stroke.dash)) : "");
}

std::string attributesOf(const Rect& rect) {
    return fmt::format(R"(x="{}" y="{}" width="{}" height="{}")", number(rect.low.x), number(rect.low.y),
                       number(std::max(rect.width(), 0.0)), number(std::max(rect.height(), 0.0)));
}

/// In perspective a cubic's picture is not a cubic, so it is halved until one stands for it.
void appendCubic(std::string& path, const Cubic& cubic, const Camera& camera, int level = 0) {
    Cubic flat;
    std::transform(cubic.begin(), cubic.end(), flat.begin(),
                   [&](const Vec& point) { return Vec(camera.pixel(point), 0); });
    const auto strays = [&](double u) {
        return glm::distance(camera.pixel(bezierAt(cubic, u)), Vec2(bezierAt(flat, u))) > 0.05;
    };
    if (camera.perspective > 0 && level < 8 && (strays(0.25) || strays(0.5) || strays(0.75))) {
        appendCubic(path, halves(cubic).first, camera, level + 1);
        appendCubic(path, halves(cubic).second, camera, level + 1);
        return;
    }
    path += fmt::format("C{} {} {}", pair(flat[1]), pair(flat[2]), pair(flat[3]));
}

struct Facet {
    std::array<Vec2, 4> corners;
    double z;
    Color color;
    bool outlined;
};

void appendFacets(std::vector<Facet>& facets, const Patch& patch, const SurfaceFill& fill, int steps) {
    for (int k = 0; k < steps * steps; ++k) {
        const Vec2 cell(glm::ivec2(k % steps, k / steps));
        const auto corner = [&](double u, double v) {
            return patchAt(patch, (cell.x + u) / steps, (cell.y + v) / steps);
        };
        const std::array p{corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)};
        Facet facet{{},
                    (p[0] + p[2]).z,
                    Color().toward(fill.color, brightnessOf(glm::cross(unit(p[2] - p[0]), unit(p[3] - p[1])))),
                    fill.wireframe || fill.triangles};
        std::transform(p.begin(), p.end(), facet.corners.begin(),
                       [&](const Vec& point) { return fill.camera.pixel(point); });
        if (std::all_of(p.begin(), p.end(),
                        [&](const Vec& point) { return fill.camera.depth(point) >= Camera::nearDepth; }))
            facets.push_back(facet);
    }
}

struct SvgWriter {
    const TextSink& sink;
    const Progress& progress;
    int clips = 0;
    /// Those of the surfaces that have come in a row, and are not yet written.
    std::vector<Facet> facets;

    void operator()(const Polyline& line) const {
        sink(fmt::format("<polyline points=\"{}\" {}/>\n", listOf(line.points), attributesOf(line.stroke)));
    }
    void operator()(const ConvexPolygon& polygon) const {
        sink(fmt::format("<polygon points=\"{}\" {}/>\n", listOf(polygon.points), paint("fill", polygon.color)));
    }
    void operator()(const RoundedBox& box) const {
        const double radius = std::min({box.radius, box.rect.width() / 2, box.rect.height() / 2});
        sink(fmt::format("<rect {} rx=\"{}\" {}/>\n", attributesOf(box.rect), number(radius),
                         paint("fill", box.color)));
    }
    void operator()(const Text& text) const {
        sink(fmt::format("<text x=\"{}\" y=\"{}\" font-size=\"{}\"{} {}>{}</text>\n", number(text.at.x),
                         number(text.at.y), number(text.size), text.bold ? R"( font-weight="600")" : "",
                         paint("fill", text.color), escaped(text.text)));
    }
    void operator()(const Clip& clip) {
        sink(fmt::format("</g>\n<clipPath id=\"clip{0}\"><rect {1}/></clipPath>\n<g clip-path=\"url(#clip{0})\">\n",
                         ++clips, attributesOf(clip.rect)));
    }
    void operator()(const SurfaceFill& fill) {
        forVisiblePatches(fill.surface, fill.camera, 0.5, 32, [&](std::span<const EyePatch> patches, int steps) {
            progress(patches[0].low.y / fill.surface.extent().y);
            for (const EyePatch& patch : patches)
                appendFacets(facets, patch.points, fill, steps);
        });
    }
    /// SVG has no depth buffer, so facets are painted from the back to the front.
    void paintFacets() {
        std::stable_sort(facets.begin(), facets.end(), [](const Facet& a, const Facet& b) { return a.z < b.z; });
        for (const Facet& facet : std::exchange(facets, {})) {
            // An outline of the same colour closes the hairlines that antialiasing leaves between facets.
            const Color outline = facet.outlined ? facet.color.toward(Color(), 0.45) : facet.color;
            sink(fmt::format("<polygon points=\"{}\" {} {} stroke-width=\"0.7\" stroke-linejoin=\"round\"/>\n",
                             listOf(facet.corners), paint("fill", facet.color), paint("stroke", outline)));
        }
    }
    void operator()(const CurveStroke& stroke) const {
        // A path for each block keeps attributes within what XML readers accept.
        const Curve::Blocks& blocks = stroke.curve.blocks();
        for (std::size_t b = 0; b < blocks.size(); ++b) {
            progress(double(b) / double(blocks.size()));
            std::string path;
            for (const Span& span : visibleSpans(*blocks[b], stroke.camera, stroke.stroke.width / 2 + 1)) {
                if (!span.continues)
                    path += "M" + pair(stroke.camera.pixel(span.cubic[0]));
                appendCubic(path, span.cubic, stroke.camera);
            }
            if (!path.empty())
                sink(fmt::format("<path d=\"{}\" {}/>\n", path, attributesOf(stroke.stroke)));
        }
    }
};

} // namespace

void writeSvg(const Drawing& drawing, const TextSink& sink, const Progress& progress) {
    sink(fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" "
                     "width=\"{0}\" height=\"{1}\" "
                     "viewBox=\"0 0 {0} {1}\" font-family=\"Inter, Helvetica, Arial, 'DejaVu Sans', sans-serif\" "
                     "xml:space=\"preserve\">\n<g>\n",
                     drawing.rect.width(), drawing.rect.height()));
    SvgWriter writer{sink, progress};
    writer(RoundedBox{drawing.rect, 0, drawing.background});
    for (const Drawing::Item& item : drawing.items) {
        if (!std::holds_alternative<SurfaceFill>(item))
            writer.paintFacets();
        std::visit(writer, item);
    }
    writer.paintFacets();
    sink("</g>\n</svg>\n");
}

} // namespace batten
