// Any bytes give an Error, or a document that can be drawn, saved and opened again unchanged.

#include "curves/support/error.h"
#include "figure/canvas/canvas.h"
#include "figure/inspector/page.h"
#include "io/scene_file.h"
#include "io/text.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace batten;
    Document document;
    try {
        document = readDocument(decodeText({data, data + size}), "input");
    } catch (const Error&) {
        return 0;
    }
    std::string written;
    writeDocument(document, [&](std::string_view text) { written += text; });
    const Scene& scene = document.steps[size % document.steps.size()].scene;
    if (readDocument(written, "output").steps[size % document.steps.size()].scene != scene)
        std::abort();

    static const Typeface typeface;
    const Study study(scene);
    drawCanvas({scene, study, {&typeface}}, {{0, 0}, {400, 300}});
    drawPage({scene, study, {&typeface}}, scene.viewState.page, {{0, 0}, {900, 200}});
    return 0;
}
