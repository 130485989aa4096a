#pragma once

#include "scene/object.h"

namespace batten {

/// An ObjectList holds one object or more, of which one is active. Only that one can be written to, so it is held
/// by value, and copies of the list share the rest. Copying and comparing then cost little however many there are.
class ObjectList {
public:
    ObjectList(Object only = {}) : active_(std::move(only)) {}

    std::size_t size() const { return resting_.size(); }
    const Object& operator[](std::size_t k) const { return k == activeIndex_ ? active_ : resting_[k]; }
    std::size_t activeIndex() const { return activeIndex_; }
    Object& active() { return active_; }
    const Object& active() const { return active_; }

    // Each of these may move another object to where `active` refers.
    void activate(std::size_t k);
    void append(const Object& object);
    void replace(std::size_t k, Object object);
    /// Removes object k. There must be another. If the active one goes, the one before it takes over.
    void erase(std::size_t k);

    std::size_t pointCount() const { return restingPoints_ + active_.points.size(); }
    /// Tells whether any object, hidden or not, is in space.
    bool isSpatial() const { return restingInSpace_ > 0 || active_.needsSpace(); }

    /// Lists the places, rising, at which both lists have an object and the two differ.
    std::vector<std::size_t> differences(const ObjectList& other) const;
    bool sameObjects(const ObjectList& other) const { return size() == other.size() && differences(other).empty(); }
    bool operator==(const ObjectList& other) const {
        return activeIndex_ == other.activeIndex_ && sameObjects(other);
    }
    /// At most this much memory is the cost of keeping this list, when `other` is kept anyway.
    std::size_t bytesNotSharedWith(const ObjectList& other) const;

private:
    /// Puts an object in place k of the resting ones, and returns what was there.
    Object exchangeResting(std::size_t k, const Object& object);

    Object active_;
    std::size_t activeIndex_ = 0;
    /// These are the objects that are not active, with an empty one in the place of the one that is.
    SharedArray<Object> resting_{Object()};
    std::size_t restingPoints_ = 0, restingInSpace_ = 0;
};

} // namespace batten
