#pragma once

#include <algorithm>
#include <initializer_list>
#include <memory>
#include <span>
#include <vector>

namespace batten {

/// The indices first … last − 1.
struct IndexRange {
    std::size_t first = 0;
    std::size_t last = 0;

    bool empty() const { return first >= last; }
};

/// An array that behaves as a value, but whose copies share storage leaf by leaf. A copy is free and a
/// write copies one leaf, so undo and refitting cost little however many points there are.
template <class T>
class SharedArray {
public:
    static constexpr std::size_t leafSize = 1024;
    using Leaf = std::vector<T>;

    SharedArray() = default;
    SharedArray(std::initializer_list<T> values) : SharedArray(std::span<const T>(values.begin(), values.size())) {}
    explicit SharedArray(std::span<const T> values) {
        for (const T& value : values)
            append(value);
    }
    SharedArray(std::size_t count, const T& value) {
        if (count >= leafSize)
            own(spine_).assign(count / leafSize, std::make_shared<Leaf>(leafSize, value));
        for (std::size_t i = 0; i < count % leafSize; ++i)
            append(value);
    }

    std::size_t size() const { return empty() ? 0 : (spine_->size() - 1) * leafSize + spine_->back()->size(); }
    bool empty() const { return leafCount() == 0; }
    const T& operator[](std::size_t i) const { return leaf(i / leafSize)[i % leafSize]; }
    const T& back() const { return spine_->back()->back(); }
    /// For optional columns, which are empty when the data has none.
    T valueOr(std::size_t i, const T& fallback) const { return empty() ? fallback : (*this)[i]; }

    std::size_t leafCount() const { return spine_ ? spine_->size() : 0; }
    const Leaf& leaf(std::size_t k) const { return *(*spine_)[k]; }
    bool sharesLeaf(const SharedArray& other, std::size_t k) const {
        return k < other.leafCount() && &leaf(k) == &other.leaf(k);
    }

    void set(std::size_t i, T value) { own(own(spine_)[i / leafSize])[i % leafSize] = value; }
    void append(T value) {
        Spine& spine = own(spine_);
        if (spine.empty() || spine.back()->size() == leafSize)
            spine.emplace_back();
        own(spine.back()).push_back(value);
    }
    void insert(std::size_t at, T value) { splice({at, at}, {&value, 1}); }
    void erase(std::size_t at) { splice({at, at + 1}, {}); }

    std::vector<T> slice(IndexRange range) const {
        std::vector<T> values;
        for (std::size_t i = range.first; i < range.last; ++i)
            values.push_back((*this)[i]);
        return values;
    }
    std::vector<T> toVector() const { return slice({0, size()}); }

    /// The shortest range outside which the two arrays agree. Shared leaves are not read.
    IndexRange difference(const SharedArray& other) const {
        if (size() != other.size())
            return {0, std::max(size(), other.size())};
        IndexRange range{size(), 0};
        for (std::size_t k = 0; spine_ != other.spine_ && k < leafCount(); ++k) {
            if (sharesLeaf(other, k))
                continue;
            const Leaf &mine = leaf(k), &theirs = other.leaf(k);
            for (std::size_t i = 0; i < mine.size(); ++i)
                if (!(mine[i] == theirs[i]))
                    range = {std::min(range.first, k * leafSize + i), k * leafSize + i + 1};
        }
        return range;
    }
    bool operator==(const SharedArray& other) const { return difference(other).empty(); }

    /// The memory that keeping this array costs, when `other` is kept anyway.
    std::size_t bytesNotSharedWith(const SharedArray& other) const {
        std::size_t bytes = 0;
        for (std::size_t k = 0; spine_ != other.spine_ && k < leafCount(); ++k)
            bytes += sizeof(std::shared_ptr<Leaf>) + (sharesLeaf(other, k) ? 0 : leaf(k).size() * sizeof(T));
        return bytes;
    }

private:
    using Spine = std::vector<std::shared_ptr<Leaf>>;

    template <class U>
    static U& own(std::shared_ptr<U>& shared) {
        if (shared.use_count() != 1)
            shared = shared ? std::make_shared<U>(*shared) : std::make_shared<U>();
        return *shared;
    }

    void splice(IndexRange removed, std::span<const T> added) {
        const SharedArray old = *this;
        own(spine_).resize(removed.first / leafSize);
        for (std::size_t i = size(); i < removed.first; ++i)
            append(old[i]);
        for (const T& value : added)
            append(value);
        for (std::size_t i = removed.last, count = old.size(); i < count; ++i)
            append(old[i]);
    }

    std::shared_ptr<Spine> spine_;
};

} // namespace batten
