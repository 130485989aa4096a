#include "curves/fitting/method.h"
#include "curves/support/error.h"
#include "curves/support/limits.h"
#include "io/scene_file.h"
#include "io/tracked_iterator.h"

#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

namespace batten {
namespace {

using Tree = nlohmann::json;

/// A value, and the key under which it was found. Each way of reading it says what was expected there.
struct Node {
    const Tree& value;
    std::string_view key;

    void expect(bool holds, std::string_view what) const {
        if (!holds)
            fail("\"{}\" must be {}.", key, what);
    }

    void operator>>(bool& out) const {
        expect(value.is_boolean(), "true or false");
        out = value.get<bool>();
    }
    void operator>>(double& out) const {
        expect(value.is_number(), "a number");
        out = value.get<double>();
    }
    void operator>>(int& out) const {
        const auto number = as<double>();
        expect(number == std::floor(number) && std::abs(number) <= 2e9, "a whole number");
        out = int(number);
    }
    void operator>>(std::size_t& out) const {
        expect(as<int>() >= 0, "0 or more");
        out = std::size_t(as<int>());
    }
    void operator>>(std::string& out) const {
        expect(value.is_string(), "text");
        out = value.get<std::string>();
    }
    void operator>>(Vec& out) const {
        expect(value.is_array() && (value.size() == 2 || value.size() == 3),
               "made of lists of two or three numbers");
        out = Vec(0);
        for (std::size_t axis = 0; axis < value.size(); ++axis)
            Node{value[axis], key} >> out[int(axis)];
    }
    void operator>>(Condition& out) const {
        const auto text = as<std::string>();
        try {
            out = Condition(text);
        } catch (const Error& error) {
            fail("In \"{}\": {}", key, error.what());
        }
    }
    template <class T>
    void operator>>(std::optional<T>& out) const {
        out = value.is_null() ? std::nullopt : std::optional(as<T>());
    }
    template <class T>
    T as() const {
        T result{};
        *this >> result;
        return result;
    }

    template <class Table>
    const auto& named(const Table& table) const {
        const auto* entry = entryNamed(table, as<std::string>());
        if (!entry)
            fail(R"("{}" has no "{:.40}". It takes {}.)", key, as<std::string>(), listOfNames(table));
        return *entry;
    }

    template <class Visit>
    void forEach(Visit visit) const {
        expect(value.is_array(), "a list");
        for (const Tree& element : value)
            visit(Node{element, key});
    }
};

/// Reads the members of an object, and then refuses any that nothing asked for: a misspelt key must not vanish.
class Members {
public:
    explicit Members(const Node& node) : object_(node.value) { node.expect(object_.is_object(), "an object"); }

    template <class Target>
    Members& operator()(std::string_view key, Target&& target) {
        known_.push_back(key);
        if (const auto found = object_.find(key); found != object_.end()) {
            if constexpr (std::is_invocable_v<Target, Node>)
                target(Node{*found, key});
            else
                Node{*found, key} >> target;
        }
        return *this;
    }

