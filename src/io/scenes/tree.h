#pragma once

#include "curves/support/error.h"
#include "figure/overlay.h"
#include "scene/lesson/condition.h"

#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

/// These helpers read the parsed JSON of a scene file, with messages that say what was expected.
namespace batten {

/// A Tree is parsed JSON. It is not the ordered kind that Batten writes with, which takes four times as long to
/// parse a large scene, and quadratic time for an object with many keys.
using Tree = nlohmann::json;

/// A Node is a value, and the key under which it was found. Each way of reading it says what was expected there.
struct Keyed {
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
            Keyed{value[axis], key} >> out[int(axis)];
    }
    void operator>>(Condition& out) const {
        const auto text = as<std::string>();
        try {
            out = Condition(text);
        } catch (const Error& error) {
            fail("In \"{}\": {}", key, error.what());
        }
    }
    void operator>>(Sweep& out) const { out = named(sweepNames).value; }
    void operator>>(Hue& out) const { out = named(hueNames).value; }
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
    const typename Table::value_type& named(const Table& table) const {
        const auto* entry = entryNamed(table, as<std::string>());
        if (!entry)
            fail(R"("{}" has no "{:.40}". It takes {}.)", key, as<std::string>(), listOfNames(table));
        return *entry;
    }

    template <class Visit>
    void forEach(Visit visit) const {
        expect(value.is_array(), "a list");
        for (const Tree& element : value)
            visit(Keyed{element, key});
    }
};

/// This reads the members of an object, and then refuses any that nothing asked for: a misspelt key must not
/// vanish.
class Members {
public:
    explicit Members(const Keyed& keyed) : object_(keyed.value) { keyed.expect(object_.is_object(), "an object"); }

    template <class Target>
    Members& operator()(std::string_view key, Target&& target) {
        known_.push_back(key);
        if (const auto found = object_.find(key); found != object_.end()) {
            if constexpr (std::is_invocable_v<Target, Keyed>)
                target(Keyed{*found, key});
            else
                Keyed{*found, key} >> target;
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

/// This makes a reader for a member that null removes.
template <class T>
auto nullable(std::optional<T>& target, void (*read)(const Keyed&, T&)) {
    return [&target, read](const Keyed& keyed) {
        if (keyed.value.is_null())
            target.reset();
        else
            read(keyed, target ? *target : target.emplace());
    };
}

template <class Enum, class Table>
auto flags(Flags<Enum>& target, Table table) {
    return [&target, table](const Keyed& keyed) {
        target = {};
        keyed.forEach([&](const Keyed& name) { target.set(name.named(table).value, true); });
    };
}

/// Reads the overlays that belong to the scene, or else those that belong to an object.
inline auto overlayNames(Overlays& target, bool ofScene) {
    return [&target, ofScene](const Keyed& keyed) {
        std::vector<Overlay> known(overlays().begin(), overlays().end());
        std::erase_if(known, [&](const Overlay& row) { return sceneOverlays.contains(row.name) != ofScene; });
        target = {};
        keyed.forEach([&](const Keyed& name) { target.insert(name.named(known).name); });
    };
}

/// This reads over `object`, so that what a step leaves out stays as the lesson's common part has it.
void readObject(const Keyed& keyed, Object& object);

/// This rewrites a file of an earlier version as the present version has it.
void migrate(Tree& file, int version);

} // namespace batten
