#include "io/source.h"

#include "curves/error.h"
#include "io/scene_file.h"
#include "io/text.h"

namespace batten {

Source readSource(std::string bytes, std::string_view name, const std::vector<std::string>& columns,
                  const Progress& progress) {
    const std::string text = decodeText(std::move(bytes));
    if (!looksLikeScene(text))
        return readPoints(text, name, columns, progress);
    if (!columns.empty())
        fail("{} is a scene, so it has no columns to choose.", name);
    return readDocument(text, name, progress);
}

} // namespace batten
