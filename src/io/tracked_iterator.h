#pragma once

#include "io/files.h"

#include <iterator>

namespace batten {

/// This walks the text for the JSON parser, and reports how far that has read. The place is kept in `*at`.
struct TrackedIterator {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    std::string_view text;
    std::size_t* at;
    const Progress* progress;

    reference operator*() const { return text[*at]; }
    bool operator==(const TrackedIterator& other) const { return *at == *other.at; }
    TrackedIterator& operator++() {
        if (++*at % (1 << 19) == 0)
            (*progress)(double(*at) / double(text.size()));
        return *this;
    }
};

} // namespace batten
