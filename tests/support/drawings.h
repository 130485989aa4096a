#pragma once

#include "figure/drawing.h"

namespace batten::test {

template <class Item>
std::vector<Item> itemsOf(const Drawing& drawing) {
    std::vector<Item> found;
    for (const Drawing::Item& item : drawing.items)
        if (const Item* wanted = std::get_if<Item>(&item))
            found.push_back(*wanted);
    return found;
}

} // namespace batten::test
