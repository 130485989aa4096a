// The report on the graphics driver.

#include "gpu/self_check.h"
#include "ui/dialogs/dialogs.h"

namespace batten {

void startCheck(Ui& ui) {
    ui.job = {"Checking the graphics driver", [&ui](const Progress& progress) {
                  ui.checkReport = "Batten " BATTEN_VERSION "\n" + checkDriver(ui.renderer, progress).text();
                  ui.dialog = Dialog::Check;
              }};
}

void checkDialog(Ui& ui) {
    if (!beginDialog(ui, "This machine", 760))
        return;
    text(ui.checkReport, ui.theme().ink);
    if (choice(ui, "Copy the report", true)) {
        ui.host.setClipboard(ui.checkReport);
        ui.work.tell("Copied the report.");
        ui.dialog = Dialog::None;
    }
    endDialog(ui);
}

} // namespace batten
