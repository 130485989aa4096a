// Opposite sides of a cell have the same steps, and so have two sides that meet. That ties the cells into strips,
// each of which gets the steps that its neediest cell asks for. A strip that asks for too many is cut in two
// lengthwise. Only cells in sight take part, so a close view refines what is near and leaves the rest.

#include "figure/cutting/tessellation.h"

#include "curves/geometry/edges.h"
#include "figure/cutting/cut_view.h"
#include "figure/cutting/flatness.h"

#include <cassert>
#include <numeric>

namespace batten {
namespace {

/// A candidate is a cell that is still being planned, and may yet be halved.
struct Candidate {
    Cell cell;
    /// Each side has a name, which is the same for two sides that meet.
    std::array<std::uint64_t, 4> edges;
    /// These are the steps that the tolerance asks for each way, and whether to halve it that way instead.
    Vec2 need{0};
    glm::bvec2 tooLarge{false};
    std::array<std::size_t, 2> strips{};
};

/// Makes a name that no other edge has. These are the constants of SplitMix64.
std::uint64_t edgeDerivedFrom(std::uint64_t edge, std::uint64_t part) {
    edge = (edge + 1) * 0x9E3779B97F4A7C15U + part;
    edge = (edge ^ edge >> 30) * 0xBF58476D1CE4E5B9U;
    return edge ^ edge >> 27;
}

/// Gives the view as offsets from its middle, with y up.
Rect viewInEye(const Camera& camera) {
    const Rect view = camera.viewport.grown(1);
    return {{view.low.x - camera.middle.x, camera.middle.y - view.high.y},
            {view.high.x - camera.middle.x, camera.middle.y - view.low.y}};
}

/// Gives a bit for each plane of the view that a point in eye space is outside.
unsigned planesOutside(const Vec& point, const Camera& camera, const Rect& view) {
    const double depth = camera.depth(point);
    return unsigned(point.x < view.low.x * depth) | unsigned(point.x > view.high.x * depth) << 1 |
           unsigned(point.y < view.low.y * depth) << 2 | unsigned(point.y > view.high.y * depth) << 3 |
           unsigned(depth < Camera::nearDepth) << 4;
}

/// Sets the cell's cover and its range of z, from points round it. Returns whether any of it may be seen.
bool locate(Cell& cell, std::span<const Weighted> hull, const Camera& camera) {
    const Rect view = viewInEye(camera);
    unsigned allOutside = ~0U, anyOutside = 0;
    cell.cover = {Vec2(infinity), Vec2(-infinity)};
    cell.nearest = -(cell.farthest = infinity);
    for (const auto& [point, weight] : hull) {
        if (!isFinite(point))
            return false;
        const unsigned outside = planesOutside(point, camera, view);
        allOutside &= outside;
        anyOutside |= outside;
        cell.cover = cell.cover.with({camera.pixel(point), camera.pixel(point)});
        cell.nearest = std::max(cell.nearest, point.z);
        cell.farthest = std::min(cell.farthest, point.z);
    }
    const bool reachesViewer = (anyOutside >> 4) != 0;
    cell.cover = reachesViewer ? camera.viewport.grown(1) : cell.cover.within(camera.viewport.grown(1));
    return allOutside == 0;
}

/// Says whether a patch is too long for float32 in a direction; or, if it asks for many steps, whether its weights
/// are so uneven there that it is likely to need far fewer.
bool gainsFromHalving(const Patch& patch, int direction, const Cell& cell, const Camera& camera, double need) {
    constexpr double longest = 2e4, manySteps = 16, uneven = 4;
    const double depth = std::max(camera.depth({0, 0, cell.nearest}), Camera::nearDepth);
    for (int line = 0; line <= patch.degree[1 - direction]; ++line) {
        double length = 0, lightest = infinity, heaviest = 0;
        for (int j = 0; j <= patch.degree[direction]; ++j) {
            const auto& [point, weight] = patch.points[patch.indexOf(direction, line, j)];
            length =
                std::max(length, largestComponent(point - patch.points[patch.indexOf(direction, line, 0)].point));
            lightest = std::min(lightest, weight * std::max(camera.depth(point), Camera::nearDepth));
            heaviest = std::max(heaviest, weight * std::max(camera.depth(point), Camera::nearDepth));
        }
        if (length > longest * depth || (need > manySteps && heaviest > uneven * lightest))
            return true;
    }
    return false;
}

/// The planner fills a tessellation with cells, and gives each its steps.
class Planner {
public:
    Planner(Tessellation& result, const Fineness& fineness) : result_(result), fineness_(fineness) {}

    void plan() {
        constexpr int mostRounds = 48;
        gatherPatches();
        formStrips();
        whole_ = {candidates_.size(), visited_.points};
        for (int round = 0; fineness_.level == 0 && round < mostRounds; ++round) {
            const bool alongU = mayHalve() && halveStrips(0), alongV = mayHalve() && halveStrips(1);
            if (!alongU && !alongV)
                break;
        }
        const auto isTooLarge = [](const Candidate& candidate) { return glm::any(candidate.tooLarge); };
        result_.isCoarse =
            fineness_.level == 0 && !mayHalve() && std::any_of(candidates_.begin(), candidates_.end(), isTooLarge);
        assignSteps();
    }

private:
    struct Work {
        std::size_t cells = 0, points = 0;
    };

