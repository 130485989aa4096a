#include "scene/object_list.h"

#include "curves/methods/b_spline.h"

#include <utility>

namespace batten {

Object ObjectList::exchangeResting(std::size_t k, const Object& object) {
    Object before = resting_[k];
    restingPoints_ = restingPoints_ + object.points.size() - before.points.size();
    restingInSpace_ = restingInSpace_ + (object.needsSpace() ? 1 : 0) - (before.needsSpace() ? 1 : 0);
    resting_.set(k, object);
    return before;
}

void ObjectList::activate(std::size_t k) {
    if (k == activeIndex_)
        return;
    exchangeResting(std::exchange(activeIndex_, k), active_);
    active_ = exchangeResting(k, {});
}

void ObjectList::append(const Object& object) {
    restingPoints_ += object.points.size();
    restingInSpace_ += object.needsSpace() ? 1 : 0;
    resting_.append(object);
}

void ObjectList::replace(std::size_t k, Object object) {
    if (k == activeIndex_)
        active_ = std::move(object);
    else
        exchangeResting(k, object);
}

void ObjectList::erase(std::size_t k) {
    assert(size() > 1 && k < size());
    if (k == activeIndex_)
        activate(k > 0 ? k - 1 : 1);
    exchangeResting(k, {});
    resting_.erase(k);
    activeIndex_ -= activeIndex_ > k ? 1 : 0;
}

std::vector<std::size_t> ObjectList::differences(const ObjectList& other) const {
    const std::size_t count = std::min(size(), other.size());
    const IndexRange suspects = resting_.difference(other.resting_);
    std::vector<std::size_t> found{activeIndex_, other.activeIndex_};
    for (std::size_t k = suspects.first; k < suspects.last; ++k)
        found.push_back(k);
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    std::erase_if(found, [&](std::size_t k) { return k >= count || (*this)[k] == other[k]; });
    return found;
}

std::size_t ObjectList::bytesNotSharedWith(const ObjectList& other) const {
    std::size_t bytes = resting_.bytesNotSharedWith(other.resting_);
    const auto count = [&](const Object& own, const Object& kept) {
        bytes += own.pinned.size() * sizeof(Settings);
        bytes += listedKnots(own.settings).bytesNotSharedWith(listedKnots(kept.settings));
        forEachColumn([&](const auto& a, const auto& b) { bytes += a.bytesNotSharedWith(b); }, own.points,
                      kept.points);
    };
    // After a deletion, an object's counterpart is one place earlier.
    const std::size_t shift = size() > other.size() ? size() - other.size() : 0;
    std::vector<std::size_t> places = differences(other);
    for (std::size_t k = other.size(); k < size(); ++k)
        places.push_back(k);
    for (const std::size_t k : places)
        if (k < shift || shift == 0 || (*this)[k] != other[k - shift])
            count((*this)[k], other[std::min(k, other.size() - 1)]);
    return bytes;
}

} // namespace batten
