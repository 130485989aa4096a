// Any bytes give finite points that survive being written and read again, or an Error.

#include "curves/support/error.h"
#include "io/csv.h"
#include "io/point_file.h"
#include "io/text.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace batten;
    PointSet points;
    try {
        TableChoice choice{.across = size % 5 == 0, .down = size % 5 != 0 && size % 11 == 0};
        if (size % 7 == 0)
            choice.columns = {"2", "y"};
        points = readPoints(decodeText({data, data + size}), "input", choice).points;
    } catch (const Error&) {
        return 0;
    }
    for (const std::string& name : points.names)
        if (name != clipped(name, 200))
            std::abort();
    points.names = {}; // a name that is read twice may be trimmed twice
    std::string written;
    writePoints(points, false, [&](std::string_view text) { written += text; });
    if (readPoints(written, "output").points != points)
        std::abort();
    return 0;
}