    /// Says whether cells may still be halved. This bounds the time of a plan too: halves that turn out to be out
    /// of sight cost as much as the others, and a patch of high degree costs more.
    bool mayHalve() const {
        constexpr std::size_t mostKept = 20'000, alwaysAllowed = 2000, mostPoints = 1'000'000;
        return candidates_.size() < whole_.cells + mostKept &&
               (visited_.cells < alwaysAllowed || visited_.points < mostPoints + 16 * whole_.points);
    }

    void consider(Candidate candidate, std::vector<Candidate>& kept) {
        const Patch patch = result_.inEye(candidate.cell);
        visited_ = {visited_.cells + 1, visited_.points + patch.points.size()};
        if (!locate(candidate.cell, patch.points, result_.camera))
            return;
        candidate.need = stepsNeeded(candidate.cell, patch, result_.camera, fineness_.tolerance);
        for (const int way : {0, 1}) {
            candidate.need[way] = candidate.need[way] < 1e9 ? candidate.need[way] : 1e9;
            candidate.tooLarge[way] =
                candidate.need[way] > Fineness::mostSteps ||
                gainsFromHalving(patch, way, candidate.cell, result_.camera, candidate.need[way]);
        }
        kept.push_back(candidate);
    }

    void gatherPatches() {
        const Surface& surface = result_.surface;
        const Camera& camera = result_.camera;
        const Rect view = viewInEye(camera);
        for (std::size_t first = 0; first < surface.patchCount(); first += Surface::blockSize) {
            unsigned outside = ~0U;
            for (int corner = 0; corner < 8 && outside != 0; ++corner)
                outside &= planesOutside(
                    camera.eye(surface.boundsOfBlock(first / Surface::blockSize).corner(corner)), camera, view);
            for (std::size_t k = first;
                 outside == 0 && k < std::min(first + Surface::blockSize, surface.patchCount()); ++k) {
                Candidate candidate{{k}};
                for (int side = 0; side < 4; ++side) {
                    const Edges::Meeting meeting = surface.edges().at({k, side});
                    candidate.edges[std::size_t(side)] = meeting.first.number();
                    candidate.cell.reversed |= unsigned(meeting.reversed) << side;
                }
                consider(candidate, candidates_);
            }
        }
    }

    /// Finds the strips by a union-find over both directions of every cell.
    void formStrips() {
        std::vector<std::size_t> parents(2 * candidates_.size());
        std::iota(parents.begin(), parents.end(), 0);
        const auto rootOf = [&](std::size_t i) {
            while (parents[i] != i)
                i = parents[i] = parents[parents[i]];
            return i;
        };
        std::unordered_map<std::uint64_t, std::size_t> firstUsers(2 * parents.size());
        for (std::size_t i = 0; i < 2 * parents.size(); ++i) {
            const std::size_t other =
                rootOf(firstUsers.try_emplace(candidates_[i / 4].edges[i % 4], i / 2).first->second);
            parents[rootOf(i / 2)] = other;
        }
        for (std::size_t i = 0; i < parents.size(); ++i)
            candidates_[i / 2].strips[i % 2] = rootOf(i);
    }

    /// A strip may run along u in one cell and along v in the next, so the whole of it is halved at once.
    bool halveStrips(int askedWay) {
        std::vector<bool> halved(2 * candidates_.size());
        bool any = false;
        for (const Candidate& candidate : candidates_)
            if (candidate.tooLarge[askedWay])
                any = halved[candidate.strips[std::size_t(askedWay)]] = true;
        if (!any)
            return false;
        std::vector<Candidate> kept;
        for (const Candidate& candidate : candidates_) {
            std::vector parts{candidate};
            for (const int way : {0, 1})
                if (halved[candidate.strips[std::size_t(way)]])
                    parts = halvesOf(parts, way);
            if (parts.size() == 1)
                kept.push_back(candidate);
            for (std::size_t i = 0; parts.size() > 1 && i < parts.size(); ++i)
                consider(parts[i], kept);
        }
        candidates_ = std::move(kept);
        formStrips();
        return true;
    }

    std::vector<Candidate> halvesOf(const std::vector<Candidate>& wholes, int way) {
        std::vector<Candidate> halves;
        for (const Candidate& whole : wholes) {
            const std::uint64_t middle = edgeDerivedFrom(cuts_++, 2);
            for (const unsigned half : {0U, 1U}) {
                Candidate part = whole;
                (half == 0 ? part.cell.high : part.cell.low)[way] =
                    blend(whole.cell.low[way], whole.cell.high[way], 0.5);
                for (const unsigned side : {2U * unsigned(way), 2U * unsigned(way) + 1})
                    part.edges[side] = edgeDerivedFrom(whole.edges[side], half ^ (whole.cell.reversed >> side & 1));
                const unsigned inner = 2 * unsigned(1 - way) + 1 - half;
                part.edges[inner] = middle;
                part.cell.reversed &= ~(1U << inner);
                halves.push_back(part);
            }
        }
        return halves;
    }

