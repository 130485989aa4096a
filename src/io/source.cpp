#include "io/source.h"

#include "io/text.h"

namespace batten {

Source readSource(std::string bytes, std::string_view name, const std::vector<std::string>& columns,
                  const Progress& progress) {
    return readPoints(decodeText(std::move(bytes)), name, columns, progress);
}

} // namespace batten
