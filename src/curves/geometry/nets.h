#pragma once

#include "curves/geometry/direction.h"
#include "curves/geometry/surface.h"

namespace batten {

/// Points in rows and columns, and the rule in each direction.
struct Net {
    std::array<Direction, 2> directions;
    /// Where its points start among the object's.
    std::size_t first = 0;

    const Direction& along(int direction) const { return directions[std::size_t(direction)]; }
    std::size_t columns() const { return directions[0].pointCount(); }
    IndexRange points() const { return {first, first + columns() * directions[1].pointCount()}; }
    /// Point j of a row (direction 0) or of a column.
    std::size_t indexOf(int direction, std::size_t line, std::size_t j) const {
        return first + (direction == 0 ? line * columns() + j : j * columns() + line);
    }
};

/// What a surface method makes of its points: one net for a grid of patches, or a net for each patch of a list.
///
///     x(u, v) = Σ Σ φᵢ(v) φⱼ(u) wᵢⱼ pᵢⱼ / Σ Σ φᵢ(v) φⱼ(u) wᵢⱼ
///
/// Each direction is linear, so the second can run on the Bézier points that the first gives.
class Nets {
public:
    SharedArray<Vec> points;
    /// Empty if they are all 1.
    SharedArray<double> weights;

    Nets(SharedArray<Vec> positions, Net grid) : points(std::move(positions)), grid_(std::move(grid)) {}
    /// Bézier patches of these degrees, whose points follow one another.
    Nets(SharedArray<Vec> positions, const SharedArray<glm::ivec2>& degrees);

    bool isGrid() const { return grid_.has_value(); }
    std::size_t patchCount() const;
    Weighted control(std::size_t index) const { return {points[index], weights.valueOr(index, 1)}; }
    Net netOf(std::size_t patch) const;
    /// Where a place is along the two directions of its net.
    std::array<Direction::Stop, 2> stopsOf(const Place& place) const;
    Patch patch(std::size_t k) const;
    /// The patches that any of these points shapes, rising.
    std::vector<std::size_t> patchesOf(std::span<const std::size_t> indices) const;

    /// Given nets that differ only in their points and weights, and their surface, it makes only the patches that
    /// differ.
    Surface surface() const { return Surface(recipe()); }
    Surface surface(const Nets& before, const Surface& made) const;

private:
    Surface::Recipe recipe() const;

    std::optional<Net> grid_;
    SharedArray<glm::ivec2> degrees_;
    std::shared_ptr<const std::vector<std::size_t>> firsts_;
};

/// A point of a tensor product as it is found: along each row that shapes it, and then once across them. Or the
/// same with columns for rows.
struct Construction {
    /// Those rows, and where each stops.
    std::vector<Curve> curves;
    ControlList stops;
    Curve across;
    Vec point;
};

Construction construct(const Nets& nets, const Place& place, int firstDirection);

} // namespace batten
