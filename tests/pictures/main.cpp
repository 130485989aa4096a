// Writes the native window at every step of every lesson, as NAME.STEP.png, for the page's tests to compare with.

#include "io/lessons.h"
#include "io/pictures/images.h"
#include "support/window.h"

using namespace batten;

TEST_CASE("the window is pictured at every step") {
    const char* folder = std::getenv("BATTEN_PICTURES");
    REQUIRE(folder);
    test::Window window(welcomeScene());
    const glm::ivec2 size = window.host.extent;
    for (const std::string& name : lessonNames()) {
        adopt(window.ui, loadLesson(name));
        for (std::size_t step = 0; step < window.ui.work.document.steps.size(); ++step) {
            window.ui.work.goToStep(step);
            window.hover(nowhere);
            const std::vector<Color> pixels = window.screen.pixels();
            const auto rows = [&](std::ptrdiff_t first, std::ptrdiff_t count) {
                return std::vector(pixels.begin() + first * size.x, pixels.begin() + (first + count) * size.x);
            };
            AtomicFile file(pathFromText(folder) / fmt::format("{}.{}.png", name, step + 1));
            writePng(file, size, rows, ignoreProgress);
            file.commit();
        }
    }
}
