#include "io/pictures/tikz.h"

#include "curves/support/error.h"
#include "curves/support/limits.h"
#include "io/pictures/tex_formula.h"
#include "io/pictures/tex_text.h"
#include "io/pictures/vector_paths.h"

#include <set>

namespace batten {
namespace {

constexpr double pointsPerPixel = 0.5;
/// TeX has no length over 16,383 points.
constexpr double widestLine = 16000;

std::string tikzPair(const Vec2& point) {
    return fmt::format("({},{})", shortNumber(point.x), shortNumber(point.y));
}

std::string length(double pixels) {
    return shortNumber(pixels * pointsPerPixel) + "bp";
}

std::string through(std::span<const Vec2> points) {
    std::string path;
    for (std::size_t i = 0; i < points.size(); ++i)
        path += (i == 0 ? "" : i % 6 == 0 ? "\n  -- " : " -- ") + tikzPair(points[i]);
    return path;
}

std::string curveTo(const Vec2& b1, const Vec2& b2, const Vec2& b3) {
    return fmt::format("\n  .. controls {} and {} .. {}", tikzPair(b1), tikzPair(b2), tikzPair(b3));
}

class TikzWriter {
public:
    TikzWriter(const Typeface& typeface, const Progress& progress) : typeface_(typeface), progress_(progress) {}

    /// The commands are held back, since the colours that they use must be defined before them.
    std::string body;

    void operator()(const Polyline& line) {
        count(line.points.size());
        body += fmt::format("\\draw[{}] {};\n", optionsOf(line.stroke), through(line.points));
    }

    void operator()(const ConvexPolygon& polygon) {
        count(polygon.points.size());
        body += fmt::format("\\fill[{}] {} -- cycle;\n", paint(polygon.color), through(polygon.points));
    }

    void operator()(const RoundedBox& box) {
        const Rect& rect = box.rect;
        const double radius = std::min({box.radius, rect.width() / 2, rect.height() / 2});
        count(radius > 0 ? 8 : 2);
        if (2 * radius > std::max(rect.width(), rect.height()) - 0.01)
            body += fmt::format("\\fill[{}] {} circle[radius={}];\n", paint(box.color), tikzPair(rect.centre()),
                                length(radius));
        else
            body += fmt::format("\\fill[{}{}] {} rectangle {};\n", paint(box.color),
                                radius > 0 ? ", rounded corners=" + length(radius) : "", tikzPair(rect.low),
                                tikzPair(rect.high));
    }

    void operator()(const Text& text) {
        if (!text.text.empty() || text.formula)
            line_.push_back(text);
    }

    void operator()(const Clip& clip) {
        body += fmt::format("\\end{{scope}}\n\\begin{{scope}}\n\\clip {} rectangle {};\n", tikzPair(clip.rect.low),
                            tikzPair(clip.rect.high));
    }

    void operator()(const SurfaceFill& fill) { fills_.push_back(fill); }

    void operator()(const CurveStroke& stroke) {
        for (const auto& block : stroke.curve.blocks()) {
            std::string path;
            for (const auto& [b, continues] : flatCubicsOf(stroke, *block)) {
                count(3);
                path += (continues ? "" : " " + tikzPair(b[0])) + curveTo(b[1], b[2], b[3]);
            }
            if (!path.empty())
                body += fmt::format("\\draw[{}]{};\n", optionsOf(stroke.stroke), path);
        }
    }

    /// Writes what has been gathered, unless `next` adds to it.
    void flushBefore(const Drawing::Item* next) {
        if (const Text* text = std::get_if<Text>(next); !line_.empty() && !(text && text->follows))
            writeLine(std::exchange(line_, {}));
        if (std::get_if<SurfaceFill>(next))
            return;
        for (const Facet& facet : facetsOf(std::exchange(fills_, {}), progress_)) {
            count(facet.corners.size() + 2);
            body += fmt::format("\\filldraw[{}, draw={}, line width=0.3bp] {} -- cycle;\n", paint(facet.color),
                                nameOf(facet.outline), through(facet.corners));
        }
    }

    std::string colorDefinitions() const {
        std::string definitions;
        for (const std::string& hex : colors_)
            definitions += fmt::format("\\definecolor{{batten{0}}}{{HTML}}{{{0}}}\n", hex);
        return definitions;
    }

private:
    void count(std::size_t points) {
        if ((points_ += points) > limits::tikzPoints)
            fail("This figure has more than the {} coordinates that TeX has memory for. Zoom in, or write SVG or "
                 "PNG.",
                 limits::tikzPoints);
    }

    std::string nameOf(Color color) {
        return "batten" + *colors_.insert(fmt::format("{:02X}{:02X}{:02X}", color.r, color.g, color.b)).first;
    }

    std::string paint(Color color) {
        return nameOf(color) + (color.a < 255 ? ", opacity=" + shortNumber(color.a / 255.0) : "");
    }

    std::string optionsOf(const Stroke& stroke) {
        const std::string dashes =
            fmt::format(", dash pattern=on {} off {}", length(stroke.dash.x), length(stroke.dash.y));
        return fmt::format("{}, line width={}{}", paint(stroke.color), length(stroke.width),
                           stroke.dash.x > 0 ? dashes : "");
    }

