#pragma once

#include "curves/support/vec.h"

#include <nlohmann/json.hpp>

#include <cassert>
#include <functional>
#include <span>
#include <utility>

namespace batten {

using Json = nlohmann::ordered_json;

inline Json toJson(const Vec& point, int dimensions) {
    return dimensions == 3 ? Json::array({point.x, point.y, point.z}) : Json::array({point.x, point.y});
}

inline Json toJson(std::span<const Vec> points, int dimensions) {
    Json list = Json::array();
    for (const Vec& point : points)
        list.push_back(toJson(point, dimensions));
    return list;
}

/// A JsonWriter lays an object out for people to read, a member or an element to a line. It passes each on as it
/// comes, so a list of millions is never held as a tree.
class JsonWriter {
public:
    explicit JsonWriter(std::function<void(std::string_view)> sink) : sink_(std::move(sink)) { open("{"); }

    void member(std::string_view key, const Json& value) { line(dump(key) + ": " + dump(value)); }

    /// This writes a member whose value is the list element(0) … element(count − 1).
    template <class Element>
    void list(std::string_view key, std::size_t count, Element element) {
        openList(key);
        for (std::size_t i = 0; i < count; ++i)
            line(dump(element(i)));
        close("]");
    }

    /// This writes a member whose value is the list of these values.
    template <class Values>
    void list(std::string_view key, const Values& values) {
        list(key, values.size(), [&](std::size_t i) { return values[i]; });
    }

    void openList(std::string_view key) { open(dump(key) + ": ["); }
    void open(const std::string& opening) {
        line(opening);
        ++depth_;
        separator_ = "\n";
    }
    void close(const std::string& closing) {
        assert(depth_ > 0);
        --depth_;
        separator_ = "\n";
        line(closing);
    }
    void finish() {
        close("}");
        sink_("\n");
    }

private:
    static std::string dump(const Json& value) {
        return value.dump(-1, ' ', false, Json::error_handler_t::replace);
    }
    void line(const std::string& text) {
        sink_(std::exchange(separator_, ",\n") + std::string(2 * depth_, ' ') + text);
    }

    std::function<void(std::string_view)> sink_;
    std::size_t depth_ = 0;
    /// This goes before the next line.
    const char* separator_ = "";
};

} // namespace batten
