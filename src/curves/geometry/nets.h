#pragma once

#include "curves/geometry/direction.h"
#include "curves/geometry/surface.h"

namespace batten {

/// A Net is points in rows and columns, with the rule that makes curves of them in each direction.
struct Net {
    std::array<Direction, 2> directions;
    /// This is where the net's points start among the object's.
    std::size_t first = 0;

    const Direction& along(int direction) const { return directions[std::size_t(direction)]; }
    std::size_t columns() const { return directions[0].pointCount(); }
    IndexRange points() const { return {first, first + columns() * directions[1].pointCount()}; }
    /// This returns the index of point j of a row (direction 0) or of a column (direction 1).
    std::size_t indexOf(int direction, std::size_t line, std::size_t j) const {
        return first + (direction == 0 ? line * columns() + j : j * columns() + line);
    }
};

/// Nets is what a surface method makes of its points: one net for a grid of patches, or a net for each patch of a
/// list. With φ for the basis functions of each direction, the surface is
///
///     x(u, v) = Σ Σ φᵢ(v) φⱼ(u) wᵢⱼ pᵢⱼ / Σ Σ φᵢ(v) φⱼ(u) wᵢⱼ
///
/// Each direction is linear, so the second can run on the Bézier points that the first gives.
class Nets {
public:
    SharedArray<Vec> points;
    /// The list of weights is empty if they are all 1.
    SharedArray<double> weights;

    Nets(SharedArray<Vec> positions, Net grid) : points(std::move(positions)), grid_(std::move(grid)) {}
    /// This makes a list of Bézier patches of these degrees, whose points follow one another.
    Nets(SharedArray<Vec> positions, const SharedArray<glm::ivec2>& degrees);

    bool isGrid() const { return grid_.has_value(); }
    std::size_t patchCount() const;
    Weighted control(std::size_t index) const { return {points[index], weights.valueOr(index, 1)}; }
    Net netOf(std::size_t patch) const;
    /// This finds where a place is along the two directions of its net.
    std::array<Direction::Stop, 2> stopsOf(const Place& place) const;
    Patch patch(std::size_t k) const;
    /// This lists, in rising order, the patches that any of these points shapes.
    std::vector<std::size_t> patchesOf(std::span<const std::size_t> indices) const;

    /// These make the surface. The second is given nets that differ only in their points and weights, with the
    /// surface of those, and makes only the patches that differ.
    Surface surface() const { return Surface(recipe()); }
    Surface surface(const Nets& before, const Surface& made) const;

private:
    Surface::Recipe recipe() const;

    std::optional<Net> grid_;
    SharedArray<glm::ivec2> degrees_;
    std::shared_ptr<const std::vector<std::size_t>> firsts_;
};

/// A Construction shows how a point of a tensor product is found: along each row that shapes it, and then once
/// across them. Columns may take the place of the rows.
struct Construction {
    /// These are the curves of those rows, and the point at which each stops.
    std::vector<Curve> curves;
    ControlList stops;
    Curve across;
    Vec point;
};

/// This constructs the point at a place, with the rows first (direction 0) or the columns first (direction 1).
Construction construct(const Nets& nets, const Place& place, int firstDirection);

} // namespace batten
