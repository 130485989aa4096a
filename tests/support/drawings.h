#pragma once

#include "figure/drawing/drawing.h"

namespace batten::test {

template <class Item>
std::vector<Item> itemsOf(const Drawing& drawing) {
    std::vector<Item> found;
    for (const Drawing::Item& item : drawing.items)
        if (const Item* wanted = std::get_if<Item>(&item))
            found.push_back(*wanted);
    return found;
}

/// Every run of text, end to end.
inline std::string wordsIn(const Drawing& drawing) {
    std::string words;
    for (const Text& text : itemsOf<Text>(drawing))
        words += (text.follows ? "" : "|") + text.text;
    return words + "|";
}

} // namespace batten::test