    /// One node, so that TeX spaces the line in its own type.
    void writeLine(const std::vector<Text>& runs) {
        const Text& base = *std::max_element(runs.begin(), runs.end(), [](const Text& a, const Text& b) {
            return std::pair(!a.isInFormula, a.size) < std::pair(!b.isInFormula, b.size);
        });
        std::string content;
        char lastScript = 0;
        for (const Text& run : runs) {
            if (run.isInFormula)
                continue;
            const std::optional<std::string> tex =
                run.formula ? texFormula(*run.formula, run.bold) : texText(run.text);
            if (!tex) {
                for (const Text& each : runs)
                    writeOutlines(each);
                return;
            }
            const char script = run.at.y == base.at.y ? '\0' : run.at.y > base.at.y ? '_' : '^';
            const bool stacks = script != 0 && lastScript != 0 && script != lastScript;
            if (stacks)
                content.pop_back();
            content += script == 0 ? *tex : fmt::format("{}{}{{\\text{{{}}}}}$", stacks ? "" : "${}", script, *tex);
            lastScript = stacks ? '\0' : script;
        }
        count(4 + content.size() / 4);
        double width = 0;
        for (const Text& run : runs) {
            const double own = run.formula ? run.formula->width : typeface_.width(run.text, run.size, run.bold);
            width = std::max(width, run.at.x + own - runs[0].at.x);
        }
        const char* anchor = base.alignment.y < 0.25 ? "base west" : base.alignment.y > 0.75 ? "base east" : "base";
        body += fmt::format("\\node[{}, anchor={}, scale={}] at {} {{\\battenfit{{{}bp}}{{{}{}}}}};\n",
                            paint(base.color), anchor, shortNumber(base.size * pointsPerPixel / 10),
                            tikzPair({base.alignment.x, base.at.y}),
                            shortNumber(std::clamp(10 * width / base.size, 0.1, widestLine)),
                            base.bold ? "\\bfseries " : "", content);
    }

    /// For a script that TeX's own fonts lack.
    void writeOutlines(const Text& text) {
        const double scale = text.size / typeface_.unitsPerEm();
        for (const Polyline& line : text.lines())
            (*this)(line);
        Vec2 pen = text.at;
        for (std::string_view rest = text.text; !rest.empty();) {
            const char32_t character = takeCharacter(rest);
            const auto place = [&](const Vec2& point) {
                const double lean =
                    text.slanted ? Typeface::slant * (scale * point.y - Typeface::slantPivot * text.size) : 0;
                return pen + Vec2(scale * point.x + lean, -scale * point.y);
            };
            std::string path;
            for (const auto& contour : typeface_.letter(character).contours) {
                count(3 * contour.size());
                Vec2 from = contour.empty() ? pen : place(contour.back().back());
                path += " " + tikzPair(from);
                for (const std::vector<Vec2>& b : contour) {
                    const Vec2 to = place(b.back());
                    path += b.size() == 1 ? " -- " + tikzPair(to)
                            : b.size() == 2
                                ? curveTo(blend(from, place(b[0]), 2.0 / 3), blend(to, place(b[0]), 2.0 / 3), to)
                                : curveTo(place(b[0]), place(b[1]), to);
                    from = to;
                }
            }
            if (!path.empty())
                body += fmt::format("\\fill[{}]{};\n", paint(text.color), path);
            pen.x += text.size * typeface_.advance(character, text.bold);
        }
    }

    const Typeface& typeface_;
    const Progress& progress_;
    std::set<std::string> colors_;
    std::vector<Text> line_;
    std::vector<SurfaceFill> fills_;
    std::size_t points_ = 0;
};

} // namespace

void writeTikz(const Drawing& drawing, const Typeface& typeface, const TextSink& sink, const Progress& progress) {
    TikzWriter writer(typeface, progress);
    for (const Drawing::Item& item : drawing.items) {
        writer.flushBefore(&item);
        std::visit(writer, item);
    }
    writer.flushBefore(nullptr);

    sink(fmt::format("% Made by Batten. It needs the packages tikz, amsmath and amssymb.\n"
                     "\\begin{{tikzpicture}}[x={0}, y=-{0}, line cap=round, line join=round,\n"
                     "  every node/.style={{inner sep=0, outer sep=0, font=\\fontsize{{10}}{{12}}\\sffamily}}]\n",
                     length(1)));
    // TeX's type is mostly narrower than that which the figure was laid out for. Where it is wider, it is
    // condensed.
    sink("\\def\\battenfit#1#2{\\sbox0{#2}\\ifdim\\wd0>#1\\relax\\resizebox{#1}{\\height}{#2}\\else#2\\fi}\n");
    sink(writer.colorDefinitions());
    sink(fmt::format("\\clip {} rectangle {};\n\\begin{{scope}}\n", tikzPair(drawing.rect.low),
                     tikzPair(drawing.rect.high)));
    sink(writer.body);
    sink("\\end{scope}\n\\end{tikzpicture}%\n");
}

} // namespace batten
