#include "io/scenes/tree.h"

namespace batten {
namespace {

template <class T>
auto column(SharedArray<T>& target) {
    return [&](const Node& node) {
        target = {};
        node.forEach([&](const Node& element) {
            if constexpr (std::is_same_v<T, Link>)
                target.append(element.named(linkNames).value);
            else if constexpr (std::is_same_v<T, PointKind>)
                target.append(element.named(pointKindNames).value);
            else
                target.append(element.as<T>());
        });
    };
}

SettingValue readValue(const Node& node, const SwitchRange& /*range*/) {
    return node.as<bool>();
}

SettingValue readValue(const Node& node, const ChoiceRange& range) {
    if (!range.orList || !node.value.is_array())
        return node.named(range.options).name;
    NumberList list;
    column(list)(node);
    return list;
}

SettingValue readValue(const Node& node, const NumberRange& range) {
    return range.whole ? node.as<int>() : node.as<double>();
}

SettingValue readValue(const Node& node, const GridRange& /*range*/) {
    const std::size_t size = node.value.size();
    node.expect(node.value.is_array() && (size == 2 || size == 3), "[rows, columns] or [layers, rows, columns]");
    const auto at = [&](std::size_t i) { return Node{node.value[i], node.key}.as<int>(); };
    return GridSize{at(size - 2), at(size - 1), size == 3 ? at(0) : 0};
}

void readSettings(Members& members, Settings& settings) {
    members("method", [&](const Node& node) { settings.method = node.named(methods()).name; });
    for (const Setting& setting : allSettings()) {
        members(setting.name, [&](const Node& node) {
            const auto read = [&](const auto& range) { return readValue(node, range); };
            const bool leftToMethod = node.value.is_null() && setting.usual() == SettingValue();
            settings.set(setting, leftToMethod ? setting.usual() : std::visit(read, setting.range));
        });
    }
}

void readPinned(const Node& list, std::vector<Settings>& pinned) {
    pinned.clear();
    list.forEach([&](const Node& node) {
        Members members(node);
        readSettings(members, pinned.emplace_back());
        members.finish();
    });
}

void readFunction(Members& members, Sample& sample) {
    std::optional<Sampling>& function = sample.function;
    members("formula", [&](const Node& node) {
        try {
            const Formula formula(node.as<std::string>());
            (function ? *function : function.emplace(Sampling{formula})).formula = formula;
        } catch (const FormulaError& slip) {
            fail("In \"formula\": {}", slip.what());
        }
        sample.shape = Shape::Function;
    });
    const auto own = [&](const Node& node) -> Sampling& {
        node.expect(function.has_value(), R"(given with a "formula")");
        return *function;
    };
    members("range", [&](const Node& node) {
        node.expect(node.value.is_array() && node.value.size() == 2, "[from, to]");
        std::tie(own(node).low, own(node).high) = std::pair(node.as<Vec>().x, node.as<Vec>().y);
    });
    members("nodes", [&](const Node& node) { own(node).nodes = node.named(nodeNames).value; });
    members("at", [&](const Node& node) { column(own(node).listed)(node); });
}

void readSample(const Node& node, Sample& sample) {
    Members members(node);
    members("shape", [&](const Node& n) { sample = {n.named(shapeNames).value, n.named(shapeNames).usualCount}; });
    readFunction(members, sample);
    members("count", sample.count)("noise", sample.noise)("seed", sample.seed).finish();
    if (sample.function && node.value.contains("at"))
        sample.count = int(sample.function->listed.size());
    else if (sample.function && node.value.contains("count"))
        sample.function->listed = {};
    node.expect((sample.shape == Shape::Function) == sample.function.has_value(),
                R"(given a "formula", if it is a function)");
}

void readPerturbation(const Node& node, Perturbation& perturbation) {
    Members{node}("point", perturbation.index)("offset", perturbation.offset)("onSurface", perturbation.onSurface)
        .finish();
}

void readPoints(Members& members, Object& object) {
    PointSet& points = object.points;
    bool listed = false;
    members("points", [&](const Node& node) {
        listed = true;
        points = {};
        object.sample.reset();
        column(points.positions)(node);
        points.spatial =
            std::any_of(node.value.begin(), node.value.end(), [](const Tree& point) { return point.size() == 3; });
    });
    members("spatial", [&](const Node& node) { points.spatial = points.spatial || node.as<bool>(); });
    members("times", column(points.times))("tangents", column(points.tangents))("arrivals",
                                                                                column(points.arrivals));
    members("accelerations", column(points.accelerations))("shapes", column(points.shapes))("links",
                                                                                            column(points.links));
    members("weights", column(points.weights))("kinds", column(points.kinds));
    members("patches", [&](const Node& list) {
        PatchList patches;
        list.forEach([&](const Node& node) {
            node.expect(node.value.is_array() && node.value.size() == 2, "a list of [degree in u, degree in v]");
            patches.degrees.append(
                {Node{node.value[0], node.key}.as<int>(), Node{node.value[1], node.key}.as<int>()});
        });
        points.connectivity = patches.degrees.empty() ? Connectivity() : patches;
    });
    members("sample", [&](const Node& node) {
        nullable(object.sample, readSample)(node);
        if (object.sample && !listed)
            points = {};
    });
    members("names", [&](const Node& node) {
        node.expect(node.value.is_array() && node.value.size() <= points.names.size(),
                    "a list of up to three names");
        points.names = {};
        for (std::size_t axis = 0; axis < node.value.size(); ++axis)
            Node{node.value[axis], node.key} >> points.names[axis];
    });
    for (const SharedArray<Vec>* vectors : {&points.tangents, &points.arrivals, &points.accelerations})
        for (std::size_t i = 0; i < vectors->size() && !points.spatial; ++i)
            if ((*vectors)[i].z != 0)
                fail("A vector at point {} has a z, and the points have none.", i);
}

} // namespace

void readObject(const Node& node, Object& object) {
    Members members(node);
    readSettings(members, object.settings);
    members("pinned", [&](const Node& list) { readPinned(list, object.pinned); });
    members("perturbation", nullable(object.perturbation, readPerturbation));
    members("show", overlayNames(object.overlays, false))("hidden", object.hidden);
    forEachProperty(
        [&](std::string_view key, auto member, Vec2 /*range*/) { members(key, object.properties.*member); });
    readPoints(members, object);
    members.finish();
}

} // namespace batten
