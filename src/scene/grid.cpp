#include "scene/grid.h"

#include "curves/methods/tensor_product.h"
#include "curves/support/error.h"

namespace batten {
namespace {

bool isLayered(const Method& method) {
    return std::holds_alternative<VolumeRule>(method.makes);
}

} // namespace

bool fillsGrid(const Object& object) {
    const Method& method = object.method();
    try {
        if (method.setting(gridSetting.name))
            filledGrid(object.points, object.settings, isLayered(method));
        else
            std::get<SurfaceRule>(method.makes).make(object.points, object.settings);
        return true;
    } catch (const Error&) {
        return false;
    }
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

bool findGrid(Object& object) {
    const bool isOwn = object.points.spatial && !object.sample;
    if (!object.method().setting(gridSetting.name))
        return object.points.spatial && fillsGrid(object);
    if (const auto grids = gridsFor(isOwn ? object.points.size() : 0, isLayered(object.method()));
        !grids.empty() && !fillsGrid(object))
        object.settings.set(gridSetting, grids[0]);
    return fillsGrid(object);
}

Shape sampleFor(const Method& method) {
    return isLayered(method) ? Shape::Lattice : Shape::Hills;
}

} // namespace batten
