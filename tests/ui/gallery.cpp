#include "io/lessons.h"
#include "support/window.h"

using namespace batten;
using namespace batten::test;

TEST_CASE("the gallery comes to rest where it is only just too high for the window") {
    Window window(Document(welcomeScene()), {40, 448});
    window.ui.work.preferences.textSize = Preferences::smallestText;
    window.key('l');
    for (std::size_t frame = 0; frame < 3 * lessonNames().size(); ++frame)
        window.frame();
    CHECK(window.ui.dialogs.gallery.thumbnails.size() == lessonNames().size());
    CHECK_FALSE(window.interface.isBusy());
}
