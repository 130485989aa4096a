#pragma once

#include "curves/geometry/patch.h"

#include <functional>
#include <memory>
#include <optional>
#include <string_view>

namespace batten {

class Edges;

/// A point of a surface: a patch, and fractions of it each way.
struct Place {
    std::size_t patch = 0;
    Vec2 at{0};
};

/// Bézier patches: either a grid of them, row by row over a rectangle of (u, v), or a loose list, each over its own
/// unit square. Copies share their patches, and so does the surface after an edit.
class Surface {
public:
    struct Recipe {
        std::size_t count;
        /// The values of u and of v at which a grid's patches meet, with both ends. Empty for a list.
        std::array<std::vector<double>, 2> breaks;
        std::function<Patch(std::size_t)> patch;
    };
    /// Patches are kept, and culled, so many together.
    static constexpr std::size_t blockSize = 64;

    /// Throws if a patch passes a limit. With `before`, which has as many, only those `reached` are made again.
    explicit Surface(Recipe recipe, const Surface* before = nullptr, std::vector<std::size_t> reached = {});

    std::size_t patchCount() const { return shared_->recipe.count; }
    Patch patch(std::size_t k) const;
    /// The same for copies, and for no other surface while one of those lives.
    const void* identity() const { return shared_.get(); }
    /// Holds the control points of patches k × blockSize and on.
    const Box& boundsOfBlock(std::size_t k) const { return shared_->blocks[k]->bounds; }
    const Box& bounds() const { return shared_->bounds; }
    /// Of any patch, either way.
    int highestDegree() const { return shared_->highestDegree; }
    /// How many patches were made for it, and not taken over.
    std::size_t patchesMade() const { return shared_->made; }
    /// Which sides meet. It is worked out when first asked for.
    const Edges& edges() const;

    bool isGrid() const { return !breaks(0).empty(); }
    const std::vector<double>& breaks(int direction) const {
        return shared_->recipe.breaks[std::size_t(direction)];
    }
    /// Columns and rows of patches. A list is one row.
    glm::ivec2 layout() const;
    /// The least and the greatest (u, v).
    Vec2 start() const { return parametersOf({0, {0, 0}}); }
    Vec2 end() const { return parametersOf({patchCount() - 1, {1, 1}}); }
    Vec2 parametersOf(const Place& place) const;
    /// In a list, (u, v) is on the given patch.
    Place placeOf(const Vec2& parameters, std::size_t inList = 0) const;
    Vec at(const Place& place) const { return pointOf(patch(place.patch), place.at); }

private:
    struct Block {
        Box bounds;
        int highestDegree = 0;
        /// Empty on a surface too large to keep them, whose patches are made when they are asked for.
        std::vector<Patch> patches;
    };
    struct Shared {
        Recipe recipe;
        std::vector<std::shared_ptr<const Block>> blocks;
        Box bounds;
        int highestDegree = 0;
        std::size_t made = 0;
        std::shared_ptr<const Edges> edges;
    };

    void makeBlock(std::size_t k, const Block* old, std::span<const std::size_t> reached);

    std::shared_ptr<Shared> shared_;
};

/// Throws, with the limit, if there would be too many patches of this degree, or the degree is too high.
void checkPatches(std::size_t count, glm::ivec2 degree, std::string_view what);

} // namespace batten
