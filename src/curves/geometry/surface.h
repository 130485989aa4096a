#pragma once

#include "curves/geometry/patch.h"

#include <functional>
#include <memory>
#include <optional>
#include <string_view>

namespace batten {

class Edges;

/// A Place names a point of a surface by its patch, and the fraction of that patch each way.
struct Place {
    std::size_t patch = 0;
    Vec2 at{0};
};

/// A Surface is Bézier patches. They are either a grid, row by row over a rectangle of (u, v), or a loose list,
/// each over its own unit square. Copies share their patches, and so does the surface after an edit.
class Surface {
public:
    /// A Recipe says how many patches there are, and how to make each.
    struct Recipe {
        std::size_t count;
        /// The breaks are the values of u and of v at which a grid's patches meet, with both ends. A list has none.
        std::array<std::vector<double>, 2> breaks;
        std::function<Patch(std::size_t)> patch;
    };
    /// Patches are kept, and culled, in blocks of this many.
    static constexpr std::size_t blockSize = 64;

    /// This makes the patches, and throws if one passes a limit. Given the surface `before` an edit, which must
    /// have as many, it makes again only those that the edit `reached`.
    explicit Surface(Recipe recipe, const Surface* before = nullptr, std::vector<std::size_t> reached = {});

    std::size_t patchCount() const { return shared_->recipe.count; }
    Patch patch(std::size_t k) const;
    /// The identity is the same for copies, and no other surface has it while one of those lives.
    const void* identity() const { return shared_.get(); }
    /// This box holds the control points of the patches of block k.
    const Box& boundsOfBlock(std::size_t k) const { return shared_->blocks[k]->bounds; }
    const Box& bounds() const { return shared_->bounds; }
    /// This returns the highest degree of any patch, either way.
    int highestDegree() const { return shared_->highestDegree; }
    /// This counts the patches that were made for this surface, and not taken over from the one before.
    std::size_t patchesMade() const { return shared_->made; }
    /// The edges say which sides meet. They are worked out when first asked for.
    const Edges& edges() const;

    bool isGrid() const { return !breaks(0).empty(); }
    const std::vector<double>& breaks(int direction) const {
        return shared_->recipe.breaks[std::size_t(direction)];
    }
    /// The layout is the number of columns and of rows of patches. A list is one row.
    glm::ivec2 layout() const;
    /// These are the least and the greatest (u, v).
    Vec2 start() const { return parametersOf({0, {0, 0}}); }
    Vec2 end() const { return parametersOf({patchCount() - 1, {1, 1}}); }
    Vec2 parametersOf(const Place& place) const;
    /// This finds the place that has these values of u and v. In a list, it lies on the patch `inList`.
    Place placeOf(const Vec2& parameters, std::size_t inList = 0) const;
    Vec at(const Place& place) const { return pointOf(patch(place.patch), place.at); }

private:
    struct Block {
        Box bounds;
        int highestDegree = 0;
        /// This list is empty on a surface too large to keep its patches, which are then made when they are asked
        /// for.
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

/// This throws an Error that states the limit, if `what` would have too many patches or too high a degree.
void checkPatches(std::size_t count, glm::ivec2 degree, std::string_view what);

} // namespace batten
