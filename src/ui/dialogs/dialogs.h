#pragma once

#include "ui/widgets.h"

namespace batten {

/// Shows the dialog that `ui.dialog` names.
void drawDialog(Ui& ui);

/// Opens a modal window of about this width, in points, under a title. Follow with endDialog if it returns true.
bool beginDialog(Ui& ui, std::string_view title, double width);
void endDialog(Ui& ui);

} // namespace batten
