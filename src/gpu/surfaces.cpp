#include "gpu/surfaces.h"

#include "curves/analysis/surface_shape.h"
#include "curves/support/error.h"
#include "figure/drawing/lighting.h"

#include <numeric>

namespace batten {
namespace {

using Paint = SurfaceFill::Paint;

Vec channelsOf(Color color) {
    return Vec(color.r, color.g, color.b) / 255.0;
}

/// Spreads the depth buffer over what is in sight. With perspective, the far plane is at infinity.
Vec2 depthRuleFor(const Camera& camera, double farthest, double nearest) {
    if (camera.perspective > 0)
        return {1 - 2 * std::max(0.9 * camera.depth({0, 0, nearest}), Camera::nearDepth), -camera.perspective};
    const double half = std::max(0.51 * (nearest - farthest), 1 + 1e-5 * std::abs(nearest));
    return Vec2(blend(nearest, farthest, 0.5), -1) / half;
}

/// The shaders measure curvature in pixels, and take the root of a Gaussian one, which float32 can hold.
double fullTintIn(const Camera& camera, const SurfaceFill& fill) {
    if (fill.paint == Paint::Gaussian)
        return std::sqrt(fill.fullTint) / camera.scale.x;
    return fill.fullTint / (fill.paint == Paint::Curvature ? camera.scale.x : 1);
}

/// With more cells than this, those with the same steps go together, since each such run is one call.
constexpr std::size_t mostCalls = 200;

/// Nearer ones first, so that less is shaded and then covered.
std::vector<const Cell*> inDrawingOrder(const std::vector<Cell>& cells) {
    std::vector<const Cell*> order(cells.size());
    std::transform(cells.begin(), cells.end(), order.begin(), [](const Cell& cell) { return &cell; });
    const auto key = [&](const Cell* cell) {
        const glm::ivec2 steps = cells.size() > mostCalls ? cell->steps : glm::ivec2(0);
        return std::tuple(steps.x, steps.y, -cell->nearest - cell->farthest, cell);
    };
    std::sort(order.begin(), order.end(), [&](const Cell* a, const Cell* b) { return key(a) < key(b); });
    return order;
}

void addCell(CellBatch& batch, const SurfaceFill& fill, const Tessellation& plan, const Cell& cell) {
    Patch patch = plan.inEye(cell);
    std::optional<Patch> values;
    if (fill.influence) {
        const auto found = fill.influence->patches.find(cell.patch);
        values = found != fill.influence->patches.end()
                     ? partOf(found->second, cell.low, cell.high)
                     : Patch{patch.degree, ControlList(patch.points.size(), {Vec(0), 1})};
    }
    // Without perspective, a close view leaves z far too large for float32 to keep the shape. A plan that lasts
    // has no such z, and its neighbours must agree on z to the last bit, since a turn makes it x and y.
    batch.add(cell, std::move(patch), values ? &*values : nullptr,
              plan.camera.perspective > 0 || fill.mesh->plan ? 0 : cell.farthest);
}

} // namespace

/// The lights and the lines are compiled in, because llvmpipe fetches a uniform again for every pixel.
ProgramSource Surfaces::shadingProgram(const SurfaceFill& fill, int degree, Path path, bool edges) {
    using namespace lighting;
    ProgramSource source = PatchShaders::evaluating(path, degree);
    source.files.emplace_back("surface.frag");
    for (const auto& [name, v] : {std::pair("TOWARD_LAMP", towardLamp),
                                  {"HALFWAY", halfway},
                                  {"STRIPE_AXIS", stripeAxis},
                                  {"DARK_STRIPE", channelsOf(darkStripe)},
                                  {"LIGHT_STRIPE", channelsOf(lightStripe)},
                                  {"WARM", channelsOf(warm)},
                                  {"HOT", channelsOf(hot)},
                                  {"COLD", channelsOf(cold)},
                                  {"COOL", channelsOf(cool)}})
        source.defines.push_back(fmt::format("{} vec3({:f}, {:f}, {:f})", name, v.x, v.y, v.z));
    source.defines.push_back(
        fmt::format("SHARES vec4({:f}, {:f}, {:f}, {:f})", shares.x, shares.y, shares.z, shares.w));
    if (edges) {
        source.defines.emplace_back("EDGES");
        return source;
    }
    if (fill.paint != Paint::Plain)
        source.defines.emplace_back(fill.paint == Paint::Stripes     ? "STRIPES"
                                    : fill.paint == Paint::Influence ? "INFLUENCE"
                                                                     : "CURVATURE");
    if (fill.paint == Paint::Gaussian)
        source.defines.emplace_back("GAUSSIAN");
    if (fill.lines > 0)
        source.defines.insert(source.defines.end(), {fmt::format("LINES {}.0", fill.lines),
                                                     fmt::format("LINE_SHADE {:f}", lineShade(fill.lines))});
    return source;
}

ProgramSource Surfaces::readBackProgram(int degree, Path path) {
    ProgramSource source = PatchShaders::evaluating(path, degree);
    source.defines.emplace_back("READ_BACK");
    source.captured = {"probe", "eye", "normal"};
    return source;
}

const Surfaces::Sent& Surfaces::sentFor(const SurfaceFill& fill) {
    const std::shared_ptr<const Tessellation>& plan = fill.mesh->plan ? fill.mesh->plan : fill.mesh;
    for (auto [entry, end] = sent_.equal_range(plan.get()); entry != end; ++entry) {
        if (entry->second.influence == fill.influence) {
            entry->second.used = true;
            return entry->second;
        }
    }
    Sent sent{plan, fill.influence};
    sent.places.resize(plan->cells.size());
    const std::vector<const Cell*> order = inDrawingOrder(plan->cells);
    for (auto next = order.begin(); next != order.end();) {
        CellBatch& batch = sent.batches.emplace_back(plan->surface.highestDegree() <= 3);
        for (; next != order.end() && !batch.isFull(); ++next) {
            sent.places[(*next)->number] = {sent.batches.size() - 1, batch.steps().size()};
            addCell(batch, fill, *plan, **next);
        }
        batch.upload();
    }
    return sent_.emplace(plan.get(), std::move(sent))->second;
}

void Surfaces::drawFill(const SurfaceFill& fill, Path path, const Target& target, const Vec2& depthRule) {
    const Sent& sent = sentFor(fill);
    const Camera &camera = fill.mesh->camera, &sentIn = sent.plan->camera;
    const Rect inTarget = target.area().grown(1);
    std::vector<std::vector<std::size_t>> wanted(sent.batches.size());
    const auto want = [&](const Cell& cell) {
        if (cell.cover.overlaps(inTarget))
            wanted[sent.places[cell.number].first].push_back(sent.places[cell.number].second);
    };
    if (fill.mesh->cells.size() <= mostCalls) {
        for (const Cell* cell : inDrawingOrder(fill.mesh->cells))
            want(*cell);
    } else {
        std::for_each(fill.mesh->cells.begin(), fill.mesh->cells.end(), want);
        for (std::vector<std::size_t>& cells : wanted)
            std::sort(cells.begin(), cells.end());
    }
    const auto drawWith = [&](const Program& program, PatchShaders::Primitive primitive) {
        const Reframing reframing = Reframing::between(sentIn, camera);
        program.set("turn", reframing.turn);
        program.set("shift", reframing.shift);
        program.set("middle", target.toWindow(camera.middle));
        program.set("targetSize", Vec2(target.size));
        program.set("perspective", camera.perspective);
        program.set("depthRule", depthRule);
        program.set("color", channelsOf(fill.color));
        program.set("fullTint", std::clamp(fullTintIn(sentIn, fill), 1e-30, 1e30));
        for (std::size_t k = 0; k < wanted.size(); ++k)
            shaders_.draw(program, sent.batches[k], wanted[k], path, primitive);
    };
    const int degree = fill.mesh->surface.highestDegree();
    if (fill.triangles)
        glEnable(GL_POLYGON_OFFSET_FILL); // lets the edges lie on the facets
    programs_.run(shadingProgram(fill, degree, path, false),
                  [&](const Program& program) { drawWith(program, PatchShaders::Primitive::Triangles); });
    glDisable(GL_POLYGON_OFFSET_FILL); // Chromium's SwiftShader would offset lines too
    if (fill.triangles)
        programs_.run(shadingProgram(fill, degree, path, true),
                      [&](const Program& program) { drawWith(program, PatchShaders::Primitive::Edges); });
}

void Surfaces::draw(std::span<const SurfaceFill* const> fills, Path path, const Target& target, bool smooth) {
    Cell all{.cover = {Vec2(infinity), Vec2(-infinity)}, .farthest = infinity, .nearest = -infinity};
    for (const SurfaceFill* fill : fills) {
        for (const Cell& cell : fill->mesh->cells) {
            all.cover = all.cover.with(cell.cover);
            all.farthest = std::min(all.farthest, cell.farthest);
            all.nearest = std::max(all.nearest, cell.nearest);
        }
    }
    const Rect area = all.cover.grown(1).within(target.area());
    if (area.empty())
        return;
    // At equal depths OpenGL keeps what it drew first, but in a drawing the later item is on top.
    const std::vector<const SurfaceFill*> topFirst(fills.rbegin(), fills.rend());
    const auto drawAll = [&](const Target& into) {
        glEnable(GL_DEPTH_TEST);
        glDisable(GL_BLEND);
        glPolygonOffset(1, 1);
        for (const SurfaceFill* fill : topFirst)
            drawFill(*fill, path, into, depthRuleFor(fill->mesh->camera, all.farthest, all.nearest));
        glDisable(GL_DEPTH_TEST);
        glEnable(GL_BLEND);
    };
    if (smooth && multisampler_.smooth(target, area, drawAll))
        return;
    glDisable(GL_SCISSOR_TEST); // clearing all of it is quicker than clearing some
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    drawAll(target);
}

void Surfaces::readBack(const Surface& surface, std::span<const Cell> cells, Path path,
                        const std::function<void(std::size_t, glm::ivec2, const SurfacePoint&)>& use) {
    assert(!cells.empty());
    constexpr std::size_t floatsPerVertex = 9;
    // Each cell is brought to the origin and to size 1, as a camera would bring it.
    CellBatch batch(surface.highestDegree() <= 3);
    std::vector<std::pair<Vec, double>> frames;
    for (const Cell& cell : cells) {
        Patch patch = partOf(surface.patch(cell.patch), cell.low, cell.high);
        const Weighted first = patch.points[0];
        const double size = std::max(largestComponent(patch.bounds().size()), 1e-290);
        for (Weighted& control : patch.points)
            control = {(control.point - first.point) / size, control.weight / first.weight};
        frames.emplace_back(first.point, size);
        batch.add(cell, std::move(patch));
    }
    batch.upload();
    std::vector<std::size_t> all(cells.size());
    std::iota(all.begin(), all.end(), 0);
    const glm::ivec2 steps = cells[0].steps;
    const int perCell = path == Path::Vertex ? (steps.x + 1) * (steps.y + 1) : 6 * steps.x * steps.y;
    std::vector<float> floats;
    programs_.run(readBackProgram(surface.highestDegree(), path), [&](const Program& program) {
        program.set("turn", glm::dmat3(1));
        program.set("targetSize", Vec2(1));
        program.set("fullTint", 1.0);
        floats = capture(path == Path::Vertex ? GL_POINTS : GL_TRIANGLES, floatsPerVertex,
                         cells.size() * std::size_t(perCell),
                         [&] { shaders_.draw(program, batch, all, path, PatchShaders::Primitive::Vertices); });
    });
    for (std::size_t i = 0; i < floats.size(); i += floatsPerVertex) {
        const auto vector = [&](std::size_t k) {
            return Vec(floats[i + 3 * k], floats[i + 3 * k + 1], floats[i + 3 * k + 2]);
        };
        // Callers index by these, so a faulty driver must not choose them.
        if (!glm::all(glm::greaterThanEqual(vector(0), Vec(0))) ||
            !glm::all(glm::lessThanEqual(vector(0), Vec(cells.size() - 1, steps))))
            fail("The driver gave back vertices that were not asked for.");
        const auto k = std::size_t(floats[i]);
        const glm::ivec2 vertex(floats[i + 1], floats[i + 2]);
        use(k, vertex,
            {cells[k].placeAt(Vec2(vertex) / Vec2(steps)), frames[k].first + frames[k].second * vector(1),
             vector(2)});
    }
}

std::vector<SurfacePoint> Surfaces::sample(const Surface& surface, std::size_t count, Path path) {
    // A list is sampled as so many grids of one patch.
    const glm::ivec2 layout = surface.isGrid() ? surface.layout() : glm::ivec2(1);
    glm::ivec2 needed = glm::max((int(count) - 2) / layout + 1, 1);
    needed = needed == glm::ivec2(1) ? needed : glm::max(needed, 2);
    const glm::ivec2 parts = (needed - 1) / Fineness::mostSteps + 1, steps = (needed - 1) / parts + 1;
    const glm::ivec2 size = layout * parts * steps + 1;
    const std::size_t perGrid = std::size_t(size.x) * std::size_t(size.y),
                      total = perGrid * (surface.isGrid() ? 1 : surface.patchCount());
    if (total > limits::samples)
        fail("Reading back this grid would give {} samples, and the limit is {}.", total, limits::samples);

    // Each vertex goes to its place in the grid, which also drops those that cells and triangles repeat.
    std::vector<SurfacePoint> points(total, {{}, Vec(NAN)});
    std::vector<Cell> cells;
    std::vector<std::size_t> firsts;
    const std::size_t perPatch = std::size_t(parts.x) * std::size_t(parts.y),
                      cellCount = surface.patchCount() * perPatch;
    const std::size_t atOnce =
        std::clamp(std::size_t(20'000 / (steps.x * steps.y)), std::size_t(1), std::size_t(128));
    for (std::size_t i = 0; i < cellCount; ++i) {
        const std::size_t k = i / perPatch;
        const glm::ivec2 part(int(i % perPatch) % parts.x, int(i % perPatch) / parts.x);
        const glm::ivec2 corner =
            ((surface.isGrid() ? glm::ivec2(int(k) % layout.x, int(k) / layout.x) : glm::ivec2(0)) * parts + part) *
            steps;
        cells.push_back({k, Vec2(part) / Vec2(parts), Vec2(part + 1) / Vec2(parts), steps});
        firsts.push_back((surface.isGrid() ? 0 : k * perGrid) + std::size_t(corner.y) * std::size_t(size.x) +
                         std::size_t(corner.x));
        if (cells.size() < atOnce && i + 1 < cellCount)
            continue;
        readBack(surface, cells, path, [&](std::size_t cell, glm::ivec2 vertex, const SurfacePoint& point) {
            points[firsts[cell] + std::size_t(vertex.y) * std::size_t(size.x) + std::size_t(vertex.x)] = point;
        });
        cells.clear();
        firsts.clear();
    }
    return points;
}

} // namespace batten
