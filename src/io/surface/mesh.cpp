#include "io/surface/mesh.h"

#include "curves/analysis/meridian.h"
#include "curves/geometry/edges.h"
#include "curves/support/error.h"
#include "curves/support/limits.h"
#include "figure/cutting/tessellation.h"

#include <map>
#include <numbers>

namespace batten {
namespace {

[[noreturn]] void refuseLargeMesh() {
    fail("A mesh within a thousandth of this surface's size would have more than the limit of {} triangles.",
         limits::meshTriangles);
}

/// This is the box of the surface itself, which may be far smaller than its nets.
Box boxOfSamples(const Surface& surface) {
    Box box;
    for (std::size_t k = 0; k < surface.patchCount(); k += 1 + surface.patchCount() / 1000)
        for (const Vec& point : gridOf(surface.patch(k), {6, 6}))
            box.add(point);
    return box;
}

/// Makes one point of those that differ only by rounding.
class Welder {
public:
    Welder(std::vector<Vec>& points, const Box& box)
        : points_(points), origin_(box.centre()),
          tolerance_(std::max(1e-9 * largestComponent(box.size()) + 32 * epsilon * box.magnitude(), 1e-290)) {}

    std::size_t indexOf(const Vec& point) {
        // Its twin is in the bin of one corner of the small cube round it.
        const Box near{point - tolerance_, point + tolerance_};
        for (int corner = 0; corner < (binOf(near.low) == binOf(near.high) ? 1 : 8); ++corner)
            for (auto [entry, end] = bins_.equal_range(binOf(near.corner(corner))); entry != end; ++entry)
                if (largestComponent(points_[entry->second] - point) <= tolerance_)
                    return entry->second;
        points_.push_back(point);
        return bins_.emplace(binOf(point), points_.size() - 1)->second;
    }

private:
    using Bin = std::array<double, 3>;

    Bin binOf(const Vec& point) const {
        const Vec bin = glm::round((point - origin_) / (64 * tolerance_));
        return {bin.x, bin.y, bin.z};
    }

    std::vector<Vec>& points_;
    Vec origin_;
    double tolerance_;
    std::multimap<Bin, std::size_t> bins_;
};

/// Patches that hang together, and for each patch whether it must be turned over to be wound as the first of its
/// shell.
struct Shells {
    std::vector<std::size_t> shellOf;
    std::vector<bool> turned;
    std::size_t count = 0;

    explicit Shells(const Surface& surface)
        : shellOf(surface.patchCount(), surface.patchCount()), turned(shellOf.size()) {
        // Two patches are wound alike if they go round their common edge in opposite senses.
        const auto runsAnticlockwise = [](int side) { return side == 0 || side == 3; };
        std::vector<std::vector<std::pair<std::size_t, bool>>> neighbours(shellOf.size());
        for (std::size_t number = 0; number < 4 * shellOf.size(); ++number) {
            const PatchSide side{number / 4, int(number % 4)};
            const Edges::Meeting meeting = surface.edges().at(side);
            const bool unlike =
                (runsAnticlockwise(side.side) != meeting.reversed) == runsAnticlockwise(meeting.first.side);
            if (meeting.first.patch != side.patch) {
                neighbours[side.patch].emplace_back(meeting.first.patch, unlike);
                neighbours[meeting.first.patch].emplace_back(side.patch, unlike);
            }
        }
        for (std::size_t seed = 0; seed < shellOf.size(); ++seed) {
            if (shellOf[seed] < shellOf.size())
                continue;
            shellOf[seed] = count++;
            for (std::vector waiting{seed}; !waiting.empty();) {
                const std::size_t k = waiting.back();
                waiting.pop_back();
                for (const auto& [other, unlike] : neighbours[k]) {
                    if (shellOf[other] == shellOf.size()) {
                        shellOf[other] = shellOf[k];
                        turned[other] = turned[k] != unlike;
                        waiting.push_back(other);
                    }
                }
            }
        }
    }
};

/// Sums over a shell's triangles, in units of the mesh's size.
struct Enclosure {
    double area = 0, volume = 0;
    Vec vectorArea{0}, moment{0};

