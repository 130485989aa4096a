// One Catmull-Rom curve, drawn by Batten's two paths, Dear ImGui and Cairo, with a view that moves every frame.

#include "bench/bench.h"

#include <cairo.h>
#include <imgui_impl_opengl3.h>

#include <numbers>

namespace batten::bench {
namespace {

constexpr double strokeWidth = 3, tolerance = 0.25;

Camera cameraFor(int frame) {
    const View view{{3 * std::sin(0.7 * frame), 3 * std::cos(0.9 * frame), 0},
                    Vec2(screen) * (0.5 + 0.002 * std::sin(1.3 * frame))};
    return Camera::of(view, false, {{0, 0}, screen});
}

/// The peers get the Bézier points ready made, and only transform them.
using Controls = std::vector<Vec2>;

Controls controlsOf(const Curve& curve) {
    Controls points{Vec2(curve.piece(0).start())};
    for (std::size_t i = 0; i < curve.pieceCount(); ++i)
        for (int j = 1; j <= 3; ++j)
            points.emplace_back(curve.piece(i).control(j));
    return points;
}

/// Calls move, curve and stroke for paths of `batch` pieces.
template <class Move, class CurveTo, class Finish>
void forEachPath(const Controls& points, const Camera& camera, std::size_t batch, Move move, CurveTo curve,
                 Finish stroke) {
    const Vec2 scale(camera.scale.x, -camera.scale.y), shift = camera.middle - scale * Vec2(camera.centre);
    const auto at = [&](std::size_t i) { return scale * points[i] + shift; };
    for (std::size_t first = 0; first + 1 < points.size(); first += 3 * batch) {
        move(at(first));
        for (std::size_t i = first; i < std::min(first + 3 * batch, points.size() - 1); i += 3)
            curve(at(i + 1), at(i + 2), at(i + 3));
        stroke();
    }
}

class ImGuiPeer {
public:
    ImGuiPeer() {
        ImGui::CreateContext();
        ImGui::GetIO().IniFilename = nullptr;
        ImGui::GetIO().DisplaySize = ImVec2(screen.x, screen.y);
        // ImGui halves until its two inner points are √tol from the chord in all; the curve then strays 4/9 of
        // that.
        ImGui::GetStyle().CurveTessellationTol = float(std::pow(tolerance * 9 / 4, 2));
        ImGui_ImplOpenGL3_Init("#version 330 core");
    }
    ~ImGuiPeer() {
        ImGui_ImplOpenGL3_Shutdown();
        ImGui::DestroyContext();
    }

    /// A batch of 1 is what AddBezierCubic does. Longer ones share vertices.
    static void draw(const Controls& points, const Camera& camera, std::size_t batch) {
        ImGui_ImplOpenGL3_NewFrame();
        ImGui::NewFrame();
        ImDrawList* list = ImGui::GetBackgroundDrawList();
        const auto own = [](const Vec2& p) { return ImVec2(float(p.x), float(p.y)); };
        forEachPath(
            points, camera, batch, [&](const Vec2& p) { list->PathLineTo(own(p)); },
            [&](const Vec2& a, const Vec2& b, const Vec2& c) {
                list->PathBezierCubicCurveTo(own(a), own(b), own(c));
            },
            [&] { list->PathStroke(IM_COL32_BLACK, 0, float(strokeWidth)); });
        ImGui::Render();
        glClearColor(1, 1, 1, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
        glFinish();
    }
};

/// Draws into memory, and is not charged for getting that onto a screen.
class CairoPeer {
public:
    ~CairoPeer() {
        cairo_destroy(context_);
        cairo_surface_destroy(surface_);
    }

    void draw(const Controls& points, const Camera& camera, std::size_t batch) {
        cairo_set_source_rgb(context_, 1, 1, 1);
        cairo_paint(context_);
        cairo_set_source_rgb(context_, 0, 0, 0);
        cairo_set_line_width(context_, strokeWidth);
        cairo_set_tolerance(context_, tolerance);
        cairo_set_antialias(context_, CAIRO_ANTIALIAS_FAST);
        cairo_set_line_join(context_, CAIRO_LINE_JOIN_ROUND);
        forEachPath(
            points, camera, batch, [&](const Vec2& p) { cairo_move_to(context_, p.x, p.y); },
            [&](const Vec2& a, const Vec2& b, const Vec2& c) {
                cairo_curve_to(context_, a.x, a.y, b.x, b.y, c.x, c.y);
            },
            [&] { cairo_stroke(context_); });
        cairo_surface_flush(surface_);
    }

