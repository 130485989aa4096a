// The plane is cut into level slabs, in which no chord ends and no two cross. In each, counting the chords from
// outside inward tells which of them bound the union. Level chords then make up the difference between one slab and
// the next, so as many chords leave every point as reach it, however the crossings were rounded.

#include "curves/analysis/silhouette.h"

#include <cstdlib>
#include <map>
#include <utility>

namespace batten {
namespace {

/// A chord that is not level, turned to rise.
struct Wall {
    ProfileChord rising;
    std::size_t region;
    /// 1 if it rose already, and otherwise −1.
    int winding;

    double shareAt(double y) const { return (y - rising.from.y) / (rising.to.y - rising.from.y); }
    double xAt(double y) const { return blend(rising.from.x, rising.to.x, shareAt(y)); }
    ProfileChord between(double low, double high) const {
        const auto normalAt = [&](double y) { return blend(rising.normals[0], rising.normals[1], shareAt(y)); };
        return {{xAt(low), low}, {xAt(high), high}, {normalAt(low), normalAt(high)}};
    }
};

class SlabScan {
public:
    /// Takes the walls that span the slab, which lies on the last one.
    void add(std::vector<const Wall*>& walls, double low, double high) {
        for (std::vector tops{high}; !tops.empty();) {
            const double top = tops.back();
            std::stable_sort(walls.begin(), walls.end(), [&](const Wall* a, const Wall* b) {
                return a->xAt(low) + a->xAt(top) > b->xAt(low) + b->xAt(top);
            });
            if (const double crossing = firstCrossing(walls, low, top); crossing < top) {
                tops.push_back(crossing);
            } else {
                addUncrossed(walls, low, top);
                low = top;
                tops.pop_back();
            }
        }
    }

    /// Ends the last slab at this height.
    std::vector<Strand> finish(double top) {
        addUncrossed({}, top, top);
        std::multimap<std::pair<double, double>, const ProfileChord*> leaving;
        for (const ProfileChord& chord : chords_)
            leaving.emplace(std::pair(chord.from.x, chord.from.y), &chord);
        // Those that leave the axis come first, so what is left after them is loops.
        std::vector<Strand> strands;
        while (!leaving.empty()) {
            Strand& strand = strands.emplace_back();
            for (auto next = leaving.begin(); next != leaving.end();) {
                strand.push_back(*next->second);
                leaving.erase(next);
                const Vec2 end = strand.back().to;
                next = end.x == 0 || end == strand.front().from ? leaving.end() : leaving.find({end.x, end.y});
            }
        }
        return strands;
    }

private:
    /// Walls that only rounding parts do not cross, and nor is one a boundary beside the other.
    static bool coincide(double a, double b) { return std::abs(a - b) <= 1e-12 * std::max(a, b); }

    /// Among neighbours. `high` if there is none.
    static double firstCrossing(std::span<const Wall* const> walls, double low, double high) {
        double first = high;
        for (std::size_t i = 1; i < walls.size(); ++i) {
            const Wall &a = *walls[i - 1], &b = *walls[i];
            const double below = a.xAt(low) - b.xAt(low), above = a.xAt(high) - b.xAt(high);
            if ((below < 0) == (above < 0) || coincide(a.xAt(low), b.xAt(low)) ||
                coincide(a.xAt(high), b.xAt(high)))
                continue;
            if (const double y = blend(low, high, below / (below - above)); y > low)
                first = std::min(first, y);
        }
        return first;
    }

    void addUncrossed(std::span<const Wall* const> walls, double low, double high) {
        std::map<double, int> changes = std::exchange(ceiling_, {});
        std::map<const Wall*, std::size_t> running;
        std::array<int, 2> windings{};
        bool wasInside = false;
        for (std::size_t i = 0; i < walls.size(); ++i) {
            const Wall* wall = walls[i];
            windings[wall->region] += wall->winding;
            const bool inside = windings[0] != 0 || windings[1] != 0;
            const bool hasTwin = i + 1 < walls.size() && coincide(wall->xAt(low), walls[i + 1]->xAt(low)) &&
                                 coincide(wall->xAt(high), walls[i + 1]->xAt(high));
            if (hasTwin || std::exchange(wasInside, inside) == inside)
                continue;
            const ProfileChord part = wall->between(low, high);
            changes[part.from.x] -= inside ? 1 : -1;
            ceiling_[part.to.x] += inside ? 1 : -1;
            // A wall that was the same boundary in the slab below stays one chord.
            const auto before = running_.find(wall);
            if (before != running_.end() && (chords_[before->second].to.y == low) == inside) {
                ProfileChord& chord = chords_[running[wall] = before->second];
                const ProfileChord whole = wall->between(std::min(chord.from.y, chord.to.y), high);
                chord = inside ? whole : whole.reversed();
            } else {
                running[wall] = chords_.size();
                chords_.push_back(inside ? part : part.reversed());
            }
        }
        running_ = std::move(running);
        addLevel(changes, low);
    }

    /// Takes the x at which the slab below gains on the one above, going inward, and by how much.
    void addLevel(std::map<double, int>& changes, double y) {
        std::erase_if(changes, [](const auto& change) { return change.second == 0; });
        changes.try_emplace(0, 0);
        int excess = 0;
        double outer = 0;
        std::for_each(changes.rbegin(), changes.rend(), [&](const std::pair<const double, int>& change) {
            const ProfileChord inward{{outer, y}, {change.first, y}, {Vec2(0, 1), Vec2(0, 1)}};
            chords_.insert(chords_.end(), std::size_t(std::abs(excess)), excess > 0 ? inward : inward.reversed());
            excess += change.second;
            outer = change.first;
        });
    }

    std::vector<ProfileChord> chords_;
    /// At the top of the last slab: the x at which the union starts (1) or stops (−1), going inward.
    std::map<double, int> ceiling_;
    /// The walls that bound it there, and their chords.
    std::map<const Wall*, std::size_t> running_;
};

} // namespace

std::vector<Strand> silhouetteOf(std::span<const ProfileChord> one, std::span<const ProfileChord> other,
                                 const Progress& progress) {
    std::vector<Wall> walls;
    std::vector<double> levels;
    for (const std::size_t region : {0, 1}) {
        for (const ProfileChord& chord : region == 0 ? one : other) {
            const bool rises = chord.to.y > chord.from.y;
            if (chord.to.y == chord.from.y)
                continue;
            walls.push_back({rises ? chord : chord.reversed(), region, rises ? 1 : -1});
            levels.insert(levels.end(), {chord.from.y, chord.to.y});
        }
    }
    if (walls.empty())
        return {};
    std::stable_sort(walls.begin(), walls.end(),
                     [](const Wall& a, const Wall& b) { return a.rising.from.y < b.rising.from.y; });
    std::sort(levels.begin(), levels.end());
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());

    SlabScan scan;
    std::vector<const Wall*> spanning;
    auto next = walls.begin();
    for (std::size_t k = 0; k + 1 < levels.size(); ++k) {
        progress(double(k) / double(levels.size()));
        std::erase_if(spanning, [&](const Wall* wall) { return wall->rising.to.y <= levels[k]; });
        for (; next != walls.end() && next->rising.from.y <= levels[k]; ++next)
            spanning.push_back(&*next);
        scan.add(spanning, levels[k], levels[k + 1]);
    }
    return scan.finish(levels.back());
}

} // namespace batten
