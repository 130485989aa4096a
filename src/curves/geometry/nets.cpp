#include "curves/geometry/nets.h"

#include <map>

namespace batten {

Nets::Nets(SharedArray<Vec> positions, const SharedArray<glm::ivec2>& degrees)
    : points(std::move(positions)), degrees_(degrees) {
    std::vector<std::size_t> firsts{0};
    for (const glm::ivec2& degree : degrees.toVector())
        firsts.push_back(firsts.back() + netSize(degree));
    firsts_ = std::make_shared<const std::vector<std::size_t>>(std::move(firsts));
}

std::size_t Nets::patchCount() const {
    return grid_ ? grid_->along(0).pieceCount() * grid_->along(1).pieceCount() : degrees_.size();
}

Net Nets::netOf(std::size_t patch) const {
    if (grid_)
        return *grid_;
    return {{Direction::bezier(degrees_[patch].x), Direction::bezier(degrees_[patch].y)}, (*firsts_)[patch]};
}

std::array<Direction::Stop, 2> Nets::stopsOf(const Place& place) const {
    const std::size_t columns = grid_ ? grid_->along(0).pieceCount() : 1, k = grid_ ? place.patch : 0;
    return {{{k % columns, place.at.x}, {k / columns, place.at.y}}};
}

Patch Nets::patch(std::size_t k) const {
    if (!grid_) {
        Patch listed{degrees_[k]};
        for (std::size_t i = (*firsts_)[k]; i < (*firsts_)[k + 1]; ++i)
            listed.points.push_back(control(i));
        return listed;
    }
    const std::array<Direction::Stop, 2> stops = stopsOf({k});
    const IndexRange columns = grid_->along(0).pointsOf(stops[0].piece),
                     rows = grid_->along(1).pointsOf(stops[1].piece);
    Patch made{glm::ivec2(columns.last - columns.first, rows.last - rows.first) - 1};
    for (std::size_t row = rows.first; row < rows.last; ++row)
        for (std::size_t column = columns.first; column < columns.last; ++column)
            made.points.push_back(control(grid_->indexOf(0, row, column)));
    for (const int direction : {0, 1})
        made = withLines(made, direction, [&](ControlList shaping) {
            return grid_->along(direction).bezierOf(stops[std::size_t(direction)].piece, std::move(shaping));
        });
    return made;
}

std::vector<std::size_t> Nets::patchesOf(std::span<const std::size_t> indices) const {
    std::vector<std::size_t> patches;
    for (const std::size_t index : indices) {
        if (!grid_) {
            patches.push_back(
                std::size_t(std::upper_bound(firsts_->begin(), firsts_->end(), index) - firsts_->begin()) - 1);
            continue;
        }
        const IndexRange columns = grid_->along(0).piecesOf(index % grid_->columns()),
                         rows = grid_->along(1).piecesOf(index / grid_->columns());
        for (std::size_t row = rows.first; row < rows.last; ++row)
            for (std::size_t column = columns.first; column < columns.last; ++column)
                patches.push_back(row * grid_->along(0).pieceCount() + column);
    }
    std::sort(patches.begin(), patches.end());
    patches.erase(std::unique(patches.begin(), patches.end()), patches.end());
    return patches;
}

Surface::Recipe Nets::recipe() const {
    Surface::Recipe recipe{patchCount(), {}, [nets = *this](std::size_t k) { return nets.patch(k); }};
    for (std::size_t direction = 0; grid_ && direction < 2; ++direction)
        for (std::size_t i = 0; i <= grid_->directions[direction].pieceCount(); ++i)
            recipe.breaks[direction].push_back(grid_->directions[direction].breakAt(i));
    return recipe;
}

Surface Nets::surface(const Nets& before, const Surface& made) const {
    constexpr std::size_t mostTraced = 4096;
    if (points.size() != before.points.size() || weights.size() != before.weights.size())
        return surface();
    std::vector<std::size_t> changed = points.placesChanged(before.points);
    for (const std::size_t index : weights.placesChanged(before.weights))
        changed.push_back(index);
    return changed.size() > mostTraced ? surface() : Surface(recipe(), &made, patchesOf(changed));
}

Construction construct(const Nets& nets, const Place& place, int firstDirection) {
    constexpr std::size_t reach = 32;
    const Net net = nets.netOf(place.patch);
    const Direction &first = net.along(firstDirection), &second = net.along(1 - firstDirection);
    const Direction::Stop firstStop = nets.stopsOf(place)[std::size_t(firstDirection)],
                          secondStop = nets.stopsOf(place)[std::size_t(1 - firstDirection)];
    const auto pointsOfLine = [&](std::size_t line) -> Direction::PointAt {
        return [&, line](std::size_t j) { return nets.control(net.indexOf(firstDirection, line, j)); };
    };
    std::map<std::size_t, Weighted> known;
    const Direction::PointAt stopOfLine = [&](std::size_t line) {
        if (!known.contains(line))
            known[line] = first.pointAt(firstStop, pointsOfLine(line));
        return known[line];
    };
    Construction made{{},
                      {},
                      second.curveRound(secondStop.piece, reach, stopOfLine),
                      second.pointAt(secondStop, stopOfLine).point};
    const IndexRange lines = second.pointsOf(secondStop.piece);
    for (std::size_t line = lines.first; line < lines.last; ++line) {
        made.curves.push_back(first.curveRound(firstStop.piece, reach, pointsOfLine(line)));
        made.stops.push_back(stopOfLine(line));
    }
    return made;
}

} // namespace batten