    Vec2 wantedBy(const Candidate& candidate, const std::vector<double>& needOfStrip) const {
        if (fineness_.level == 0)
            return fineness_.unequal ? candidate.need
                                     : Vec2(needOfStrip[candidate.strips[0]], needOfStrip[candidate.strips[1]]);
        const std::size_t k = candidate.cell.patch, columns = std::size_t(result_.surface.layout().x);
        return Vec2(fineness_.level * (fineness_.unequal && (k % columns + k / columns) % 2 == 1 ? 2 : 1));
    }

    /// A picture that misses the tolerance anyway is not worth a long wait. Each vertex sums a whole net, so one of
    /// high degree then gets as many triangles as cost what the most bicubic ones do.
    double budgetFor(double wanted) const {
        constexpr double bicubicPoints = 16;
        if (fineness_.level > 0 || (!result_.isCoarse && wanted <= fineness_.mostTriangles))
            return fineness_.mostTriangles;
        return fineness_.mostTriangles *
               std::min(bicubicPoints * double(visited_.cells) / double(visited_.points), 1.0);
    }

    void assignSteps() {
        const auto count = double(candidates_.size());
        std::vector<double> needOfStrip(2 * candidates_.size(),
                                        std::sqrt(fineness_.fewestTriangles / 2 / std::max(count, 1.0)));
        for (const Candidate& candidate : candidates_)
            for (const int way : {0, 1})
                if (double& need = needOfStrip[candidate.strips[std::size_t(way)]]; need < candidate.need[way])
                    need = candidate.need[way];
        const auto allowed = [](const Vec2& steps) {
            return glm::clamp(glm::ceil(steps), 1.0, double(Fineness::mostSteps));
        };
        double triangles = 0;
        for (const Candidate& candidate : candidates_) {
            const Vec2 steps = allowed(wantedBy(candidate, needOfStrip));
            triangles += 2 * steps.x * steps.y;
        }
        const double budget = budgetFor(triangles);
        const double share = std::min(std::sqrt(budget / std::max(triangles, 1.0)), 1.0);
        // A tessellator makes two steps of one, unless there is one both ways. So cells have two, or all have one.
        const bool allSingle = triangles == 2 * count || 8 * count > budget;
        const int fewest = allSingle || fineness_.level == 1 ? 1 : 2;
        for (Candidate& candidate : candidates_) {
            const glm::ivec2 steps(share * allowed(wantedBy(candidate, needOfStrip)));
            candidate.cell.steps = allSingle ? glm::ivec2(1) : glm::max(steps, fewest);
            result_.isCoarse =
                result_.isCoarse ||
                (fineness_.level == 0 && glm::any(glm::lessThan(Vec2(candidate.cell.steps), candidate.need)));
            candidate.cell.number = result_.cells.size();
            result_.cells.push_back(candidate.cell);
        }
    }

    Tessellation& result_;
    const Fineness& fineness_;
    std::vector<Candidate> candidates_;
    std::uint64_t cuts_ = 0;
    /// These count the patches before any was halved, and all that has been considered.
    Work whole_, visited_;
};

} // namespace

Tessellation::Tessellation(Surface whole, const Camera& view, const Fineness& fineness)
    : surface(std::move(whole)), camera(view) {
    Planner(*this, fineness).plan();
}

Tessellation::Tessellation(std::shared_ptr<const Tessellation> kept, const Camera& view)
    : surface(kept->surface), camera(view), plan(std::move(kept)) {
    assert(plan->camera.perspective == 0);
    const Reframing reframing = Reframing::between(plan->camera, view);
    cells.reserve(plan->cells.size());
    for (Cell cell : plan->cells) {
        const Box box{{cell.cover.low - plan->camera.middle, cell.farthest},
                      {cell.cover.high - plan->camera.middle, cell.nearest}};
        std::array<Weighted, 8> corners;
        for (int k = 0; k < 8; ++k)
            corners[std::size_t(k)].point = reframing(box.corner(k) * Vec(1, -1, 1));
        if (locate(cell, corners, camera))
            cells.push_back(cell);
    }
}

Patch Tessellation::inEye(const Cell& cell) const {
    Patch patch = surface.patch(cell.patch);
    for (Weighted& control : patch.points)
        control.point = camera.eye(control.point);
    patch = partOf(std::move(patch), cell.low, cell.high);
    // The weights are scaled by a power of two, so that neighbours round those of their common edge alike.
    const double scale = std::ldexp(1, -std::ilogb(patch.points[0].weight));
    for (Weighted& control : patch.points)
        control.weight *= scale;
    return patch;
}

std::size_t Tessellation::triangleCount() const {
    std::size_t count = 0;
    for (const Cell& cell : cells)
        count += 2 * std::size_t(cell.steps.x) * std::size_t(cell.steps.y);
    return count;
}

} // namespace batten
