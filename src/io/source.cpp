#include "io/source.h"

#include "curves/error.h"
#include "io/scene_file.h"
#include "io/text.h"

namespace batten {
namespace {

bool looksLikeScene(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    if (first == std::string_view::npos || text[first] != '{')
        return false;
    const std::size_t second = text.find_first_not_of(" \t\r\n", first + 1);
    return second == std::string_view::npos || text[second] == '"' || text[second] == '}';
}

} // namespace

Source readSource(std::string bytes, std::string_view name, const TableChoice& choice, const Progress& progress) {
    const std::string text = decodeText(std::move(bytes));
    if (!looksLikeScene(text))
        return readPoints(text, name, choice, progress);
    if (choice != TableChoice())
        fail("{} is a scene, so it has no columns to choose.", name);
    return readDocument(text, name, progress);
}

} // namespace batten