    std::vector<Color> pixels() const {
        const auto* first = reinterpret_cast<const Color*>(cairo_image_surface_get_data(surface_));
        return {first, first + screen.x * screen.y};
    }

private:
    cairo_surface_t* surface_ = cairo_image_surface_create(CAIRO_FORMAT_RGB24, screen.x, screen.y);
    cairo_t* context_ = cairo_create(surface_);
};

/// Whether nearly every pixel is within half of full ink, and the two use about as much ink.
bool agree(const std::vector<Color>& a, const std::vector<Color>& b) {
    double inkA = 0, inkB = 0, differing = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        inkA += 1 - a[i].g / 255.0;
        inkB += 1 - b[i].g / 255.0;
        differing += std::abs(a[i].g - b[i].g) > 127 ? 1 : 0;
    }
    return differing < 0.03 * inkA && std::abs(inkB / inkA - 1) < 0.1;
}

/// The fragments that are shaded for each pixel's worth of ink that the stroke lays down, overlaps included.
double shadedPerInked(const Draw& draw, const Curve& curve) {
    const GlObject query(GlObject::Kind::Query);
    GLuint fragments = 0;
    glBeginQuery(GL_SAMPLES_PASSED, query);
    draw(0);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &fragments);
    double length = 0;
    for (const auto& block : curve.blocks())
        for (const Span& span : visibleSpans(*block, cameraFor(0), 0))
            forEachSegment(span, cameraFor(0),
                           [&](const Vec2& a, const Vec2& b) { length += glm::distance(a, b); });
    return std::round(100.0 * fragments / (length * (strokeWidth + 1))) / 100; // the edge fades over a pixel
}

/// A peer with the fastest length of path that gives the right picture: ImGui's long paths grow spikes at cusps.
Draw fastestUsage(const std::function<void(int frame, std::size_t batch)>& draw,
                  const std::function<bool()>& isRight) {
    std::pair best(infinity, std::size_t(0));
    for (const std::size_t batch : {1, 8, 64, 512}) {
        double time = infinity;
        for (const int frame : {1, 0})
            time = std::min(time, timed([&] { draw(frame, batch); }));
        if (isRight())
            best = std::min(best, {time, batch});
    }
    if (best.second == 0)
        fail("A peer's picture differs from Batten's.");
    return [draw, batch = best.second](int frame) { draw(frame, batch); };
}

} // namespace

PointSet randomWalk(std::size_t count, double step) {
    test::Random random(2026);
    PointSet points;
    for (Vec at(0); points.size() < count;) {
        const double angle = random.between(0, 2 * std::numbers::pi);
        const Vec next = at + step * random.between(0.8, 1.2) * Vec(std::cos(angle), std::sin(angle), 0);
        if (std::abs(next.x) < screen.x / 2.0 - 20 && std::abs(next.y) < screen.y / 2.0 - 20)
            points.positions.append(at = next);
    }
    return points;
}

Json measureRedraw(bool quick) {
    test::Graphics graphics;
    const Offscreen target(screen);
    const ImGuiPeer imgui;
    CairoPeer cairo;
    Json rows;
    for (const auto& [pieces, step] : {std::pair(100, 60), {1'000, 60}, {10'000, 20}, {100'000, 6}}) {
        const Curve curve = fitCurve(randomWalk(std::size_t(pieces) + 1, step), {}).curve;
        const Controls controls = controlsOf(curve);
        const auto batten = [&](Path path) -> Draw {
            return [&, path](int frame) {
                graphics.renderer.choosePath(path);
                graphics.renderer.draw({{{0, 0}, screen},
                                        Color::hex(0xFFFFFF),
                                        {CurveStroke{curve, cameraFor(frame), {Color(), strokeWidth}}}},
                                       {screen});
                graphics.renderer.forgetUnused();
                glFinish();
            };
        };
        batten(Path::Vertex)(0);
        const std::vector<Color> reference = target.pixels();
        batten(Path::Tessellation)(0);
        if (!agree(reference, target.pixels()))
            fail("The pictures from the two paths differ.");
        const std::array<Contender, 4> contenders{
            {{"vertex", batten(Path::Vertex)},
             {"tessellation", batten(Path::Tessellation)},
             {"imgui", fastestUsage([&](int frame,
                                        std::size_t batch) { ImGuiPeer::draw(controls, cameraFor(frame), batch); },
                                    [&] { return agree(reference, target.pixels()); })},
             {"cairo",
              fastestUsage([&](int frame, std::size_t batch) { cairo.draw(controls, cameraFor(frame), batch); },
                           [&] { return agree(reference, cairo.pixels()); })}}};

        Json& row = rows.emplace_back(Json{{"pieces", pieces}});
        row.update(raced(contenders, (quick ? 1 : 4) * (pieces <= 1000 ? 48 : 12)));
        row["shaded_per_inked"] = shadedPerInked(contenders[0].draw, curve);
    }
    return rows;
}

} // namespace batten::bench
