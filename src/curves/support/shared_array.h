#pragma once

#include <algorithm>
#include <cassert>
#include <initializer_list>
#include <memory>
#include <span>
#include <vector>

namespace batten {

/// An IndexRange is the indices first … last − 1.
struct IndexRange {
    std::size_t first = 0;
    std::size_t last = 0;

    bool empty() const { return first >= last; }
};

/// A SharedArray is an array that behaves as a value. It is stored in runs called leaves, which its copies share. A
/// copy is free, and writing, inserting or erasing copies one leaf, so undo and refitting cost little however many
/// points there are.
template <class T>
class SharedArray {
public:
    /// Appending fills leaves to this. Later edits may shrink one to nothing, or grow it to twice as much.
    static constexpr std::size_t leafSize = 1024;
    using Leaf = std::vector<T>;

    SharedArray() = default;
    SharedArray(std::initializer_list<T> values) : SharedArray(std::span<const T>(values.begin(), values.size())) {}
    explicit SharedArray(std::span<const T> values) {
        for (const T& value : values)
            append(value);
    }
    SharedArray(std::size_t count, const T& value) {
        const auto full = count >= leafSize ? std::make_shared<Leaf>(leafSize, value) : nullptr;
        for (std::size_t first = 0; first + leafSize <= count; first += leafSize)
            own(spine_).push_back({{first, first + leafSize}, full});
        for (std::size_t i = 0; i < count % leafSize; ++i)
            append(value);
    }

    std::size_t size() const { return empty() ? 0 : spine_->back().range.last; }
    bool empty() const { return leafCount() == 0; }
    const T& operator[](std::size_t i) const {
        const Branch& branch = (*spine_)[leafHolding(i)];
        return (*branch.leaf)[i - branch.range.first];
    }
    const T& back() const { return spine_->back().leaf->back(); }
    /// Gives entry i, or the fallback if the array is empty, as an optional column is when the data has
    /// none.
    T valueOr(std::size_t i, const T& fallback) const { return empty() ? fallback : (*this)[i]; }

    std::size_t leafCount() const { return spine_ ? spine_->size() : 0; }
    const Leaf& leaf(std::size_t k) const { return *(*spine_)[k].leaf; }
    IndexRange leafRange(std::size_t k) const { return (*spine_)[k].range; }
    bool sharesLeaf(const SharedArray& other, std::size_t k) const {
        return k < other.leafCount() && &leaf(k) == &other.leaf(k);
    }

    void set(std::size_t i, T value) {
        Branch& branch = own(spine_)[leafHolding(i)];
        own(branch.leaf)[i - branch.range.first] = std::move(value);
    }
    void append(T value) {
        Spine& spine = own(spine_);
        if (spine.empty() || spine.back().leaf->size() >= leafSize)
            spine.push_back({{size(), size()}, nullptr});
        own(spine.back().leaf).push_back(std::move(value));
        ++spine.back().range.last;
    }
    void insert(std::size_t at, T value) {
        if (at == size())
            append(std::move(value));
        else
            resizeLeaf(at, [&](Leaf& values, auto place) { values.insert(place, std::move(value)); });
    }
    void erase(std::size_t at) {
        resizeLeaf(at, [](Leaf& values, auto place) { values.erase(place); });
    }

    std::vector<T> slice(IndexRange range) const {
        std::vector<T> values;
        for (std::size_t i = range.first; i < range.last; ++i)
            values.push_back((*this)[i]);
        return values;
    }
    std::vector<T> toVector() const { return slice({0, size()}); }

    /// Gives the shortest range outside which two arrays agree. It does not read leaves that they share in
    /// the same place.
    IndexRange difference(const SharedArray& other) const {
        if (size() != other.size())
            return {0, std::max(size(), other.size())};
        IndexRange range{size(), 0};
        for (std::size_t k = 0; spine_ != other.spine_ && k < leafCount(); ++k) {
            const auto [first, last] = leafRange(k);
            if (sharesLeaf(other, k) && first == other.leafRange(k).first)
                continue;
            for (std::size_t i = first; i < last; ++i)
                if (!(leaf(k)[i - first] == other[i]))
                    range = {std::min(range.first, i), i + 1};
        }
        return range;
    }
    bool operator==(const SharedArray& other) const { return difference(other).empty(); }

    /// Lists, in rising order, the places at which two arrays of one size differ.
    std::vector<std::size_t> placesChanged(const SharedArray& other) const {
        assert(size() == other.size());
        const IndexRange range = difference(other);
        std::vector<std::size_t> places;
        for (std::size_t i = range.first; i < range.last; ++i)
            if (!((*this)[i] == other[i]))
                places.push_back(i);
        return places;
    }

    /// Bounds the memory that it costs to keep this array, when `other` is kept anyway.
    std::size_t bytesNotSharedWith(const SharedArray& other) const {
        std::size_t bytes = 0;
        for (std::size_t k = 0; spine_ != other.spine_ && k < leafCount(); ++k)
            bytes += sizeof(Branch) + (sharesLeaf(other, k) ? 0 : leaf(k).capacity() * sizeof(T));
        return bytes;
    }

private:
    struct Branch {
        IndexRange range;
        std::shared_ptr<Leaf> leaf;
    };
    using Spine = std::vector<Branch>;

    template <class U>
    static U& own(std::shared_ptr<U>& shared) {
        if (shared.use_count() != 1)
            shared = shared ? std::make_shared<U>(*shared) : std::make_shared<U>();
        return *shared;
    }

    /// Finds the leaf that holds entry i. Its first guess is off by about one leaf for each `leafSize` insertions
    /// or erasures ever made.
    std::size_t leafHolding(std::size_t i) const {
        assert(i < size());
        std::size_t k = std::min(i / leafSize, spine_->size() - 1);
        while (i < leafRange(k).first)
            --k;
        while (i >= leafRange(k).last)
            ++k;
        return k;
    }

    /// Calls edit(leaf, iterator) for index `at`. It then drops that leaf if it is empty, or halves it if it is
    /// overgrown.
    template <class Edit>
    void resizeLeaf(std::size_t at, Edit edit) {
        Spine& spine = own(spine_);
        const auto branch = spine.begin() + std::ptrdiff_t(leafHolding(at));
        Leaf& values = own(branch->leaf);
        edit(values, values.begin() + std::ptrdiff_t(at - branch->range.first));
        if (values.empty()) {
            spine.erase(branch);
        } else if (values.size() == 2 * leafSize) {
            spine.insert(branch + 1, {{}, std::make_shared<Leaf>(values.begin() + leafSize, values.end())});
            values.resize(leafSize);
        }
        std::size_t first = 0;
        for (Branch& each : spine) {
            each.range = {first, first + each.leaf->size()};
            first = each.range.last;
        }
    }

    std::shared_ptr<Spine> spine_;
};

} // namespace batten