    void add(const Vec& a, const Vec& b, const Vec& c, double sign) {
        const Vec own = sign * glm::cross(b - a, c - a);
        area += norm(own);
        vectorArea += own;
        moment += norm(own) * (a + b + c) / 3.0;
        volume += glm::dot(a, own);
    }
    /// The normals of a closed shell cancel, and those of a sheet do not.
    bool encloses() const { return norm(vectorArea) < 0.5 * area; }
    /// Seen from its own centre.
    bool facesInward() const { return volume < glm::dot(moment / area, vectorArea); }
};

/// Which patches to turn over. A sheet has no outside, and goes with the largest shell that has one, as a lid with
/// its pot.
std::vector<bool> patchesToTurn(const Surface& surface, const Mesh& mesh, std::span<const std::size_t> patchOf,
                                const Box& box) {
    Shells shells(surface);
    std::vector<Enclosure> sums(shells.count);
    const double size = std::max(largestComponent(box.size()), 1e-290);
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        const auto corner = [&](std::size_t k) {
            return (mesh.points[mesh.triangles[i][k].point] - box.centre()) / size;
        };
        sums[shells.shellOf[patchOf[i]]].add(corner(0), corner(1), corner(2), shells.turned[patchOf[i]] ? -1 : 1);
    }
    const Enclosure* largest = nullptr;
    for (const Enclosure& sum : sums)
        if (sum.encloses() && (!largest || sum.area > largest->area))
            largest = &sum;
    for (std::size_t k = 0; k < surface.patchCount(); ++k)
        if (const Enclosure& own = sums[shells.shellOf[k]];
            largest && (own.encloses() ? own : *largest).facesInward())
            shells.turned[k] = !shells.turned[k];
    return shells.turned;
}

void addCell(Mesh& mesh, Welder& welder, const Patch& patch, const Cell& cell) {
    std::vector<Mesh::Corner> grid;
    for (int row = 0; row <= cell.steps.y; ++row) {
        for (int column = 0; column <= cell.steps.x; ++column) {
            const Jet jet = regularJetOf(patch, cell.placeAt(Vec2(column, row) / Vec2(cell.steps)).at);
            const bool onRim = row % cell.steps.y == 0 || column % cell.steps.x == 0;
            if (!onRim)
                mesh.points.push_back(jet.at);
            grid.push_back({onRim ? welder.indexOf(jet.at) : mesh.points.size() - 1, mesh.normals.size()});
            mesh.normals.push_back(norm(jet.normal()) > 0.5 ? jet.normal() : Vec(0, 0, 1));
        }
    }
    const std::size_t across = std::size_t(cell.steps.x) + 1;
    for (std::size_t k = 0; k + across + 1 < grid.size(); ++k)
        for (const std::array<Mesh::Corner, 3>& t : {std::array{grid[k], grid[k + 1], grid[k + across]},
                                                     {grid[k + across], grid[k + 1], grid[k + across + 1]}})
            if ((k + 1) % across != 0 && t[0].point != t[1].point && t[1].point != t[2].point &&
                t[2].point != t[0].point)
                mesh.triangles.push_back(t);
}

// A surface of revolution is made as rings of points round the z axis.

/// A chord of a ring is then within 0.00027 of its diameter.
constexpr std::size_t ringSteps = 96;

/// Appends (x cos θ, x sin θ, y) for each step round, and returns where they start.
std::size_t addRing(std::vector<Vec>& list, const Vec2& flat, std::size_t count = ringSteps) {
    for (std::size_t k = 0; k < count; ++k) {
        // Quarter turns are exact.
        const double angle = 2 * std::numbers::pi * double(k % (ringSteps / 4)) / ringSteps;
        Vec2 way(std::cos(angle), std::sin(angle));
        for (std::size_t quarter = 0; quarter < k / (ringSteps / 4); ++quarter)
            way = {-way.y, way.x};
        list.emplace_back(flat.x * way, flat.y);
    }
    return list.size() - count;
}

/// Where a point of the meridian is in the mesh. On the axis, its ring is a single point.
struct Parallel {
    std::size_t points, normals;
    bool isPole;

