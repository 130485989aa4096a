#include "ui/lesson/wording.h"

namespace batten {

Scene wordedForHost(Ui& ui) {
    constexpr auto byTouch = std::to_array<std::pair<std::string_view, std::string_view>>({
        {"Press Space", "Tap Play"},
        {"Press S to split", "Use the Edit menu to split"},
        {"press S:", "split it, in the Edit menu:"},
        {"Press W", "Choose File > Outlines of a word"},
        {"R brings", "Reset brings"},
    });
    Scene scene = ui.work.worded();
    if (ui.host.isTouchScreen() && ui.work.document.isBuiltIn())
        for (const auto& [keys, buttons] : byTouch)
            if (const std::size_t at = scene.caption.find(keys); at != std::string::npos)
                scene.caption.replace(at, keys.size(), buttons);
    return scene;
}

} // namespace batten
