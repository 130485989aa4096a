// Any bytes are no patch file, or give finite points that fill their patches exactly, or an Error.

#include "io/patch_file.h"
#include "io/text.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace batten;
    std::optional<PointFile> file;
    try {
        file =
            readPatches(decodeText({data, data + size}), std::array{"model", "model.bpt", "model.bez"}[size % 3]);
    } catch (const Error&) {
        return 0;
    }
    if (!file)
        return 0;
    std::size_t needed = 0;
    for (const glm::ivec2& degree : file->points.patches().toVector())
        needed += std::size_t((degree.x + 1) * (degree.y + 1));
    const std::vector<Vec> points = file->points.positions.toVector();
    if (needed == 0 || needed != points.size() || !std::all_of(points.begin(), points.end(), isFinite))
        std::abort();
    return 0;
}
