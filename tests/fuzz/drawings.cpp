// Any bytes give outlines that each make a curve and that a scene file can hold, or an Error.

#include "io/drawings/svg_reader.h"
#include "io/scene_file.h"
#include "io/text.h"

#include "curves/support/error.h"
#include "scene/study.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace batten;
    const std::string text = decodeText({data, data + size});
    Scene scene;
    try {
        if (!looksLikeSvg(text))
            return 0;
        scene = readSvg(text, "input").scene;
    } catch (const Error&) {
        return 0;
    }
    validate(scene);
    const Study study(scene);
    // Where every outline is hidden, an empty object follows them, to be the active one.
    const bool allHidden = scene.active().points.size() == 0 && scene.objects.activeIndex() > 0;
    for (std::size_t k = 0; k + (allHidden ? 1 : 0) < scene.objects.size(); ++k)
        if (!study.pointsOf(k).error().empty())
            std::abort();
    return 0;
}
