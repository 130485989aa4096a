#include "io/scenes/tree.h"

namespace batten {
namespace {

template <class T>
auto column(SharedArray<T>& target) {
    return [&](const Keyed& keyed) {
        target = {};
        keyed.forEach([&](const Keyed& element) {
            if constexpr (std::is_same_v<T, Link>)
                target.append(element.named(linkNames).value);
            else if constexpr (std::is_same_v<T, PointKind>)
                target.append(element.named(pointKindNames).value);
            else
                target.append(element.as<T>());
        });
    };
}

SettingValue readValue(const Keyed& keyed, const SwitchRange& /*range*/) {
    return keyed.as<bool>();
}

SettingValue readValue(const Keyed& keyed, const ChoiceRange& range) {
    if (!range.orList || !keyed.value.is_array())
        return keyed.named(range.options).name;
    NumberList list;
    column(list)(keyed);
    return list;
}

SettingValue readValue(const Keyed& keyed, const NumberRange& range) {
    return range.whole ? keyed.as<int>() : keyed.as<double>();
}

SettingValue readValue(const Keyed& keyed, const GridRange& /*range*/) {
    const std::size_t size = keyed.value.size();
    keyed.expect(keyed.value.is_array() && (size == 2 || size == 3), "[rows, columns] or [layers, rows, columns]");
    const auto at = [&](std::size_t i) { return Keyed{keyed.value[i], keyed.key}.as<int>(); };
    return GridSize{at(size - 2), at(size - 1), size == 3 ? at(0) : 0};
}

void readSettings(Members& members, Settings& settings) {
    members("method", [&](const Keyed& keyed) { settings.method = keyed.named(methods()).name; });
    for (const Setting& setting : allSettings()) {
        members(setting.name, [&](const Keyed& keyed) {
            const auto read = [&](const auto& range) { return readValue(keyed, range); };
            const bool leftToMethod = keyed.value.is_null() && setting.usual() == SettingValue();
            settings.set(setting, leftToMethod ? setting.usual() : std::visit(read, setting.range));
        });
    }
}

void readPinned(const Keyed& list, std::vector<Settings>& pinned) {
    pinned.clear();
    list.forEach([&](const Keyed& keyed) {
        Members members(keyed);
        readSettings(members, pinned.emplace_back());
        members.finish();
    });
}

void readFunction(Members& members, Sample& sample) {
    std::optional<Sampling>& function = sample.function;
    members("formula", [&](const Keyed& keyed) {
        try {
            const Formula formula(keyed.as<std::string>());
            (function ? *function : function.emplace(Sampling{formula})).formula = formula;
        } catch (const FormulaError& slip) {
            fail("In \"formula\": {}", slip.what());
        }
        sample.preset = Preset::Function;
    });
    const auto own = [&](const Keyed& keyed) -> Sampling& {
        keyed.expect(function.has_value(), R"(given with a "formula")");
        return *function;
    };
    members("range", [&](const Keyed& keyed) {
        keyed.expect(keyed.value.is_array() && keyed.value.size() == 2, "[from, to]");
        std::tie(own(keyed).low, own(keyed).high) = std::pair(keyed.as<Vec>().x, keyed.as<Vec>().y);
    });
    members("nodes", [&](const Keyed& keyed) { own(keyed).nodes = keyed.named(nodeRuleNames).value; });
    members("at", [&](const Keyed& keyed) { column(own(keyed).listed)(keyed); });
}

void readSample(const Keyed& keyed, Sample& sample) {
    Members members(keyed);
    members("shape", [&](const Keyed& n) {
        sample = {n.named(presetNames).value, n.named(presetNames).usualCount};
    });
    readFunction(members, sample);
    members("count", sample.count)("noise", sample.noise)("seed", sample.seed).finish();
    if (sample.function && keyed.value.contains("at"))
        sample.count = int(sample.function->listed.size());
    else if (sample.function && keyed.value.contains("count"))
        sample.function->listed = {};
    keyed.expect((sample.preset == Preset::Function) == sample.function.has_value(),
                 R"(given a "formula", if it is a function)");
}

void readPerturbation(const Keyed& keyed, Perturbation& perturbation) {
    Members{keyed}("point", perturbation.index)("offset", perturbation.offset)("onSurface", perturbation.onSurface)
        .finish();
}

void readPoints(Members& members, Object& object) {
    PointSet& points = object.points;
    bool listed = false;
    members("points", [&](const Keyed& keyed) {
        listed = true;
        points = {};
        object.sample.reset();
        column(points.positions)(keyed);
        points.spatial = std::any_of(keyed.value.begin(), keyed.value.end(),
                                     [](const Tree& point) { return point.size() == 3; });
    });
    members("spatial", [&](const Keyed& keyed) { points.spatial = points.spatial || keyed.as<bool>(); });
    members("times", column(points.times))("tangents", column(points.tangents))("arrivals",
                                                                                column(points.arrivals));
    members("accelerations", column(points.accelerations))("shapes", column(points.tcb))("links",
                                                                                         column(points.links));
    members("weights", column(points.weights))("kinds", column(points.kinds));
    members("patches", [&](const Keyed& list) {
        PatchList patches;
        list.forEach([&](const Keyed& keyed) {
            keyed.expect(keyed.value.is_array() && keyed.value.size() == 2, "a list of [degree in u, degree in v]");
            patches.degrees.append(
                {Keyed{keyed.value[0], keyed.key}.as<int>(), Keyed{keyed.value[1], keyed.key}.as<int>()});
        });
        points.connectivity = patches.degrees.empty() ? Connectivity() : patches;
    });
    members("sample", [&](const Keyed& keyed) {
        nullable(object.sample, readSample)(keyed);
        if (object.sample && !listed)
            points = {};
    });
    members("names", [&](const Keyed& keyed) {
        keyed.expect(keyed.value.is_array() && keyed.value.size() <= points.names.size(),
                     "a list of up to three names");
        points.names = {};
        for (std::size_t axis = 0; axis < keyed.value.size(); ++axis)
            Keyed{keyed.value[axis], keyed.key} >> points.names[axis];
    });
    for (const SharedArray<Vec>* vectors : {&points.tangents, &points.arrivals, &points.accelerations})
        for (std::size_t i = 0; i < vectors->size() && !points.spatial; ++i)
            if ((*vectors)[i].z != 0)
                fail("A vector at point {} has a z, and the points have none.", i);
}

} // namespace

void readObject(const Keyed& keyed, Object& object) {
    Members members(keyed);
    readSettings(members, object.settings);
    members("pinned", [&](const Keyed& list) { readPinned(list, object.pinned); });
    members("perturbation", nullable(object.perturbation, readPerturbation));
    members("show", overlayNames(object.overlays, false))("hidden", object.hidden);
    members("name", object.name)("colour", object.hue);
    members("carriedBy", [&](const Keyed& rows) {
        rows.expect(rows.value.is_array() && rows.value.size() == 3, "three rows of three numbers");
        const auto row = [&](std::size_t i) { return Keyed{rows.value[i], rows.key}.as<Vec>(); };
        object.carriedBy = glm::transpose(glm::dmat3(row(0), row(1), row(2)));
    });
    forEachProperty(
        [&](std::string_view key, auto member, Vec2 /*range*/) { members(key, object.properties.*member); });
    readPoints(members, object);
    members.finish();
}

} // namespace batten
