#include "io/drawings/lettering.h"
#include "ui/dialogs/dialogs.h"

namespace batten {

void letteringDialog(Ui& ui) {
    remark(ui.kit, "Each contour becomes an object, with the typeface's own control points.");
    textField(ui.kit, {"text", "Text"}, ui.dialogs.lettering,
              {.hint = "A word or two", .selectsAll = true, .takesKeyboard = ImGui::IsWindowAppearing()});
    const bool entered = wasEntered(ui.kit);
    if (mainButton(ui.kit, {"open", "Open"}, shareOfRow(1)) || entered) {
        ui.dialogs.close();
        ui.work.attempt([&] { adoptDrawing(ui, {letteringOf(ui.dialogs.lettering), {}}); });
    }
}

} // namespace batten