    Mesh::Corner corner(std::size_t k) const {
        return {points + (isPole ? 0 : k % ringSteps), normals + k % ringSteps};
    }
};

void addBands(Mesh& mesh, const Strand& strand) {
    const auto pointsAt = [&](const Vec2& at) { return addRing(mesh.points, at, at.x == 0 ? 1 : ringSteps); };
    const std::size_t first = pointsAt(strand.front().from);
    Parallel to{first, 0, strand.front().from.x == 0};
    for (std::size_t i = 0; i < strand.size(); ++i) {
        const ProfileChord& chord = strand[i];
        Parallel from = to;
        if (i == 0 || glm::distance(chord.normals[0], strand[i - 1].normals[1]) > 1e-7)
            from.normals = addRing(mesh.normals, chord.normals[0]);
        to = {chord.to == strand.front().from ? first : pointsAt(chord.to), addRing(mesh.normals, chord.normals[1]),
              chord.to.x == 0};
        for (std::size_t k = 0; k < ringSteps; ++k) {
            if (!from.isPole)
                mesh.triangles.push_back({from.corner(k), from.corner(k + 1), to.corner(k)});
            if (!to.isPole)
                mesh.triangles.push_back({to.corner(k), from.corner(k + 1), to.corner(k + 1)});
        }
    }
}

} // namespace

Mesh meshOf(const Surface& surface, const Progress& progress) {
    // The bound on a tessellation holds in depth too. So this is a picture of it all, a thousand pixels across.
    const Box box = boxOfSamples(surface);
    const Camera whole{Rect::around({0, 0}, Vec2(1e15)),
                       {0, 0},
                       box.centre(),
                       Vec(1000 / std::max(largestComponent(box.size()), 1e-290))};
    const Tessellation cut(surface, whole, {.tolerance = 0.7, .mostTriangles = limits::meshTriangles});
    if (cut.isCoarse)
        refuseLargeMesh();
    Mesh mesh;
    Welder welder(mesh.points, box);
    std::vector<std::size_t> patchOfTriangle, patchOfNormal;
    for (std::size_t c = 0; c < cut.cells.size(); ++c) {
        progress(double(c) / double(cut.cells.size()));
        addCell(mesh, welder, surface.patch(cut.cells[c].patch), cut.cells[c]);
        patchOfTriangle.resize(mesh.triangles.size(), cut.cells[c].patch);
        patchOfNormal.resize(mesh.normals.size(), cut.cells[c].patch);
    }
    const std::vector<bool> turned = patchesToTurn(surface, mesh, patchOfTriangle, box);
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i)
        if (turned[patchOfTriangle[i]])
            std::swap(mesh.triangles[i][1], mesh.triangles[i][2]);
    for (std::size_t i = 0; i < mesh.normals.size(); ++i)
        mesh.normals[i] *= turned[patchOfNormal[i]] ? -1 : 1;
    return mesh;
}

void writeObj(std::span<const MeshSource> surfaces, const TextSink& sink, const Progress& progress) {
    sink("# Made by Batten. z is up.\n");
    Mesh::Corner first{1, 1};
    for (std::size_t k = 0; k < surfaces.size(); ++k) {
        const auto report = [&](double fraction) { progress((double(k) + fraction) / double(surfaces.size())); };
        const Progress ofMesh = [&](double fraction) { report(0.6 * fraction); };
        const Mesh mesh = std::visit([&](const auto& source) { return meshOf(source, ofMesh); }, surfaces[k]);
        sink(fmt::format("o surface{}\n", k + 1));
        for (const Vec& point : mesh.points)
            sink(fmt::format("v {} {} {}\n", point.x + 0.0, point.y + 0.0, point.z + 0.0));
        for (const Vec& normal : mesh.normals)
            sink(fmt::format("vn {:.7f} {:.7f} {:.7f}\n", normal.x, normal.y, normal.z));
        for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
            if (i % 16384 == 0)
                report(0.7 + 0.3 * double(i) / double(mesh.triangles.size()));
            std::string line = "f";
            for (const Mesh::Corner& corner : mesh.triangles[i])
                line += fmt::format(" {}//{}", first.point + corner.point, first.normal + corner.normal);
            sink(line + "\n");
        }
        first = {first.point + mesh.points.size(), first.normal + mesh.normals.size()};
    }
}

Mesh meshOf(const Curve& profile, const Progress& progress) {
    const std::vector<Strand> meridian = meridianOf(profile, [&](double fraction) { progress(fraction / 2); });
    std::size_t triangles = 0;
    for (const Strand& strand : meridian)
        triangles += 2 * ringSteps * strand.size();
    if (triangles == 0)
        fail("The profile is a single point, or lies along the axis, so it sweeps out no surface.");
    if (triangles > limits::meshTriangles)
        refuseLargeMesh();
    Mesh mesh;
    for (const Strand& strand : meridian) {
        progress(0.5 + 0.5 * double(mesh.triangles.size()) / double(triangles));
        addBands(mesh, strand);
    }
    return mesh;
}

} // namespace batten