    void finish() const {
        for (auto member = object_.begin(); member != object_.end(); ++member)
            if (std::find(known_.begin(), known_.end(), member.key()) == known_.end())
                fail("There is no key \"{:.40}\" here. The keys are {}.", member.key(), fmt::join(known_, ", "));
    }

private:
    const Tree& object_;
    std::vector<std::string_view> known_;
};

/// For a member that null removes.
template <class T>
auto nullable(std::optional<T>& target, void (*read)(const Node&, T&)) {
    return [&target, read](const Node& node) {
        if (node.value.is_null())
            target.reset();
        else
            read(node, target ? *target : target.emplace());
    };
}

template <class Enum, class Table>
auto flags(Flags<Enum>& target, const Table& table) {
    return [&](const Node& node) {
        target = {};
        node.forEach([&](const Node& name) { target.set(name.named(table).value, true); });
    };
}

template <class T>
auto column(SharedArray<T>& target) {
    return [&](const Node& node) {
        target = {};
        node.forEach([&](const Node& element) {
            if constexpr (std::is_same_v<T, Link>)
                target.append(element.named(linkNames).value);
            else
                target.append(element.as<T>());
        });
    };
}

void readCurve(const Node& node, CurveSettings& curve) {
    Members members(node);
    members("method", [&](const Node& n) { curve.method = n.named(methods()).name; });
    members("parameters", [&](const Node& n) { curve.spacing = n.named(spacingNames).value; });
    members("ends", nullable<Ends>(curve.ends, [](const Node& n, Ends& ends) { ends = n.named(endsNames).value; }));
    members("alpha", curve.alpha)("normalize", curve.normalize)("degree", curve.degree)("pieceDegree",
                                                                                        curve.pieceDegree);
    members("closed", curve.closed)("tension", curve.tension)("continuity", curve.continuity)("bias", curve.bias);
    members("grid", [&](const Node& n) {
        n.expect(n.value.is_array() && n.value.size() == 2, "[rows, columns]");
        Node{n.value[0], n.key} >> curve.gridRows;
        Node{n.value[1], n.key} >> curve.gridColumns;
    });
    members.finish();
}

void readView(const Node& node, View& view) {
    Members members(node);
    members("centre", view.centre)("reach", [&](const Node& n) { view.reach = n.as<Vec>(); })("stretch",
                                                                                              view.stretch);
    members("yaw", view.yaw)("pitch", view.pitch)("perspective", view.perspective)("fill", view.fill).finish();
}

void readStretch(const Node& node, double& stretch) {
    node.expect(node.value == "auto" || (node.value.is_number() && node.value > 0),
                R"("auto" or a number above 0)");
    stretch = node.value.is_number() ? node.as<double>() : autoStretch;
}

void readCaveats(Members& members, std::optional<Caveats>& caveats) {
    const auto made = [&]() -> Caveats& { return caveats ? *caveats : caveats.emplace(); };
    members("allows", [&](const Node& node) { flags(made().allowed, changeNames)(node); });
    members("while", [&](const Node& node) { node >> made().premise; });
    members("instead", [&](const Node& list) {
        list.forEach([&](const Node& node) {
            Caveats::Variant& variant = made().variants.emplace_back();
            Members{node}("if", variant.when)("title", variant.title)("caption", variant.caption).finish();
            node.expect(!variant.when.text().empty() && !variant.caption.empty(),
                        R"(a list of objects that each have "if" and "caption")");
        });
    });
}

void readSample(const Node& node, Sample& sample) {
    Members members(node);
    members("shape", [&](const Node& n) { sample = {n.named(shapeNames).value, n.named(shapeNames).usualCount}; });
    members("count", sample.count)("noise", sample.noise)("seed", sample.seed).finish();
}

void readPerturbation(const Node& node, Perturbation& perturbation) {
    Members{node}("point", perturbation.index)("offset", perturbation.offset).finish();
}

void readPoints(Members& members, Scene& scene) {
    PointSet& points = scene.points;
    bool listed = false;
    members("points", [&](const Node& node) {
        listed = true;
        points = {};
        scene.sample.reset();
        column(points.positions)(node);
        points.spatial =
            std::any_of(node.value.begin(), node.value.end(), [](const Tree& point) { return point.size() == 3; });
    });
    members("spatial", [&](const Node& node) { points.spatial = points.spatial || node.as<bool>(); });
    members("times", column(points.times))("tangents", column(points.tangents))("arrivals",
                                                                                column(points.arrivals));
    members("accelerations", column(points.accelerations))("shapes", column(points.shapes))("links",
                                                                                            column(points.links));
    members("sample", [&](const Node& node) {
        nullable(scene.sample, readSample)(node);
        if (scene.sample && !listed)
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

/// Reads over `scene`, so that what a step leaves out stays as the lesson's common part has it.
void readScene(Members members, Scene& scene) {
    Outlook& outlook = scene.outlook;
    members("title", scene.title)("caption", scene.caption)("curve",
                                                            [&](const Node& n) { readCurve(n, scene.curve); });
    members("pinned", [&](const Node& list) {
        scene.pinned.clear();
        list.forEach([&](const Node& n) { readCurve(n, scene.pinned.emplace_back()); });
    });
    members("perturbation", nullable(scene.perturbation, readPerturbation));
    members("show", flags(scene.overlays, overlayNames))("controls", flags(scene.sections, sectionNames));
    members("columns", scene.columns)("constantSpeed", scene.constantSpeed);
    members("sharedParameters", scene.sharedParameters)("arrowDivisor", scene.arrowDivisor);
    members("inspector", [&](const Node& n) { outlook.sheet = n.named(sheetNames).value; });
    members("cursor", outlook.cursor)("cursorAcross", outlook.cursorAcross)("selected", outlook.selected);
    members("view", nullable(outlook.view, readView))("stretch", nullable(outlook.stretch, readStretch));
    readPoints(members, scene);
    members.finish();
    if (scene.perturbation && scene.perturbation->offset.z != 0 && !scene.points.spatial && scene.points.size() > 0)
        fail("The perturbation has a z, and the points have none.");
}

Scene readWholeScene(const Members& members, Scene scene) {
    readScene(members, scene);
    if (scene.sample && scene.points.size() == 0) {
        validate(Scene{.sample = scene.sample});
        scene.points.names = std::exchange(scene.points, generate(*scene.sample, scene.curve.spacing)).names;
    }
    return scene;
}

Step readStep(const Node& node, const Scene& common) {
    Members members(node);
    std::optional<Scene> start;
    std::optional<Caveats> caveats;
    members("start", [&](const Node& n) { start = readWholeScene(Members(n), common); });
    readCaveats(members, caveats);
    Step step(readWholeScene(members, common));
    step.start = start.value_or(step.scene);
    step.caveats = std::move(caveats);
    validate(step);
    return step;
}

void checkDepth(std::string_view text) {
    int depth = 0;
    bool inString = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (inString && text[i] == '\\')
            ++i;
        else if (text[i] == '"')
            inString = !inString;
        else if (!inString && (text[i] == ']' || text[i] == '}'))
            --depth;
        else if (!inString && (text[i] == '[' || text[i] == '{') && ++depth > limits::jsonDepth)
            fail("It is nested more than the limit of {} deep.", limits::jsonDepth);
    }
}

Document readTree(const Tree& tree) {
    if (!tree.is_object() || tree.find("format") == tree.end() || tree["format"] != "batten" ||
        !tree.contains("version"))
        fail(R"(It is JSON, but not a Batten scene: it lacks "format": "batten" and a "version".)");
    if (const int version = Node{tree["version"], "version"}.as<int>(); version > sceneVersion || version < 1)
        fail("It has format version {}, and this Batten reads up to version {}. A newer Batten will open it.",
             version, sceneVersion);

    Document document;
    document.steps.clear();
    Scene common;
    std::size_t current = 1;
    const auto skip = [](const Node&) {};
    Members members({tree, "the file"});
    members("format", skip)("version", skip)("title", document.title)("step", current);
    members("common", [&](const Node& node) { readScene(Members(node), common); });
    members("steps", [&](const Node& list) {
        list.expect(list.value.size() <= Document::mostSteps,
                    fmt::format("a list of at most {}", Document::mostSteps));
        list.forEach([&](const Node& node) {
            try {
                document.steps.push_back(readStep(node, common));
            } catch (const Error& error) {
                fail("In step {}: {}", document.steps.size() + 1, error.what());
            }
        });
    });
    members.finish();
    if (current < 1 || current > document.steps.size())
        fail("There is no step {} in \"steps\".", current);
    document.index = current - 1;
    return document;
}

} // namespace

Document readDocument(std::string_view text, std::string_view name, const Progress& progress) {
    try {
        checkDepth(text);
        std::size_t at = 0, end = text.size();
        return readTree(Tree::parse(TrackedIterator{text, &at, &progress}, TrackedIterator{text, &end, &progress}));
    } catch (const Tree::exception& error) {
        const std::string_view message = error.what();
        fail("{} is damaged: {:.200}.", name, message.substr(message.find("] ") + 2));
    } catch (const Error& error) {
        fail("{}: {}", name, error.what());
    }
}

} // namespace batten
