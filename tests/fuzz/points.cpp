// Any bytes give finite points that survive being written and read again, or an Error.

#include "curves/error.h"
#include "io/csv.h"
#include "io/point_file.h"
#include "io/text.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace batten;
    PointSet points;
    try {
        const std::vector<std::string> columns{"2", "y"};
        points = readPoints(decodeText({data, data + size}), "input",
                            {size % 7 == 0 ? columns : std::vector<std::string>()})
                     .points;
    } catch (const Error&) {
        return 0;
    }
    std::string written;
    writePoints(points, [&](std::string_view text) { written += text; });
    if (readPoints(written, "output").points != points)
        std::abort();
    return 0;
}
