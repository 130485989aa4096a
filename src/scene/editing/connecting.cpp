#include "scene/editing/connecting.h"

namespace batten {
namespace {

bool isLayered(const Method& method) {
    const Setting* grid = method.setting(gridSetting.name);
    return grid && std::get<GridRange>(grid->range).layered;
}

bool fits(const Object& /*object*/, const Sequence& /*sequence*/) {
    return true;
}

bool fits(const Object& object, const GridSize& grid) {
    return grid.spans(isLayered(object.method())) && grid.pointCount() == double(object.points.size());
}

bool fits(const Object& object, const PatchList& patches) {
    std::size_t needed = 0;
    for (const glm::ivec2& degree : patches.degrees.toVector())
        needed += netSize(degree);
    return needed > 0 && needed == object.points.size() && patches.degrees.size() <= limits::patches;
}

} // namespace

bool isConnected(const Object& object) {
    return std::visit([&](const auto& connectivity) { return fits(object, connectivity); }, object.connectivity());
}

bool connectOwnPoints(Object& object) {
    if (!object.method().setting(gridSetting.name))
        return takesSinglePoints(object) || (object.points.spatial && isConnected(object));
    const bool isOwn = object.points.spatial && !object.sample;
    if (const auto grids = gridsFor(isOwn ? object.points.size() : 0, isLayered(object.method()));
        !grids.empty() && !isConnected(object))
        object.settings.set(gridSetting, grids[0]);
    return isConnected(object);
}

std::vector<GridSize> gridsFor(std::size_t count, bool layered) {
    const auto factorsOf = [](int number) {
        std::vector<int> factors;
        for (int factor = 2; factor * factor <= number; ++factor)
            if (number % factor == 0)
                factors.insert(factors.end(), {factor, number / factor});
        factors.erase(std::unique(factors.begin(), factors.end()), factors.end());
        return factors;
    };
    std::vector<GridSize> grids;
    for (const int layers : layered ? factorsOf(int(count)) : std::vector{0}) {
        const int inLayer = int(count) / std::max(layers, 1);
        for (const int rows : factorsOf(inLayer))
            grids.push_back({rows, inLayer / rows, layers});
    }
    const auto order = [](const GridSize& g) {
        return std::tuple(g.layers + g.rows + g.columns, g.layers, g.rows);
    };
    std::sort(grids.begin(), grids.end(),
              [&](const GridSize& a, const GridSize& b) { return order(a) < order(b); });
    return grids;
}

Preset sampleFor(const Method& method) {
    return isLayered(method) ? Preset::Lattice : Preset::Hills;
}

} // namespace batten
